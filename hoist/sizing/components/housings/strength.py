"""Proves a housing's walls and bosses, and thickens those that the usual proportions leave too weak."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from typing import TypeVar

from hoist.elements import housing as formulas
from hoist.kinds import Force
from hoist.ledger import SILENT, Ledger
from hoist.provenance import constant, scalar
from hoist.shapes.casings import IRON, Bore, Casing
from hoist.sizing.components.housings.covers import cover_radius
from hoist.sizing.components.housings.loads import BossLoad, boss_loads
from hoist.sizing.components.housings.rules import Proportions
from hoist.sizing.components.service import GearService
from hoist.sizing.components.shafts.records import Interior, ShaftSizes, ShaftTask
from hoist.sizing.components.shafts.train import choose_shafts
from hoist.sizing.components.walls import check_wall
from hoist.sizing.tools.holds import holds
from hoist.sizing.tools.series import PLATES, round_up
from hoist.sizing.tools.settle import enlarge, settle
from hoist.stated import STATICS, dimension, laid_out, solved

RING_WALL = 0.08  # of a bearing's outside diameter: the least boss round it, between the pads
LEAST_PAD = 2.0  # by which a screw's pad stands out from the ring; else the boss is round
IN_A_WALL, NARROW_END = constant(0.78), constant(1.2)  # factors on the stress in a boss, from finite elements
BOSS_STEP = 5.0  # of a boss's length, where its strength sets it
MOST_ROUNDS = 6  # a thicker wall widens the housing, which changes the bearings' forces a little
MARGIN = 1.02  # on the forces when a wall is chosen, as the housing may still grow a little wider

Laid = TypeVar("Laid")
Chosen = tuple[list[ShaftSizes], list[float], Interior]


def with_strong_wall(
    rules: Proportions, service: GearService, lay: Callable[[Proportions], tuple[Laid, Sequence[BossLoad]]]
) -> tuple[Proportions, Laid]:
    """Proportions whose wall and bosses hold, and the shafts that `lay` chooses. A given wall is kept."""
    quantity = service.task.spec.production.quantity

    def tried(each: Proportions) -> tuple[tuple[Proportions, Laid], Proportions]:
        (laid, loads), made = lay(each), each.for_series(quantity)
        raised = [load._replace(radial=MARGIN * load.radial, thrust=MARGIN * load.thrust) for load in loads]
        bosses = [(load, cover_radius(load.bearing)) for load in raised]
        wanted = replace(each, least_boss=max(each.least_boss, _least_boss(bosses, made.material, service)))
        if each.given_wall:
            return (each, laid), wanted
        thicker = range(int(made.wall), int(3 * made.wall)) if made.material == IRON else PLATES
        walls = (float(wall) for wall in thicker if wall >= made.wall)
        wall = next((w for w in walls if holds(_prove_wall, bosses, w, made.material, service)), made.wall)
        if wall == made.wall:
            return (each, laid), wanted
        # The bosses start afresh, so that a frozen spec, which gives this wall, gets the same ones.
        return (each, laid), replace(each, least_boss=rules.least_boss).thickened(wall, quantity)

    return settle(tried, rules, MOST_ROUNDS)


def _least_boss(bosses: Sequence[tuple[BossLoad, float]], metal: str, service: GearService) -> float:
    """The length at which all bosses hold, or 0 if they hold as they are."""
    rings = [(load, radius) for load, radius in bosses if not load.barrel]

    def too_short(length: float) -> bool:
        longer = [(load._replace(length=max(load.length, length)), radius) for load, radius in rings]
        return not holds(_prove_boss, longer, metal, service)

    return enlarge(0.0, too_short, lambda length: length + BOSS_STEP)


def choose_housed_shafts(
    tasks: Sequence[ShaftTask], rules: Proportions, service: GearService
) -> tuple[Proportions, Chosen]:
    """As `choose_shafts`, with the proportions of a housing whose wall holds these shafts."""

    def lay(each: Proportions) -> tuple[Chosen, list[BossLoad]]:
        chosen = choose_shafts(tasks, each, service)
        return chosen, boss_loads(tasks, chosen[0], chosen[2])

    return with_strong_wall(rules, service, lay)


def slimmed(bore: Bore, load: BossLoad, wall: float, service: GearService) -> Bore:
    """A cast boss as the thinnest ring that holds, with a pad for each of its cover's screws."""
    outside = bore.bearing.outside
    ring = round_up(outside / 2 + max(wall, RING_WALL * outside))
    while not (
        holds(_prove_boss, [(load, ring)], IRON, service)
        and holds(_prove_wall, [(load, ring)], wall, IRON, service)
    ):
        if (ring := ring + 1) > bore.cover.radius - LEAST_PAD:
            return bore
    return replace(bore, ring=ring)


