"""Sets an inverter's frequency, creep speed, ramps and torque limit, and checks the motor at them."""

from hoist.elements import inverter as formulas
from hoist.elements.limiters import DYNAMIC_TEST
from hoist.elements.motor import Frequency, breakdown_torque, synchronous_speed
from hoist.kinds import Number, Time, Torque
from hoist.ledger import Ledger, Remedy
from hoist.message import Message
from hoist.provenance import ABSENT, constant, recorded_as, scalar
from hoist.sizing.drive.running import Running, Setting
from hoist.sizing.tools.series import round_up
from hoist.spec import Spec
from hoist.stated import derived, solved
from hoist.tables.motors import Motor

# Full speed, in rated frequencies. Below half, Danfoss asks for forced cooling; SEW stays under 140 %.
LOWEST, HIGHEST = 0.5, 1.4
BREAKDOWN_RESERVE = constant(1.3)  # over the torque limit
# On the lifting torque, so that the static test load of 1.25 is lifted with ease.
LIMIT_FACTOR = constant(1.5)
TORQUE_TOLERANCE = constant(0.1)  # of a torque that vector control works out from the currents
SENSORLESS = 3.0  # Hz; below it the inverter needs an encoder to hold a hanging load
WIDEST_RANGE = 100.0  # full speed over creep speed
# s. SEW's inverters signal a fault within 0.02 s, and Siemens' S120 cuts the brake within 0.036 s.
TRIP_DELAY = 0.05
PLANNED = "before the parts are sized"
LARGER_MOTOR = "give a larger motor.power or leave it out, or bring the ratio nearer to the required one"


def set_inverter(ledger: Ledger, spec: Spec, running: Running, breakaway: float) -> Setting:
    """Find the settings, and check that the motor gives its torques at them."""
    ledger, motor, lifting = ledger.scope("inverter"), running.motor, running.lifting
    frequency = _frequency(ledger, "frequency", motor, running.speed, lifting)
    weakening = ledger.calc("weakening", formulas.weakening, frequency, motor.supply.frequency)
    rated = ledger.calc("rated_torque", formulas.rated_torque_at, motor.torque, weakening)
    ledger.at_most("torque", lifting, rated, "the motor's torque at this frequency", Torque, LARGER_MOTOR)

    ramp = ledger.put("ramp", spec.motor.run_up_time, Time, "t_U", "chosen", "the asked time")
    ledger.calc("ramp_distance", formulas.ramp_distance, spec.load.speed, ramp)
    masses = (
        solved("planned_fast_inertia", running.masses.fast, PLANNED),
        solved("planned_driven_inertia", running.masses.driven, PLANNED),
        running.efficiency,
    )
    speeding = ledger.calc("ramp_torque", formulas.ramp_torque, *masses, running.speed, ramp)
    torques = lifting, speeding, breakaway or ABSENT
    least = ledger.calc(
        "least_limit", formulas.least_torque_limit, LIMIT_FACTOR, DYNAMIC_TEST, *torques, TORQUE_TOLERANCE
    )
    limit = round_up(least, 100 if least < 100e3 else 1000)
    limit = ledger.put(
        "torque_limit", limit, Torque, "T_lim", "chosen", "to be set, for lifting and lowering"
    )
    greatest = ledger.calc("greatest_torque", formulas.greatest_torque, limit, TORQUE_TOLERANCE)
    assured = ledger.calc("assured_torque", formulas.assured_torque, limit, TORQUE_TOLERANCE)
    on_mains = breakdown_torque(motor.breakdown_factor, motor.torque)
    breakdown = ledger.calc(
        "breakdown_torque",
        formulas.breakdown_torque_at,
        recorded_as("motor.breakdown_torque", on_mains),
        weakening,
    )
    source = Message("{:g} times the torque limit", BREAKDOWN_RESERVE)
    hint = "give a larger motor.power or leave it out, or allow a longer motor.run_up_time"
    ledger.at_least(
        "breakdown",
        breakdown,
        derived("least_breakdown_torque", "k * T_lim", k=BREAKDOWN_RESERVE, T_lim=limit),
        source,
        Torque,
        hint,
    )
    if weakening > 1:
        ledger.unconfirmed("Above the rated frequency, the breakdown torque falls with its square.")

    creep = slowest = None
    encoder = False
    if spec.load.creep_speed:
        speeds = running.speed, spec.load.creep_speed, spec.load.speed
        creep = ledger.calc("creep_speed", formulas.creep_speed, *speeds)
        slowest = _frequency(ledger, "creep_frequency", motor, creep, lifting)
        encoder = (
            _frequency(
                ledger,
                "lowering_frequency",
                motor,
                creep,
                derived("driving_torque", "-T_S", T_S=running.lowering),
            )
            < SENSORLESS
        )
    field = ledger.calc("field_speed", synchronous_speed, frequency, recorded_as("motor.poles", motor.poles))
    at_full_speed, limits = (frequency, running.speed, field, weakening), (limit, assured, greatest)
    return Setting(*at_full_speed, creep, slowest, encoder, ramp, *limits, _trip_delay(ledger, spec))


def _trip_delay(ledger: Ledger, spec: Spec) -> float:
    given = spec.motor.trip_delay
    if given is None:
        return ledger.put("trip_delay", TRIP_DELAY, Time, "t_F", "chosen", "inverter and relay, own rule")
    if given < TRIP_DELAY:
        ledger.warn(
            "motor.trip_delay is {:g} s, but an inverter with a relay may take {:g} s. The proofs count the "
            "given value: measure it, or leave it out.",
            *(given, TRIP_DELAY),
        )
    return ledger.put("trip_delay", given, Time, "t_F", "given", "spec")


def check_range(ledger: Ledger, spec: Spec, setting: Setting) -> None:
    """Check that the ratio leaves the frequency in its range, and that the creep speed can be held."""
    ledger, rated = ledger.scope("inverter"), spec.motor.supply.frequency
    geared, hint = ledger.mended_by(Remedy.RATIO), "change the ratio, drum.diameter or reeving.falls"
    source = Message("{:.0%} to {:.0%} of the rated frequency", LOWEST, HIGHEST)
    geared.at_least("lowest_frequency", setting.frequency, LOWEST * rated, source, Frequency, hint, "form")
    geared.at_most("highest_frequency", setting.frequency, HIGHEST * rated, source, Frequency, hint, "form")
    if spec.load.creep_speed:
        spread, hint = (
            derived("speed_range", "v / v_c", v=spec.load.speed, v_c=spec.load.creep_speed),
            "raise load.creep_speed",
        )
        ledger.at_most("speed_range", spread, WIDEST_RANGE, "own rule", Number, hint, "form")


def _frequency(ledger: Ledger, key: str, motor: Motor, speed: float, torque: float) -> float:
    rated = motor.torque, motor.speed, motor.synchronous_speed
    return scalar(ledger.calc(key, formulas.frequency, motor.supply.frequency, speed, torque, *rated))
