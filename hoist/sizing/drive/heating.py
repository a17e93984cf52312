"""Checks the motor's heating by its r.m.s. torque, and fits a forced fan or an encoder where it needs one."""

from dataclasses import replace

from hoist.elements import inverter
from hoist.elements import motor_heat as formulas
from hoist.elements.motor_heat import AT_REST
from hoist.kinds import MINUTE, Number, Torque
from hoist.ledger import SILENT, Ledger, Remedy
from hoist.provenance import ABSENT, NEUTRAL, constant, scalar
from hoist.sizing.drive.motor import run_up_torque
from hoist.sizing.drive.running import Running, Setting
from hoist.sizing.drive.task import Task
from hoist.sizing.tools.holds import holds
from hoist.stated import derived
from hoist.tables.motors import Motor

STARTING_CURRENT = constant(6.0)  # rated currents, as the mean over a run-up; at rest catalogues give 4 to 9
CREEP_SHARE = constant(1 / 3)  # of the running time, as is usual for the slow winding of a two-speed hoist
TIME_CONSTANT = constant(15 * MINUTE)  # that of a small motor; a larger one warms more slowly
# Estimates of what a forced fan and an encoder add, in body diameters and motor masses, and in mm and kg.
FAN_LENGTH, FAN_MASS = 0.4, 0.08
ENCODER_LENGTH, ENCODER_MASS = 60.0, 1.0
LIMIT = "the motor's torque in continuous duty"


def equipped(task: Task, running: Running, setting: Setting | None) -> Motor:
    """The motor with the encoder that its inverter needs, and with a forced fan if its own is too weak."""
    motor = running.motor
    if setting is None:
        return motor
    fan = not holds(check_heating, task, running, setting)
    length = fan * round(FAN_LENGTH * motor.frame.body_diameter) + setting.encoder * ENCODER_LENGTH
    mass = fan * round(FAN_MASS * motor.mass + 1) + setting.encoder * ENCODER_MASS
    return replace(
        motor,
        frame=replace(motor.frame, length=motor.frame.length + length),
        mass=motor.mass + mass,
        inverter_fed=True,
        forced_fan=fan,
        encoder=setting.encoder,
    )


def check_heating(ledger: Ledger, task: Task, running: Running, setting: Setting | None) -> None:
    """Check that the running share and the starts leave the motor no warmer than its continuous rating."""
    # With the finished parts' inertia the check may fail, and the drive is then sized again.
    ledger = ledger.scope("motor.heat").mended_by(Remedy.INERTIA)
    loaded = ledger.calc("loaded_share", formulas.loaded_share, task.duty.cubic_mean)
    steady = ledger.calc("running_torque", formulas.running_torque, loaded, running.lifting, running.lowering)
    allowed = ledger.put("continuous_torque", running.motor.continuous_torque, Torque, "T_S1", "table", LIMIT)
    hint = "give a larger motor.power or leave it out, or lower duty.running_share or duty.starts_per_hour"
    if setting is None:
        rms = _on_the_mains(ledger, task, running, loaded, steady)
        ledger.mended_by(Remedy.INVERTER).at_most("rms_torque", rms, allowed, LIMIT, Torque, hint)
    else:
        rms = _on_an_inverter(ledger, task, running, setting, steady)
        ledger.at_most("rms_torque", rms, allowed, LIMIT, Torque, hint)
        if setting.creep_speed or setting.speed < running.motor.speed:
            slow = _after_a_slow_lift(ledger, task, running, setting, rms)
            ledger.at_most("slow_lift", slow, allowed, LIMIT, Torque, hint)
    ledger.assume("The motor works in air of up to 40 °C, and at up to 1000 m above the sea.")


def _on_the_mains(ledger: Ledger, task: Task, running: Running, loaded: float, steady: float) -> float:
    motor, duty = running.motor, task.duty
    mean, speeds = run_up_torque(SILENT, motor), (motor.speed, motor.synchronous_speed)
    torque = ledger.calc(
        "start_torque", formulas.start_heat_torque, motor.torque, mean, *speeds, STARTING_CURRENT
    )
    masses = running.masses
    inertia = derived(
        "inertia", "J_f + J_d / eta", J_f=masses.fast, J_d=masses.driven, eta=running.efficiency
    )
    torques = mean, running.lifting, running.lowering
    time = ledger.calc("start_time", formulas.mean_start_time, inertia, running.speed, loaded, *torques)
    share = ledger.calc(
        "starting_share", formulas.starting_share, duty.starts_per_hour, time, duty.running_share
    )
    ledger.unconfirmed("The heat of a start on the mains. Compare the starts an hour that the maker allows.")
    return scalar(
        ledger.calc(
            "rms_torque",
            formulas.rms_torque,
            steady,
            duty.running_share,
            torque,
            share,
            NEUTRAL,
            AT_REST,
            NEUTRAL,
        )
    )


def _on_an_inverter(ledger: Ledger, task: Task, running: Running, setting: Setting, steady: float) -> float:
    """What a ramp up adds to the load's torque, the ramp down takes off. So only its square remains."""
    motor, duty = running.motor, task.duty
    masses = running.masses.fast, running.masses.driven, running.efficiency
    torque = ledger.calc("start_torque", inverter.ramp_torque, *masses, setting.speed, setting.ramp)
    share = ledger.calc(
        "starting_share",
        formulas.starting_share,
        duty.starts_per_hour,
        derived("ramps_time", "2 * t_U", t_U=setting.ramp),
        duty.running_share,
    )
    creeping = (setting.creep_speed, CREEP_SHARE) if setting.creep_speed else (ABSENT, ABSENT)
    speed = ledger.calc(
        "mean_speed", formulas.mean_speed, setting.speed, *creeping, share, duty.running_share
    )
    resting = NEUTRAL if motor.forced_fan else AT_REST
    source = "a forced fan, which also runs at rest" if motor.forced_fan else "the fan on the motor's shaft"
    ledger.put("cooling_at_rest", resting, Number, "β_0", "chosen", source)
    cooling = ledger.calc("cooling", formulas.cooling, resting, speed, motor.speed)
    ledger.unconfirmed(
        "The motor's cooling at low speed, its thermal time constant, and the share of the time at creep "
        "speed. The inverter's harmonics are left to the reserve of insulation class F."
    )
    times = steady, duty.running_share, torque, share
    return scalar(ledger.calc("rms_torque", formulas.rms_torque, *times, cooling, resting, setting.weakening))


def _after_a_slow_lift(ledger: Ledger, task: Task, running: Running, setting: Setting, rms: float) -> float:
    """The heating when the warm motor lifts the rated load over the whole height at its lowest speed."""
    motor, load = running.motor, task.spec.load
    time = ledger.calc("slow_time", formulas.lifting_time, load.lift, load.creep_speed or load.speed)
    resting, speed = NEUTRAL if motor.forced_fan else AT_REST, setting.creep_speed or setting.speed
    cooling = ledger.calc("slow_cooling", formulas.cooling, resting, speed, motor.speed)
    return scalar(
        ledger.calc(
            "slow_lift", formulas.long_lift_torque, rms, running.lifting, cooling, time, TIME_CONSTANT
        )
    )
