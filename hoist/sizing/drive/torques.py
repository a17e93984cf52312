"""From the load to the motor, and back to the torques that everything between them must carry."""

from dataclasses import dataclass
from functools import partial

from hoist.elements import drive as formulas
from hoist.elements import inertia
from hoist.elements.motor import starting_torque
from hoist.kinds import Inertia, Mass, Number, Power, unit_of
from hoist.ledger import SILENT, Ledger
from hoist.provenance import ABSENT, NEUTRAL, recorded_as, scalar
from hoist.shapes import DrumTube
from hoist.sizing.drive.bought_brake import plan_bought_brake
from hoist.sizing.drive.braking import Braked, Braking, plan_braking
from hoist.sizing.drive.gearing import GearDrive
from hoist.sizing.drive.heating import check_heating, equipped
from hoist.sizing.drive.inertia import Masses, Train, hook_inertia
from hoist.sizing.drive.inverter import Inverter, size_inverter
from hoist.sizing.drive.motor import (
    check_run_up,
    operating_point_at_power,
    run_up_torque,
    select_motor,
)
from hoist.sizing.drive.rating import rated_share
from hoist.sizing.drive.running import Running, Setting
from hoist.sizing.drive.setting import check_range, set_inverter
from hoist.sizing.drive.speed import operating_point
from hoist.sizing.drive.stall import stall_peak
from hoist.sizing.drive.task import Task
from hoist.sizing.tools.holds import holds
from hoist.sizing.tools.record import put_size
from hoist.spec.brake import BOUGHT
from hoist.spec.drive import INVERTER
from hoist.stated import derived, solved
from hoist.tables.motors import Motor

USUAL_TRAIN = Train(fast=0.15, driven=0.04)  # in rotors, until the parts are sized


@dataclass(frozen=True)
class Drive(GearDrive):
    """Motor and brake at the rated load, with what they put on the gearbox."""

    motor: Motor
    hoist_factor: float
    real_efficiency: float  # when lifting
    braking: Braking
    hook_inertia: float  # referred to the motor
    train: Train  # that motor and brake were sized with
    masses: Masses
    stop_factor: float  # on the hook in the hardest emergency stop, in rated loads
    inverter: Inverter | None
    leverage: float = (
        NEUTRAL  # a torque pulls the rope this much harder in the first layer than in the top one
    )

    @property
    def pull_factor(self) -> float:
        """The rope's force at the drive's peak, in rated loads."""
        if self.load_factor == self.leverage == 1:
            return self.peak_factor
        return scalar(
            derived(
                "load.pull_factor",
                "f_max / k * k_1",
                f_max=self.peak_factor,
                k=self.load_factor,
                k_1=self.leverage,
            )
        )

    @property
    def stall_factor(self) -> float:
        """The rope's force when the motor stalls, in rated loads. The drive's peak counts if it is higher."""
        return recorded_as("load.stall_factor", self.record_stall(SILENT))

    def record_stall(self, ledger: Ledger) -> float:
        load = self.braking.load
        torques = load.snag_torque, self.peak_torque, load.lifting_torque
        return scalar(ledger.calc("load.stall_factor", formulas.stall_factor, *torques, self.leverage))

    @property
    def peak_torque(self) -> float:
        return recorded_as("load.peak_torque", self.peak_factor * self.torque)

    @property
    def starting_torque(self) -> float:
        """The torque that the motor is sure to give throughout a start."""
        return self.inverter.setting.assured_torque if self.inverter else run_up_torque(SILENT, self.motor)


def light_rotor(motor: Motor) -> float:
    """The rotor's inertia, or the low bound of an estimated one."""
    if not motor.doubtful_inertia:
        return motor.inertia
    doubt = solved(
        "inertia.rotor_doubt", motor.doubtful_inertia, "the scatter of an estimated rotor", Inertia
    )
    return scalar(derived("motor.least_inertia", "J_M - J_U", J_M=motor.inertia, J_U=doubt))


