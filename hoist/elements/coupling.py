"""What a shaft coupling must be rated for."""

from hoist.formula import formula
from hoist.kinds import Number, Torque
from hoist.maths import maximum


@formula("T_KN,req", "coupling makers' selection by service factor")
def required_torque(T: Torque, S: Number, T_C: Torque) -> Torque:
    """Least rated torque of the coupling: for the running torque T, and for a torque T_C at every stop."""
    return maximum(S * T, T_C)
