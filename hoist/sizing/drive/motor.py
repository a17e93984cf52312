"""Chooses the motor, and finds its operating point."""

import math
from collections.abc import Callable, Sequence
from dataclasses import replace

from hoist.changes import LESS_LOAD, SLOWER, WEAKER_MOTOR
from hoist.elements import inertia
from hoist.elements import motor as element
from hoist.elements.motor import LARGEST_SLIP, LINEAR_RANGE, SLIP_LINE, Frequency, Voltage, synchronous_speed
from hoist.errors import InputError, NoDesignError
from hoist.kinds import MINUTE, Floats, Inertia, Mass, Number, Power, Speed, Time, Torque
from hoist.ledger import ROUNDING, Ledger, Remedy
from hoist.message import Message
from hoist.provenance import constant, magnitude, recorded_as
from hoist.sizing.drive.estimates import note_estimates, source_of
from hoist.sizing.drive.inertia import Masses
from hoist.sizing.drive.rating import rated_for
from hoist.sizing.drive.running import Setting
from hoist.sizing.tools.record import put_size
from hoist.spec.drive import INTERMITTENT, MotorSpec
from hoist.stated import chosen, derived
from hoist.tables import in_words
from hoist.tables.motors import KILOWATT, POLES, Motor, motors
from hoist.tables.supply import USUAL_SUPPLY, Supply

CATALOGUE = "Siemens D 81.1 (2021)"
STARTING_SHARE = constant(0.85)  # of the locked-rotor torque: its tolerance in IEC 60034-1 is -15 %
LARGER_SIZES = 3  # tried for a quicker or cooler start; beyond them the rotor's inertia eats the gain
MOST_STARTING_CURRENT = 9.0  # rated currents, at standstill; catalogues give 4 to 9


def poles_for(speed: float, supply: Supply = USUAL_SUPPLY) -> int:
    """The number of poles of a motor with this rated speed.

    >>> poles_for(955 / 60)
    6
    """
    ranges = []
    for poles in POLES:
        highest = synchronous_speed(supply.frequency, poles)
        lowest = (1 - LARGEST_SLIP) * highest
        if lowest * (1 - ROUNDING) <= speed < highest * (1 - ROUNDING):
            return poles
        ranges.append(Message("{:g} to below {:g} ({} poles)", lowest * MINUTE, highest * MINUTE, poles))
    raise InputError(
        f"motor.speed: {speed * MINUTE:g} 1/min is no rated speed at {supply.frequency:g} Hz; give the "
        f"speed under rated load, in 1/min: {', '.join(ranges)}"
    )


def select_motor(
    ledger: Ledger,
    spec: MotorSpec,
    poles: int,
    required_power: float,
    demands: Sequence[Callable[[Motor], bool]] = (),
    own: Sequence[Motor] = (),
    share: float = 1.0,
) -> Motor:
    """The smallest motor that gives the power, and meets the first of the `demands` that any motor meets.

    Given values are kept, and checked. With `own` motors the choice is among those, and given values pick
    rows instead of changing them. A `share` below 1 is the cyclic duration factor of an S3 rating.
    """
    if spec.speed is not None and (fitting := poles_for(spec.speed, spec.supply)) != poles:
        raise InputError(
            f"motor.speed: {spec.speed * MINUTE:g} 1/min is the speed of a motor with "
            f"{fitting} poles, not {poles}; change motor.poles or leave it out"
        )
    listed = [each for each in spec.among(own) if each.poles == poles] if own else motors(poles, spec.supply)
    table = [rated_for(each, share) for each in listed]
    row = smallest = _smallest(table, spec.power or required_power, given=bool(spec.power))
    if spec.power is None or own:
        powers = sorted({each.power for each in table if each.power >= smallest.power})[: 1 + LARGER_SIZES]
        near = [each for each in table if each.power in powers]
        row = next((each for meets in demands for each in near if meets(_as_given(each, spec))), smallest)
    if row.power > smallest.power:
        ledger.assume(
            "The motor is larger than its load needs: to start in {:g} s, stay cool, or not overspeed.",
            spec.run_up_time,
        )
    motor = _as_given(row, spec)
    ledger = ledger.scope("motor")
    motor = _record(ledger, spec, motor)
    _note(ledger, row, motor)
    if spec.rating == INTERMITTENT and not motor.intermittent:
        ledger.warn("The motor runs too long for an S3 rating, and is rated for continuous duty.")
    hint = "give a larger motor.power or leave it out, or lower load.speed"
    source = "rated power, intermittent duty" if motor.intermittent else "rated power, continuous duty"
    ledger.at_least("power", motor.power, required_power, source, Power, hint)
    return motor