def prove_walls(ledger: Ledger, casing: Casing, loads: Sequence[BossLoad], service: GearService) -> float:
    """Prove the worst wall and boss, and return the wall's stress. Any barrel's load comes last."""
    radii = [bore.outside_radius for boss in casing.bosses for bore in (boss.rear, boss.front)]
    radii += [cover_radius(load.bearing) for load in loads if load.barrel]
    bosses = list(zip(loads, radii, strict=True))
    _prove_boss(ledger, [each for each in bosses if not each[0].barrel], casing.material, service)
    ledger.assume("A housing's feet are held rigidly, and its halves or its lid act as one piece with it.")
    return _prove_wall(ledger, bosses, casing.wall, casing.material, service)


def thickest_plate(loads: Sequence[BossLoad], wall: float) -> float:
    """The thickest piece that is welded to a wall: a boss, or the flange."""
    return max(2 * wall, *(cover_radius(load.bearing) - load.bearing.outside / 2 for load in loads))


def _prove_wall(
    ledger: Ledger, bosses: Sequence[tuple[BossLoad, float]], wall: float, metal: str, service: GearService
) -> float:
    """Prove the wall at the worst of these bosses, each with its radius."""

    def stress_at(record: Ledger, load: BossLoad, radius: float) -> float:
        radial, thrust, reach, thickness = load.radial, load.thrust, load.reach, wall
        if record.recording:
            radial, thrust = (
                solved("wall_radial_force", radial, STATICS),
                solved("wall_thrust", thrust, STATICS),
            )
            radius, reach = dimension("wall_boss_radius", radius), laid_out("wall_radius", reach)
            thickness = dimension("wall", wall)
        if load.barrel:
            at_end = thrust, radius, reach, thickness
            return scalar(record.calc("side_wall_stress", formulas.end_wall_stress, *at_end))
        if load.narrow:
            narrow = radial, thrust, radius, load.bearing.outside, reach, thickness
            return scalar(record.calc("side_wall_stress", formulas.narrow_wall_stress, *narrow))
        sizes = radial, thrust, radius, reach, thickness
        return scalar(record.calc("side_wall_stress", formulas.wall_stress, *sizes))

    stress = stress_at(ledger, *max(bosses, key=lambda boss: stress_at(SILENT, *boss)))
    # A welded wall is no stronger than the thickest piece that it is welded to.
    thickness = wall if metal == IRON else thickest_plate([load for load, _ in bosses], wall)
    check_wall(ledger, "side_wall", stress, metal, thickness, service)
    return stress


def _prove_boss(
    ledger: Ledger, bosses: Sequence[tuple[BossLoad, float]], metal: str, service: GearService
) -> None:
    """Prove the most stressed of these bosses, each with its radius."""
    sizes = [
        (load.radial, radius, load.bearing.outside, load.length, NARROW_END if load.narrow else IN_A_WALL)
        for load, radius in bosses
    ]
    force, radius, bore, length, factor = max(sizes, key=lambda each: formulas.boss_stress(*each))
    force = ledger.put("boss_force", force, Force, "F_r", "solved", "statics")
    stress = ledger.calc(
        "boss_stress",
        formulas.boss_stress,
        force,
        dimension("boss_radius", radius),
        bore,
        dimension("boss_length", length),
        factor,
    )
    check_wall(ledger, "boss", stress, metal, radius - bore / 2, service)
