"""The thrust that a retaining ring to DIN 471 holds."""

from hoist.formula import formula
from hoist.kinds import Force, Length, Stress
from hoist.maths import minimum


@formula("F_ring", "DIN 471")
def thrust_capacity(F_N: Force, R_e: Stress, F_R: Force, d: Length, g: Length) -> Force:
    """Thrust that a retaining ring and its groove both hold. A hub's corner radius g lowers the ring's.

    >>> round(float(thrust_capacity(1e6, 200, 17_000, 18, 1.5)), -2)  # the table has 3.75 kN
    3700.0
    """
    return minimum(F_N * R_e / 200, F_R * minimum((0.3 + 0.002 * d) / (0.05 + g), 1))
