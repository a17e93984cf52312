"""A flat gasket under a ring of screws."""

from hoist.formula import formula
from hoist.kinds import Force, Length, Number, Stress
from hoist.message import Message

SOURCE = "ASME VIII-1, appendix 2"
FIBRE_SEATING = 7.6  # N/mm²: the 1100 psi of vegetable fibre


@formula("F_KP", Message("{}, with the basic seating width N / 2", SOURCE))
def seating_force(y: Stress, N: Length, U: Length, i: Number) -> Force:
    """Force that each of i screws must exert to seat a gasket of width N and length U.

    >>> seating_force(7.6, 20, 1600, 20)
    6080.0
    """
    return y * N / 2 * U / i
