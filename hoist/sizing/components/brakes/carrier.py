"""Turns a bearing cover into the foot of the brake's carrier, with dowels for the brake's torque."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

from hoist.elements import brake as formulas
from hoist.elements.bolted_joint import BoltLoad
from hoist.fastenings import Dowels, Screws
from hoist.kinds import GRAVITY, Mass, Number, Stress
from hoist.ledger import Ledger
from hoist.provenance import constant
from hoist.remembering import remembered
from hoist.shapes.brakes import DRAIN, Brake
from hoist.shapes.casings import IRON, Cover
from hoist.sizing.bolts import bolt_circle, group_load, prove_screws
from hoist.sizing.components.housings.covers import least_cover, thickened
from hoist.sizing.components.shafts.choice import LEAST_BORE
from hoist.sizing.components.shafts.turning import KeyedSeat, hub_seat_within
from hoist.sizing.drive.inertia import STEEL
from hoist.sizing.tools.holds import holds
from hoist.sizing.tools.series import round_up
from hoist.stated import chosen, counted, derived, dimension
from hoist.tables.bearings import BEARINGS, BORES
from hoist.tables.materials import material

PINS = {3: 12, 4: 16, 5: 20, 6: 24, 8: 32, 10: 40, 12: 50, 16: 60, 20: 80}  # ISO 8734: diameter, length
PIN_LAND = 2.0  # of iron, between a dowel and the cover's rim
PIN_SHEAR = constant(200.0)  # N/mm², reversing, in a hardened pin
# Of the iron's tensile strength; it bears more than three times that in compression.
PIN_PRESSURE = constant(0.4)
JOLT = 2.0  # on the brake's weight, for a travelling crane
CLEARANCE = 4.0  # to all that stands beside the brake
MAGNET_STEEL = "S235"


class Obstacle(NamedTuple):
    """A part beside the brake: its least distance from the shaft, and its height over the bearing boss."""

    distance: float
    height: float


@dataclass(frozen=True)
class BrakeSite:
    """Where a brake goes: on a bearing cover with a shaft seal, over a keyed seat."""

    cover: Cover
    seat: KeyedSeat
    obstacles: Sequence[Obstacle]


class Carrier(NamedTuple):
    """The first fields of a `Brake`, and the z of the face on which the brake stands."""

    cover: Cover
    neck: float
    chamber: float
    drain: float
    face: float


def plan_carrier(site: BrakeSite, diameter: float, threads: float, peak: float) -> Carrier:
    """The carrier for a brake of this `diameter`, whose screws need holes `threads` deep."""
    cover, dowels = site.cover, choose_dowels(site.cover, peak)
    assert cover.seal is not None
    drain = max(cover.hub_height, dowels.length / 2 + 1) + DRAIN
    neck = round_up(max(tallest(site.obstacles, diameter / 2 + 2 * CLEARANCE) + CLEARANCE, drain + DRAIN))
    # The flange takes the threads of the brake's screws, and hides the heads of its own.
    seat = neck + 3
    face = round_up(max(seat + cover.screws.head_height + 1, neck + threads + 4))
    return Carrier(replace(thickened(cover, seat), pins=dowels), neck, cover.seal.outside + 2, drain, face)


def tallest(obstacles: Sequence[Obstacle], radius: float) -> float:
    return max((o.height for o in obstacles if o.distance < radius + 1), default=0.0)


def choose_dowels(cover: Cover, peak: float) -> Dowels:
    """The thinnest dowels that hold the brake's peak torque, or else the thickest that fit in the cover."""
    radius, screws = bolt_circle(cover.screws) / 2, len(cover.screws.seats)
    # None lies in the housing's joint face, or where the cover has its flats.
    angles = [a for i in range(screws) if abs(math.sin(a := math.tau * i / screws)) > 0.8]
    points = tuple((round(radius * math.cos(a), 6), round(radius * math.sin(a), 6), 0.0) for a in angles)
    fitting = [Dowels(d, n, points) for d, n in PINS.items() if d / 2 + PIN_LAND <= cover.radius - radius]
    for dowels in fitting:
        if holds(prove_dowels, dowels, peak):
            return dowels
    return fitting[-1]


