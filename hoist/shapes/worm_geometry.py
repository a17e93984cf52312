"""The geometry of a cylindrical worm (1) and its wheel (2). The module is the worm's axial one."""

from hoist.formula import formula
from hoist.kinds import Angle, Length, Number
from hoist.maths import arctan, cos, maximum, minimum, sqrt, tan

SOURCE = "DIN 3975-1"


@formula("u", SOURCE)
def ratio(z_1: Number, z_2: Number) -> Number:
    """Ratio of a worm pair: the turns of the worm for one turn of the wheel."""
    return z_2 / z_1


@formula("d_m1", SOURCE)
def worm_diameter(m: Length, q: Number) -> Length:
    """Mean diameter of the worm."""
    return q * m


@formula("γ_m", SOURCE)
def lead_angle(z_1: Number, q: Number) -> Angle:
    """Lead angle of the worm on its mean cylinder."""
    return arctan(z_1 / q)


@formula("α_x", SOURCE)
def axial_pressure_angle(alpha_n: Angle, gamma_m: Angle) -> Angle:
    """Pressure angle of the worm's straight flank in an axial section."""
    return arctan(tan(alpha_n) / cos(gamma_m))


@formula("d_2", SOURCE)
def pitch_diameter(m: Length, z_2: Number) -> Length:
    """Pitch diameter of the worm wheel."""
    return m * z_2


@formula("a", SOURCE)
def centre_distance(d_m1: Length, d_2: Length, m: Length, x: Number) -> Length:
    """Centre distance between the axes of worm and wheel."""
    return (d_m1 + d_2) / 2 + x * m


@formula("d_m2", SOURCE)
def mean_diameter(a: Length, d_m1: Length) -> Length:
    """Mean diameter of the wheel."""
    return 2 * a - d_m1


@formula("d_a", SOURCE)
def tip_diameter(d: Length, m: Length, x: Number) -> Length:
    """Tip diameter of the worm, or of the wheel in its throat."""
    return d + 2 * m * (1 + x)


@formula("d_f", SOURCE)
def root_diameter(d: Length, m: Length, x: Number, h_f: Number) -> Length:
    """Root diameter of the worm, or of the wheel in its middle plane."""
    return d - 2 * m * (h_f - x)


@formula("d_e2", "usual proportion")
def outside_diameter(d_a2: Length, m: Length, x: Number) -> Length:
    """Outside diameter of the worm wheel. A positive profile shift thins the tips, so less is added then."""
    return d_a2 + m * (1 - maximum(x, 0))


@formula("b_1", "usual proportion")
def thread_length(m: Length, z_2: Number) -> Length:
    """Length of the worm's thread, enough for the whole field of contact."""
    return 2.5 * m * sqrt(z_2 + 1)


@formula("b_2", "usual proportion")
def wheel_width(m: Length, q: Number) -> Length:
    """Face width of the worm wheel. A wider one would wrap the worm so far that its teeth came to a point."""
    return m * minimum(1 + 2 * sqrt(q + 1), 0.67 * (q + 2))
