"""One spur stage in a trough of its own."""

from collections.abc import Callable, Sequence
from dataclasses import replace

from hoist.ledger import Ledger
from hoist.shapes.casings import Housing
from hoist.sizing.components.housings.covers import least_cover
from hoist.sizing.components.housings.loads import lid_load
from hoist.sizing.components.housings.rules import Proportions
from hoist.sizing.components.housings.strength import choose_housed_shafts
from hoist.sizing.components.housings.trough import size_housing
from hoist.sizing.components.service import GearService
from hoist.sizing.components.shafts.checks import check_gear_seats, prove_shaft_set
from hoist.sizing.components.shafts.end_play import prove_end_play
from hoist.sizing.components.shafts.layout import END_CLEARANCE, lay_out
from hoist.sizing.components.shafts.records import COUPLING, REAR, ShaftSet, ShaftTask
from hoist.sizing.components.shafts.turning import fillet_room
from hoist.sizing.components.shafts.wheel_proof import prove_gear_bodies, strengthened
from hoist.sizing.concepts.worm.stage_box import Hubs, Plan, StageGearbox

TAG = "_spur"  # on the keys of its housing and its oil
LEAST_WIDTH = 40.0  # inside, for an inspection cover with its plugs

CheckHeat = Callable[[Ledger, Housing, Sequence[ShaftSet], str], object]  # the last is the tag


def plan_spur_box(tasks: tuple[ShaftTask, ShaftTask], service: GearService) -> Plan:
    tooth_force = lid_load(tasks[1]) * service.peak_factor
    rules = Proportions.for_stage(tasks[0].y, tooth_force).keeping(service.task.spec, tasks[0].gears[0].stage)
    rules, ((fast, slow), roots, interior) = choose_housed_shafts(tasks, rules, service)
    interior = replace(interior, width=max(interior.width, LEAST_WIDTH))
    return Plan(tasks, (fast, slow), (interior, interior), rules, roots[0])


def size_spur_box(
    ledger: Ledger, plan: Plan, hubs: Hubs, heat: CheckHeat, service: GearService
) -> StageGearbox:
    interior = replace(hubs, rear={**_rear_coupling(plan), **hubs.rear}).on(plan.interiors[0])
    fast, slow = (
        strengthened(lay_out(task, sizes, interior), service)
        for task, sizes in zip(plan.tasks, plan.sizes, strict=True)
    )
    for laid in (fast, slow):
        check_gear_seats(ledger, laid, plan.wanted_root)
        prove_gear_bodies(ledger, laid, service)
        prove_shaft_set(ledger, laid, service)
    housing = size_housing(ledger, (fast, slow), interior, plan.rules, service, TAG)
    for laid, boss in zip((fast, slow), housing.bosses, strict=True):
        prove_end_play(ledger, laid, (boss.rear, boss.front), interior)
    heat(ledger, housing, (fast, slow), TAG)
    return StageGearbox((fast, slow), housing, plan.wanted_root)


def _rear_coupling(plan: Plan) -> dict[int, float]:
    """How far a coupling's hub on a rear shaft end must stand off to clear both covers, by shaft number."""
    tallest = max(least_cover(s.bearing, None).height for s in plan.sizes)
    return {
        task.number: tallest + 2 * END_CLEARANCE + fillet_room(sizes.seats[COUPLING].diameter)
        for task, sizes in zip(plan.tasks, plan.sizes, strict=True)
        if any(end.role == COUPLING and end.side == REAR for end in task.ends)
    }
