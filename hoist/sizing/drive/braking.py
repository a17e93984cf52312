"""The torque that the brake must give, and the stops that it makes with it."""

from dataclasses import dataclass, field

from hoist.elements import brake, inertia
from hoist.elements.drive import torque_factor
from hoist.elements.limiters import liftable_torque
from hoist.elements.motor import breakdown_torque, speed_at_torque
from hoist.kinds import Inertia, Number, Time, Torque
from hoist.ledger import SILENT, Ledger, Remedy
from hoist.message import Message, Verbatim
from hoist.provenance import constant, recorded_as, scalar
from hoist.shapes.bought_brakes import BoughtBrake
from hoist.sizing.drive.inertia import Masses
from hoist.sizing.drive.running import Setting
from hoist.sizing.tools.settle import settle
from hoist.spec.brake import BrakeSpec
from hoist.stated import derived, solved
from hoist.tables.motors import Motor

# The lining's 0.35, with a fifth either way for heat, speed and running in.
LEAST_FRICTION, FRICTION, MOST_FRICTION = constant(0.28), constant(0.35), constant(0.42)
SPRING_RESERVE = constant(1.12)  # the springs' force on new linings over that on worn ones, at most
LEAST_USUAL_FACTOR = 1.25  # OSHA 1910.179
# Over the heaviest load that the motor lifts, so that the brake also stops it.
OVERLOAD_RESERVE = constant(1.1)
# f_W = 2 N^-0.1 of DIN 6892: for a million changes of direction, and for ten thousand.
EVERY_STOP, EMERGENCIES_ONLY = constant(0.5), constant(0.8)


@dataclass(frozen=True)
class Reversal:
    """The torques between which a shaft's end swings when the brake stops lifting and lowering by turns."""

    forward: float
    backward: float
    factor: float  # on the pressure that a key bears in one direction

    @property
    def key_torque(self) -> float:
        """The torque in one direction that loads a key as much as this reversing one."""
        return float(brake.reversing_key_torque(self.forward, self.factor))


@dataclass(frozen=True)
class Braked:
    """The motor and the rated load that the brake must stop, with torques at the motor's shaft."""

    motor: Motor
    lifting_torque: float
    lowering_torque: float
    cubic_mean: float  # of the load spectrum
    starts_per_hour: float
    inverter: Setting | None  # it slows the motor, so that the brake slips only in an emergency
    running_share: float = 0.0

    @property
    def field_speed(self) -> float:
        """The motor's speed with the empty hook."""
        return self.inverter.field_speed if self.inverter else self.motor.synchronous_speed

    @property
    def trip_delay(self) -> float:
        """On the mains, one contactor cuts motor and brake at once."""
        return self.inverter.trip_delay if self.inverter else 0.0

    @property
    def greatest_torque(self) -> float:
        """The motor's breakdown torque, or the torque to which an inverter limits it."""
        return self.inverter.greatest_torque if self.inverter else self.snag_torque

    @property
    def snag_torque(self) -> float:
        """What a snagged hook is proven for. An inverter limits the torque, but not the rotor's momentum."""
        breakdown = breakdown_torque(self.motor.breakdown_factor, self.motor.torque)
        breakdown = recorded_as("motor.breakdown_torque", breakdown)
        return max(breakdown, self.inverter.greatest_torque) if self.inverter else breakdown


@dataclass(frozen=True)
class Braking:
    """What is asked of a brake on the motor's shaft."""

    load: Braked
    torque: float  # worn, with the least friction
    peak: float  # new, with the most
    speed: float  # when lowering the rated load
    dead_time: float
    disc_diameter: float | None = field(default=None, compare=False)  # these two where the spec gives them
    discs: int | None = field(default=None, compare=False)
    bought: BoughtBrake | None = None  # its steps of torque are known before any shaft is sized

    @property
    def falling_time(self) -> float:
        """The time from the loss of the motor's torque until the brake grips."""
        if not self.load.inverter:
            return self.dead_time
        return recorded_as("brake.falling_time", self.load.trip_delay + self.dead_time)

    @property
    def at_brake(self) -> Reversal:
        return Reversal(self.peak, self.peak, EVERY_STOP)

    @property
    def at_coupling(self) -> Reversal:
        """The torques at the motor's coupling in a stop, with all of the inertia taken to be the rotor's."""
        forward = float(inertia.rotor_braking_torque(self.load.lifting_torque, self.peak))
        forward = recorded_as("load.rotor_braking_torque", forward)
        return Reversal(forward, self.peak, EMERGENCIES_ONLY if self.load.inverter else EVERY_STOP)


