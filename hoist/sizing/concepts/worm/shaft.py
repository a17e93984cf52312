"""Chooses and proves a worm's shaft, in a frame whose X runs along it.

Two angular contact or tapered roller bearings, face to face, locate it at the end towards which the hanging
load pushes it, so that the thrust goes from a shoulder through the pair into a cover. The other end floats.
The worm goes in through the floating bearing's bore; the wheel is then lowered onto it.
"""

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import partial

from hoist.changes import ANY_BEARINGS, LESS_LOAD, LESS_POWER, LIGHTER_GROUP, MORE_FALLS, SMALLER_DRUM
from hoist.errors import NoDesignError
from hoist.ledger import Ledger
from hoist.message import Message
from hoist.shapes import Section
from hoist.shapes.casings import IRON, Bore, Cover
from hoist.sizing.components.housings import cover_proof
from hoist.sizing.components.housings.covers import bore_for, cover_radius, least_seat_depth
from hoist.sizing.components.service import GearService
from hoist.sizing.components.shafts.bearings import asked_kind
from hoist.sizing.components.shafts.checks import bent, prove_ring, prove_shaft_set, service_of
from hoist.sizing.components.shafts.choice import widest_end
from hoist.sizing.components.shafts.ends import end_length
from hoist.sizing.components.shafts.given import (
    given_bearing,
    named_bearing,
    refusal,
    refuse_foreign,
    refuse_other_kind,
    refuse_other_steel,
)
from hoist.sizing.components.shafts.layout import CUTTER_CLEARANCE, collar_length, lay_out
from hoist.sizing.components.shafts.records import (
    FRONT,
    REAR,
    RUNNING_CLEARANCE,
    Interior,
    Mounted,
    ShaftSet,
    ShaftSizes,
    ShaftTask,
    Spacer,
)
from hoist.sizing.components.shafts.seats import choose_seats
from hoist.sizing.components.shafts.turning import Turning, hub_seat_within, seal_seat_within
from hoist.sizing.tools.holds import holds, trial
from hoist.sizing.tools.series import round_up
from hoist.spec.sizes import CUT, ShaftSpec
from hoist.tables.bearings import ANGULAR_PAIRS, TAPERED_PAIRS, Bearing

THREAD = "worm"  # the role of the threaded section, which counts with its root diameter
RUN_OUT = 2.0  # modules of neck beside the thread, for the grinding wheel
PASSAGE = 1.0  # by which the bore that the worm goes through exceeds it
THRUST_COVER = "42CrMo4"  # it holds the load, which a brittle iron should not
PAIR_FLOAT = 1.0  # more room for the floating bearing, since the width of a matched pair is less exact
ELASTOMER = "FKM"  # hot polyglycol ages NBR
MORE_TRIALS = 4  # after the first bearings that hold: larger ones do little for a worm that is too thin
# By the kind that is asked, those of the locating pair and of the floating bearing. Cylindrical rollers
# cannot take a worm's thrust, and spherical ones have too much end play for the reversing mesh.
KINDS = {
    None: (("angular", "tapered"), ("ball", "cylindrical")),
    "ball": (("angular",), ("ball",)),
    "cylindrical": (("angular",), ("cylindrical",)),
    "tapered": (("tapered",), ("cylindrical", "ball")),
}


@dataclass(frozen=True)
class Surroundings:
    """What the worm's bearings must keep clear of."""

    distance: float  # to the wheel's axis
    wheel_radius: float
    shoulder: float  # of a bore

    def clear_from(self, radius: float) -> float:
        """How far from the mesh a cylinder round the worm's axis must begin, to clear the wheel."""
        nearest = max(self.distance - radius, 0)
        return math.sqrt(max((self.wheel_radius + RUNNING_CLEARANCE) ** 2 - nearest**2, 0))


