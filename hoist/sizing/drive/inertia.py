"""Refers the inertia of all moving parts to the motor's shaft."""

import math
from collections.abc import Iterable, Mapping
from dataclasses import dataclass

from hoist.elements import inertia as formulas
from hoist.kinds import Inertia, Mass
from hoist.ledger import Ledger
from hoist.message import Message
from hoist.provenance import scalar
from hoist.shapes import GearBody, Shaft, Teeth
from hoist.shapes.bought_brakes import AdaptedBrake
from hoist.shapes.brakes import Brake, MadeBrake
from hoist.sizing.rope_drive.choice import RopeDrive
from hoist.stated import derived, solved

STEEL, LINING = 7.85e-6, 1.7e-6  # kg/mm³
SHEAVE_WIDTH = 1.5  # rope diameters: the solid disc that has about the inertia of a sheave with its rim


@dataclass(frozen=True)
class Train:
    """The inertia between rotor and rope, referred to the motor."""

    fast: float  # what turns with the motor
    driven: float  # what lies beyond the first mesh

    def covers(self, other: "Train") -> bool:
        return self.fast >= other.fast and self.driven >= other.driven


@dataclass(frozen=True)
class Masses:
    """All inertia, with rotor and load, referred to the motor."""

    fast: float
    driven: float

    @property
    def total(self) -> float:
        return self.fast + self.driven


def ring(outside: float, inside: float, length: float, density: float = STEEL) -> float:
    return float(formulas.ring_inertia(density, outside, inside, length))


def shaft_inertia(shaft: Shaft) -> float:
    """A shaft's moment of inertia. Teeth that are cut on it count as solid up to their reference circle."""
    return sum(ring(_reference(s.teeth) if s.teeth else s.diameter, s.bore, s.length) for s in shaft.sections)


def gear_inertia(teeth: Teeth, body: GearBody) -> float:
    """A keyed gear's moment of inertia, as if its web had no holes."""
    hub = ring(body.hub_diameter, body.bore, body.hub_length)
    if body.web is None:
        return hub + ring(_reference(teeth), body.hub_diameter, teeth.width)
    rim = body.web.rim_diameter
    return hub + ring(rim, body.hub_diameter, body.web.thickness) + ring(_reference(teeth), rim, teeth.width)


def brake_inertia(brake: Brake, bore: float) -> float:
    if isinstance(brake, AdaptedBrake):
        return brake.bought.size.inertia
    assert isinstance(brake, MadeBrake)
    pack = brake.pack
    pitch = (pack.spline.minor + pack.spline.major) / 2
    disc = ring(pack.outside, pitch, pack.core) + ring(pack.outside, pack.inside, 2 * pack.lining, LINING)
    return ring(pitch, bore, brake.hub[1] - brake.hub[0]) + pack.count * disc


def drum_inertia(rope_drive: RopeDrive, shafts: Iterable[Shaft], disc_thickness: float) -> float:
    """The inertia of the drum: an ungrooved tube, its shafts, and discs of this thickness in total."""
    tube = rope_drive.tube
    discs = ring(rope_drive.flange_diameter, 0, disc_thickness)
    steel = ring(tube.outside, tube.bore, tube.length) + discs + sum(map(shaft_inertia, shafts))
    if tube.layers == 1:
        return steel
    # Several layers weigh about as much as the tube. They count as a ring of their mass, at the top layer.
    outside, inside = tube.top_diameter + tube.rope_diameter, tube.top_diameter - tube.rope_diameter
    return steel + ring(
        outside, inside, 1.0, rope_drive.wound_rope_mass / (math.pi / 4 * (outside**2 - inside**2))
    )


def hook_inertia(ledger: Ledger, rope_drive: RopeDrive, hook_speed: float, ratio: float) -> float:
    """The inertia of load, hook block and sheaves, referred to the motor through the gearbox's `ratio`."""
    r, motor_speed = rope_drive, derived("motor.asked_speed", "i * n_D", i=ratio, n_D=rope_drive.drum_speed)
    mass = ledger.put("hook_mass", r.capacity + r.tackle, Mass, "m", "solved", "load and tackle")
    load = ledger.calc("load", formulas.moving_mass_inertia, mass, hook_speed, motor_speed)
    # Along each rope, the k-th sheave from the fixed end has k times the hook's speed at its rim.
    sheave = ring(r.sheave_diameter, 0, SHEAVE_WIDTH * r.tube.rope_diameter)
    turning = hook_speed / (math.pi * r.sheave_diameter) / motor_speed
    estimate = r.rope_ends * sum(sheave * (k * turning) ** 2 for k in range(1, r.falls // r.rope_ends))
    source = Message("estimate: steel discs {:g} rope diameters wide", SHEAVE_WIDTH)
    sheaves = ledger.put("sheaves", estimate, Inertia, "J_red", "solved", source)
    return scalar(ledger.calc("hook", formulas.inertia_sum, load, sheaves))


def refer_train(ledger: Ledger, parts: Mapping[str, tuple[float, float]]) -> Train:
    """Refer the `parts` to the motor and add them up. Each has its inertia and its ratio from the motor."""
    fast = driven = 0.0
    for name, (own, ratio) in parts.items():
        own = ledger.put(f"{name}.own", own, Inertia, "J", "solved", "its dimensions, or its catalogue")
        referred = ledger.calc(
            name,
            formulas.referred_inertia,
            own,
            solved(f"{ledger.prefix}{name}.ratio", ratio, "the stages before it"),
        )
        fast, driven = (fast + referred, driven) if ratio == 1 else (fast, driven + referred)
    return Train(
        ledger.put("fast_parts", fast, Inertia, "J_red", "solved", "sum of what turns with the rotor"),
        ledger.put("driven_parts", driven, Inertia, "J_red", "solved", "sum of gears, shafts and drum"),
    )


def add_up(ledger: Ledger, rotor: float, train: Train, hook: float) -> Masses:
    fast = ledger.calc("fast", formulas.inertia_sum, rotor, train.fast)
    driven = ledger.calc("driven", formulas.inertia_sum, train.driven, hook)
    ledger.calc("total", formulas.inertia_sum, fast, driven)
    return Masses(fast, driven)


def _reference(teeth: Teeth) -> float:
    return teeth.module * (teeth.count / math.cos(teeth.helix_angle) + 2 * teeth.shift)
