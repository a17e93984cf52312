"""Finds the worm pair that holds in the lightest, smallest or cheapest gearbox."""

import math
from collections.abc import Iterator
from dataclasses import replace
from itertools import product

from hoist.elements import drive
from hoist.elements.worm import capacity
from hoist.errors import InputError, NoDesignError
from hoist.ledger import SILENT, Ledger
from hoist.shapes import worm_geometry
from hoist.shapes.belts import Circle
from hoist.shapes.worms import WormPair, WormThread
from hoist.sizing.components.housings.oil import check_sump
from hoist.sizing.concepts.worm.measure import measure_worm
from hoist.sizing.concepts.worm.rating import (
    LEAST_CENTRE_DISTANCE,
    WormLoad,
    WormStage,
    mesh_efficiency,
    rate_deflection,
    rate_teeth,
)
from hoist.sizing.concepts.worm.wheel import rim_screws
from hoist.sizing.drive.task import Task
from hoist.sizing.tools.holds import trial
from hoist.sizing.tools.series import round_up
from hoist.spec.gearbox import MOST_STARTS, StageSpec
from hoist.tables.materials import bronze, material

MODULES = (
    1.6,
    2,
    2.5,
    3.15,
    3.55,
    4,
    4.5,
    5,
    5.6,
    6.3,
    7.1,
    8,
    9,
    10,
    11.2,
    12.5,
    14,
    16,
    18,
    20,
)  # R10, R20
DIAMETER_FACTORS = (8, 9, 10, 11.2, 12.5, 14, 16)
TEETH = range(28, 84)  # fewer give too little overlap; more, weak teeth on a long worm
FEWEST_TEETH, SHIFTS = 24, (-0.5, 0.5)  # that are accepted where they are given
MATERIALS = "16MnCr5", "CuSn12"  # CuSn12Ni2 rates higher than a maker's catalogue confirms
RATIO_TOLERANCE = 0.015
NEAR, MORE_LOSS = 1.15, 1.05  # over the smallest pair's centre distance and loss, which sizes the motor
USUAL_SPAN = 1.6  # between the worm's bearings, in centre distances
CLEARANCE, WALL = 10.0, 8.0  # of the tightest housing, which the search counts on for cooling


def worm_ratios(spec: StageSpec | None = None) -> list[float]:
    """The ratios that can be had, ascending: only one if the teeth are given."""
    return sorted({teeth / starts for starts, teeth in _tooth_counts(spec or StageSpec())})


def application_factor(task: Task) -> float:
    """That of `Drive`, for use before there is one."""
    return float(drive.application_factor(drive.hoist_factor(task.spec.load.speed), 1.0))


def given_worm(spec: StageSpec, index: int) -> WormStage | None:
    """The stage as it is, if the spec gives all of it."""
    if not (spec.material and all((spec.teeth, spec.module, spec.width, spec.shift, spec.diameter_factor))):
        return None
    (pair,) = _pairs(spec, _tooth_counts(spec), 1)
    return WormStage(index, pair, material(spec.material[0]), bronze(spec.material[1]))


