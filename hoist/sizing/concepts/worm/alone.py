"""A worm gearbox on its own, alone or coupled to a spur gearbox, with free shaft ends."""

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace
from functools import partial

from hoist.changes import SLOWER_INPUT
from hoist.elements.gears import Oil
from hoist.errors import NoDesignError
from hoist.ledger import SILENT, Ledger
from hoist.provenance import NEUTRAL
from hoist.shapes.casings import Housing
from hoist.sizing.components.housings.heat import WORTH_NO_COOLER, Cooler, Heat, balance_heat, rate_heat
from hoist.sizing.components.housings.oil import HOTTEST_SUMP
from hoist.sizing.components.service import GearService
from hoist.sizing.components.shafts.records import COUPLING, FRONT
from hoist.sizing.concepts.alone import free_ends, in_service, key_factor, prove_free_shafts, service_for
from hoist.sizing.concepts.worm.box import feet_hold, flange_reach
from hoist.sizing.concepts.worm.choosing import (
    USUAL_EFFICIENCY,
    choose_unit,
    plan_boxes,
    prove_gears,
    record_gears,
)
from hoist.sizing.concepts.worm.demand import Arrangement
from hoist.sizing.concepts.worm.gearing import Gearing, Losses, geared, losses, stages_in_order, total_ratio
from hoist.sizing.concepts.worm.layout import COVER_ROOM, Boxes, couple_boxes, stand_boxes
from hoist.sizing.concepts.worm.rating import WormStage
from hoist.sizing.concepts.worm.stage_box import Hubs, Plan
from hoist.sizing.concepts.worm.unit import WormGearbox
from hoist.sizing.drive.gearing import GearDrive
from hoist.sizing.drive.inertia import Train
from hoist.sizing.drive.transmission import UnitTask, drive_unit
from hoist.sizing.gears.candidates import Choice
from hoist.sizing.gears.stage import Stage
from hoist.spec.transmission import COOLER, NATURAL
from hoist.tables.fasteners import THREADS

LEAST_EFFICIENCY = 0.1  # below it, a worm gearbox does little but warm its oil
SEALS = 1  # the worm's shaft has one end outside the housing
DEEPER_SUMPS = (0.0, 0.25, 0.5, 0.75, 1.0)  # in centre distances; unlike a larger pair, they add no idle loss
DEEP_COOLING = 2.5  # a finned housing with the deepest sump, over the tightest one
KEPT_EFFICIENCY = 0.9  # of that with a cooler, which a larger pair must keep to be worth it
FOOT_SIZES = 3  # of foot screws that are tried, from the usual one up
SECANT_STEPS = 5  # the input torque is nearly linear in the output's, so these are exact to ten digits


def size_alone(ledger: Ledger, task: UnitTask, arrangement: Arrangement) -> WormGearbox:
    """Size the pair for its load. If it then needs a cooler that was not asked for, try a larger pair."""
    cooling = task.spec.transmission.cooling
    drive = drive_unit(SILENT, task, arrangement.usual_efficiency, None)

    def sized(cooled: bool) -> tuple[Ledger, WormGearbox]:
        record, each = ledger.fork(), replace(arrangement, cooled=cooled)
        return record, choose_unit(record, task, each, drive, partial(_design, task, each))

    record, unit = sized(cooled=True)
    if unit.cooler and cooling == NATURAL:
        record, unit = sized(cooled=False)
    elif unit.cooler and not cooling:
        with suppress(NoDesignError):  # a fast worm's idle loss can grow as quickly as its housing
            unaided, larger = sized(cooled=False)
            light = larger.estimate(task.spec).mass <= WORTH_NO_COOLER * unit.estimate(task.spec).mass
            thrifty = larger.drive.efficiency >= KEPT_EFFICIENCY * unit.drive.efficiency
            if light and thrifty and not unaided.failed:
                record, unit = unaided, larger
    ledger.adopt(record)
    return unit


def _design(
    task: UnitTask,
    arrangement: Arrangement,
    start: Ledger,
    gears: tuple[WormStage, Choice | None],
    train: Train | None,
) -> tuple[Ledger, WormGearbox, None]:
    """Size and prove the gearboxes for these gears, on a fork of the ledger."""
    ledger, service = start.fork(), service_for(task)
    gearing = _gearing(ledger, task, gears[0], record_gears(ledger, task, arrangement, *gears))
    prepared = partial(in_service, factor=key_factor(ledger, task), either_way=True)
    plans = plan_boxes(ledger, gearing, free_ends(task, FRONT), service, prepared)
    layout, cooler = _stand_firm(ledger, task, gearing, plans, service, arrangement.cooled)
    wheel = prove_gears(ledger, gearing, layout, service, Oil(HOTTEST_SUMP))
    prove_free_shafts(ledger, [laid for box in layout.boxes for laid in box.shafts])
    return ledger, WormGearbox(gearing, layout, wheel, cooler=cooler), None


