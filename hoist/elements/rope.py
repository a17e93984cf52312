"""The wire rope: its least diameter, its safety, and how tightly it may be bent."""

from typing import Annotated

from hoist.elements.reeving import Gravity
from hoist.formula import formula
from hoist.kinds import Area, Floats, Force, Length, Number, Stress, Time, Torque, Velocity, plain
from hoist.maths import ceil, maximum, minimum, pi, sqrt, where

Coefficient = Annotated[Floats, plain("mm/√N")]


@formula("c", "FEM 1.001, ISO 4308-1")
def selection_factor(Z_p: Number, K: Number, R_0: Stress) -> Coefficient:
    """Rope selection factor.

    >>> round(float(selection_factor(4.5, 0.356, 1770)), 3)  # ISO 4308-1: M5, 6x36 with steel core
    0.085
    """
    return sqrt(Z_p / (K * R_0))


@formula("d_min", "DIN 15020-1, FEM 1.001")
def least_diameter(c: Coefficient, S: Force) -> Length:
    """Least rope diameter."""
    return c * sqrt(S)


@formula("Z", "ISO 4308-1")
def safety(F_min: Force, S: Force) -> Number:
    """Safety of the rope against breaking."""
    return F_min / S


@formula("S_zul", "DIN 15020-1, FEM 1.001")
def permissible_force(d: Length, c: Coefficient, F_min: Force, Z_p: Number) -> Force:
    """The largest rope force that both the least diameter and the least safety allow."""
    return minimum((d / c) ** 2, F_min / Z_p)


@formula("S_A", "DIN 15020-1, FEM 1.001")
def starting_force(S: Force, v: Velocity, t_A: Time, g: Gravity) -> Force:
    """Rope force while the load accelerates. An acceleration of up to a tenth of g is not counted."""
    return S * where(v / (1000 * t_A * g) > 0.1, 1 + v / (1000 * t_A * g), 1)


@formula("S_K", "balance of power")
def stall_force(S: Force, T_K: Torque, T_max: Torque, T_L: Torque) -> Force:
    """Rope force when the motor stalls: at its breakdown torque, or at the drive's peak torque if higher."""
    return S * maximum(T_K, T_max) / T_L


@formula("F_T", "wedge socket maker's efficiency")
def termination_strength(K_T: Number, F_min: Force) -> Force:
    """Force at which the rope breaks in its end termination."""
    return K_T * F_min


@formula("D_min", "DIN 15020-1, FEM 1.001")
def least_bend_diameter(h_1: Number, h_2: Number, d: Length) -> Length:
    """Least diameter of a drum or a sheave, measured at the rope's centre line."""
    return h_1 * h_2 * d


@formula("Z_T", "wedge socket maker's efficiency")
def termination_safety(K_T: Number, F_min: Force, S: Force) -> Number:
    """Safety of the rope against breaking in its end termination."""
    return K_T * F_min / S


@formula("L_R", "sum of lengths")
def order_length(n_e: Number, L_w: Length, L_f: Length, L_s: Length) -> Length:
    """Rope length to order: that on the drum, in the falls and in the socket, rounded up to half a metre."""
    return 500 * ceil((n_e * (L_w + L_f) + L_s) / 500)


@formula("A_w", "geometry")
def wire_area(d_w: Length) -> Area:
    """Cross-section of one wire."""
    return pi / 4 * d_w**2


@formula("n_min", "force over area")
def least_wires(F: Force, A_w: Area, sigma_zul: Stress) -> Number:
    """Number of wires that carry a force at the allowed stress, before rounding up."""
    return F / (A_w * sigma_zul)


@formula("σ", "force over area")
def wire_stress(F: Force, n: Number, A_w: Area) -> Stress:
    """Tension in wires that share a force evenly."""
    return F / (n * A_w)
