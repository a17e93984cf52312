"""The stops whose heat a brake must shed, whether it is made or bought."""

from collections.abc import Callable

from hoist.kinds import PerHour
from hoist.ledger import Ledger, Remedy
from hoist.provenance import constant
from hoist.sizing.drive.braking import Braking, Stop

# An hour: all that the brake makes from speed where an inverter slows the motor.
EMERGENCY_STOPS = constant(3.0)


def check_heat(
    ledger: Ledger, braking: Braking, stop: Stop, shed: Callable[[float], float], hint: str
) -> None:
    """`shed` gives the stops an hour that the brake takes of a work. `hint` is for a hoist with inverter."""
    if braking.load.inverter:
        work, needed, source = stop.work, EMERGENCY_STOPS, "emergency stops, own rule"
    else:
        work, needed, source = stop.mean_work, braking.load.starts_per_hour, "the starts an hour"
        hint = 'give motor.control = "inverter", or fewer duty.starts_per_hour if the hoist makes fewer'
        ledger.assume(
            "Every start ends in a stop by the brake from full speed. At least half of the stops are with "
            "the rated load, which goes up as often as down."
        )
    ledger.mended_by(Remedy.INVERTER).at_least("heat", shed(work), needed, source, PerHour, hint)
