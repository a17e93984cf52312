"""Sizes the fixed sheaves between drum and block, and says where they stand and what their supports carry.

The rope leaves the drum plumb, down through the frame. It travels along the drum, so the first sheave stands
metres below. The last one takes the drum's place beside the upper block, which leaves the frame with it: so
the falls run as they are drawn and proven.
"""

import math
from dataclasses import replace

from hoist.changes import LESS_FORCE
from hoist.elements import reeving as formulas
from hoist.elements import supports
from hoist.errors import NoDesignError
from hoist.kinds import Angle, Force, Length, Number
from hoist.ledger import Ledger
from hoist.provenance import recorded_as
from hoist.shapes.blocks import PIN_STEEL, PLATE, FixedSheave, Wheel
from hoist.sizing.components.pins import Loads, prove_pin
from hoist.sizing.components.service import Service
from hoist.sizing.rigging.axles import pin_between_cheeks
from hoist.sizing.rigging.cheeks import SIDE_PULL
from hoist.sizing.rigging.reeving import Reeving
from hoist.sizing.rigging.sheave_body import prove_body, with_web
from hoist.sizing.rigging.sheaves import holding_wheels
from hoist.sizing.tools.series import round_up
from hoist.stated import derived, laid_out

MARGIN = 10.0  # between the sheave and each cheek: room for a spacer, and for the builder's tolerances


def choose_fixed_sheave(service: Service) -> FixedSheave | None:
    """The sheave on the thinnest pin that holds. The spec's sheave and bearing are the blocks' alone."""
    spec, drive = service.task.spec, service.task.rope_drive
    if not spec.reeving.fixed_sheaves:
        return None
    speed = float(formulas.fixed_sheave_speed(drive.ratio, spec.load.speed, drive.sheave_diameter))
    for wheel in holding_wheels(drive.sheave_diameter, speed, _at_worst(service)):
        gap, loads = wheel.sheave.width + 2 * MARGIN, _loads(wheel, service)
        if pin := pin_between_cheeks(wheel.bearing.bore, gap, loads, service.on_rope):
            return FixedSheave(with_web(wheel, service), pin, spec.reeving.fixed_sheaves * drive.rope_ends)
    raise NoDesignError(
        "no bearing and pin carry a fixed sheave at {:.0f} kN a rope", drive.force / 1000, changes=LESS_FORCE
    )


def prove_fixed_sheaves(ledger: Ledger, fixed: FixedSheave, reeving: Reeving, service: Service) -> None:
    """Prove sheave, bearings and pin for a wrap of 180°, and record what the user's steelwork must do."""
    drive, own, worst = reeving.drive, ledger.scope("sheave.fixed"), _at_worst(service)
    wheel, pin, sheave = fixed.wheel, fixed.pin, fixed.wheel.sheave
    force = own.calc("force", formulas.fixed_sheave_force, drive.force)
    peak = own.calc("peak_force", formulas.fixed_sheave_peak, worst.peak_factor, force)
    own.put("min_diameter", drive.least_sheave, Length, "D_U,min", "solved", "as for all sheaves")
    diameter = own.put(
        "diameter", sheave.diameter, Length, "D_S", "chosen", "the least, with room for its bearings"
    )
    own.put("width", sheave.width, Length, "b", "chosen", "geometry")
    own.put("hub_diameter", sheave.hub_diameter, Length, "d_N", "chosen", "the thinnest that holds")
    own.put("max_gap", pin.gap, Length, "l_i", "chosen", "geometry")
    own.put("cheek_thickness", pin.wall, Length, "t", "chosen", "the thinnest plate that holds")
    hook_speed = service.task.spec.load.speed
    speed = own.calc(
        "speed", formulas.fixed_sheave_speed, recorded_as("reeving.ratio", drive.ratio), hook_speed, diameter
    )
    travel = derived("rope_travel", "z * p", z=drive.tube.turns, p=drive.tube.pitch)
    distance = own.calc(
        "min_distance",
        formulas.fixed_sheave_distance,
        travel,
        drive.fleet_limit,
        laid_out("lead_angle", reeving.lead, Angle),
    )
    prove_body(own, wheel, service)
    worst.prove_bearing(own.scope("bearing"), wheel.bearing, drive.force, 0.0, speed)
    own.put("pin.material", PIN_STEEL, Number, "", "chosen", "DIN 743-3")
    prove_pin(own.scope("pin"), pin, _loads(wheel, service), service.on_rope)
    ledger.warn(
        "The rope must leave the drum plumb, down through the frame, to a first fixed sheave under the "
        "middle of its groove and at least {:.0f} mm below the drum. No other direction is proven. The fixed "
        "sheaves' cheeks, rope guards and fixing are not designed here. Each pin's proof assumes two cheeks "
        "of {}, {:g} mm thick and at most {:g} mm apart. Together they must carry {:.1f} kN at the "
        "rated load and {:.1f} kN at the peak. Add the way over the sheaves to the rope's length.",
        *(round_up(distance, 10), PLATE, pin.wall, pin.gap, force / 1000, peak / 1000),
    )
    if reeving.upper:
        _record_block(ledger, reeving, worst.peak_factor)


def _at_worst(service: Service) -> Service:
    """The service whose peak is the rope's highest force in any load case, the stall included."""
    factor = max(service.on_rope.peak_factor, service.cases.regular, service.cases.exceptional)
    return replace(service, peak_factor=factor)


def _loads(wheel: Wheel, service: Service) -> Loads:
    """With a wrap of 180°, each of the two bearings puts one rope force on the pin."""
    return [(z, service.task.rope_drive.force) for z in wheel.rows]


def _record_block(ledger: Ledger, reeving: Reeving, factor: float) -> None:
    """Record the forces on whatever the upper block stands on. `factor` gives the peak."""
    drive, own = reeving.drive, ledger.scope("sheave.fixed")
    pull = (drive.falls - drive.rope_ends) * drive.force
    force = own.put("block_force", pull, Force, "F_O", "solved", "the falls on the upper block")
    peak = own.calc("block_peak_force", supports.peak_force, factor, force)
    across = sum(math.cos(fall.heading) * (-1) ** i for i, fall in enumerate(reeving.falls) if i)
    slant = math.asin(abs(across) / (len(reeving.falls) - 1)) + SIDE_PULL
    side = own.put("block_side_force", peak * math.sin(slant), Force, "H_O", "solved", "slant and side pull")
    ledger.warn(
        "The upper block is drawn on the frame, and goes onto the steelwork beside the last fixed sheave. "
        "The rope must leave that sheave as it leaves the drum in the drawing. The block's feet carry "
        "{:.1f} kN at the rated load, and at the peak {:.1f} kN downwards and {:.1f} kN sideways.",
        *(force / 1000, peak / 1000, side / 1000),
    )
