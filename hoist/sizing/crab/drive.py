"""The travel drives: two gearmotors with brakes, each on an inverter that ramps it up and down."""

from dataclasses import replace
from typing import NamedTuple

import numpy as np

from hoist.elements import gear_unit, train, wheel
from hoist.elements import travel as formulas
from hoist.elements.brake import reversing_key_torque
from hoist.elements.inertia import Energy
from hoist.kinds import GRAVITY, Force, Length, Mass, Number, Power, Speed, Time, Torque
from hoist.ledger import SILENT, Ledger
from hoist.message import Message
from hoist.provenance import ABSENT, NEUTRAL, constant, recorded_as, scalar, tabled
from hoist.shapes.bought_brakes import BoughtBrake
from hoist.shapes.crabs import Wheel
from hoist.sizing.components.service import Service
from hoist.sizing.components.shafts.turning import MOTOR_SHAFT_YIELD, keyed_seat
from hoist.sizing.crab.loads import WheelLoads, travel_speed
from hoist.sizing.crab.records import DRIVEN, TravelDrive
from hoist.sizing.crab.track import WIDER
from hoist.sizing.drive.braking import EVERY_STOP
from hoist.sizing.drive.inverter import OVERLOAD
from hoist.sizing.frame.gear_units import usual_envelope
from hoist.sizing.tools.holds import holds
from hoist.sizing.tools.series import round_up
from hoist.stated import FRAME, derived, dimension, laid_out, solved
from hoist.tables.brakes import brakes
from hoist.tables.gear_units import CATALOGUE, EMERGENCY, PARALLEL, PEAK, GearUnit, gear_units, service_factor
from hoist.tables.motors import Motor, motors

POLES = 4
EFFICIENCY = constant(0.9)  # of a gear unit under a part of its rated load
DRIVES = constant(DRIVEN)
SLOWEST = 0.5  # of a motor's rated speed, at the travel speed; its own fan still cools it there
HIGH_RATIO = 200.0  # any unit from this ratio up is taken, however slowly the motor then turns
PIN_ROOM = 30.0  # and one bore, from a wheel's pocket to the torque pin
SLOWER = "lower mounting.speed"


class Travel(NamedTuple):
    """What the crab asks of its drives."""

    wheel: Wheel
    journal: float
    loads: WheelLoads
    service: Service

    @property
    def speed(self) -> float:
        return travel_speed(self.service)

    @property
    def masses(self) -> tuple[float, float]:
        """Of the crab without load, and with it."""
        crab, drive = recorded_as("travel.mass", self.loads.mass), self.service.task.rope_drive
        return (
            derived("travel.empty_mass", "m + m_T", m=crab, m_T=drive.tackle),
            derived("travel.loaded_mass", "m + (m_Q + m_T)", m=crab, m_Q=drive.capacity, m_T=drive.tackle),
        )

    @property
    def diameter(self) -> float:
        return recorded_as("wheel.diameter", self.wheel.diameter)

    @property
    def acceleration(self) -> float:
        """The highest that is set. The drives are sized for it."""
        return recorded_as("travel.acceleration_limit", formulas.usual_accelerations(self.speed)[1])

    def resistance(self, ledger: Ledger = SILENT) -> float:
        friction = formulas.FLANGE_FRICTION, formulas.BEARING_FRICTION, self.journal, formulas.ROLLING_ARM
        resistance = ledger.calc("resistance", formulas.specific_resistance, *friction, self.diameter)
        return recorded_as("travel.resistance", float(resistance))

    def force(self, acceleration: float) -> float:
        """At one driven wheel of the loaded crab."""
        force = formulas.travel_force(self.masses[1], self.resistance(), GRAVITY, acceleration, DRIVEN)
        return recorded_as("travel.starting_force" if acceleration else "travel.steady_force", float(force))

    @property
    def torque(self) -> float:
        """At one driven wheel, as the loaded crab starts."""
        torque = formulas.wheel_torque(self.force(self.acceleration), self.wheel.diameter)
        return recorded_as("travel.gear_unit.torque", float(torque))


