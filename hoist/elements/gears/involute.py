"""The formulas of involute geometry. Rack dimensions and profile shifts are in normal modules."""

from hoist.formula import formula
from hoist.kinds import Angle, Length, Number
from hoist.maths import arccos, arcinv, arcsin, arctan, cos, floor, inv, maximum, pi, sin, sqrt, tan

ISO = "ISO 21771"


@formula("u", ISO)
def gear_ratio(z_1: Number, z_2: Number) -> Number:
    """Gear ratio."""
    return z_2 / z_1


@formula("α_t", ISO)
def transverse_angle(alpha_n: Angle, beta: Angle) -> Angle:
    """Transverse pressure angle."""
    return arctan(tan(alpha_n) / cos(beta))


@formula("β_b", ISO)
def base_helix_angle(beta: Angle, alpha_n: Angle) -> Angle:
    """Base helix angle."""
    return arcsin(sin(abs(beta)) * cos(alpha_n))


@formula("α_wt", ISO)
def working_angle(
    alpha_t: Angle, alpha_n: Angle, x_1: Number, x_2: Number, z_1: Number, z_2: Number
) -> Angle:
    """Working transverse pressure angle."""
    return arcinv(inv(alpha_t) + 2 * tan(alpha_n) * (x_1 + x_2) / (z_1 + z_2))


@formula("d", ISO)
def reference_diameter(z: Number, m_n: Length, beta: Angle) -> Length:
    """Reference diameter."""
    return z * m_n / cos(beta)


@formula("d_b", ISO)
def base_diameter(d: Length, alpha_t: Angle) -> Length:
    """Base diameter."""
    return d * cos(alpha_t)


@formula("d_w", ISO)
def working_diameter(d_b: Length, alpha_wt: Angle) -> Length:
    """Working pitch diameter."""
    return d_b / cos(alpha_wt)


@formula("a", ISO)
def centre_distance(d_w1: Length, d_w2: Length) -> Length:
    """Centre distance."""
    return (d_w1 + d_w2) / 2


@formula("k", ISO)
def tip_alteration(a: Length, d_1: Length, d_2: Length, m_n: Length, x_1: Number, x_2: Number) -> Number:
    """Tip alteration coefficient that keeps the tip clearance of the basic rack."""
    return (a - (d_1 + d_2) / 2) / m_n - (x_1 + x_2)


@formula("d_a", ISO)
def tip_diameter(d: Length, m_n: Length, x: Number, k: Number) -> Length:
    """Tip diameter."""
    return d + 2 * m_n * (1 + x + k)


@formula("j_bn,min", "ISO/TR 10064-2")
def least_backlash(a: Length, m_n: Length) -> Length:
    """Least normal backlash of ferrous gears in a ferrous housing."""
    return 2 / 3 * (0.06 + 0.0005 * a + 0.03 * m_n)


@formula("E_sn", "ISO/TR 10064-2")
def thinning(j_bn: Length, alpha_n: Angle) -> Length:
    """Reduction of the tooth thickness if each of the two gears provides half of the backlash."""
    return j_bn / (2 * cos(alpha_n))


@formula("j_bn", ISO)
def backlash(E_sn1: Length, E_sn2: Length, alpha_n: Angle) -> Length:
    """Normal backlash."""
    return (E_sn1 + E_sn2) * cos(alpha_n)


@formula("x_E", ISO)
def generating_shift(x: Number, E_sn: Length, m_n: Length, alpha_n: Angle) -> Number:
    """Generating profile shift coefficient."""
    return x - E_sn / (2 * m_n * tan(alpha_n))


@formula("d_f", ISO)
def root_diameter(d: Length, m_n: Length, h_fP: Number, x_E: Number) -> Length:
    """Generated root diameter."""
    return d - 2 * m_n * (h_fP - x_E)


@formula("h_FfP", "ISO 53")
def form_dedendum(h_fP: Number, rho_fP: Number, alpha_n: Angle) -> Number:
    """Depth of the straight flank of the basic rack."""
    return h_fP - rho_fP * (1 - sin(alpha_n))