@dataclass(frozen=True)
class Stop:
    """An emergency stop with the rated load going down."""

    speed: float  # as the brake grips
    slipping_time: float
    work: float
    mean_work: float  # of the ordinary stops


def plan_braking(ledger: Ledger, spec: BrakeSpec, load: Braked, masses: Masses, limited: bool) -> Braking:
    """Plan a brake that is made to give just the torque that is needed."""
    ledger = ledger.scope("brake")
    torque, speed = needed_torque(ledger, spec, load, masses, limited)
    rated = ledger.calc("rated_torque", brake.rated_torque, torque, FRICTION, LEAST_FRICTION)
    usual = (SILENT if spec.dead_time is not None else ledger).calc("dead_time", brake.dead_time, rated)
    dead_time = record_dead_time(ledger, spec, scalar(usual), load, masses.total, speed)
    peak = ledger.calc(
        "peak_torque", brake.peak_torque, torque, MOST_FRICTION, LEAST_FRICTION, SPRING_RESERVE
    )
    return Braking(load, torque, peak, speed, dead_time, spec.disc_diameter, spec.discs)


def needed_torque(
    ledger: Ledger, spec: BrakeSpec, load: Braked, masses: Masses, limited: bool
) -> tuple[float, float]:
    """The brake's least torque, and the speed of lowering. A given torque or factor is kept.

    The default rises to stop in time. Unless an overload limiter has the load `limited`, it also holds all
    that the motor can lift.
    """
    motor, lifting = load.motor, load.lifting_torque
    # An inverter shifts the slip line. No credit is taken for its slip compensation.
    line = motor.speed, load.field_speed
    if load.inverter:
        line = (
            derived(
                "shifted_speed",
                "n_N + (n_f - n_s)",
                n_N=motor.speed,
                n_f=load.field_speed,
                n_s=motor.synchronous_speed,
            ),
            load.field_speed,
        )
    speed = ledger.calc(
        "lowering_speed",
        speed_at_torque,
        derived("driving_torque", "-T_S", T_S=load.lowering_torque),
        motor.torque,
        *line,
    )
    total = ledger.put("planned_inertia", masses.total, Inertia, "J", "chosen", "before the parts are sized")
    fall = total, speed, load.lowering_torque
    if "factor" in spec.model_fields_set and not spec.torque:
        ledger.put("factor", spec.factor, Number, "S", "given", "on the lifting torque at the motor")
        torque = ledger.calc("torque", brake.holding_torque, spec.factor, lifting)
    else:
        holding = ledger.calc("holding_torque", brake.holding_torque, spec.factor, lifting)
        unlimited = 0.0
        if not limited:
            liftable = load.lowering_torque, load.greatest_torque, lifting
            overload = ledger.calc("liftable_torque", liftable_torque, *liftable)
            unlimited = ledger.calc("overload_holding", brake.holding_torque, OVERLOAD_RESERVE, overload)
        if spec.torque:
            torque = ledger.put("torque", spec.torque, Torque, "T_B", "given", "spec")
            ledger.at_least("torque", torque, holding, "spec", Torque, "raise brake.torque or leave it out")
        else:
            holding = max(holding, unlimited)
            stopping = _stopping_torque(spec, holding, fall, load.trip_delay)
            torque = ledger.calc(
                "torque",
                brake.brake_torque,
                holding,
                solved(
                    "needed_stopping_torque",
                    stopping,
                    "iteration with the dead time, which grows with the torque",
                ),
            )
        ledger.calc("factor", torque_factor, torque, lifting)
    if spec.factor < LEAST_USUAL_FACTOR:
        ledger.warn(
            "brake.factor is {:g}; crane rules ask for {:g} or more.", spec.factor, LEAST_USUAL_FACTOR
        )
    return torque, speed


