"""Friction, efficiency, losses and forces of a worm gear in polyglycol."""

from hoist.elements.gears.kinds import SurfaceSpeed
from hoist.formula import formula
from hoist.kinds import Angle, Force, Length, Number, Power, Speed, Torque
from hoist.maths import arctan, clip, cos, maximum, minimum, pi, sqrt, tan

SOURCE = "DIN 3996, method C"


@formula("v_gm", SOURCE)
def sliding_speed(d_m1: Length, n_1: Speed, gamma_m: Angle) -> SurfaceSpeed:
    """Along the thread, on the mean cylinder."""
    return pi * d_m1 * n_1 / (1000 * cos(gamma_m))


@formula("h*", SOURCE)
def film_parameter(q: Number, z_2: Number, x: Number, u: Number, b_2: Length, m: Length) -> Number:
    """How well the pair's shape builds an oil film."""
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
    """Of the standard's reference gear in polyglycol, by the first of two laws that are quoted for it."""
    return minimum(0.018 + 0.026 / (v_gm + 0.2) ** 0.78, 0.096)


@formula("μ_0T,2", SOURCE)
def second_base_friction(v_gm: SurfaceSpeed) -> Number:
    """By the second law, which is lower at a sliding speed of 1 m/s and higher at 10 m/s."""
    return minimum(0.024 + 0.0032 / (v_gm + 0.1) ** 1.71, 0.094)


@formula("μ_0T", "the higher of two laws")
def most_base_friction(mu_1: Number, mu_2: Number) -> Number:
    """For the motor, the forces and the heat, which friction raises."""
    return maximum(mu_1, mu_2)


@formula("μ_0T,min", "the lower of two laws")
def least_base_friction(mu_1: Number, mu_2: Number) -> Number:
    """For lowering and for the brake, which friction helps."""
    return minimum(mu_1, mu_2)


@formula("μ_zm", SOURCE)
def mean_friction(mu_0T: Number, a: Length, h: Number, Y_W: Number) -> Number:
    """With the factors for size, shape and material, and a worm ground to Ra 0.5 µm."""
    return mu_0T * sqrt(100 / clip(a, 65, 250)) * sqrt(0.07 / h) * Y_W


@formula("η_z", SOURCE)
def driving_efficiency(gamma_m: Angle, mu: Number) -> Number:
    """Of the mesh, when the worm drives."""
    return tan(gamma_m) / tan(gamma_m + arctan(mu))


@formula("η_z'", SOURCE)
def driven_efficiency(gamma_m: Angle, mu: Number) -> Number:
    """Of the mesh, when the wheel drives. At zero or less it locks itself."""
    return tan(gamma_m - arctan(mu)) / tan(gamma_m)


@formula("P_2", "kinematics")
def wheel_power(T_2: Torque, n_1: Speed, u: Number) -> Power:
    """What the wheel gives off."""
    return 2 * pi * T_2 * n_1 / u


@formula("P_Vz", SOURCE)
def mesh_loss(P_2: Power, eta_z: Number) -> Power:
    """Lost between the flanks."""
    return P_2 * (1 / eta_z - 1)


@formula("P_V0", SOURCE)
def idle_loss(a: Length, n_1: Speed) -> Power:
    """Lost without load, mostly by churning."""
    return 0.089 * a * (60 * n_1) ** (4 / 3)


@formula("P_VLP", SOURCE)
def bearing_loss(P_2: Power, a: Length, u: Number, d_m2: Length) -> Power:
    """Lost under load in the bearings, with a locating and a floating one on the worm."""
    return 0.013 * P_2 * a**0.44 * u / d_m2


@formula("P_VD", SOURCE)
def seal_loss(d_m1: Length, n_1: Speed, count: Number) -> Power:
    """Lost under the lips on the worm's shaft."""
    return count * 0.01178 * d_m1**2 * 60 * n_1


@formula("P_V", SOURCE)
def total_loss(P_Vz: Power, P_V0: Power, P_VLP: Power, P_VD: Power) -> Power:
    """All that the stage turns into heat."""
    return P_Vz + P_V0 + P_VLP + P_VD


@formula("η", SOURCE)
def total_efficiency(P_2: Power, P_V: Power) -> Number:
    """Of the stage with its bearings and seals, when the worm drives."""
    return P_2 / (P_2 + P_V)


@formula("F_tm2", SOURCE)
def wheel_force(T_2: Torque, d_m2: Length) -> Force:
    """Tangential on the wheel, and axial on the worm."""
    return 2 * T_2 / d_m2


@formula("F_tm1", SOURCE)
def worm_force(F_tm2: Force, gamma_m: Angle, mu: Number) -> Force:
    """Tangential on the worm that drives, and axial on the wheel."""
    return F_tm2 * tan(gamma_m + arctan(mu))


@formula("F_rm", SOURCE)
def radial_force(F_tm2: Force, alpha_n: Angle, gamma_m: Angle, mu: Number) -> Force:
    """Pushes worm and wheel apart."""
    return F_tm2 * tan(alpha_n) * cos(arctan(mu)) / cos(gamma_m + arctan(mu))
