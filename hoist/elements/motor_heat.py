"""The heating of a cage motor in intermittent duty. Its losses are taken to go with the torque squared."""

from hoist.formula import formula
from hoist.kinds import Inertia, Length, Number, PerHour, Speed, Time, Torque, Velocity
from hoist.maths import exp, maximum, minimum, pi, sqrt
from hoist.provenance import constant

AT_REST = constant(0.33)  # the cooling of a motor that stands, over that at its rated speed
RMS = "r.m.s. torque"
CYCLE = "a working cycle: the load up and down, the empty hook up and down"


@formula("w", CYCLE)
def loaded_share(k: Number) -> Number:
    """The share of all movements that have the rated load: half, or k² if that is more."""
    return maximum(k**2, 0.5)


@formula("T_run", CYCLE)
def running_torque(w: Number, T_L: Torque, T_S: Torque) -> Torque:
    """The r.m.s. torque at steady speed."""
    return sqrt(w * (T_L**2 + T_S**2) / 2)


@formula("T_I", "the rotor's loss is torque times slip")
def start_heat_torque(T_N: Torque, T_m: Torque, n_N: Speed, n_s: Speed, k_I: Number) -> Torque:
    """The steady torque that heats as much as a start on the mains, whose mean slip is a half.

    The current of a start is k_I times the rated one at most.
    """
    return T_N * minimum(sqrt(T_m / T_N * n_s / (2 * (n_s - n_N))), k_I)


@formula("t_m", CYCLE)
def mean_start_time(J: Inertia, n: Speed, w: Number, T_m: Torque, T_L: Torque, T_S: Torque) -> Time:
    """The mean time of a start on the mains. It is absurdly long if the motor cannot start the load."""
    return 2000 * pi * n * J * (w / 2 / maximum(T_m - T_L, T_L / 1e6) + w / 2 / (T_m + T_S) + (1 - w) / T_m)


@formula("ED_A", "kinematics")
def starting_share(z: PerHour, t: Time, ED: Number) -> Number:
    """The share of the hour that z starts of the time t take. It is a part of the running share."""
    return minimum(z * t / 3600, ED)


@formula("β", "own rule: in a straight line from rest to the rated speed")
def cooling(beta_0: Number, n: Speed, n_N: Speed) -> Number:
    """The heat that a motor with a fan on its shaft sheds at the speed n, over that at its rated speed."""
    return minimum(beta_0 + (1 - beta_0) * n / n_N, 1)


@formula("n_m", "a ramp has half of the speed")
def mean_speed(n: Speed, n_c: Speed, c: Number, ED_A: Number, ED: Number) -> Speed:
    """The mean speed while the motor runs, if it creeps for the share c of that time."""
    return (c * n_c + (1 - c) * n) * (1 - ED_A / ED / 2)


@formula("T_eff", RMS)
def rms_torque(
    T_run: Torque, ED: Number, T_A: Torque, ED_A: Number, beta: Number, beta_0: Number, k_f: Number
) -> Torque:
    """The steady torque at rated speed that heats the motor as much as its duty.

    It runs for the share ED of the time, and T_A adds to its losses for the share ED_A.

    >>> round(float(rms_torque(100, 0.4, 0, 0, 1, 0.33, 1)), 1)  # √(100² · 4 / (4 + 0.33 · 6))
    81.8
    """
    return k_f * sqrt((T_run**2 * ED + T_A**2 * ED_A) / (beta * ED + beta_0 * (1 - ED)))


@formula("t_H", "kinematics")
def lifting_time(H: Length, v: Velocity) -> Time:
    """The time of a lift over the whole height."""
    return H / v


@formula("T_H", "one body that warms with the time constant τ")
def long_lift_torque(T_eff: Torque, T_L: Torque, beta: Number, t_H: Time, tau: Time) -> Torque:
    """The steady torque that gives the temperature at the end of a long lift, begun warm from the duty."""
    return sqrt(T_L**2 / beta + (T_eff**2 - T_L**2 / beta) * exp(-beta * t_H / tau))