def leverage_of(tube: DrumTube) -> float:
    if tube.layers == 1:
        return NEUTRAL
    top, first = (
        recorded_as("drum.top_diameter", tube.top_diameter),
        recorded_as("drum.diameter", tube.diameter),
    )
    return scalar(derived("load.leverage", "D_N / D", D_N=top, D=first))


def size_drive(
    ledger: Ledger,
    task: Task,
    efficiency: float,
    ratio: float | None,
    train: Train | None = None,
    lowering_efficiency: float | None = None,
    breakaway: float = 0.0,
) -> Drive:
    """Select the motor, and find its operating point and the brake's torque.

    Without a `ratio`, take the required one; without a `train`, a usual one. A `lowering_efficiency` of
    zero or less is that of a self-locking gear; without one, the losses are those of lifting. `breakaway` is
    the torque that a worm needs to start from rest.
    """
    spec, rope_drive = task.spec, task.rope_drive
    if spec.allowance.fast_inertia is not None and spec.allowance.driven_inertia is not None:
        train = Train(spec.allowance.fast_inertia, spec.allowance.driven_inertia)
    textbook = spec.motor.power_basis == "payload"
    if textbook:
        power = ledger.put(
            "motor.required_power", rope_drive.payload_power, Power, "P", "given", "payload only"
        )
        _warn_of_textbook_power(ledger, rope_drive.drum_power / efficiency)
    else:
        power = ledger.calc("motor.required_power", formulas.input_power, rope_drive.drum_power, efficiency)

    if lowering_efficiency is None:
        lowering_efficiency = ledger.calc(
            "gearbox.lowering_efficiency", inertia.lowering_efficiency, efficiency
        )
    drum = rope_drive.drum_torque, rope_drive.efficiency, max(lowering_efficiency, ABSENT)
    # An inverter makes up for given teeth, so they are what the gears are sized for.
    fixed = task.given_ratio if task.control == INVERTER else None

    def ratio_for(motor: Motor) -> float:
        natural = float(operating_point_at_power(SILENT, motor, power)[0]) / rope_drive.drum_speed
        return ratio or fixed or natural

    def suits(motor: Motor, cool: bool) -> bool:
        i = ratio_for(motor)
        _, masses = _planned_masses(motor, train, hook_inertia(SILENT, rope_drive, spec.load.speed, i))
        up, down = formulas.input_torque(drum[0], i, efficiency), inertia.lowering_torque(*drum, i)
        running = Running(motor, i * rope_drive.drum_speed, up, down, efficiency, masses)
        return motor.power > task.light_motor and holds(_check_motor, task, running, breakaway, cool)

    # Where no motor stays cool, one that starts leaves only the heating to be mended.
    demands = partial(suits, cool=True), partial(suits, cool=False)
    own, share = spec.catalogues.stock.motors, rated_share(task)
    motor = select_motor(ledger, spec.motor, task.poles, power, demands, own, share)
    ratio = solved("gearbox.planned_ratio", ratio_for(motor), "the ratio that the gears are sought for")
    key = "motor.lifting_torque" if textbook else "motor.torque"
    lifting = ledger.calc(key, formulas.input_torque, rope_drive.drum_torque, ratio, efficiency)
    speed, torque, required = operating_point(ledger, task, motor, ratio, lifting, power)

    hook = hook_inertia(ledger.scope("inertia"), rope_drive, spec.load.speed, ratio)
    train, masses = _planned_masses(motor, train, hook)
    lowering = ledger.calc("brake.lowering_torque", inertia.lowering_torque, *drum, ratio)
    running = Running(motor, speed, lifting, lowering, efficiency, masses)
    setting = _control(ledger, task, running, breakaway)
    motor, duty = equipped(task, running, setting), task.duty
    if motor.forced_fan or motor.encoder:
        ledger.put("motor.equipped_mass", motor.mass, Mass, "m", "chosen", "with fan or encoder, estimated")
        ledger.unconfirmed("The length and the mass that a forced fan or an encoder adds to the motor.")
    braked = Braked(
        motor, lifting, lowering, duty.cubic_mean, duty.starts_per_hour, setting, duty.running_share
    )
    plan = plan_bought_brake if task.brake == BOUGHT else plan_braking
    braking = plan(ledger, spec.brake, braked, masses, task.limited)
    inverter = size_inverter(ledger, braking, setting, masses.total) if setting else None

    loads = ledger.scope("load")
    psi = loads.calc("hoist_factor", formulas.hoist_factor, spec.load.speed)
    real = loads.calc("real_over_nominal", formulas.torque_factor, lifting, torque)
    on_mains = recorded_as("motor.starting_torque", starting_torque(motor.starting_factor, motor.torque))
    starting = setting.greatest_torque if setting else on_mains
    stall = stall_peak(ledger, spec, braked.snag_torque)
    # Coupling and brake get no credit before they are sized.
    driven = solved("planned_driven_inertia", masses.driven, "before the parts are sized")
    least = derived("least_inertia", "J_M + J_d", J_M=light_rotor(motor), J_d=driven)
    shock = loads.calc("braking_torque", inertia.gear_braking_torque, lifting, braking.peak, driven, least)
    peak = loads.calc("peak_torque", formulas.peak_torque, starting, psi, lifting, shock, stall)
    rotor = loads.calc("rotor_braking_torque", inertia.rotor_braking_torque, lifting, braking.peak)
    ledger.assume(
        "The static proofs pass the motor's whole starting torque down to the drum, "
        "although the rotor takes most of it in a normal start."
    )
    ledger.not_checked("The shafts' critical speed.")
    return Drive(
        motor=motor,
        speed=speed,
        torque=torque,
        required_ratio=fixed or required,
        efficiency=NEUTRAL if textbook else efficiency,
        load_factor=real,
        hoist_factor=psi,
        application_factor=loads.calc("application_factor", formulas.application_factor, psi, real),
        peak_factor=loads.calc("peak_factor", formulas.torque_factor, peak, torque),
        input_peak=max(peak, rotor),
        ratio=ratio,
        output_torque=rope_drive.drum_torque,
        real_efficiency=efficiency,
        braking=braking,
        hook_inertia=hook,
        train=train,
        masses=masses,
        stop_factor=loads.calc("stop_factor", formulas.torque_factor, shock, lifting),
        inverter=inverter,
        leverage=leverage_of(rope_drive.tube),
    )