def choose_drive(travel: Travel, pocket: float) -> TravelDrive | None:
    """The weakest motor that holds with the lightest gear unit. None of it reaches below the rail's top."""
    supply, radius = travel.service.task.spec.motor.supply, travel.wheel.diameter / 2
    wheel_speed, torque = wheel.wheel_speed(travel.speed, 2 * radius), travel.torque
    parallel = (unit for unit in gear_units() if unit.kind == PARALLEL)
    strong = sorted((u for u in parallel if u.torque >= torque), key=lambda u: (u.mass, -u.ratio))
    for listed in motors(POLES, supply):
        motor, ratio = replace(listed, inverter_fed=True), listed.speed / wheel_speed
        if max(motor.frame.flange_diameter, motor.frame.body_diameter) > 2 * radius:
            break
        for unit in (u for u in strong if min(SLOWEST * ratio, HIGH_RATIO) <= u.ratio <= ratio):
            if not holds(_prove_motor, motor, unit, travel):
                continue
            e, brake = usual_envelope(unit.bore, motor.frame), _brake_for(motor, unit, travel)
            e = replace(e, arm_length=max(e.arm_length, round_up(pocket + PIN_ROOM + unit.bore, 5)))
            torques = reversing_key_torque(torque, EVERY_STOP), _peak(motor, unit, brake)
            seat = keyed_seat(unit.bore, *torques, MOTOR_SHAFT_YIELD, e.hub_length)
            if seat and e.radius <= radius:
                drive = TravelDrive(unit, motor, brake, e, seat)
                if holds(prove_drive, drive, travel):
                    return drive
    return None


def peak_torque(drive: TravelDrive) -> float:
    """The most that the inverter or the brake puts on the axle."""
    return _peak(drive.motor, drive.unit, drive.brake)


def rotor_mass(motor: Motor, unit: GearUnit, travel: Travel, ledger: Ledger = SILENT) -> float:
    mass = ledger.calc("rotor_mass", formulas.rotor_mass, motor.inertia, _ratio(unit), travel.diameter)
    return recorded_as("travel.motor.rotor_mass", float(mass))


def _rated_torque(motor: Motor) -> float:
    return scalar(
        derived("travel.motor.rated_torque", "P / (2 * pi * n)", Torque, P=motor.power, n=motor.speed)
    )


def _ratio(unit: GearUnit) -> float:
    return recorded_as("travel.gear_unit.ratio", unit.ratio)


def prove_drive(ledger: Ledger, drive: TravelDrive, travel: Travel) -> None:
    """Prove one of the two gearmotors."""
    ledger.put("acceleration_limit", travel.acceleration, formulas.ForcePerMass, "a", "table", "FEM 1.001")
    full, resistance = travel.masses[1], travel.resistance(ledger)
    for key, acceleration in (("steady_force", ABSENT), ("starting_force", travel.acceleration)):
        ledger.calc(key, formulas.travel_force, full, resistance, GRAVITY, acceleration, DRIVES)
    _prove_motor(ledger.scope("motor"), drive.motor, drive.unit, travel)
    _prove_unit(ledger.scope("gear_unit"), drive, travel)
    _prove_brake(ledger.scope("brake"), drive, travel)


def prove_slip(ledger: Ledger, travel: Travel) -> float:
    """Choose the shortest ramp on which no wheel slips, within FEM's accelerations, and return its time."""
    slow, ordinary = formulas.usual_accelerations(travel.speed)
    resistance, states = travel.resistance(), list(zip(travel.masses, travel.loads.grip, strict=True))
    most = min(DRIVEN * formulas.ADHESION * grip / mass - resistance * GRAVITY for mass, grip in states)
    ramp = round(round_up(travel.speed / 1000 / min(max(most, slow), ordinary), 0.1), 1)
    ramp = ledger.put("ramp", ramp, Time, "t", "chosen", "the shortest on which no wheel slips")
    acceleration = ledger.calc("acceleration", formulas.ramp_acceleration, travel.speed, ramp)
    hint = Message("a driven wheel carries too little: {}", WIDER)
    for name, (mass, grip) in zip(("empty", "loaded"), states, strict=True):
        own = ledger.scope(name)
        force = own.calc(
            "wheel_force", formulas.travel_force, mass, resistance, GRAVITY, acceleration, DRIVES
        )
        held = own.calc(
            "adhesion", formulas.adhesion_force, formulas.ADHESION, solved("wheel_load", grip, FRAME)
        )
        own.at_most("slip", force, held, "FEM 1.001", Force, hint, "form")
    return ramp


