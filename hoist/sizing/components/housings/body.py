"""Proves a housing's load path from its bosses to its feet, and sizes the welds of a welded one."""

from collections.abc import Sequence
from dataclasses import replace
from typing import TypeVar

from hoist.elements.foot import foot_stress
from hoist.elements.housing import leg_stress
from hoist.fastenings import IN_STEEL, Point, tapped
from hoist.kinds import Force
from hoist.ledger import Ledger
from hoist.message import Message
from hoist.provenance import constant, scalar
from hoist.shapes.casings import Eye, Housing, Port
from hoist.shapes.pots import Pot
from hoist.shapes.welds import Seam, Weld
from hoist.sizing.components.housings.loads import BossLoad
from hoist.sizing.components.housings.strength import prove_walls, thickest_plate
from hoist.sizing.components.service import GearService
from hoist.sizing.components.steelwork import least_throat
from hoist.sizing.components.walls import check_wall, joint, size_joint
from hoist.sizing.tools.holds import holds
from hoist.sizing.tools.series import PLATES
from hoist.stated import counted, derived, dimension, laid_out

THICKEST_RAIL = 2.5  # diameters of its screws
AT_EDGE = constant(0.5)  # of the stress beside a boss: the most that is left at the wall's edge

Box = TypeVar("Box", Housing, Pot)


def prove_body(
    ledger: Ledger, h: Box, loads: Sequence[BossLoad], foot_force: float, service: GearService, tag: str = ""
) -> Box:
    """Prove walls, bosses and feet, and return the housing with its welds. `foot_force` is the rated one."""
    scope = ledger.scope(f"housing{tag}")
    wall, feet = prove_walls(scope, h, loads, service), _prove_feet(scope, h, foot_force, service)
    if not h.welded:
        return h
    welds = ledger.scope(f"weld_housing{tag}")
    thickest: float = thickest_plate(loads, h.wall)

    def sized(key: str, weld: Weld, stress: float, other: float = thickest) -> Weld:
        return size_joint(welds.scope(key), weld, (h.wall, other), (stress, 0.0), h.material, service)

    # The points lie on the front wall, under the output shaft.
    face, radius = h.width + h.wall, h.bosses[-1].front.outside_radius
    floor, (_, foot_y, foot_z) = min(z - r for _, z, r in h.outline), h.foot_screws.seats[-1]
    beside = (face, -0.6 * radius, -0.8 * radius)
    bosses = sized(
        "bosses", joint(Message("bosses to walls"), Seam.DOUBLE_FILLET, beside, len(h.bosses), True), wall
    )
    at_edge = derived("edge_stress", "c * sigma", c=AT_EDGE, sigma=wall)
    corner = joint(Message("walls to shell"), Seam.FILLET, (face, 0.0, floor), 1, True)
    shell = sized("shell", corner, at_edge, h.wall)
    rib = joint(
        Message("ribs to walls"), Seam.DOUBLE_FILLET, (face, h.wall / 2, (floor - radius) / 2), all_round=True
    )
    ribs = sized("ribs", rib, wall, h.wall)
    foot = sized(
        "feet", joint(Message("feet"), Seam.DOUBLE_FILLET, (face, foot_y, foot_z)), feet, h.foot_screws.grip
    )
    pads = Weld(
        Message("pads for plugs, eyes and cover"), Seam.FILLET, least_throat(thickest), _rim(h.fittings.drain)
    )
    pads = replace(pads, all_round=True, quality="C")
    if isinstance(h, Pot):
        rim = joint(
            Message("rim to shell"), Seam.DOUBLE_FILLET, (h.lid.rim_length, 0.0, floor - h.wall), 1, True
        )
        on_lid = _moved(bosses, x=-h.lid.wall), _moved(ribs, x=-h.lid.wall)
        return replace(
            h, welds=(bosses, shell, sized("flange", rim, at_edge), ribs, foot, pads), lid_welds=on_lid
        )
    at = face, -radius - h.wall, -h.flange_thickness
    flange = sized("flange", joint(Message("flange and lugs to walls"), Seam.DOUBLE_BEVEL, at, 1, True), wall)
    bosses, shell = replace(bosses, count=2 * len(h.bosses)), replace(shell, count=2)
    roof = max(z + r for _, z, r in h.outline)
    above = (
        _moved(bosses, z=-beside[2]),
        _moved(shell, z=roof),
        _moved(flange, z=h.flange_thickness),
        _moved(ribs, z=(roof + radius) / 2),
        replace(pads, at=_rim(h.fittings.eyes[0])),
    )
    return replace(h, welds=(bosses, shell, flange, ribs, foot, pads), lid_welds=above)