def _check_motor(ledger: Ledger, task: Task, running: Running, breakaway: float, cool: bool) -> None:
    """All that the choice of a motor obeys, besides its power: it starts in time, and stays `cool`."""
    motor, setting = running.motor, None
    if task.control == INVERTER:
        setting = set_inverter(ledger, task.spec, running, breakaway)
    else:
        ledger.at_least("breakaway", run_up_torque(SILENT, motor), breakaway, "")
    check_run_up(ledger, task.spec.motor, motor, running.masses, running.efficiency, running.lifting, setting)
    if cool:
        check_heating(ledger, task, running._replace(motor=equipped(task, running, setting)), setting)


def _control(ledger: Ledger, task: Task, running: Running, breakaway: float) -> Setting | None:
    spec = task.spec
    rule = "the creep speed" if spec.load.creep_speed else "the heat of brake and motor"
    put_size(ledger, "motor.control", task.control, Number, "control", spec.motor.control, rule)
    if task.control != INVERTER:
        ledger.assume("The motor runs direct on mains of {}.", spec.motor.supply.designation)
        return None
    check_range(ledger, spec, setting := set_inverter(ledger, spec, running, breakaway))
    return setting


def _planned_masses(motor: Motor, train: Train | None, hook: float) -> tuple[Train, Masses]:
    train = train or Train(USUAL_TRAIN.fast * motor.inertia, USUAL_TRAIN.driven * motor.inertia)
    return train, Masses(motor.inertia + train.fast, train.driven + hook)


def _warn_of_textbook_power(ledger: Ledger, real_power: float) -> None:
    ledger.warn(
        'power_basis = "payload" sizes the motor without tackle and losses; with them it must '
        "give {:.3g} kW. The proofs of strength count the real load.",
        real_power * unit_of(Power).factor,
    )
