"""Friction, efficiency, losses and forces of a worm gear in polyglycol."""

from hoist.elements.gears.kinds import SurfaceSpeed
from hoist.formula import formula
from hoist.kinds import Angle, Force, Length, Number, Power, Speed, Torque
from hoist.maths import arctan, clip, cos, maximum, minimum, pi, sqrt, tan

SOURCE = "DIN 3996, method C"


@formula("v_gm", SOURCE)
def sliding_speed(d_m1: Length, n_1: Speed, gamma_m: Angle) -> SurfaceSpeed:
    """Sliding speed along the worm's thread, at its mean diameter."""
    return pi * d_m1 * n_1 / (1000 * cos(gamma_m))


@formula("h*", SOURCE)
def film_parameter(q: Number, z_2: Number, x: Number, u: Number, b_2: Length, m: Length) -> Number:
    """Parameter for the effect of a worm gear's geometry on the thickness of its oil film."""
    return (
        0.018
        + q / (7.86 * (q + z_2))
        + 1 / z_2
        + x / 110
        - u / 36300
        + b_2 / (370.4 * m)
        - sqrt(2 * q - 1) / 213.9
    )


@formula("μ_0T,1", SOURCE)
def first_base_friction(v_gm: SurfaceSpeed) -> Number:
    """Friction coefficient of the standard's reference worm gear in polyglycol, by one of two formulas."""
    return minimum(0.018 + 0.026 / (v_gm + 0.2) ** 0.78, 0.096)


@formula("μ_0T,2", SOURCE)
def second_base_friction(v_gm: SurfaceSpeed) -> Number:
    """Friction coefficient of the reference worm gear by a second formula: less at 1 m/s, more at 10 m/s."""
    return minimum(0.024 + 0.0032 / (v_gm + 0.1) ** 1.71, 0.094)


@formula("μ_0T", "the higher of two laws")
def most_base_friction(mu_1: Number, mu_2: Number) -> Number:
    """The higher of two base friction coefficients: the safe one for the motor, the forces and the heat."""
    return maximum(mu_1, mu_2)


@formula("μ_0T,min", "the lower of two laws")
def least_base_friction(mu_1: Number, mu_2: Number) -> Number:
    """The lower of two base friction coefficients: the safe one for lowering and for the brake."""
    return minimum(mu_1, mu_2)


@formula("μ_zm", SOURCE)
def mean_friction(mu_0T: Number, a: Length, h: Number, Y_W: Number) -> Number:
    """Mean tooth friction coefficient, with factors for size, geometry and material, at Ra 0.5 µm."""
    return mu_0T * sqrt(100 / clip(a, 65, 250)) * sqrt(0.07 / h) * Y_W


@formula("η_z", SOURCE)
def driving_efficiency(gamma_m: Angle, mu: Number) -> Number:
    """Efficiency of a worm gear's mesh when the worm drives."""
    return tan(gamma_m) / tan(gamma_m + arctan(mu))


@formula("η_z'", SOURCE)
def driven_efficiency(gamma_m: Angle, mu: Number) -> Number:
    """Efficiency of a worm gear's mesh when the wheel drives. At zero or less the gear is self-locking."""
    return tan(gamma_m - arctan(mu)) / tan(gamma_m)


@formula("P_2", "kinematics")
def wheel_power(T_2: Torque, n_1: Speed, u: Number) -> Power:
    """Output power at the worm wheel."""
    return 2 * pi * T_2 * n_1 / u


@formula("P_Vz", SOURCE)
def mesh_loss(P_2: Power, eta_z: Number) -> Power:
    """Power lost by friction between the flanks of worm and wheel."""
    return P_2 * (1 / eta_z - 1)


@formula("P_V0", SOURCE)
def idle_loss(a: Length, n_1: Speed) -> Power:
    """Power that a worm gear loses without load, mostly by churning its oil."""
    return 0.089 * a * (60 * n_1) ** (4 / 3)


@formula("P_VLP", SOURCE)
def bearing_loss(P_2: Power, a: Length, u: Number, d_m2: Length) -> Power:
    """Power lost under load in a worm gear's bearings, with a locating and a floating one on the worm."""
    return 0.013 * P_2 * a**0.44 * u / d_m2


@formula("P_VD", SOURCE)
def seal_loss(d_m1: Length, n_1: Speed, count: Number) -> Power:
    """Power lost in the lip seals on the worm's shaft."""
    return count * 0.01178 * d_m1**2 * 60 * n_1


@formula("P_V", SOURCE)
def total_loss(P_Vz: Power, P_V0: Power, P_VLP: Power, P_VD: Power) -> Power:
    """Total power loss of a worm gear: mesh, idling, bearings and seals."""
    return P_Vz + P_V0 + P_VLP + P_VD


@formula("η", SOURCE)
def total_efficiency(P_2: Power, P_V: Power) -> Number:
    """Efficiency of a worm gear with its bearings and seals, when the worm drives."""
    return P_2 / (P_2 + P_V)


@formula("F_tm2", SOURCE)
def wheel_force(T_2: Torque, d_m2: Length) -> Force:
    """Tangential force on the worm wheel, which is the axial force on the worm."""
    return 2 * T_2 / d_m2


@formula("F_tm1", SOURCE)
def worm_force(F_tm2: Force, gamma_m: Angle, mu: Number) -> Force:
    """Tangential force on the driving worm, which is the axial force on the wheel."""
    return F_tm2 * tan(gamma_m + arctan(mu))


@formula("F_rm", SOURCE)
def radial_force(F_tm2: Force, alpha_n: Angle, gamma_m: Angle, mu: Number) -> Force:
    """Radial force that pushes worm and wheel apart."""
    return F_tm2 * tan(alpha_n) * cos(arctan(mu)) / cos(gamma_m + arctan(mu))
