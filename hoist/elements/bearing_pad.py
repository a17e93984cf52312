"""A reinforced rubber pad under a foot: stiff under weight, and soft sideways."""

from hoist.formula import formula
from hoist.kinds import Area, Force, Length, Number, Stress
from hoist.provenance import constant

SHEAR_MODULI = constant(0.75), constant(1.05)  # N/mm²: 0.9 ± 0.15, of the usual rubber of 60 Shore A
MOST_PRESSURE = constant(10.0)  # N/mm²
MOST_SHEAR = constant(1.0)  # the shift over the thickness
SOURCE = "a rubber layer in shear"


@formula("t_min", SOURCE)
def least_thickness(G: Stress, A: Area, H: Force, u: Length) -> Length:
    """The thickness at which a pad of area A gives way by u under the level force H.

    >>> least_thickness(1, 20_000, 5000, 1)
    4.0
    """
    return G * A * u / H


@formula("γ", SOURCE)
def shear_strain(H: Force, G: Stress, A: Area) -> Number:
    """How far a pad shifts under the level force H, over its thickness."""
    return H / (G * A)


@formula("u", SOURCE)
def shift(gamma: Number, t: Length) -> Length:
    """How far the top of a pad of thickness t moves against its underside."""
    return gamma * t


@formula("p", "statics")
def pressure(F: Force, A: Area) -> Stress:
    """Mean pressure on the area A."""
    return F / A
