"""Starting a gearbox whose static friction is far above its running friction, such as a worm gear."""

from hoist.formula import formula
from hoist.kinds import Number, Torque


@formula("T_0", "balance of power")
def breakaway_torque(T: Torque, eta: Number, eta_0: Number) -> Torque:
    """Torque that starts the hanging load from rest, where the efficiency is eta_0 instead of eta."""
    return T * eta / eta_0
