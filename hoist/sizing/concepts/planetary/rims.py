"""The joints of the ring gears: dowels carry the torque, and screws hold the parts together."""

import math
from collections.abc import Sequence
from dataclasses import replace

from hoist.elements import brake as formulas
from hoist.elements.gear_drum import peak_torque
from hoist.fastenings import IN_CAST_IRON, Dowels, on_circle, tapped
from hoist.kinds import Length, Number, Stress
from hoist.ledger import Ledger
from hoist.provenance import constant
from hoist.shapes.drum_gears import Rim, RimJoint
from hoist.sizing.components.brakes.carrier import PIN_SHEAR, PINS
from hoist.sizing.components.service import Service
from hoist.sizing.components.still_parts import HINT
from hoist.sizing.concepts.planetary.stage import RingTeeth
from hoist.sizing.tools.holds import holds
from hoist.sizing.tools.settle import enlarge
from hoist.stated import derived, dimension
from hoist.tables.fasteners import thread

SCREWS = 6
BORE_PER_DOWEL = 36.0  # the drum's bore over the diameter of dowels and screws
LAND = 2.0  # on each side of a screw's head
SKIRT_STEP = 1.0  # from the teeth's roots to the bore of a ring's skirt, so that the cutter runs out
DOWEL_SHARE = constant(0.75)  # of the dowels bear, although their holes are reamed together
DOWEL_PRESSURE = constant(0.5)  # of the yield strength, at the peak
CLOSEST = 2.5  # diameters from hole to hole


def _dowel(bore: float) -> float:
    return float(max(d for d in PINS if d <= max(bore / BORE_PER_DOWEL, 5)))


def rim_width(bore: float) -> float:
    """The radial width of the ring gears' bolted rim, in a drum of this bore."""
    return math.ceil(thread(_dowel(bore)).socket_head_diameter + 2 * LAND)


def hole_room(bore: float) -> float:
    """What the screw holes and the land outside them add to the diameter of a solid rim."""
    return thread(_dowel(bore)).clearance + rim_width(bore)


def least_outside(rings: Sequence[RingTeeth], bore: float) -> float:
    """The least outside diameter of both ring gears that leaves a full rim between teeth and screw holes."""
    wall, holes = SKIRT_STEP + rim_width(bore), hole_room(bore)
    return math.ceil(max(max(r.root_diameter + 2 * wall, r.least_outside + holes) for r in rings))


def solid_diameter(rim: Rim) -> float:
    """The diameter up to which a ring gear is solid, inside its screw holes."""
    return rim.circle - thread(rim.dowel).clearance


def choose_rim(outside: float, bore: float, torque: float, strength: float, service: Service) -> Rim:
    """The rim with the fewest dowels that hold, or the most that fit. `strength` is the weakest part's."""
    dowel = _dowel(bore)

    def too_few(rim: Rim) -> bool:
        more_fit = math.pi * rim.circle / (rim.dowels + 2 * SCREWS) >= CLOSEST * dowel
        return more_fit and not holds(prove_dowels, rim, torque, strength, service)

    fewest = Rim(outside, outside - 2 * rim_width(bore), dowel, PINS[int(dowel)], SCREWS, SCREWS)
    return enlarge(fewest, too_few, lambda rim: replace(rim, dowels=rim.dowels + SCREWS))


def prove_dowels(ledger: Ledger, rim: Rim, torque: float, strength: float, service: Service) -> None:
    """Prove the ring gears' dowels for the whole torque, without friction under the screws."""
    diameter = ledger.put("diameter", rim.dowel, Length, "d", "chosen", "in proportion to the drum")
    count = ledger.put("count", rim.dowels, Number, "i", "chosen", "the fewest that hold")
    peak = ledger.calc("peak_torque", peak_torque, service.peak_factor, torque)
    force = ledger.calc(
        "force",
        formulas.pin_force,
        peak,
        dimension("pitch_circle", rim.circle),
        derived("bearing_count", "c * i", c=DOWEL_SHARE, i=count),
    )
    shear = ledger.calc("shear", formulas.pin_shear, force, diameter)
    pressure = ledger.calc(
        "pressure",
        formulas.hole_pressure,
        force,
        diameter,
        derived("seated_length", "l / 2", l=dimension("length", rim.dowel_length)),
    )
    ledger.at_most("shear", shear, PIN_SHEAR, "usual limit for a hardened pin", Stress, HINT)
    ledger.at_most(
        "pressure",
        pressure,
        derived("allowed_pressure", "c * R_e", c=DOWEL_PRESSURE, R_e=strength),
        "half the yield strength",
        Stress,
        HINT,
    )
    ledger.unconfirmed(
        "The ring gears' dowels: the permissible shear and pressure, and that {:g} of them bear.", DOWEL_SHARE
    )


def rim_joint(rim: Rim, face: float, grip: float, side: int) -> RimJoint:
    """The screws and dowels of a ring gear's joint at z = `face`, with the heads on this `side` of it."""
    seats = on_circle(rim.circle, rim.screws, face + side * grip)
    screws = tapped("socket", thread(rim.dowel), grip, IN_CAST_IRON, seats, (0.0, 0.0, float(side)))
    steps, radius = rim.dowels // rim.screws + 1, rim.circle / 2
    angles = (
        math.tau * (i + 0.5 + k / steps) / rim.screws for i in range(rim.screws) for k in range(1, steps)
    )
    points = tuple((radius * math.cos(a), radius * math.sin(a), face) for a in angles)
    return RimJoint(screws, Dowels(rim.dowel, rim.dowel_length, points))
