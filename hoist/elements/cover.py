"""A bearing cover under thrust."""

from hoist.formula import formula
from hoist.kinds import Force, Length, Stress
from hoist.maths import pi


@formula("σ_b", "a ring of cantilevers")
def flange_stress(F: Force, d_screws: Length, d_spigot: Length, t: Length) -> Stress:
    """Bending stress of a bearing cover's flange at its spigot; the flange's hoop stiffness is ignored."""
    return 6 * F * (d_screws - d_spigot) / 2 / (pi * d_spigot * t**2)
