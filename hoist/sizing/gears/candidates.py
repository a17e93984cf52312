"""Every gear pair worth rating for one stage, as arrays."""

import math
from dataclasses import dataclass, fields
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from hoist.elements.gears import Pair, pair_geometry, pinion_shift, shift_sum
from hoist.kinds import Floats
from hoist.ledger import SILENT
from hoist.remembering import remembered
from hoist.shapes.finishes import HOBBED
from hoist.sizing.gears.finishes import FINE_CUT, Asked, Finishes, finish_choices
from hoist.spec.gearbox import StageSpec

Array = NDArray[Any]

MODULES = (1, 1.25, 1.5, 2, 2.5, 3, 4, 5, 6, 8, 10, 12, 16, 20)  # ISO 54, series I
CENTRE_DISTANCES = (
    40, 45, 50, 53, 56, 60, 63, 67, 71, 75, 80, 85, 90, 95, 100, 106, 112, 118, 125, 132, 140, 150, 160, 170,
    180, 190, 200, 212, 224, 236, 250, 265, 280, 300, 315, 335, 355, 375, 400, 425, 450, 475, 500, 530, 560,
    600, 630, 670, 710, 750, 800,
)  # fmt: skip
PINION_TEETH = range(15, 46)
STAGE_RATIOS = (1.4, 6.3)  # beyond the upper one, another stage is lighter than the larger wheel
LEAST_SHIFT_SUM = 0.1  # free teeth get this to one module more: positive sums strengthen root and flank

# Pinion and wheel, the cheapest first. A search takes a dearer steel wherever it helps.
SOFT = "42CrMo4", "42CrMo4"
HARD = ("16MnCr5", "16MnCr5"), ("18CrNiMo7-6", "18CrNiMo7-6")


class Make(NamedTuple):
    """What a pinion and its wheel are made of, and how their teeth are finished."""

    materials: tuple[str, str]
    finishes: Finishes


@dataclass(frozen=True)
class Choice:
    """The gear pair, the materials and the finishes that the search has chosen for one stage."""

    pair: Pair
    materials: tuple[str, str]
    finishes: Finishes


@dataclass(frozen=True)
class Candidates:
    """Gear pairs without a face width; one entry of each array per pair."""

    module: Array
    teeth1: Array
    teeth2: Array
    shift1: Array
    shift2: Array
    centre_distance: Array
    pinion_diameter: Array
    pinion_root: Array
    pinion_tip: Array
    wheel_root: Array
    wheel_tip: Array

    def __getitem__(self, index: Array) -> "Candidates":
        return Candidates(*(getattr(self, f.name)[index] for f in fields(self)))

    @property
    def ratio(self) -> Array:
        return np.asarray(self.teeth2 / self.teeth1)

    def pair(self, spec: StageSpec, width: Floats) -> Pair:
        return make_pair(spec, self.module, (self.teeth1, self.teeth2), (self.shift1, self.shift2), width)


def make_pair(
    spec: StageSpec, module: Floats, teeth: tuple[Floats, Floats], shift: tuple[Floats, Floats], width: Floats
) -> Pair:
    return Pair(
        module, teeth, width, shift, spec.helix_angle or 0.0, spec.rack.dedendum, spec.rack.root_radius
    )


def material_choices(spec: StageSpec) -> tuple[Make, ...]:
    """The materials and finishes that a search tries for a stage, the cheapest first."""
    asked = Asked.of(spec)
    if spec.material is None:
        return _free_makes(asked)
    given = spec.material[0], spec.material[1]
    # Gears that are only checked may exist already, so nothing finer than usual is presumed of them.
    choices = (asked.finishes(given),) if spec.sizes_given else finish_choices(asked, given)
    return tuple(Make(given, finishes) for finishes in choices)


@remembered()
def _free_makes(asked: Asked) -> tuple[Make, ...]:
    if asked.finish == HOBBED.name:  # hardening would distort the teeth
        return tuple(Make(SOFT, finishes) for finishes in finish_choices(asked, SOFT))
    # One finish stands for the soft steel: where it takes grinding, it may as well be hardened.
    soft = finish_choices(asked if asked.finish else asked.over(FINE_CUT), SOFT)[0]
    return Make(SOFT, soft), *(Make(steels, asked.finishes(steels)) for steels in HARD)


def candidates(spec: StageSpec, nearest: float, furthest: float) -> Candidates:
    """The gear pairs that agree with the spec. Open teeth are tried for centre distances in this range."""
    helix = spec.helix_angle or 0.0
    modules = np.array(MODULES if spec.module is None else [spec.module], dtype=float)
    if spec.teeth is None:
        module, z1, z2, distance = _free_teeth(modules, helix, nearest, furthest)
    else:
        module = modules
        z1, z2 = (np.full(len(modules), float(z)) for z in spec.teeth)
        distance = np.ceil(module * (z1 + z2) / (2 * math.cos(helix)) - 1e-9)

    x1: Floats
    if spec.shift is None:
        total = shift_sum(module, z1, z2, helix, distance)
        x1 = np.round(pinion_shift(total, z1, z2, helix), 3)
        x2 = total - x1
    else:
        x1, x2 = (np.full(len(module), float(x)) for x in spec.shift)

    g = pair_geometry(SILENT, make_pair(spec, module, (z1, z2), (x1, x2), 10 * module))
    found = Candidates(
        module, z1, z2, x1, x2, g.centre_distance, g.pitch_diameter[0],
        g.root_diameter[0], g.tip_diameter[0], g.root_diameter[1], g.tip_diameter[1],
    )  # fmt: skip
    sound = g.utilisation <= 1
    # Given teeth that are unsound stay in, so that the proof says what is wrong with them.
    return found[sound if sound.any() else np.isfinite(g.centre_distance) & np.isfinite(g.contact_ratio)]


def _free_teeth(modules: Array, helix: float, nearest: float, furthest: float) -> tuple[Array, ...]:
    distances = np.array(CENTRE_DISTANCES, dtype=float)
    grids = np.meshgrid(modules, np.array(PINION_TEETH, dtype=float), distances, [0, 1], indexing="ij")
    module, z1, distance, fewer = (grid.ravel() for grid in grids)
    z2 = np.floor(2 * (distance / module - LEAST_SHIFT_SUM) * math.cos(helix)) - fewer - z1
    # Without a common factor each tooth meets every other, and wear evens out.
    keep = (z2 >= STAGE_RATIOS[0] * z1) & (z2 <= STAGE_RATIOS[1] * z1)
    keep &= np.gcd(z1.astype(int), z2.astype(int)) == 1
    in_range = keep & (distance >= nearest) & (distance <= furthest)
    if in_range.any():  # a given module may have no pair in the range
        keep = in_range
    return module[keep], z1[keep], z2[keep], distance[keep]