def choose_worm_shaft(
    task: ShaftTask, around: Surroundings, service: GearService
) -> tuple[ShaftSizes, Interior]:
    """The worm's shaft on the smallest bearings with which all checks hold, or else the nearest to that."""
    if sizes := _given_sizes(task, service_of(task, service)):
        return sizes, _interior(task, sizes, around)
    tried: list[tuple[float, ShaftSizes, Interior]] = []
    for sizes in _with_strong_ring(task, around, service_of(task, service)):
        interior = _interior(task, sizes, around)
        laid = lay_out_worm(task, sizes, interior, around)
        failed = trial(prove_shaft_set, laid, service)[1]
        failed += trial(prove_thrust_cover, laid, interior, service)[1]
        tried.append((sum(check.utilisation - 0.9 for check in failed), sizes, interior))
        if not failed or len(tried) > MORE_TRIALS:
            break
    if not tried:
        raise NoDesignError(
            "no pair of locating bearings with up to {:g} mm bore suits a worm of {:.0f} mm with "
            "{:.3g} kN of thrust",
            *(
                (TAPERED_PAIRS if "tapered" in _kinds(task, service)[0] else ANGULAR_PAIRS)[-1].bore,
                task.gears[0].tip_diameter,
                abs(task.gears[0].force[2]) / 1000,
            ),
            changes=(ANY_BEARINGS, MORE_FALLS, SMALLER_DRUM, LIGHTER_GROUP, LESS_LOAD, LESS_POWER),
        )
    return min(tried, key=lambda each: each[0])[1:]


def lay_out_worm(task: ShaftTask, sizes: ShaftSizes, interior: Interior, around: Surroundings) -> ShaftSet:
    return lay_out(task, sizes, interior, partial(_between_bearings, around))


def worm_bores(laid: ShaftSet, interior: Interior) -> tuple[Bore, Bore]:
    depth = interior.boss_length - interior.shoulder

    def bore(side: int, bearing: Bearing) -> Bore:
        locating = side == laid.task.located
        paired = not locating and bearing.locates and any(each.pieces > 1 for each in laid.bearings)
        plain = bore_for(
            bearing, locating, depth - PAIR_FLOAT * paired, laid.seals.get(side), elastomer=ELASTOMER
        )
        return replace(plain, cover=replace(plain.cover, material=THRUST_COVER)) if locating else plain

    return bore(REAR, laid.bearings[0]), bore(FRONT, laid.bearings[1])


def prove_thrust_cover(ledger: Ledger, laid: ShaftSet, interior: Interior, service: GearService) -> None:
    task, worm, service = laid.task, laid.task.gears[0], service_of(laid.task, service)
    cover = worm_bores(laid, interior)[task.located == FRONT].cover
    thrust = abs(worm.force[2])
    cover_proof.prove_cover_screws(ledger, task.number, cover, THRUST_COVER, thrust, service, tapped_in=IRON)
    prove_flange(ledger, task, cover, cover.thickness, service)


def prove_flange(
    ledger: Ledger, task: ShaftTask, cover: Cover, thickness: float, service: GearService
) -> None:
    """Prove the flange of the cover or the brake carrier that takes the worm's thrust."""
    thrust, service = abs(task.gears[0].force[2]), service_of(task, service)
    cover_proof.prove_flange(ledger, task.number, cover, thickness, cover.material, thrust, service)


def _kinds(task: ShaftTask, service: GearService) -> tuple[tuple[str, ...], tuple[str, ...]]:
    """The kinds that the locating pair may have, and those of the floating bearing, the usual one first."""
    if (asked := asked_kind(task, service)) not in KINDS:
        accepted = f"{', '.join(filter(None, KINDS))} on a worm's shaft; give this shaft its own kind"
        raise refusal(task.number, "bearing_kind", asked, accepted)
    return KINDS[asked]


def _given_sizes(task: ShaftTask, service: GearService) -> ShaftSizes | None:
    number, worm = task.number, task.gears[0]
    given = service.task.spec.gearbox.given_shaft(number)
    refuse_foreign(number, given, [end.role for end in task.ends])
    refuse_other_steel(number, given, worm.material)
    if not given.bearing:
        return None
    floating = given_bearing(number, given.bearing, service)
    key = f"gearbox.shaft[{number}].locating_bearing"
    pair = named_bearing(key, given.locating_bearing or "", service, ("angular", "tapered"))
    refuse_other_kind(number, "locating_bearing", pair, _kinds(task, service)[0], service)
    refuse_other_kind(number, "bearing", floating, _kinds(task, service)[1], service)
    if pair.bore != floating.bore:
        raise refusal(
            number, "locating_bearing", pair.designation, Message("a bore of {:g} mm", floating.bore)
        )
    if _passage(floating) < worm.tip_diameter + PASSAGE:
        accepted = f"one through whose seat the worm of {worm.tip_diameter:g} mm passes"
        raise refusal(number, "bearing", given.bearing, accepted)
    end = widest_end(replace(task, gears=()), given, pair.bore)
    cut = given.model_copy(update={"pinion": CUT})
    _, seats, _ = choose_seats(task, pair.bore, end, service, cut)
    return ShaftSizes(floating, worm.material, seats, pair)