def _rim(pad: Port | Eye) -> Point:
    """A point on the edge of a pad's face."""
    (x, y, z), radius = pad.seat, pad.boss_diameter / 2
    return (x, y + radius, z) if isinstance(pad, Port) and pad.direction[0] else (x + radius, y, z)


def _moved(weld: Weld, x: float | None = None, z: float | None = None) -> Weld:
    """The same weld on the lid."""
    return replace(weld, at=(weld.at[0] if x is None else x, weld.at[1], weld.at[2] if z is None else z))


def _prove_feet(ledger: Ledger, h: Housing | Pot, force: float, service: GearService) -> float:
    """Prove the wall over the worst foot, and return its stress. A rail is proven against bending, too."""
    force = ledger.put("foot_force", force, Force, "F", "solved", "statics, for the worst screw")
    if isinstance(h, Pot):
        low, high = h.skids[0].web.y
    elif h.pads:
        low, high = h.pads[0]
    else:
        low, high = 0.0, _prove_rail(ledger, h, force, service)
    return prove_leg(ledger, h, force, high - low, service)


def prove_leg(ledger: Ledger, h: Housing | Pot, force: float, length: float, service: GearService) -> float:
    """Prove the wall over a foot of this `length` under its screw's rated `force`, and return its stress."""
    stress = scalar(
        ledger.calc(
            "feet_stress",
            leg_stress,
            force,
            laid_out("carrying_length", length),
            dimension("wall", h.wall),
        )
    )
    check_wall(ledger, "feet", stress, h.material, h.wall, service)
    return stress


def with_strong_rails(h: Housing, force: float, service: GearService) -> Housing:
    """The housing with rails that are thick enough for the rated `force` of their worst screw."""
    screws, tried = h.foot_screws, h
    for t in PLATES if h.welded else range(1, round(THICKEST_RAIL * screws.thread.nominal) + 1):
        if holds(_prove_rail, tried, force, service):
            break
        if screws.grip < t <= THICKEST_RAIL * screws.thread.nominal:
            seats = tuple((x, y, t - h.centre_height) for x, y, _ in screws.seats)
            longer = tapped("hex", screws.thread, float(t), IN_STEEL, seats)
            tried = replace(h, rail_thickness=float(t), foot_screws=longer)
    return tried


def _prove_rail(ledger: Ledger, h: Housing, force: float, service: GearService) -> float:
    """Prove a rail as a cantilever under its screw, and return the length of it that carries."""
    screws = h.foot_screws
    lever = laid_out("rail_lever", -screws.seats[0][0] - h.wall)
    # The screw's pull spreads at 45° towards the wall.
    length = derived(
        "carrying_length",
        "minimum(d + 2 * a, 2 * L / i)",
        d=dimension("screw_room", screws.room),
        a=lever,
        L=laid_out("rail_length", h.rail[1] - h.rail[0]),
        i=counted("screw_count", len(screws.seats)),
    )
    bending = ledger.calc(
        "rail_stress",
        foot_stress,
        force,
        lever,
        length,
        dimension("rail_thickness", screws.grip),
    )
    check_wall(ledger, "rail", bending, h.material, screws.grip, service)
    return scalar(length)