def _stopping_torque(
    spec: BrakeSpec, holding: float, fall: tuple[float, float, float], delay: float
) -> float:
    """The torque that stops the load in time, though a stronger brake closes later. 0 if there is none."""

    def dead_time_of(torque: float) -> float:
        rated = brake.rated_torque(max(torque, holding), FRICTION, LEAST_FRICTION)
        return float(brake.dead_time(rated)) if spec.dead_time is None else spec.dead_time

    def torque_after(dead_time: float) -> tuple[float, float]:
        if dead_time >= spec.stopping_time:
            return 0.0, dead_time
        needed = float(inertia.stopping_torque(*fall, delay + dead_time, delay + spec.stopping_time))
        return needed, max(dead_time, dead_time_of(needed))

    return settle(torque_after, dead_time_of(holding))


def record_dead_time(
    ledger: Ledger, spec: BrakeSpec, usual: float, load: Braked, total: float, speed: float
) -> float:
    """The given dead time, or else the `usual` one, which the caller records. `total` is the inertia."""
    dead_time = usual
    if spec.dead_time is not None:
        dead_time = ledger.put("dead_time", spec.dead_time, Time, "t_0", "given", "spec")
        if dead_time < usual:
            ledger.warn(
                "brake.dead_time is {:g} s, but a brake of this size takes about {:g} s. The proofs "
                "count the given value: measure it, or leave it out.",
                dead_time,
                usual,
            )
    ledger.assume(
        "The brake's coil must be switched on the DC side, to grip within {:g} s. Switched on "
        "the AC side alone, it takes up to ten times as long, and these proofs do not hold.",
        dead_time,
    )
    falling = dead_time
    if load.inverter:
        falling = ledger.calc("falling_time", inertia.falling_time, load.trip_delay, dead_time)
    if dead_time < spec.stopping_time:
        fall = recorded_as("planned_inertia", total), speed, load.lowering_torque, falling
        allowed = spec.stopping_time
        if load.inverter:
            allowed = derived("allowed_time", "t_F + t_B", t_F=load.trip_delay, t_B=allowed)
        ledger.calc("stopping_torque", inertia.stopping_torque, *fall, allowed)
    return dead_time


def light_inertia(total: float, motor: Motor) -> float:
    """The `total` inertia, with a rotor as light as its estimate allows."""
    if not motor.doubtful_inertia:
        return total
    doubt = solved("inertia.rotor_doubt", motor.doubtful_inertia, "the scatter of an estimated rotor")
    return scalar(derived("inertia.least_total", "J - J_U", J=total, J_U=doubt))


def emergency_stop(ledger: Ledger, spec: BrakeSpec, braking: Braking, masses: Masses) -> Stop:
    """Work out an emergency stop at the brake's least torque, which slips longest and heats it most."""
    torque, load, total = braking.torque, braking.load, recorded_as("inertia.total", masses.total)
    falling = braking.speed, load.lowering_torque, braking.falling_time
    speed = ledger.calc("gripping_speed", inertia.speed_after_dead_time, *falling, total)
    slipping = ledger.calc("slipping_time", inertia.slipping_time, total, speed, torque, load.lowering_torque)
    if load.motor.doubtful_inertia:
        speed = ledger.calc(
            "light_rotor_speed", inertia.speed_after_dead_time, *falling, light_inertia(total, load.motor)
        )
    time = ledger.calc("stopping_time", inertia.stopping_time, braking.dead_time, slipping)
    if load.inverter:  # the asked time is the brake's own, from the cut of its current
        ledger.calc("time_from_trip", inertia.stopping_time, braking.falling_time, slipping)
    hint = "allow a longer brake.stopping_time"
    if spec.torque or "factor" in spec.model_fields_set:
        key = Verbatim("torque" if spec.torque else "factor")
        hint = Message("allow a longer brake.stopping_time, or raise brake.{} or leave it out", key)
    ledger.mended_by(Remedy.STOPPING).at_most(
        "stopping_time", time, spec.stopping_time, "the asked time", Time, hint, "form"
    )
    ledger.assume(
        "In an emergency stop the load falls freely for the dead time; then the brake gives its least "
        "torque at once."
    )
    work = ledger.calc("friction_work", inertia.friction_work, torque, speed, slipping)
    empty = ledger.calc("idle_work", inertia.kinetic_energy, total, load.field_speed)
    rising = ledger.calc("lifting_work", inertia.lifting_friction_work, empty, torque, load.lifting_torque)
    mean = ledger.calc("mean_work", inertia.mean_friction_work, work, rising, empty, load.cubic_mean)
    return Stop(speed, slipping, work, mean)