def choose_worm(
    task: Task,
    spec: StageSpec,
    ratio: float,
    wheel_torque: float,
    peak_factor: float,
    worm_speed: float,
    least_centre_distance: float = 0.0,
    least_root_diameter: float = 0.0,
    *,
    index: int = 0,
    hand: int = 1,
    tolerance: float = RATIO_TOLERANCE,
    application: float | None = None,
    wheel_bore: float = 0.0,
    least_span: float = 0.0,
    other_loss: float = 0.0,
    cooling: float = 1.0,
    smallest: bool = False,
) -> WormStage:
    """The best pair by the task's aim, among those that hold and lose little more than the smallest does.

    With `smallest`, it is the pair with the least centre distance; of equals, the one that loses least.

    What `spec` gives is kept, and given teeth overrule `ratio`. If the module is given and nothing holds,
    the nearest pair is returned, so that its proof shows what fails.

    `wheel_torque` is nominal. `least_root_diameter` is the worm's, and `wheel_bore` the seat that the wheel
    must have room for. The worm's bearings are taken `USUAL_SPAN` apart, or `least_span` if that is more.
    The oil is warmed by the stage and by `other_loss`, in a housing that sheds `cooling` times the heat of
    the tightest one round the pair.
    """
    counts = [
        z for z in _tooth_counts(spec) if spec.teeth or abs(z[1] / z[0] / ratio - 1) <= tolerance + 1e-9
    ]
    if not counts:
        ratios = worm_ratios()
        nearest = min(ratios, key=lambda each: abs(each - ratio))
        raise NoDesignError(
            f"a worm stage cannot give a ratio of {ratio:.4g} within {100 * tolerance:.2g} %: "
            f"it reaches from {ratios[0]:g} to {ratios[-1]:g}, and the nearest is {nearest:.4g}; "
            "change drum.diameter, reeving.falls or motor.poles"
        )
    load = WormLoad(wheel_torque, worm_speed, peak_factor, application or application_factor(task))
    steel, rim = spec.material or MATERIALS
    stages = [WormStage(index, pair, material(steel), bronze(rim)) for pair in _pairs(spec, counts, hand)]
    least = max(least_centre_distance, 0 if spec.module else LEAST_CENTRE_DISTANCE)

    def rate(ledger: Ledger, stage: WormStage) -> None:
        pair, running = stage.pair, mesh_efficiency(SILENT, stage, wheel_torque, worm_speed)
        oil = check_sump(ledger, task, (running.loss + other_loss) / cooling, *tightest_housing(pair), WALL)
        rate_teeth(ledger, stage, task.duty, task.spec.safety, load, running, oil)
        span = max(USUAL_SPAN * pair.centre_distance, least_span)
        rate_deflection(ledger, stage, load, running.friction, span, 0.0)
        ledger.at_least("centre distance", pair.centre_distance, least, "")
        ledger.at_least("root diameter of the worm", pair.thread.root_diameter, least_root_diameter, "")

    def faults(stage: WormStage) -> dict[str, float]:
        """The utilisation of each limit that the pair exceeds."""
        found = {check.id: check.utilisation for check in trial(rate, stage)[1]}
        if (spec.module or not found) and not rim_screws(stage, wheel_torque * peak_factor, wheel_bore):
            found["room for the wheel's hub"] = math.inf
        return found

    def hopeful(stage: WormStage) -> bool:
        pair = stage.pair
        roomy = pair.centre_distance >= least - 1e-9 and pair.thread.root_diameter >= least_root_diameter
        return roomy and _root_may_hold(stage, wheel_torque * load.application_factor, task.spec.safety.root)

    def size(stage: WormStage) -> tuple[float, float]:
        return round(stage.pair.centre_distance, 6), -stage.pair.thread.lead_angle

    def loss(stage: WormStage) -> float:
        return mesh_efficiency(SILENT, stage, wheel_torque, worm_speed).loss

    def score(stage: WormStage) -> float:
        return float(task.aim.score(measure_worm(stage, wheel_bore, task.spec)))

    rising = sorted(filter(hopeful, stages), key=size)
    for number, first in enumerate(rising):
        if not faults(first):
            rivals = [] if smallest else [s for s in rising[number:] if size(s)[0] <= NEAR * size(first)[0]]
            most = MORE_LOSS * loss(first)
            return next((s for s in sorted(rivals, key=score) if loss(s) <= most and not faults(s)), first)
    tried = (
        stages
        if spec.module
        else [stage for stage in stages if stage.pair.module == max(s.pair.module for s in stages)]
    )
    nearest_stage = min(tried, key=lambda stage: sorted(faults(stage).values(), reverse=True))
    if spec.module or spec.width:
        return nearest_stage
    raise NoDesignError(
        f"no worm pair up to module {MODULES[-1]:g} mm carries {wheel_torque / 1000:.0f} N·m at a ratio of "
        f"{nearest_stage.ratio:.4g}; the largest fails on "
        f"{', '.join(faults(nearest_stage)).replace('_', ' ')}: "
        "use more reeving.falls, a smaller drum, a lower speed or a lighter duty"
    )


