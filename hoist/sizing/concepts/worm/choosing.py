"""Chooses the gears of a worm drive, and sizes and proves what is the same in a hoist and on its own.

The gears are chosen with a guess of the room that shafts and bearings need. The unit is designed in full,
and the gears are chosen again with what it measured until every check holds.
"""

from collections.abc import Callable, Sequence
from contextlib import suppress
from dataclasses import replace
from typing import TypeVar

from hoist.elements.gears import Oil
from hoist.errors import InputError, NoDesignError
from hoist.ledger import Ledger, Remedy
from hoist.shapes.worms import WormWheel
from hoist.sizing.components.service import GearService
from hoist.sizing.components.shafts.records import ShaftTask
from hoist.sizing.components.shafts.wheel_proof import prove_shrunk_teeth
from hoist.sizing.concepts.interface import adopt_best
from hoist.sizing.concepts.worm.box import plan_worm_box
from hoist.sizing.concepts.worm.centre import prove_centre
from hoist.sizing.concepts.worm.demand import (
    OTHER_SPLITS,
    Arrangement,
    GearingDemand,
    choose_gears,
    first_demand,
    learned,
    other_split,
)
from hoist.sizing.concepts.worm.gearing import LINK, AnyGearing, OuterEnds, shaft_tasks
from hoist.sizing.concepts.worm.layout import Boxes
from hoist.sizing.concepts.worm.rating import WormLoad, WormStage
from hoist.sizing.concepts.worm.spur_box import plan_spur_box
from hoist.sizing.concepts.worm.stage import prove_worm, record_worm
from hoist.sizing.concepts.worm.stage_box import Plan
from hoist.sizing.concepts.worm.unit import WormGearbox
from hoist.sizing.concepts.worm.wheel import worm_wheel
from hoist.sizing.drive.gearing import GearDrive, GearTask
from hoist.sizing.drive.inertia import Train
from hoist.sizing.frame.coupled import least_end
from hoist.sizing.gears.candidates import Choice
from hoist.sizing.gears.stage import Stage, pinion_shaft, prove_stage_on, record_stage
from hoist.sizing.tools.aims import AIMS
from hoist.sizing.tools.settle import settle
from hoist.stated import derived

ATTEMPTS = 8
SPLIT_ATTEMPTS = 4  # for each other split; one that needs more has grown too large to win
USUAL_EFFICIENCY = 0.8

AnyBox = TypeVar("AnyBox", bound=WormGearbox)
Gears = tuple[WormStage, Choice | None]
Tried = dict[Gears, tuple[Ledger, AnyBox]]
# Designs a unit on a fork of the ledger. It takes the inertia that the last design found, and gives its own.
DesignUnit = Callable[[Ledger, Gears, Train | None], tuple[Ledger, AnyBox, Train | None]]


def choose_unit(
    ledger: Ledger, task: GearTask, arrangement: Arrangement, drive: GearDrive, design: DesignUnit[AnyBox]
) -> AnyBox:
    """The best of the units that `design` makes. `drive` is that of gears with the usual efficiency."""
    tried: Tried[AnyBox] = {}
    first = first_demand(task, arrangement, drive)
    demand, train = _until_proven(ledger, first, design, None, ATTEMPTS, tried)
    # Bearings and worms come in steps, so another split can be much better, and no estimate foresees it.
    if demand and demand.spur and not task.aim.rank:
        for split in range(1, len(OTHER_SPLITS)):
            with suppress(NoDesignError, InputError):  # given sizes need not suit every split
                _until_proven(ledger, other_split(first, demand, split), design, train, SPLIT_ATTEMPTS, tried)
    # The best pair by the aim gets one try: a bearing's next size may spoil it. Beside the splits, it
    # is not worth its time for the mass, since the smallest pair is as a rule the lightest.
    if demand and (not demand.spur or task.aim != AIMS["mass"]):
        _until_proven(ledger, replace(demand, smallest=False), design, train, 1, tried)
    return adopt_best(ledger, task, tried.values())