def _gearing(ledger: Ledger, task: UnitTask, worm: WormStage, spur: Stage | None) -> Gearing[GearDrive]:
    """The stages' loads at the given input power. Their losses follow from the output, so that is sought."""
    stages, given = stages_in_order(worm, spur), drive_unit(SILENT, task, 1.0, None)
    ratio = total_ratio(SILENT, worm, spur)

    def with_output(record: Ledger, torque: float) -> Losses:
        return losses(record, task, stages, torque, given.speed / ratio, NEUTRAL)

    def excess(torque: float) -> float:
        return with_output(SILENT, torque).torques[0] - given.torque

    last, torque = (share * given.torque * ratio for share in (1.0, LEAST_EFFICIENCY))
    if excess(torque) > 0:
        raise NoDesignError(
            "the worm's idle losses take nearly all of the power; a spur concept loses far less",
            changes=(SLOWER_INPUT,),
        )
    for _ in range(SECANT_STEPS):
        if (here := excess(torque)) != (there := excess(last)):
            last, torque = torque, torque - here * (torque - last) / (here - there)
    lost = with_output(ledger, torque)
    drive = drive_unit(ledger, task, lost.efficiency, total_ratio(ledger, worm, spur))
    return geared(ledger, worm, spur, lost, drive)


def _stand_firm(
    ledger: Ledger,
    task: UnitTask,
    gearing: Gearing[GearDrive],
    plans: Sequence[Plan],
    service: GearService,
    cooled: bool,
) -> tuple[Boxes, Cooler | None]:
    """Stand the gearboxes, the worm's on the thinnest foot screws that hold it down."""
    index, firm = gearing.worm.index, list(plans)
    rules = plans[index].rules
    for thread in [each for each in THREADS if each.nominal >= rules.foot_screw.nominal][:FOOT_SIZES]:
        firm[index] = replace(plans[index], rules=replace(rules, foot_screw=thread))
        layout, cooler = _stand_cool(record := ledger.fork(), task, gearing, firm, service, cooled)
        if feet_hold(layout.boxes[index], service):
            break
    ledger.adopt(record)
    return layout, cooler


def _stand_cool(
    ledger: Ledger,
    task: UnitTask,
    gearing: Gearing[GearDrive],
    plans: Sequence[Plan],
    service: GearService,
    cooled: bool,
) -> tuple[Boxes, Cooler | None]:
    """Stand the gearboxes with the shallowest sump that sheds the worm's heat.

    If none does, the worm's box gets a cooler where it may be `cooled`, and else the deepest sump.
    """
    if task.spec.transmission.cooling != COOLER:
        for share in DEEPER_SUMPS:
            deep = list(plans)
            index, distance = gearing.worm.index, gearing.worm.pair.centre_distance
            deep[index] = replace(plans[index], deeper=share * distance)
            boxes, _ = _stand(record := ledger.fork(), task, gearing, deep, service, NATURAL)
            if boxes.oil_temperature <= HOTTEST_SUMP or (share == DEEPER_SUMPS[-1] and not cooled):
                ledger.adopt(record)
                return boxes, None
    return _stand(ledger, task, gearing, plans, service, COOLER)


def _stand(
    ledger: Ledger,
    task: UnitTask,
    gearing: Gearing[GearDrive],
    plans: Sequence[Plan],
    service: GearService,
    cooling: str,
) -> tuple[Boxes, Cooler | None]:
    """Size and place the gearboxes, with a worm's free end clear of its housing's flange."""
    lengths = {
        place: length
        for plan in plans
        for each in plan.interiors
        for place, length in each.end_lengths.items()
    }
    link, coupled = couple_boxes(ledger, gearing, plans, service)
    worm = plans[gearing.worm.index]
    reach = {} if gearing.worm.index else {1: flange_reach(worm) + lengths[1, COUPLING] + COVER_ROOM / 2}
    # The covers and feet of one gearbox stay clear of the other's.
    around = worm.interiors[1].width / 2 + max(worm.interiors[1].boss_length, worm.rules.rail_reach)
    asked, running = task.spec.transmission, gearing.running

    def balance(record: Ledger, housing: Housing) -> Heat:
        return balance_heat(record.scope("oil"), housing, running.loss, running.idle_loss, asked, cooling)

    def oil(record: Ledger, housing: Housing) -> float:
        return balance(record, housing).temperature

    # A spur box beside the worm's takes no cooler, whatever is asked.
    heat = partial(rate_heat, asked=asked.model_copy(update={"cooling": None}), cooling=NATURAL), oil
    hubs = Hubs(lengths | coupled, {}, reach)
    boxes, temperature = stand_boxes(
        ledger, gearing, plans, hubs, link, (2 * COVER_ROOM, around), heat, service
    )
    if link:
        ledger.assume("The two gearboxes stand on one rigid base, on pads that bring their shafts into line.")
    return Boxes(tuple(boxes), link, temperature), balance(SILENT, boxes[gearing.worm.index].housing).cooler


WORM = partial(size_alone, arrangement=Arrangement(0, 1, USUAL_EFFICIENCY, SEALS, DEEP_COOLING))
WORM_SPUR = partial(size_alone, arrangement=Arrangement(0, 2, USUAL_EFFICIENCY, SEALS, DEEP_COOLING))
SPUR_WORM = partial(size_alone, arrangement=Arrangement(1, 2, USUAL_EFFICIENCY, SEALS, DEEP_COOLING))
