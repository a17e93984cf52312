"""A dry multi-disc brake: its torque, the loads on its linings, and what carries the torque away."""

from typing import Annotated

from hoist.elements.inertia import Energy
from hoist.formula import formula
from hoist.kinds import (
    Area,
    Floats,
    Force,
    Length,
    Mass,
    Number,
    PerHour,
    Speed,
    Stress,
    Time,
    Torque,
    Unit,
    plain,
)
from hoist.maths import cbrt, ceil, maximum, minimum, pi

Sliding = Annotated[Floats, Unit("mm/s", "m/s", 1e-3)]
AreaWork = Annotated[Floats, Unit("N/mm", "J/mm²", 1e-3)]
AreaPower = Annotated[Floats, Unit("N/(mm·s)", "W/mm²", 1e-3)]
Warming = Annotated[Floats, plain("K")]
Temperature = Annotated[Floats, plain("°C")]
HeatCapacity = Annotated[Floats, Unit("N·mm/(kg·K)", "J/(kg·K)", 1e-3)]
HeatTransfer = Annotated[Floats, Unit("N/(mm·s·K)", "W/(m²·K)", 1e3)]
Heat = Annotated[Floats, Unit("N·mm/s", "W", 1e-3)]

WEAR = "disc brake under uniform wear"
LOADING = "characteristic values of a friction pair, after VDI 2241"
HEAT = "balance of heat"


@formula("T_B", "a factor on the lifting torque at the motor, losses included")
def holding_torque(S: Number, T_L: Torque) -> Torque:
    """The torque that the brake must give at the least."""
    return S * T_L


@formula("T_B", "the larger of the torques to hold and to stop")
def brake_torque(T_H: Torque, T_erf: Torque) -> Torque:
    """The torque that the brake gives when worn, with the least friction."""
    return maximum(T_H, T_erf)


@formula("T_B,max", "scatter of friction and spring force")
def peak_torque(T_B: Torque, mu_max: Number, mu_min: Number, k_F: Number) -> Torque:
    """The most that the brake may give: new, with the most friction."""
    return T_B * mu_max / mu_min * k_F


@formula("T_N", "mean friction")
def rated_torque(T_B: Torque, mu: Number, mu_min: Number) -> Torque:
    """The torque by which a maker would list this brake."""
    return T_B * mu / mu_min


@formula("t_0", "own envelope of a maker's switching times, on the DC side")
def dead_time(T_N: Torque) -> Time:
    """The time from the cut of the current until half of the torque is there, in steps of 5 ms.

    It covers INTORQ's brakes BFK458 up to 400 N·m (manual BA 14.0217, table 9) and BFK455 up to 1500 N·m
    (BA 14.0215, table 4), the slowest of which take 0.17 s. Beyond them, we let it grow with the size.

    >>> float(dead_time(260e3))  # the manual has 0.065 s to the start of the torque, and 0.165 s to its end
    0.115
    """
    return ceil(maximum(minimum(T_N / 2300, 170 * cbrt(maximum(T_N / 1500e3, 1))), 50) / 5) * 5 / 1000


@formula("T", WEAR)
def friction_torque(F: Force, mu: Number, z: Number, d_o: Length, d_i: Length) -> Torque:
    """Torque of z friction faces."""
    return F * mu * z * (d_o + d_i) / 4


@formula("F", WEAR)
def clamping_force(T: Torque, mu: Number, z: Number, d_o: Length, d_i: Length) -> Force:
    """Axial force for a torque."""
    return 4 * T / (mu * z * (d_o + d_i))


@formula("p_max", WEAR)
def lining_pressure(F: Force, d_o: Length, d_i: Length) -> Stress:
    """Pressure at the inner edge, where it is greatest."""
    return 2 * F / (pi * d_i * (d_o - d_i))


@formula("A_R", LOADING)
def friction_area(z: Number, d_o: Length, d_i: Length) -> Area:
    """Of all faces."""
    return z * pi * (d_o**2 - d_i**2) / 4


@formula("v_R", LOADING)
def sliding_speed(d_o: Length, n: Speed) -> Sliding:
    """At the outer edge."""
    return pi * d_o * n


@formula("q_A", LOADING)
def area_work(Q: Energy, A_R: Area) -> AreaWork:
    """Friction work of one stop, per area."""
    return Q / A_R


@formula("q̇_A", LOADING)
def area_power(T: Torque, n: Speed, A_R: Area) -> AreaPower:
    """Friction power per area as the brake grips."""
    return 2 * pi * n * T / A_R


@formula("Δϑ", HEAT)
def stop_warming(Q: Energy, m: Mass, c: HeatCapacity) -> Warming:
    """Mean rise of the steel that takes all the heat of one stop."""
    return Q / (m * c)


@formula("Δϑ", HEAT)
def steady_warming(P: Heat, alpha: HeatTransfer, A: Area) -> Warming:
    """Rise at which a surface sheds a steady heat."""
    return P / (alpha * A)


@formula("ϑ", HEAT)
def temperature(theta_0: Temperature, delta: Warming) -> Temperature:
    """After a rise."""
    return theta_0 + delta


@formula("S_h", HEAT)
def stopping_rate(delta: Warming, alpha: HeatTransfer, A: Area, Q: Energy) -> PerHour:
    """Stops an hour whose heat the surface sheds with a further rise of delta."""
    return 3600 * maximum(delta, 0) * alpha * A / Q


@formula("p", "flanks of a straight-sided spline")
def spline_pressure(T: Torque, d: Length, D: Length, c: Length, N: Number, l: Length, phi: Number) -> Stress:
    """A share phi of the N teeth bears, over their height less a chamfer c on hub and disc."""
    return 4 * T / ((D + d) * ((D - d) / 2 - 2 * c) * N * l * phi)


@formula("F_t", "equilibrium")
def pin_force(T: Torque, d: Length, i: Number) -> Force:
    """On each of i pins that hold a torque on a circle of diameter d."""
    return 2 * T / (d * i)


@formula("τ", "pin in single shear")
def pin_shear(F: Force, d: Length) -> Stress:
    """Mean shear stress."""
    return 4 * F / (pi * d**2)


@formula("p", "pin in a hole")
def hole_pressure(F: Force, d: Length, l: Length) -> Stress:
    """Mean pressure on the projected area."""
    return F / (d * l)


@formula("F_A", "a sleeve held square at both ends")
def sleeve_prying(F: Force, l: Length, D: Length, d: Length) -> Force:
    """The clamping force that keeps a sleeve's faces closed under a side force anywhere along it.

    The moment at an end stays below F l / 2, and the core of the ring has the radius (D² + d²) / (8 D).
    """
    return 4 * F * l * D / (D**2 + d**2)


@formula("T_eq", "DIN 6892, factor for changes of direction")
def reversing_key_torque(T: Torque, f_W: Number) -> Torque:
    """The torque of one direction that a key bears as well as this reversing one."""
    return T / f_W