def record_stop(ledger: Ledger, drive: TravelDrive, travel: Travel) -> None:
    """Record the way to an emergency stop, with and without load. No friction but the brakes' counts."""
    rotor = rotor_mass(drive.motor, drive.unit, travel)
    torque = _braking(drive.brake)
    force = derived(
        "travel.brake.force", "2 * T_B * i / D", Force, T_B=torque, i=_ratio(drive.unit), D=travel.diameter
    )
    for name, mass, grip in zip(("empty", "loaded"), travel.masses, travel.loads.grip, strict=True):
        load = recorded_as(f"travel.{name}.wheel_load", grip)
        slowing = (
            derived("braked_slowing", "F / (m / z + m_J)", F=force, m=mass, z=DRIVES, m_J=rotor),
            derived(
                "skidding_slowing",
                "z * mu * maximum(R, 1) / m",
                z=DRIVES,
                mu=formulas.ADHESION,
                R=load,
                m=mass,
            ),
        )
        times = travel.speed, drive.brake.size.dead_time
        ledger.scope(name).calc("stopping_distance", formulas.stopping_distance, *times, *slowing)
    ledger.assume(
        "The inverters start and stop the crab on their ramps, from one command. The travel brakes hold it, "
        "and stop it in an emergency; then its wheels may skid."
    )
    ledger.not_checked("The crab's limit switches and power supply, and the heating of its motors.")


def _peak(motor: Motor, unit: GearUnit, brake: BoughtBrake) -> float:
    return scalar(
        derived(
            "travel.peak_torque",
            "maximum(c * T_M, T_B) * i",
            Torque,
            c=OVERLOAD,
            T_M=_rated_torque(motor),
            T_B=recorded_as("travel.brake.rated_torque", brake.rated_torque),
            i=_ratio(unit),
        )
    )


def _braking(brake: BoughtBrake) -> float:
    """The torque that is left at the motor's speed."""
    return scalar(
        derived(
            "travel.brake.dynamic_torque",
            "c * T_N",
            Torque,
            c=brake.size.share_1500,
            T_N=recorded_as("travel.brake.rated_torque", brake.rated_torque),
        )
    )


def _needed_braking(ledger: Ledger, motor: Motor, unit: GearUnit, travel: Travel) -> float:
    masses = travel.masses[1], DRIVES, rotor_mass(motor, unit, travel)
    sizes = travel.acceleration, travel.diameter, _ratio(unit)
    return scalar(ledger.calc("required_torque", formulas.brake_torque, *masses, *sizes))


def _brake_for(motor: Motor, unit: GearUnit, travel: Travel) -> BoughtBrake:
    """The weakest that stops the loaded crab as soon as the ramp does."""
    offered = [
        BoughtBrake(size, torque, motor.supply)
        for size in brakes()
        for torque in size.settings
        if torque <= size.standard_torque
    ]
    needed, work = _needed_braking(SILENT, motor, unit, travel), _work(motor, unit, travel)
    return next((b for b in offered if _braking(b) >= needed and b.size.permitted_work >= work), offered[-1])


def _work(motor: Motor, unit: GearUnit, travel: Travel, ledger: Ledger = SILENT) -> float:
    mass = derived(
        "braked_mass", "m / z + m_J", m=travel.masses[1], z=DRIVES, m_J=rotor_mass(motor, unit, travel)
    )
    return scalar(ledger.calc("friction_work", formulas.kinetic_energy, mass, travel.speed))


def _prove_motor(ledger: Ledger, motor: Motor, unit: GearUnit, travel: Travel) -> None:
    ledger.put("rated_power", motor.power, Power, "P_N", "chosen", "the weakest that holds")
    diameter, rotor = travel.diameter, rotor_mass(motor, unit, travel, ledger)
    speed = ledger.calc(
        "running_speed",
        train.input_speed,
        recorded_as("wheel.speed", wheel.wheel_speed(travel.speed, diameter)),
        _ratio(unit),
    )
    ledger.at_most("running_speed", speed, motor.speed, "the motor's catalogue", Speed, SLOWER, "form")
    for key, acceleration, factor, source in (
        ("steady_torque", ABSENT, NEUTRAL, "the motor's catalogue"),
        ("starting_torque", travel.acceleration, OVERLOAD, "the inverter's overload"),
    ):
        pushed = travel.force(acceleration), EFFICIENCY, rotor, acceleration
        torque = ledger.calc(key, formulas.motor_torque, *pushed, diameter, _ratio(unit))
        allowed = derived(f"allowed_{key}", "k * T_N", k=factor, T_N=_rated_torque(motor))
        ledger.at_most(key, torque, allowed, source, Torque, SLOWER)


