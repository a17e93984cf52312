"""One worm stage in its housing: both shafts, the wheel, the oil, and the proofs that rest on them."""

import math
from collections.abc import Callable
from dataclasses import replace

from hoist.kinds import Length
from hoist.ledger import SILENT, Ledger, Remedy
from hoist.shapes import Teeth, belts
from hoist.shapes.casings import Housing, OilBath
from hoist.sizing.bolts import prove_screws
from hoist.sizing.components.brakes.carrier import BrakeSite, Obstacle
from hoist.sizing.components.housings.body import prove_body, with_strong_rails
from hoist.sizing.components.housings.covers import cover_radius, least_seat_depth
from hoist.sizing.components.housings.fins import fin_area, place_fins
from hoist.sizing.components.housings.loads import BossLoad, barrel_load, boss_loads, overhung_lift
from hoist.sizing.components.housings.oil import Sump, check_sump, oil_litres
from hoist.sizing.components.housings.proof import check_seals, foot_load, prove_housing_screws
from hoist.sizing.components.housings.rules import Proportions
from hoist.sizing.components.housings.strength import with_strong_wall
from hoist.sizing.components.housings.trough import Shell, record_rules
from hoist.sizing.components.service import GearService
from hoist.sizing.components.shafts.checks import prove_shaft_set, service_of
from hoist.sizing.components.shafts.choice import choose_sizes
from hoist.sizing.components.shafts.end_play import prove_end_play
from hoist.sizing.components.shafts.ends import end_length
from hoist.sizing.components.shafts.layout import abutment, collar_length, hub_length, lay_out
from hoist.sizing.components.shafts.records import (
    BRAKE,
    REAR,
    Gear,
    Interior,
    ShaftSet,
    ShaftSizes,
    ShaftTask,
)
from hoist.sizing.concepts.worm.housing import (
    BESIDE_BARREL,
    draw_worm_housing,
    half_length,
    under_flange,
    worm_shell,
)
from hoist.sizing.concepts.worm.rating import OIL_GRADE, WormEfficiency, WormForces, WormStage
from hoist.sizing.concepts.worm.shaft import (
    ELASTOMER,
    Surroundings,
    choose_worm_shaft,
    lay_out_worm,
    prove_thrust_cover,
    worm_bores,
)
from hoist.sizing.concepts.worm.stage import force_on_worm
from hoist.sizing.concepts.worm.stage_box import Hubs, Plan, StageGearbox
from hoist.sizing.concepts.worm.thread import prove_thread
from hoist.sizing.concepts.worm.wheel import HUB_MATERIAL
from hoist.sizing.tools.holds import holds
from hoist.sizing.tools.series import round_up

AS_SPUR = 0.8  # of its centre distance, that of a spur stage which needs the same walls and screws
BARREL_PROUD = 4.0  # of the end wall
FINS_FROM = 70.0  # °C without them; the bronze wears faster in warmer oil

OilTemperature = Callable[[Ledger, Housing], float]  # checks it, and returns it


def worm_gears(stage: WormStage, forces: WormForces, spin: int) -> tuple[Gear, Gear]:
    """Worm and wheel with the forces on their shafts, when the worm turns about +Y in the sense `spin`."""
    pair, thread = stage.pair, stage.pair.thread
    x, y, z = force_on_worm(forces, thread.hand, (0, spin, 0), (0, 0, 1))
    worm = Gear(
        "pinion", stage.index, Teeth(pair.module, thread.starts, thread.length), stage.steel.name,
        thread.root_diameter, thread.tip_diameter, (-x, z, y), 0.0, thread.diameter / 2,
    )  # fmt: skip
    wheel = Gear(
        "wheel", stage.index, Teeth(pair.module, pair.teeth, pair.width), HUB_MATERIAL,
        pair.root_diameter, pair.outside_diameter, (-y, -z, -x), 0.0, -pair.mean_diameter / 2, centred=True,
        rimmed=True,
    )  # fmt: skip
    return worm, wheel