@formula("z_min", ISO)
def undercut_limit(h_FfP: Number, x_E: Number, alpha_t: Angle, beta: Angle) -> Number:
    """Least number of teeth that is free of undercut at this profile shift."""
    return maximum(2 * cos(beta) * (h_FfP - x_E) / sin(alpha_t) ** 2, 0)


@formula("ρ_a", ISO)
def tip_roll(d_a: Length, d_b: Length) -> Length:
    """Roll length (the involute's radius of curvature) at the tooth tip."""
    return sqrt(d_a**2 - d_b**2) / 2


@formula("ρ_Ff", ISO)
def form_roll(d: Length, alpha_t: Angle, m_n: Length, h_FfP: Number, x_E: Number) -> Length:
    """Roll length (radius of curvature) at the root form circle, where the involute begins."""
    return maximum(d / 2 * sin(alpha_t) - m_n * (h_FfP - x_E) / sin(alpha_t), 0)


@formula("ρ_Nf", ISO)
def active_roll(a: Length, alpha_wt: Angle, rho_a: Length) -> Length:
    """Roll length (radius of curvature) at the lowest point of a flank that the mating gear's tip touches."""
    return a * sin(alpha_wt) - rho_a


@formula("d_y", ISO)
def roll_diameter(rho: Length, d_b: Length) -> Length:
    """Diameter of the point on an involute whose roll length (radius of curvature) is rho."""
    return sqrt(4 * rho**2 + d_b**2)


@formula("p_bt", ISO)
def base_pitch(d_b: Length, z: Number) -> Length:
    """Transverse base pitch."""
    return pi * d_b / z


@formula("g_α", ISO)
def contact_path(rho_a1: Length, rho_Nf1: Length) -> Length:
    """Length of the path of contact."""
    return rho_a1 - rho_Nf1


@formula("ε_α", ISO)
def contact_ratio(g_alpha: Length, p_bt: Length) -> Number:
    """Transverse contact ratio."""
    return g_alpha / p_bt


@formula("ε_β", ISO)
def overlap_ratio(b: Length, beta: Angle, m_n: Length) -> Number:
    """Overlap ratio."""
    return b * sin(abs(beta)) / (pi * m_n)


@formula("ε_γ", ISO)
def total_contact_ratio(epsilon_alpha: Number, epsilon_beta: Number) -> Number:
    """Total contact ratio."""
    return epsilon_alpha + epsilon_beta


@formula("z_n", ISO)
def virtual_teeth(z: Number, beta_b: Angle, beta: Angle) -> Number:
    """Number of teeth of the virtual spur gear."""
    return z / (cos(beta_b) ** 2 * cos(beta))


@formula("s_an", ISO)
def tip_thickness(
    d_a: Length, d_b: Length, z: Number, x_E: Number, alpha_n: Angle, alpha_t: Angle, beta_b: Angle
) -> Length:
    """Normal tooth thickness at the tip."""
    return (
        d_a
        * ((pi / 2 + 2 * x_E * tan(alpha_n)) / z + inv(alpha_t) - inv(arccos(d_b / d_a)))
        / sqrt(1 + (d_a / d_b * tan(beta_b)) ** 2)
    )


@formula("c", ISO)
def tip_clearance(a: Length, d_a: Length, d_f: Length) -> Length:
    """Clearance between a gear's tip and the root of the mating gear."""
    return a - (d_a + d_f) / 2


@formula("k_W", ISO)
def span_teeth(
    z: Number,
    x: Number,
    rho_a: Length,
    rho_Ff: Length,
    d_b: Length,
    alpha_n: Angle,
    alpha_t: Angle,
    beta_b: Angle,
) -> Number:
    """Number of teeth to measure the span over, so that the micrometer touches near mid-flank."""
    return maximum(
        floor(
            z / pi * ((rho_a + rho_Ff) / (d_b * cos(beta_b) ** 2) - 2 * x * tan(alpha_n) / z - inv(alpha_t))
            + 1
        ),
        2,
    )


@formula("W_k", ISO)
def span(k: Number, z: Number, x_E: Number, m_n: Length, alpha_n: Angle, alpha_t: Angle) -> Length:
    """Span (base tangent length) over k teeth."""
    return m_n * cos(alpha_n) * (pi * (k - 0.5) + z * inv(alpha_t)) + 2 * x_E * m_n * sin(alpha_n)
