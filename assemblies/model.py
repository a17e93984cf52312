"""A machine as placed parts and the fits between them."""

from collections.abc import Callable, Iterator
from contextlib import AbstractContextManager, contextmanager
from dataclasses import dataclass, field, replace
from enum import Enum, auto
from typing import Any, Literal

import cadquery as cq

from assemblies.load_path import LoadPath
from assemblies.roles import Role, Zone
from hoist.fastenings import Screws
from hoist.shapes import ShrinkFit
from hoist.shapes.welds import Weld

Kind = Literal["made", "standard", "bought", "consumable"]
Group = Literal["gearbox", "drum", "brake", "motor", "frame", "reeving", "travel"]


@dataclass(frozen=True)
class Part:
    """One BOM position. Parts of one name, designation and material are one part, with one solid."""

    name: str
    designation: str
    material: str
    kind: Kind
    group: Group
    make: Callable[[], cq.Shape] | None = field(compare=False)  # picklable; None for a consumable
    mass: float | None = field(default=None, compare=False)  # kg from a catalogue; else from the solid
    role: Role = field(default=Role.OTHER, compare=False)
    casing: bool = field(default=False, compare=False)  # hides gears or brake discs, as a drum or rope may
    shown_at: Role | None = field(default=None, compare=False)  # where a consumable's balloon points
    welds: tuple[Weld, ...] = field(default=(), compare=False)  # that join its plates

    @property
    def maker(self) -> object:
        """The function of `parts` that makes the solid."""
        return getattr(self.make, "func", self.make)

    @property
    def records(self) -> tuple[Any, ...]:
        """The positional arguments that `maker` is called with."""
        return tuple(getattr(self.make, "args", ()))

    @property
    def rope(self) -> bool:
        return self.role is Role.ROPE

    @property
    def is_gear_shaft(self) -> bool:
        return self.role is Role.SHAFT and self.group == "gearbox"


@dataclass(frozen=True)
class Spin:
    """A rotation about a line of the machine at rest."""

    point: tuple[float, float, float]
    axis: tuple[float, float, float]  # of unit length
    turns: float  # right-handed, for each turn that the motor makes in lifting


class Tightening(Enum):
    """How a set of screws is tightened, and what keeps it tight."""

    FULL = auto()  # to the full preload, which secures it
    SETTLING = auto()  # and once more, since what it clamps gives way
    LOCKED = auto()  # and bonded, since it cannot be inspected or would fall
    LIGHT = auto()  # to less, and bonded: it holds a gasket, a sheet or a part without load


@dataclass(frozen=True)
class Screwed:
    """The joint to which a screw, a washer or a nut belongs."""

    screws: Screws
    holds: Part
    proofs: tuple[str, ...]  # the ledger's scopes that prove it; none if it carries no working load
    tightening: Tightening


@dataclass(frozen=True)
class Placement:
    """One piece of a part in the machine's frame, in a named sub-assembly of its group."""

    part: Part
    location: cq.Location
    subassembly: str = ""
    spins: tuple[Spin, ...] = ()  # applied in this order: a planet's own, then its carrier's
    zone: Zone = Zone.OTHER
    screwed: Screwed | None = field(default=None, compare=False)
    used_on: "Placement | None" = field(default=None, compare=False)  # the piece that needs this supply


@dataclass(frozen=True)
class Joint:
    """A fit between two parts. A rolling bearing's ring has the class `PN`."""

    nominal: float
    hole_class: str
    shaft_class: str
    hole: Part | None  # None for a hub that the customer brings
    shaft: Part
    description: str
    span: tuple[float, float] | None = None  # the hole's z between which it holds, if the bore is longer
    shrink: ShrinkFit | None = None


@dataclass(frozen=True)
class Toothing:
    """The teeth of one piece, as a cylinder. A gear meshes with those of the next rank in its stage."""

    stage: int  # from 0
    rank: int  # 0 for a pinion, sun or worm; 1 for a wheel or planet; 2 for a ring
    part: Part
    frame: cq.Location  # in the middle of the face, with z along the axis
    module: float
    diameter: float  # of the reference circle
    width: float


@dataclass
class Machine:
    """The placed parts and their fits. Positions are numbered by group, then in the order of placing."""

    name: str
    placements: list[Placement] = field(default_factory=list)
    joints: list[Joint] = field(default_factory=list)
    proofs: dict[Part, list[str]] = field(default_factory=dict)  # patterns of the ids of checks
    load_path: LoadPath = field(default_factory=LoadPath)
    drum_welds: list[Weld] = field(default_factory=list)  # between the drum's parts, in its tube's frame
    toothings: list[Toothing] = field(default_factory=list)
    _spins: tuple[Spin, ...] = field(default=(), init=False, repr=False)

    def place(
        self,
        part: Part,
        location: cq.Location | None = None,
        subassembly: str = "",
        zone: Zone = Zone.OTHER,
        screwed: Screwed | None = None,
    ) -> Part:
        at = location or cq.Location()
        self.placements.append(Placement(part, at, subassembly, self._spins, zone, screwed))
        return part

    @contextmanager
    def turning(self, *spins: Spin) -> Iterator[None]:
        """Give these spins, and not those of an outer `with`, to the parts placed inside. None: they rest."""
        outer, self._spins = self._spins, tuple(spin for spin in spins if spin.turns)
        try:
            yield
        finally:
            self._spins = outer

    def turning_with(self, part: Part) -> AbstractContextManager[None]:
        """Let the parts placed inside the `with` turn with the last piece of this part."""
        return self.turning(*self.spins_of(part))

    def spins_of(self, part: Part) -> tuple[Spin, ...]:
        return next((p.spins for p in reversed(self.placements) if p.part == part), ())

    def rank_of(self, part: Part) -> int | None:
        """A gear's place in its stage, as in `Toothing`. None for a part without teeth."""
        return next((teeth.rank for teeth in self.toothings if teeth.part == part), None)

    def reverse(self) -> None:
        """Let all that is placed turn the other way."""
        self.placements[:] = [
            replace(p, spins=tuple(replace(spin, turns=-spin.turns) for spin in p.spins))
            for p in self.placements
        ]

    def prove(self, part: Part, *checks: str) -> Part:
        """Declare the checks that bear on a part. In an id such as `shaft2.*.yield`, `*` matches no dot."""
        known = self.proofs.setdefault(part, [])
        known += [pattern for pattern in checks if pattern not in known]
        return part

    def join(
        self,
        nominal: float,
        fit: str,
        hole: Part | None,
        shaft: Part,
        description: str,
        span: tuple[float, float] | None = None,
        shrink: ShrinkFit | None = None,
    ) -> None:
        """Declare a fit such as `H7/k6`."""
        hole_class, shaft_class = fit.split("/")
        joint = Joint(nominal, hole_class, shaft_class, hole, shaft, description, span, shrink)
        if joint not in self.joints:
            self.joints.append(joint)