def plan_worm_box(stage: WormStage, tasks: tuple[ShaftTask, ShaftTask], service: GearService) -> Plan:
    (wheel,) = tasks[1].gears
    # The radial force lifts the lid, and so does the thrust, whose lever is about the bearings' span.
    lift = service.peak_factor * (wheel.force[1] / 2 + abs(wheel.force[2]) + overhung_lift(tasks[1]))
    rules = replace(Proportions.for_stage(AS_SPUR * stage.pair.centre_distance, lift), elastomer=ELASTOMER)
    rules = rules.keeping(service.task.spec, stage.index)

    def lay(each: Proportions) -> tuple[Plan, list[BossLoad]]:
        plan = _plan(stage, tasks, each, service)
        return plan, _boss_loads(plan)

    return with_strong_wall(rules, service, lay)[1]


def _boss_loads(plan: Plan) -> list[BossLoad]:
    barrel = barrel_load(plan.tasks[0], plan.sizes[0], plan.interiors[1].width)
    return [*boss_loads(plan.tasks[1:], plan.sizes[1:], plan.interiors[1]), barrel]


def _plan(
    stage: WormStage, tasks: tuple[ShaftTask, ShaftTask], rules: Proportions, service: GearService
) -> Plan:
    worm_task, wheel_task = tasks
    (wheel,) = wheel_task.gears
    worm, along = choose_worm_shaft(worm_task, _surroundings(stage, rules), service)
    least_width = 2 * (max(map(cover_radius, worm.bearings(REAR))) + BESIDE_BARREL)

    def interior(sizes: ShaftSizes) -> Interior:
        seat = sizes.seats[wheel.role]
        side = max(rules.side_clearance, collar_length(abutment(seat)))
        width = round_up(max(least_width, hub_length(wheel, seat) + 2 * side), 2)
        boss = max(rules.flange_reach + 2, rules.least_boss, rules.shoulder + least_seat_depth(sizes.bearing))
        ends = {
            (wheel_task.number, end.role): end_length(end, sizes.keyed(end.role)) for end in wheel_task.ends
        }
        return Interior(width, (width / 2,) * (stage.index + 1), rules.shoulder, boss, ends, {})

    sizes, _ = choose_sizes(wheel_task, interior, service, 0.0)
    half = half_length(wheel.tip_diameter / 2, sizes.bearing, along, interior(sizes), rules)
    along = replace(
        along, boss_length=max(along.boss_length, half + rules.wall + BARREL_PROUD - along.width / 2)
    )
    return Plan(tasks, (worm, sizes), (along, interior(sizes)), rules, 0.0)


def flange_reach(plan: Plan) -> float:
    """How far the housing's flange reaches along the worm, from the inner face of a bearing's barrel."""
    return _half(plan) + plan.rules.flange_reach - plan.interiors[0].width / 2


def worm_brake_site(stage: WormStage, plan: Plan) -> BrakeSite:
    """The brake's place on the worm's rear cover, under the housing's flange."""
    along = plan.interiors[0]
    laid = lay_out_worm(plan.tasks[0], plan.sizes[0], along, _surroundings(stage, plan.rules))
    flange = Obstacle(
        stage.pair.centre_distance - under_flange(plan.rules), flange_reach(plan) - along.boss_length
    )
    return BrakeSite(worm_bores(laid, along)[0].cover, plan.sizes[0].keyed(BRAKE), (flange,))