def _until_proven(
    ledger: Ledger,
    demand: GearingDemand,
    design: DesignUnit[AnyBox],
    train: Train | None,
    attempts: int,
    tried: Tried[AnyBox],
) -> tuple[GearingDemand | None, Train | None]:
    """Choose gears and design them until they hold, and add each design to `tried`.

    Return the demand whose gears hold, if they are new, and the train that the next design should start from.
    """

    def attempt(demand: GearingDemand) -> tuple[GearingDemand | None, GearingDemand]:
        nonlocal train
        if (gears := choose_gears(demand)) in tried:
            return None, demand
        record, unit, train = design(ledger, gears, train)
        tried[gears] = record, unit
        if record.fails_only_for(Remedy.OTHER_DRIVE, since=ledger):
            return demand, demand
        return None, learned(demand, record, unit.gearing, unit.layout)

    return settle(attempt, demand, attempts), train


def record_gears(
    ledger: Ledger, task: GearTask, arrangement: Arrangement, worm: WormStage, choice: Choice | None
) -> Stage | None:
    """Record the worm stage, and return any spur stage."""
    worm_spec, spur_spec = arrangement.specs(task)
    record_worm(ledger, worm, worm_spec)
    return record_stage(ledger, 1 - worm.index, choice, spur_spec) if choice else None


def plan_boxes(
    ledger: Ledger,
    gearing: AnyGearing,
    ends: OuterEnds,
    service: GearService,
    prepared: Callable[[Sequence[ShaftTask]], Sequence[ShaftTask]] = tuple,
) -> list[Plan]:
    """Choose each gearbox's shafts, listed from the input. The worm box's thicker end sizes the coupling."""

    def tasks(stage: WormStage | Stage, link: float) -> tuple[ShaftTask, ShaftTask]:
        fast, slow = prepared(shaft_tasks(ledger, gearing, stage, ends, link))
        return fast, slow

    worm, torque = gearing.worm, gearing.torques[1]
    least = least_end(LINK, torque, 0.0, service) if gearing.spur else 0.0
    plans = [plan_worm_box(worm, tasks(worm, least), service)]
    if spur := gearing.spur:
        least = least_end(LINK, torque, plans[0].coupling_seats[1 - worm.index].diameter, service)
        plans.insert(spur.index, plan_spur_box(tasks(spur, least), service))
    return plans


def prove_gears(
    ledger: Ledger, gearing: AnyGearing, layout: Boxes, service: GearService, oil: Oil | None = None
) -> WormWheel:
    """Prove the gears on their real shafts, and return the worm wheel's body.

    With an `oil`, a spur stage is checked against scuffing too.
    """
    worm, drive, (fast, slow) = gearing.worm, gearing.drive, layout.boxes[gearing.worm.index].shafts
    shocks = drive.application_factor
    if drive.load_factor != 1:
        shocks = derived("load.real_application_factor", "K_A / k", K_A=shocks, k=drive.load_factor)
    factors = service.peak_factor, shocks
    load = WormLoad(slow.task.torque, fast.task.speed, *factors, service.task.reversing)
    span, offset = fast.supports[1] - fast.supports[0], pinion_shaft(fast).offset
    prove_worm(ledger, service.task, worm, load, gearing.running, span, layout.oil_temperature, offset)
    body = slow.gears[0].body
    assert body is not None
    peak = load.wheel_torque * load.peak_factor
    wheel = worm_wheel(ledger, worm, peak, body.bore, body.hub_length, body.key, body.key_count)
    wheel = prove_centre(ledger, wheel, slow.gears[0].gear, load.wheel_torque, service)
    if spur := gearing.spur:
        i, shaft = spur.index, pinion_shaft(layout.boxes[spur.index].shafts[0])
        torque = gearing.torques[i]
        if drive.load_factor != 1:
            torque = derived("nominal_torque", "T / k", T=torque, k=drive.load_factor)
        prove_stage_on(ledger, service.task, drive, spur, shaft, torque, gearing.speeds[i], oil=oil)
        prove_shrunk_teeth(ledger, layout.boxes[i].shafts[1], service)
    return replace(wheel, bore_chamfer=body.bore_chamfer)