def operating_point_at_power(ledger: Ledger, motor: Motor, power: Floats) -> tuple[Floats, Floats]:
    """Speed and torque at which the motor gives this power."""
    ledger = ledger.scope("motor")
    synchronous = motor.synchronous_speed
    speed = ledger.calc("speed", element.speed_at_power, power, motor.power, motor.speed, synchronous)
    torque = ledger.calc("torque", element.shaft_torque, power, speed)
    _check_slip_line(ledger, motor, torque)
    return speed, torque


def operating_point_at_torque(ledger: Ledger, motor: Motor, torque: Floats) -> Floats:
    """Speed at which the motor gives this torque."""
    ledger = ledger.scope("motor")
    synchronous = motor.synchronous_speed
    _check_slip_line(ledger, motor, torque)
    return ledger.calc("speed", element.speed_at_torque, torque, motor.torque, motor.speed, synchronous)


def run_up_torque(ledger: Ledger, motor: Motor) -> float:
    starting = recorded_as(
        "motor.starting_torque", element.starting_torque(motor.starting_factor, motor.torque)
    )
    if motor.sure_starting_share != 1:
        share = chosen(
            "motor.sure_starting_share",
            motor.sure_starting_share,
            "the scatter of an estimated starting torque",
            Number,
        )
        starting = derived("motor.sure_starting_torque", "c * T_A", c=share, T_A=starting)
    mean = ledger.calc("mean_starting_torque", inertia.mean_starting_torque, STARTING_SHARE, starting)
    return recorded_as("motor.mean_starting_torque", float(mean))


def check_run_up(
    ledger: Ledger,
    spec: MotorSpec,
    motor: Motor,
    masses: Masses,
    efficiency: float,
    lifting: float,
    setting: Setting | None = None,
) -> None:
    """Check the time that the motor takes to reach its speed with the rated load on the hook.

    On an inverter this is the time at the torque limit, so the check says that the motor follows the ramp.
    """
    ledger = ledger.scope("motor")
    if setting:
        mean, speed = setting.assured_torque, setting.speed
    else:
        mean = run_up_torque(ledger, motor)
        line = motor.torque, motor.speed, motor.synchronous_speed
        speed = ledger.calc("lifting_speed", element.speed_at_torque, lifting, *line)
        ledger.unconfirmed(
            "Run-up: the motor's mean torque, taken as {:.0%} of its locked-rotor torque.", STARTING_SHARE
        )
    time = ledger.calc(
        "run_up_time", inertia.run_up_time, masses.fast, masses.driven, efficiency, speed, mean, lifting
    )
    hint = (
        "allow a longer motor.run_up_time, give a larger motor.power or leave it out, or change motor.poles"
    )
    ledger.mended_by(Remedy.RUN_UP).at_most(
        "run_up_time", time, spec.run_up_time, "the asked time", Time, hint, "form"
    )


def _as_given(row: Motor, spec: MotorSpec) -> Motor:
    if row.own:
        return row
    return replace(
        row,
        power=_kept(spec.power, row.power),
        speed=_kept(spec.speed, row.speed),
        inertia=_kept(spec.inertia, row.inertia),
    )


def _kept(given: float | None, listed: float) -> float:
    """The given value, or the table's if none is given or the two differ only by rounding."""
    return listed if given is None or math.isclose(given, listed, rel_tol=1e-13) else given


def _check_slip_line(ledger: Ledger, motor: Motor, torque: Floats) -> None:
    hint = "the motor is overloaded, and its speed is not reliable: give a larger motor.power or leave it out"
    ledger.at_most(
        "slip_line", magnitude(torque), LINEAR_RANGE * motor.torque, SLIP_LINE, Torque, hint, "form"
    )