def size_worm_box(
    ledger: Ledger, stage: WormStage, plan: Plan, hubs: Hubs, oil: OilTemperature, service: GearService
) -> tuple[StageGearbox, float]:
    """Lay out and prove the worm stage's shafts and housing. Return the gearbox and its oil temperature."""
    along, interior = (hubs.on(each) for each in plan.interiors)
    worm = lay_out_worm(plan.tasks[0], plan.sizes[0], along, _surroundings(stage, plan.rules))
    wheel = lay_out(plan.tasks[1], plan.sizes[1], interior)
    for laid in (worm, wheel):
        prove_shaft_set(ledger, laid, service)
    if worm.task.located != REAR or BRAKE not in worm.sizes.seats:  # else the brake's carrier takes it
        prove_thrust_cover(ledger, worm, along, service)
    prove_thread(ledger, worm, stage.pair.thread, service)
    check_seals(ledger, (worm, wheel), service)
    if not worm.task.either_way:
        ledger.assume(
            "Under load the worm's thrust goes into the locating bearings' cover. A retaining ring holds the "
            "small thrust of idling the other way."
        )

    rules, distance = record_rules(ledger, plan.rules, service), stage.pair.centre_distance
    shell = worm_shell(_half(plan), distance, max(map(cover_radius, worm.bearings)), rules.wall, plan.deeper)
    bath = _oil_bath(ledger.scope("oil"), stage, worm, along, shell, interior.width)
    housing = draw_worm_housing(ledger, (worm, wheel), (along, interior), rules, shell, distance, bath)
    prove_end_play(ledger, worm, worm_bores(worm, along), along)
    prove_end_play(ledger, wheel, (housing.bosses[0].rear, housing.bosses[0].front), interior)
    across = worm.task.torque * service_of(worm.task, service).peak_factor
    pull = foot_load(housing.foot_screws, housing.material, (wheel,), service, across).axial
    housing = with_strong_rails(housing, pull / service.peak_factor, service)
    foot_force = prove_housing_screws(ledger, housing, (wheel,), service, across=across)
    housing = prove_body(ledger, housing, _boss_loads(plan), foot_force, service)
    if oil(SILENT, housing) > FINS_FROM:
        housing = replace(housing, fins=place_fins(housing))
    temperature = oil(ledger.mended_by(Remedy.LARGER_WORM_GEAR), housing)
    return StageGearbox((worm, wheel), housing, 0.0), temperature


def feet_hold(box: StageGearbox, service: GearService) -> bool:
    """Whether the worm box's foot screws hold it down. Stops can take what pushes it sideways."""
    (worm, wheel), screws = box.shafts, box.housing.foot_screws
    across = worm.task.torque * service_of(worm.task, service).peak_factor
    load = foot_load(screws, box.housing.material, (wheel,), service, across)
    return holds(prove_screws, screws, replace(load, transverse=0.0))


def _surroundings(stage: WormStage, rules: Proportions) -> Surroundings:
    return Surroundings(stage.pair.centre_distance, stage.pair.outside_diameter / 2, rules.shoulder)


def _half(plan: Plan) -> float:
    wheel = plan.tasks[1].gears[0]
    return half_length(wheel.tip_diameter / 2, plan.sizes[1].bearing, *plan.interiors, plan.rules)


def hoists_sump(ledger: Ledger, housing: Housing, running: WormEfficiency, service: GearService) -> float:
    sump = Sump(housing.outline, housing.width, housing.wall, fin_area(housing))
    return check_sump(ledger, service.task, running.loss, sump, steady=1 - running.mesh_loss / running.loss)


def _oil_bath(
    scope: Ledger, stage: WormStage, worm: ShaftSet, along: Interior, shell: Shell, width: float
) -> OilBath:
    """The oil bath, filled to the worm's axis so that the worm carries the oil into the mesh."""
    level = scope.put("level", -stage.pair.centre_distance, Length, "z_oil", "chosen", "the worm's axis")
    barrels = sum(cover_radius(b) ** 2 for b in worm.bearings) * (shell.ends[1] - along.width / 2)
    displaced = math.pi / 2 * (barrels + (stage.pair.thread.diameter / 2) ** 2 * along.width)
    section = belts.area(shell.outline, below=level)
    litres = oil_litres(scope, section, width, displaced, "half of the worm and its barrels")
    return OilBath(level, OIL_GRADE, litres, polyglycol=True)
