"""The overload limiter and the hoisting limit switch: their settings, and how far the hoist runs on."""

from typing import Annotated

from hoist.elements.reeving import Gravity, MassPerLength
from hoist.formula import formula
from hoist.kinds import Floats, Force, Length, Mass, Number, Stress, Time, Torque, Velocity, plain
from hoist.maths import maximum, minimum, pi
from hoist.provenance import constant

Stiffness = Annotated[Floats, plain("N/mm")]

LIMITED_FROM = 1000.0  # kg of rated load (EN 12077-2)
SWITCH_RESPONSE = constant(0.05)  # s from the switch's contact until the contactors have opened
SWITCH_PLAY = constant(0.3)  # mm of the rope guide's travel, within which a switch repeats its point
MOMENTUM = "angular momentum, under constant torques"
TEST_SOURCE = "Directive 2006/42/EC, annex I, 4.1.2.3"
STATIC_TEST, DYNAMIC_TEST = constant(1.25), constant(1.1)  # in rated loads, for a powered machine


@formula("m_T", TEST_SOURCE)
def proof_load(k_T: Number, m_Q: Mass) -> Mass:
    """Load with which the hoist is tested before it is put to work."""
    return k_T * m_Q


@formula("m_trip", "setting")
def trip_load(alpha: Number, m_Q: Mass) -> Mass:
    """Load on the hook at which the overload limiter stops lifting."""
    return alpha * m_Q


@formula("F_trip", "statics")
def sensor_force(m_trip: Mass, m_T: Mass, g: Gravity, lam: Number) -> Force:
    """Plumb force on a measuring pin that carries the share λ of load and tackle."""
    return (m_trip + m_T) * g * lam


@formula("F_Q", "statics")
def rated_sensor_force(m_Q: Mass, m_T: Mass, g: Gravity, lam: Number) -> Force:
    """The same force with the rated load at rest, by which the pin is calibrated."""
    return (m_Q + m_T) * g * lam


@formula("λ_min", "statics")
def lifting_share(lam: Number, eta_F: Number) -> Number:
    """The measuring pin's share of the load in lifting, when friction shifts some to the drum's fall."""
    return 1 - (1 - lam) / eta_F


@formula("m_max", "statics")
def heaviest_load(F_trip: Force, e: Number, lam_min: Number, g: Gravity, m_T: Mass, m_R: Mass) -> Mass:
    """Heaviest load that a limiter with the error e lets pass, when the rope m_R is wound up."""
    return F_trip * (1 + e) / (lam_min * g) - maximum(m_T - m_R, 0)


@formula("T_S,max", "balance of power")
def overload_torque(T_S: Torque, m_max: Mass, m_Q: Mass, m_T: Mass) -> Torque:
    """Torque of an overload on the brake; T_S is that of the rated load."""
    return T_S * (m_max + m_T) / (m_Q + m_T)


@formula("T_S,max", "balance of power")
def liftable_torque(T_S: Torque, T_M: Torque, T_L: Torque) -> Torque:
    """Torque on the brake of the heaviest load that the motor lifts with its greatest torque T_M."""
    return T_S * T_M / T_L


@formula("c", "Hooke's law")
def hook_stiffness(n: Number, E: Stress, q: MassPerLength, L: Length) -> Stiffness:
    """Stiffness of n falls at the hook. The wires' section follows from the rope's mass q, as 8.5 kg/dm³."""
    return n * E * (q / 8.5e-3) / L


@formula("t_R,0", MOMENTUM)
def idle_slipping_time(t_R: Time, T_B: Torque, T_S: Torque) -> Time:
    """Longest that the brake slips with the empty hook, if it slips for t_R under the sinking rated load."""
    return t_R * maximum(1 - T_S / T_B, 0)


@formula("s", MOMENTUM)
def run_on(v_0: Velocity, v_1: Velocity, t_r: Time, t_0: Time, t_R: Time) -> Length:
    """The hook's way in the response time t_r, in the brake's dead time, and from v_1 on while it slips.

    >>> float(run_on(100, 100, 0.1, 0.1, 0.4))
    40.0
    """
    return v_0 * t_r + ((v_0 + v_1) * t_0 + v_1 * t_R) / 2


@formula("φ_L", "force limit factor, after EN 14492-2")
def force_factor(
    m_max: Mass, c: Stiffness, s: Length, m_Q: Mass, m_T: Mass, g: Gravity, f_K: Number
) -> Number:
    """Force on a snagged hook after the limiter has tripped, in rated loads; at most the stall's f_K."""
    return minimum((m_max + m_T + c * s / g) / (m_Q + m_T), f_K)


@formula("s_P", "geometry")
def switch_scatter(e: Length, D: Length, p: Length, i_F: Number) -> Length:
    """The hook's way while the rope guide travels by e."""
    return e / p * pi * D / i_F


@formula("s_O", "kinematics")
def overtravel(s: Length, s_P: Length, f_v: Number) -> Length:
    """The hook's way beyond a limit switch's setting. Slanting falls make the hook f_v times faster."""
    return (s + s_P) * f_v


@formula("z_0", "wound length")
def turns_left(z: Number, H: Length, s_O: Length, D: Length, i_F: Number) -> Number:
    """What is left of z turns on the drum when the hook has sunk by H and by its overtravel."""
    return z - i_F * (H + s_O) / (pi * D)