@remembered(64)
def least_end_for_dowels(peak: float) -> float:
    """The thinnest shaft end behind which even the smallest bearing has a cover whose dowels hold."""
    for bore in (each for each in BORES if each >= LEAST_BORE):
        bearing = min((each for each in BEARINGS if each.bore == bore), key=lambda each: each.outside)
        if holds(prove_dowels, choose_dowels(least_cover(bearing, None), peak), peak):
            return 0.0 if bore == LEAST_BORE else hub_seat_within(bore)
    return 0.0


def prove_dowels(ledger: Ledger, dowels: Dowels, peak: float) -> None:
    """Prove the brake carrier's dowels for the whole peak torque, without friction under the screws."""
    count = ledger.put("count", len(dowels.points), Number, "i", "chosen", "between the cover's screws")
    force = ledger.calc(
        "force",
        formulas.pin_force,
        peak,
        dimension("pitch_circle", dowels.pitch_circle),
        count,
    )
    shear = ledger.calc("shear", formulas.pin_shear, force, dimension("diameter", dowels.diameter))
    pressure = ledger.calc(
        "pressure",
        formulas.hole_pressure,
        force,
        dimension("diameter", dowels.diameter),
        derived("seated_length", "l / 2", l=dimension("length", dowels.length)),
    )
    hint = "lower brake.factor, or allow a longer brake.stopping_time"
    ledger.at_most("shear", shear, PIN_SHEAR, "usual limit for a hardened pin", Stress, hint)
    allowed = derived("allowed_pressure", "c * R_m", c=PIN_PRESSURE, R_m=material(IRON).tensile_strength)
    ledger.at_most("pressure", pressure, allowed, "usual limit for grey iron", Stress, hint)
    ledger.unconfirmed("Brake dowels: the permissible shear and pressure.")


def prove_foot_screws(ledger: Ledger, brake: Brake, thrust: float) -> None:
    """Prove the brake carrier's screws for the bearing's thrust and the brake's overhanging weight."""
    screws, back = brake.cover.screws, brake.back
    bound = STEEL * math.pi * brake.radius**2 * (back - brake.neck)
    mass = ledger.put("carried_mass", bound, Mass, "m", "chosen", "upper bound from the brake's envelope")
    moment = JOLT * GRAVITY * mass * (brake.neck + back) / 2
    prove_screws(ledger, screws, group_load(screws, (0, 0, thrust), None, (moment, 0, 0), material=IRON))


def sleeved_screw_load(
    ledger: Ledger, screws: Screws, sleeve: float, length: float, peak: float, share: float = 1.0
) -> BoltLoad:
    """The load on a brake screw. Friction under its sleeve carries the torque, which also tips the sleeve.

    The sleeves guide discs that take this `share` of the torque.
    The springs' force stays within the clamped parts, and is small beside that which tips the sleeves.
    """
    side = ledger.calc(
        "force",
        formulas.pin_force,
        peak,
        dimension("pitch_circle", bolt_circle(screws)),
        counted("count", len(screws.seats)),
    )
    prying = ledger.calc(
        "prying",
        formulas.sleeve_prying,
        side
        if share == 1
        else derived(
            "guiding_force",
            "c * F",
            c=chosen("torque_share", share, "the share of the discs that the sleeves guide", Number),
            F=side,
        ),
        dimension("length", length),
        dimension("diameter", sleeve),
        screws.thread.clearance,
    )
    return BoltLoad(
        axial=prying,
        amplitude=prying / 2,
        transverse=side,
        material=MAGNET_STEEL,
        tapped_in=IRON,
        reversing=True,
    )