def _prove_unit(ledger: Ledger, drive: TravelDrive, travel: Travel) -> None:
    unit, e = drive.unit, drive.envelope
    factor = tabled("service factor", service_factor(travel.service.task.duty.group))
    ledger.put("type", unit.name, Number, "", "table", CATALOGUE)
    ledger.put("ratio", unit.ratio, Number, "i", "table", CATALOGUE)
    ledger.put("bore", unit.bore, Length, "d", "table", CATALOGUE)
    torque = ledger.calc("torque", formulas.wheel_torque, travel.force(travel.acceleration), travel.diameter)
    rated = ledger.calc(
        "allowed_torque",
        gear_unit.torque_at_speed,
        tabled("GearUnit.torque", unit.torque),
        tabled("GearUnit.speed", unit.speed),
        drive.motor.speed,
    )
    needed = ledger.calc("required_torque", gear_unit.required_torque, factor, torque)
    ledger.at_most("torque", needed, rated, gear_unit.SELECTION, Torque, SLOWER)
    for key, acting, allowed in (
        (
            "peak_torque",
            recorded_as("travel.motor.allowed_starting_torque", OVERLOAD * drive.motor.torque),
            PEAK,
        ),
        ("emergency_torque", recorded_as("travel.brake.rated_torque", drive.brake.rated_torque), EMERGENCY),
    ):
        source = Message("{:.3g} × the rated torque", allowed)
        most = derived(f"allowed_{key}", "k * T_N", k=allowed, T_N=tabled("GearUnit.torque", unit.torque))
        ledger.at_most(key, derived(key, "T_M * i", T_M=acting, i=_ratio(unit)), most, source, Torque, SLOWER)
    load = ledger.calc(
        "overhung_load",
        gear_unit.overhung_load,
        factor,
        *on_axle(drive, torque),
        dimension("hub_length", e.hub_length),
        recorded_as("bore", e.bore),
    )
    ledger.at_most(
        "overhung_load",
        load,
        tabled("GearUnit.overhung_load", unit.overhung_load),
        gear_unit.SELECTION,
        Force,
        SLOWER,
    )
    ledger.unconfirmed("The travel gear units' ratings and outline. Have their maker confirm them.")


def _mass(drive: TravelDrive) -> float:
    return solved("travel.gearmotor_mass", drive.mass, "gear unit, motor and brake together", Mass)


def weight_moment(name: str, drive: TravelDrive, places: list[float]) -> float:
    """The moment of a gearmotor's weight, whose masses are at these `places` from the pivot."""
    centre = float(np.average(places, weights=[mass for mass, _, _ in drive.masses]))
    return scalar(
        derived(name, "g * m * e", Torque, g=GRAVITY, m=_mass(drive), e=laid_out(f"{name}_arm", centre))
    )


def on_axle(drive: TravelDrive, torque: float) -> tuple[float, float]:
    """The force and the moment of a gearmotor on its axle, while the torque pin pulls it down."""
    force = derived(
        "shaft_force",
        "g * m + T / l_A",
        Force,
        g=GRAVITY,
        m=_mass(drive),
        T=torque,
        l_A=dimension("arm_length", drive.envelope.arm_length),
    )
    moment = weight_moment("shaft_moment", drive, [behind for *_, behind in drive.masses])
    return force, moment


def _prove_brake(ledger: Ledger, drive: TravelDrive, travel: Travel) -> None:
    brake = drive.brake
    ledger.put("type", brake.name, Number, "", "chosen", "the weakest that holds")
    ledger.put("rated_torque", brake.rated_torque, Torque, "T_B", "chosen", "the weakest that holds")
    needed = _needed_braking(ledger, drive.motor, drive.unit, travel)
    ledger.at_least(
        "torque",
        _braking(brake),
        needed,
        formulas.DYNAMICS,
        Torque,
        SLOWER,
    )
    work = _work(drive.motor, drive.unit, travel, ledger)
    ledger.at_most("friction_work", work, brake.size.permitted_work, "the brake's catalogue", Energy, SLOWER)