def _tooth_counts(spec: StageSpec) -> list[tuple[int, int]]:
    if not spec.teeth:
        return list(product(range(1, MOST_STARTS + 1), TEETH))
    if spec.teeth[1] < FEWEST_TEETH:
        raise InputError(
            f"found teeth = {list(spec.teeth)} in the worm stage; accepted: at least {FEWEST_TEETH} on the "
            "wheel, as the hob undercuts fewer or cuts them to a point"
        )
    return [(spec.teeth[0], spec.teeth[1])]


def _pairs(spec: StageSpec, counts: list[tuple[int, int]], hand: int) -> list[WormPair]:
    if spec.shift and not SHIFTS[0] <= spec.shift[1] <= SHIFTS[1]:
        raise InputError(
            f"found shift = {list(spec.shift)} in the worm stage; accepted: "
            f"{SHIFTS[0]:g} to {SHIFTS[1]:g} on the wheel"
        )
    pairs = list(_proportioned(spec, counts, hand))
    if fitting := [pair for pair in pairs if pair.widths[0] <= pair.width <= pair.widths[1]]:
        return fitting
    narrowest, widest = min(pair.widths[0] for pair in pairs), max(pair.widths[1] for pair in pairs)
    raise InputError(
        f"found width = {spec.width:g} mm in the worm stage; accepted: {math.ceil(narrowest)} to "
        f"{math.floor(widest)} mm, so that the wheel spans its throat and has teeth at its faces"
    )


def _proportioned(spec: StageSpec, counts: list[tuple[int, int]], hand: int) -> Iterator[WormPair]:
    factors = (spec.diameter_factor,) if spec.diameter_factor else DIAMETER_FACTORS
    for m, q in product((spec.module,) if spec.module else MODULES, factors):
        width = spec.width or float(math.floor(worm_geometry.wheel_width(m, q)))
        backlash = round(0.06 + 0.02 * m, 2)  # room for the oil, and for a rim that runs warm
        for starts, teeth in counts:
            length = round_up(worm_geometry.thread_length(m, teeth), 2)
            thread = WormThread(float(m), starts, round(q * m, 6), length, hand, backlash, spec.rack.dedendum)
            pair = WormPair(thread, teeth, width)
            yield replace(pair, shift=spec.shift[1] if spec.shift else _shift_to_round(pair))


def _shift_to_round(pair: WormPair) -> float:
    """Outwards, to the roundest centre distance within reach."""
    a = pair.centre_distance
    shifts = ((round_up(a, step) - a) / pair.module for step in (5, 1, 0.1))
    return max(next(x for x in shifts if x <= SHIFTS[1]), 0.0)


def _root_may_hold(stage: WormStage, torque: float, safety: float) -> bool:
    """A quick sieve: no tooth is thicker at its root than a pitch."""
    pair = stage.pair
    stress = capacity.root_stress(2 * torque / pair.mean_diameter, pair.width, math.pi * pair.module, 0.0)
    return bool(stress * safety <= stage.bronze.shear_limit)


def tightest_housing(pair: WormPair) -> tuple[list[Circle], float]:
    """Its inner outline and width."""
    wheel, worm = pair.outside_diameter / 2 + CLEARANCE, pair.thread.tip_diameter / 2 + CLEARANCE
    reach = pair.thread.length / 2
    ends = [(side * reach, -pair.centre_distance, worm) for side in (-1, 1)]
    return [(0.0, 0.0, wheel), *ends], 2 * worm