def _with_strong_ring(task: ShaftTask, around: Surroundings, service: GearService) -> Iterator[ShaftSizes]:
    """The trials whose retaining ring holds the thrust of the other sense. If none does, all of them."""
    weak, found = [], False
    for sizes in _trials(task, around, service):
        if not task.either_way or holds(
            prove_ring, lay_out_worm(task, sizes, _interior(task, sizes, around), around), service
        ):
            found = True
            yield sizes
        else:
            weak.append(sizes)
    if not found:
        yield from weak


def _trials(task: ShaftTask, around: Surroundings, service: GearService) -> Iterator[ShaftSizes]:
    """Worm shafts to try, on ever larger locating pairs, each with a floating bearing and keys."""
    worm, (locating, loose) = task.gears[0], _kinds(task, service)
    for pair in (each for kind in locating for each in service.stock(kind)):
        end = hub_seat_within(seal_seat_within(pair.bore))
        if any(end < wanted.least_diameter for wanted in task.ends):
            continue
        if not service.bearing_holds(pair, math.hypot(*worm.force[:2]) / 2, worm.force[2], task.speed):
            continue
        _, seats, keyed = choose_seats(task, pair.bore, end, service, ShaftSpec(pinion=CUT))
        for floating in service.bearings(pair.bore, loose) if keyed else ():
            if _passage(floating) >= worm.tip_diameter + PASSAGE:
                sizes = ShaftSizes(floating, worm.material, seats, pair)
                beam = bent(lay_out_worm(task, sizes, _interior(task, sizes, around), around))
                if service.bearing_holds(floating, beam.radial[1], 0.0, task.speed):
                    yield sizes
                    break


def _passage(floating: Bearing) -> float:
    """The opening left when the floating bearing is out: its bore in the housing, or an NU's shoulder."""
    return floating.outside if floating.locates else floating.housing_shoulder


def _interior(task: ShaftTask, sizes: ShaftSizes, around: Surroundings) -> Interior:
    """The axial room for the worm. Its bearings stand as close as the wheel allows, to keep it stiff."""
    worm, bearings = task.gears[0], sizes.bearings(task.located)
    collar = _collar(sizes)
    half = round_up(
        max(
            around.clear_from(max(map(cover_radius, bearings))),
            _collar_start(around, worm.teeth.width, worm.teeth.module, collar) + collar_length(collar),
        )
    )
    length = around.shoulder + max(map(least_seat_depth, bearings))
    ends = {(task.number, end.role): end_length(end, sizes.keyed(end.role)) for end in task.ends}
    return Interior(2 * half, (half,) * (worm.stage + 1), around.shoulder, length, ends, {})


def _collar(sizes: ShaftSizes) -> float:
    return round_up(max(bearing.shaft_shoulder for bearing in sizes.bearings(REAR)))


def _collar_start(around: Surroundings, thread: float, module: float, collar: float) -> float:
    """The distance from the middle of the worm's thread to where a collar of this diameter can begin."""
    return round_up(max(around.clear_from(collar / 2), thread / 2 + RUN_OUT * module))


def _between_bearings(
    around: Surroundings,
    turning: Turning,
    gears: list[Mounted],
    sizes: ShaftSizes,
    located: int,
    rear: float,
    front: float,
) -> tuple[tuple[Spacer, ...], float]:
    """Add the worm's sections between its bearings, with necks if the shoulders exceed the thread's root."""
    (mounted,), collar = gears, _collar(sizes)
    worm, (start, end) = mounted.gear, mounted.span
    neck = float(math.floor(worm.root_diameter - CUTTER_CLEARANCE))
    if neck >= collar:  # no thicker than the bearings' inner rings
        ring = sizes.bearing.bore + 0.3 * (sizes.bearing.outside - sizes.bearing.bore)
        if sizes.locator and sizes.locator.taper:  # its cage stands out round the cone's small face
            ring = min(ring, sizes.locator.taper.small_face)
        collar = neck = min(neck, max(collar, math.floor(ring)))
    free, middle = _collar_start(around, end - start, worm.teeth.module, collar), (start + end) / 2
    turning.bearing_seat(rear, "rear bearing seat", sizes.bearings(located)[0])
    if neck < collar:
        turning.to(middle - free, "rear shoulder", collar)
    turning.to(start, "rear neck", neck)
    turning.sections.append(Section(THREAD, worm.root_diameter, end - start))
    if neck < collar:
        turning.to(middle + free, "front neck", neck)
    turning.to(front, "front shoulder", collar)
    return (), 0.0
