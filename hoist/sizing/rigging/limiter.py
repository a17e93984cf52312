"""Chooses and sets the overload limiter, and proves the brake for the heaviest load that can be lifted.

The sensor is the upper block's pin. With one fall per rope end there is none, and it is the hook block's.
"""

import math

from hoist.elements import limiters as formulas
from hoist.kinds import GRAVITY, Force, Number, Time, Torque
from hoist.ledger import Ledger
from hoist.provenance import constant, tabled
from hoist.shapes.limiters import Limiter, LoadPin
from hoist.sizing.components.service import Service
from hoist.sizing.rigging.overtravel import rising_way
from hoist.sizing.rigging.reeving import Reeving
from hoist.sizing.tools.holds import holds
from hoist.stated import derived, laid_out, solved

SETTING = constant(1.1)  # rated loads: the dynamic test load
ACCURACY = constant(0.03)
RESPONSES = {False: 0.1, True: 0.2}  # s until the contactors have opened, by whether the signal goes by radio
RANGES = (1.0, 1.6, 2.5, 4.0, 6.3, 10.0)  # in each decade
RANGE_RESERVE = 1.25  # over the trip force
SAFE_OVERLOAD = 2.0  # of a measuring pin, in measuring ranges
# Of the wires' section; the stiff end for stranded rope that has been used.
ROPE_ELASTICITY = constant(125_000.0)
HINT = "raise brake.torque or brake.factor, or leave them out"


def set_limiter(ledger: Ledger, reeving: Reeving, service: Service) -> Limiter | None:
    """The overload limiter, recorded under `limiter.`; or None for a light hoist that is safe without one."""
    if not service.task.limited:
        if service.task.spec.load.limiter is False or holds(_prove_without, service):
            _prove_without(ledger, service)
            return None
        ledger.warn(
            "The given brake would not hold what the motor can lift, so this hoist gets an overload limiter. "
            "To do without one, leave brake.torque and brake.factor out."
        )
    elif service.task.limiter:
        ledger.assume(
            "No rule asks this hoist for an overload limiter, but its brake relies on one, which saves "
            "weight. To do without, give load.limiter = false."
        )
    own, drive, stop = ledger.scope("limiter"), reeving.drive, service.stopping
    sensor, (least, most) = _sensor(reeving), _shares(reeving)
    load = own.calc("trip_load", formulas.trip_load, SETTING, drive.capacity)
    most = own.put("share", most, Number, "λ", "solved", "statics, the most over the lift")
    force = own.calc("trip_force", formulas.sensor_force, load, drive.tackle, GRAVITY, most)
    top = solved("top_share", _top_share(reeving), "statics, with the hook at the top")
    own.calc("rated_force", formulas.rated_sensor_force, drive.capacity, drive.tackle, GRAVITY, top)
    stalled = service.stall_factor * drive.force * (drive.falls - drive.rope_ends or drive.falls)
    own.put("stall_force", stalled, Force, "F_K", "solved", "the falls on the pin, when the motor stalls")
    span = _range(max(RANGE_RESERVE * force, stalled / SAFE_OVERLOAD))
    own.put("range", span, Force, "F_N", "chosen", "the next usual size")
    response = own.put("response_time", RESPONSES[sensor.radio], Time, "t_r", "chosen", "to be ordered")

    least = own.calc(
        "least_share",
        formulas.lifting_share,
        solved("smallest_static_share", least, "statics, the least over the lift"),
        drive.efficiency,
    )
    rope = derived(
        "rope_mass",
        "n * q * H / 1000",
        n=drive.falls,
        q=tabled("rope", drive.rope.mass_per_length),
        H=drive.lift,
    )
    passed = force, ACCURACY, least, GRAVITY, drive.tackle, rope
    heaviest = own.calc("heaviest_load", formulas.heaviest_load, *passed)
    masses = heaviest, drive.capacity, drive.tackle
    brake = ledger.scope("brake")
    torque = brake.calc("overload_torque", formulas.overload_torque, stop.lowering_torque, *masses)
    _check_brake(brake, torque, service)
    _record_forces(own, heaviest, rising_way(own, response, service), reeving, service)
    ledger.unconfirmed(
        "The overload limiter's envelope, accuracy and response time, the ropes' stiffness, and the formula "
        "for the force after it trips."
    )
    return Limiter(sensor, load, force, span, SAFE_OVERLOAD * span, ACCURACY, response)


def _prove_without(ledger: Ledger, service: Service) -> None:
    stop, brake = service.stopping, ledger.scope("brake")
    torques = stop.lowering_torque, stop.motor_torque, stop.lifting_torque
    _check_brake(brake, brake.calc("overload_torque", formulas.liftable_torque, *torques), service)


def _check_brake(ledger: Ledger, torque: float, service: Service) -> None:
    source = "the heaviest load that can be lifted"
    ledger.at_least("overload", service.stopping.brake_torque, torque, source, Torque, HINT)
    ledger.assume(
        "On a hook that snags, the force rises to that of the stalled motor at most. The rotor's momentum is "
        "left to the give of crane and slings."
    )


def _record_forces(ledger: Ledger, heaviest: float, way: float, reeving: Reeving, service: Service) -> None:
    """Record the force that a snagged hook reaches, with the shortest falls and with the longest."""
    drive = reeving.drive
    ropes = drive.falls, ROPE_ELASTICITY, tabled("rope", drive.rope.mass_per_length)
    for name, length in (("top", reeving.headroom), ("bottom", reeving.headroom + drive.lift)):
        own = ledger.scope(name)
        stiffness = own.calc("stiffness", formulas.hook_stiffness, *ropes, laid_out("fall_length", length))
        rated = drive.capacity, drive.tackle, GRAVITY
        own.calc(
            "force_factor", formulas.force_factor, heaviest, stiffness, way, *rated, service.stall_factor
        )


def _sensor(reeving: Reeving) -> LoadPin:
    return LoadPin((reeving.upper or reeving.lower).axle.pin, radio=reeving.upper is None)


def _shares(reeving: Reeving) -> list[float]:
    """The least and the most of the load's weight that the pin carries, as the falls' slant changes."""
    if not reeving.upper:
        return [1.0, 1.0]
    return sorted((1 - 1 / len(reeving.falls), _top_share(reeving)))


def _top_share(reeving: Reeving) -> float:
    plumb = [math.cos(fall.slant) for fall in reeving.falls]
    return 1 - plumb[0] / sum(plumb) if reeving.upper else 1.0


def _range(least: float) -> float:
    decade = 10.0 ** math.floor(math.log10(least))
    return next(step * decade for step in RANGES if step * decade >= least)
