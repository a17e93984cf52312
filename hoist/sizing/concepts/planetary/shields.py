"""The bearing shields of a drum, and the end rings to which they are screwed."""

from hoist.elements import disc
from hoist.elements.bolted_joint import BoltLoad
from hoist.fastenings import IN_STEEL, head_room, on_circle, tapped
from hoist.kinds import Length
from hoist.ledger import Ledger
from hoist.shapes.casings import MOST_WELDED, NODULAR, PLATE_STEEL, Port
from hoist.shapes.drum_ends import FELT_WALL, RUNNING_GAP, EndRing, Shield
from hoist.sizing.bolts import bolt_circle, group_load, prove_screws
from hoist.sizing.components.housings.covers import (
    least_cover,
    least_seat_depth,
    o_ring_for,
    thickened,
)
from hoist.sizing.components.service import Service
from hoist.sizing.components.steelwork import check_fatigue
from hoist.sizing.components.still_parts import check_stress, yield_strength
from hoist.sizing.frame.drum_welds import TOE_CATEGORY, WELDABLE, Stresses, damaging_stress
from hoist.sizing.tools.holds import holds
from hoist.sizing.tools.series import PLATES, round_up, thread_at_least
from hoist.stated import derived, dimension, laid_out
from hoist.tables.bearings import Bearing
from hoist.tables.felt_rings import felt_from
from hoist.tables.fittings import PLUGS
from hoist.tables.materials import material

BEHIND_BEARING = 9.0  # of the hub: a shoulder, or a floor with room for a floating axle
BORE_PER_PLATE = 24.0  # a thinner shield warps as it is turned
SCREW_COUNTS = (8, 12, 16, 24)


def casing_material(service: Service) -> str:
    return PLATE_STEEL if service.task.spec.production.quantity <= MOST_WELDED else NODULAR


def choose_shield(bearing: Bearing, force: float, thrust: float, sealed: bool, service: Service) -> Shield:
    """The thinnest bearing shield that holds. The one on the gears' side is `sealed` against the grease."""
    drive, depth = service.task.rope_drive, least_seat_depth(bearing)
    bore, outside = drive.tube.bore, drive.flange_diameter
    felt, cover = felt_from(bearing.shaft_shoulder), least_cover(bearing, None)
    cover = thickened(cover, round_up(max(cover.thickness, felt.width + 2 * FELT_WALL)))
    cord = 3.0 if bore <= 400 else 5.0
    o_ring = o_ring_for(bore, cord) if sealed else None
    thread = thread_at_least(max((outside - bore) / 11, 5))
    circle = outside - head_room("socket", thread) - 1
    spigot = round_up(1.3 * cord + 6) if sealed else 5.0
    for thickness in (t for t in PLATES if t >= max(bore / BORE_PER_PLATE, 1.2 * thread.nominal, 8)):
        for count in SCREW_COUNTS:
            screws = tapped("socket", thread, thickness, IN_STEEL, on_circle(circle, count, thickness))
            hub = max(depth + BEHIND_BEARING, cover.screws.tapped_depth + 4, thickness + 3)
            shield = Shield(
                casing_material(service), bore, outside, thickness, spigot, screws, o_ring, bearing,
                round_up(hub), cover, felt,
            )  # fmt: skip
            if holds(prove_shield, "", shield, force, thrust, service):
                return shield
    return shield


def shield_shortfall(shield: Shield) -> float:
    """By how much the drum is too small for the shield's screws to clear its hub."""
    return 2 * shield.cover.radius + shield.screws.room + 1 - bolt_circle(shield.screws)


def end_ring(shield: Shield, least_length: float, inside_heads: float, service: Service) -> EndRing:
    """The drum's end ring for a shield. A sealed one has grease plugs, and clears screw heads inside."""
    tube, plug = service.task.rope_drive.tube, PLUGS[0]
    length, ports = shield.screws.tapped_depth + 3, []
    if shield.o_ring:
        z, boss = -round_up(shield.spigot_length + 2 + plug.tap_drill / 2, 0.5), plug.collar + 2
        length = max(length, boss / 2 + 2 - z, shield.spigot_length + RUNNING_GAP + inside_heads)
        sunk = plug.collar_height + plug.ring_thickness + 1  # so that nothing catches the rope
        radius, depth = shield.outside / 2 - sunk, (shield.outside - shield.bore) / 2
        ports = [Port(plug, (0.0, s * radius, z), (0.0, s, 0.0), boss, sunk, depth) for s in (1.0, -1.0)]
    flange = round_up(length)
    return EndRing(
        tube.bore, tube.outside, shield.outside, flange, round_up(max(flange, least_length)), shield.screws,
        tuple(ports),
    )  # fmt: skip


def prove_shield(
    ledger: Ledger, name: str, shield: Shield, force: float, thrust: float, service: Service
) -> None:
    """Prove a drum's end plate and its screws for the bearing's moment. Its spigot takes the radial force."""
    scope = ledger.scope(f"drum.{name}_shield")
    thickness = scope.put("thickness", shield.thickness, Length, "t", "chosen", "the thinnest that holds")
    moment = scope.calc("moment", disc.overhang_moment, force, laid_out("lever", shield.centre))
    # As if the hub were no wider than its bearing.
    hub, poisson = shield.bearing.outside, material(shield.material).poisson
    rim = derived(
        "rim_diameter",
        "maximum(D_S, 1.1 * D)",
        D_S=dimension("pitch_circle", bolt_circle(shield.screws)),
        D=hub,
    )
    stress = scope.calc("stress", disc.disc_stress, moment, hub, rim, thickness, poisson)
    check_stress(scope, "yield", stress, yield_strength(shield.material, shield.thickness), service)
    damaging = damaging_stress(scope, Stresses(rotating=(stress, 0.0)), TOE_CATEGORY, service)
    check_fatigue(scope, "fatigue", damaging, TOE_CATEGORY, service)

    peak = service.peak_factor
    load = group_load(
        shield.screws,
        (0.0, 0.0, peak * thrust),
        moment=(peak * moment, 0.0, 0.0),
        material=shield.material,
        tapped_in=WELDABLE,
        pulsating=2 * service.pulsating,
    )
    prove_screws(ledger.scope(f"bolt_shield_{name}"), shield.screws, load)
    if thrust:
        screws = shield.cover.screws
        pull = peak * thrust / len(screws.seats)
        prove_screws(
            ledger.scope(f"bolt_cover_{name}"), screws, BoltLoad(pull, pull / 2, material=shield.material)
        )
    ledger.assume("A cast bearing shield is given the fatigue strength of a welded one.")
    ledger.unconfirmed("The sizes of the DIN 5419 felt rings and their grooves.")
