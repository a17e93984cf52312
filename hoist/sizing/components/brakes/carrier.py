"""Turns a bearing cover into the foot of the brake's carrier, with dowels for the brake's torque."""

import math

from hoist.elements import brake as formulas
from hoist.fastenings import Dowels
from hoist.kinds import GRAVITY, Mass, Number, Stress
from hoist.ledger import Ledger
from hoist.shapes.brakes import Brake
from hoist.shapes.casings import IRON, Cover
from hoist.sizing.bolts import bolt_circle, group_load, prove_screws
from hoist.sizing.drive.inertia import STEEL
from hoist.sizing.tools.holds import holds
from hoist.tables.materials import material

PINS = {3: 12, 4: 16, 5: 20, 6: 24, 8: 32, 10: 40, 12: 50, 16: 60, 20: 80}  # ISO 8734: diameter, length
PIN_LAND = 2.0  # of iron, between a dowel and the cover's rim
PIN_SHEAR = 200.0  # N/mm², reversing, in a hardened pin
PIN_PRESSURE = 0.4  # of the iron's tensile strength; it bears more than three times that in compression
JOLT = 2.0  # on the brake's weight, for a travelling crane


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


def prove_dowels(ledger: Ledger, dowels: Dowels, peak: float) -> None:
    """Prove the brake carrier's dowels for the whole peak torque, without friction under the screws."""
    count = ledger.put("count", len(dowels.points), Number, "i", "chosen", "between the cover's screws")
    force = ledger.calc("force", formulas.pin_force, peak, 2 * math.hypot(*dowels.points[0][:2]), count)
    shear = ledger.calc("shear", formulas.pin_shear, force, dowels.diameter)
    pressure = ledger.calc("pressure", formulas.hole_pressure, force, dowels.diameter, dowels.length / 2)
    hint = "lower brake.factor, or allow a longer brake.stopping_time"
    ledger.at_most("shear", shear, PIN_SHEAR, "usual limit for a hardened pin", Stress, hint)
    allowed = PIN_PRESSURE * material(IRON).tensile_strength
    ledger.at_most("pressure", pressure, allowed, "usual limit for grey iron", Stress, hint)
    ledger.unconfirmed("Brake dowels: the permissible shear and pressure.")


def prove_foot_screws(ledger: Ledger, brake: Brake, thrust: float) -> None:
    """Prove the brake carrier's screws for the bearing's thrust and the brake's overhanging weight."""
    screws, back = brake.cover.screws, brake.stack.back
    bound = STEEL * math.pi * brake.radius**2 * (back - brake.neck)
    mass = ledger.put("carried_mass", bound, Mass, "m", "chosen", "upper bound from the brake's envelope")
    moment = JOLT * GRAVITY * mass * (brake.neck + back) / 2
    prove_screws(ledger, screws, group_load(screws, (0, 0, thrust), None, (moment, 0, 0), material=IRON))
