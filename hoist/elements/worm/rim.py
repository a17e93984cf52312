"""Grub screws that lie lengthwise in the joint between a worm wheel's rim and its hub, and act as keys."""

from hoist.formula import formula
from hoist.kinds import Force, Length, Number, Stress, Torque
from hoist.maths import pi

SOURCE = "statics of a round key"


@formula("p", SOURCE)
def seam_pressure(T: Torque, D: Length, n: Number, d_3: Length, length: Length) -> Stress:
    """Pressure between a worm wheel's rim and the grub screws that key it to its hub; 3/4 of them carry."""
    return 2 * T / D / (0.75 * n * d_3 / 2 * length)


@formula("τ", SOURCE)
def thread_shear(F_a: Force, d_m2: Length, D: Length, n: Number, d: Length, length: Length) -> Stress:
    """Shear stress in a worm wheel rim's thread at the most loaded grub screw, from thrust and tilting."""
    return F_a * (1 + 2 * d_m2 / D) / n / (0.5 * pi * d / 2 * length)