def _smallest(table: Sequence[Motor], power: float, given: bool) -> Motor:
    for row in table:
        if row.power >= power * (1 - ROUNDING):
            return row
    raise NoDesignError(
        "a motor of {:.4g} kW is needed, and the table ends at {:g} kW",
        power / KILOWATT,
        table[-1].power / KILOWATT,
        changes=(WEAKER_MOTOR,) if given else (SLOWER, LESS_LOAD),
    )


def _record(ledger: Ledger, spec: MotorSpec, motor: Motor) -> Motor:
    """Record the motor's data, and return it with these marked."""
    source = motor.own.source if motor.own else CATALOGUE
    supply, given_frequency = motor.supply, spec.frequency if "frequency" in spec.model_fields_set else None
    frequency = put_size(ledger, "frequency", supply.frequency, Frequency, "f_N", given_frequency, "default")
    put_size(ledger, "voltage", supply.voltage, Voltage, "U_N", spec.voltage, "default")
    if motor.intermittent:
        rule = "S3: covers the running share, and a whole lift in ten minutes"
        ledger.put("rated_share", motor.intermittent.share, Number, "ED_N", "chosen", rule)
    ledger.put("frame", motor.frame.name, Number, "frame", "table", source)
    for key, value, kind, symbol, given in (
        ("rated_power", motor.power, Power, "P_N", spec.power),
        ("rated_speed", motor.speed, Speed, "n_N", spec.speed),
        ("inertia", motor.inertia, Inertia, "J_M", spec.inertia),
        ("mass", motor.mass, Mass, "m_M", None),
    ):
        if given is None or motor.own:
            ledger.put(key, value, kind, symbol, "table", source_of(motor, key, source))
        else:
            ledger.put(key, value, kind, symbol, "given", "spec")
    _record_currents(ledger, motor)
    ledger.calc("synchronous_speed", synchronous_speed, frequency, recorded_as("poles", motor.poles))
    motor = replace(
        motor,
        supply=replace(supply, frequency=frequency),
        power=recorded_as("motor.rated_power", motor.power),
        speed=recorded_as("motor.rated_speed", motor.speed),
    )
    rated = ledger.calc("rated_torque", element.rated_torque, motor.power, motor.speed)
    ledger.calc("starting_torque", element.starting_torque, motor.starting_factor, rated)
    ledger.calc("breakdown_torque", element.breakdown_torque, motor.breakdown_factor, rated)
    return motor


def _record_currents(ledger: Ledger, motor: Motor) -> None:
    """Estimate the currents for the electrician. An S3 rating does not raise the one at standstill."""
    efficiency = ledger.put(
        "efficiency", motor.efficiency, Number, "η_M", "table", "least value of class IE3"
    )
    factor = ledger.put(
        "power_factor", motor.power_factor, Number, "cos φ", "table", "usual value, estimated"
    )
    rating = recorded_as("motor.rated_power", motor.power), recorded_as("motor.voltage", motor.supply.voltage)
    rated = ledger.calc("rated_current", element.rated_current, *rating, efficiency, factor)
    most = MOST_STARTING_CURRENT / (motor.intermittent.gain if motor.intermittent else 1.0)
    most = ledger.put("current_factor", most, Number, "k_A", "table", "upper end of catalogue values")
    ledger.calc("starting_current", element.starting_current, most, rated)


def _note(ledger: Ledger, row: Motor, motor: Motor) -> None:
    if motor.intermittent:
        ledger.unconfirmed("The motor's S3 power is its S1 power times a factor of SEW's. Ask its maker.")
    if not motor.own and motor.supply.frequency != USUAL_SUPPLY.frequency:
        ledger.unconfirmed("On 60 Hz the motor is taken to keep its slip in 1/min and its torque factors.")
    ledger.unconfirmed("The motor's efficiency, power factor and currents, on which no check depends.")
    if motor.own:
        ledger.assume(motor.own.assumption)
        note_estimates(ledger, motor)
    if motor != row:
        ledger.assume("Motor data that the spec does not give are those of the table's {}.", row.designation)
    if names := (*motor.unconfirmed, *motor.frame.unconfirmed):
        ledger.unconfirmed("Motor {}: {}.", motor.frame.name, in_words(names))
