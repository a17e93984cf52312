"""Chooses the bearing for a seat, and says what the hoist's loads ask of a shaft and its bearings."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from hoist.elements.bearing import BearingDemand, prove_bearing
from hoist.ledger import ROUNDING, Ledger
from hoist.sizing.components.shafts.proof import ShaftDemand
from hoist.sizing.drive.task import Task
from hoist.sizing.drive.torques import Drive
from hoist.sizing.tools.holds import holds
from hoist.tables.bearings import ANGULAR_PAIRS, BEARINGS, Bearing

PREFERENCE = ("ball", "cylindrical", "spherical")  # by price
# The slopes in rad that leave the life whole. An angular contact pair is mounted face to face.
MISALIGNMENT = {"ball": 0.002, "cylindrical": 0.001, "spherical": 0.02, "angular": 0.001}


@dataclass(frozen=True)
class Service:
    """How a shaft is worked. Its loads are given as the real ones at the rated load."""

    task: Task
    hoist_factor: float
    peak_factor: float
    stop_factor: float = 1.0  # on the hook, in an emergency stop

    @classmethod
    def of(cls, task: Task, drive: Drive) -> "Service":
        return cls(task, drive.hoist_factor, drive.peak_factor / drive.load_factor, drive.stop_factor)

    def prove_bearing(
        self, ledger: Ledger, bearing: Bearing, radial: float, axial: float, speed: float
    ) -> None:
        duty, safety = self.task.duty, self.task.spec.safety.bearing_static
        demand = BearingDemand(radial, axial, speed, duty.life, duty.spectrum, self.peak_factor, safety)
        prove_bearing(ledger, bearing, demand)

    def shaft_demand(
        self, bearings: Sequence[Bearing], deflections: Mapping[str, tuple[float, float]]
    ) -> ShaftDemand:
        """For a shaft on these bearings, the locating one first."""
        safety, slopes = self.task.spec.safety, [MISALIGNMENT[bearing.kind] for bearing in bearings]
        return ShaftDemand(
            self.peak_factor, self.hoist_factor, safety.shaft_fatigue, safety.shaft_yield, slopes, deflections
        )

    def bearing_holds(self, bearing: Bearing, radial: float, axial: float, speed: float) -> bool:
        # Most fail at the peak, whose equivalent load is at least the radial one; that is quickly seen.
        least = self.task.spec.safety.bearing_static * self.peak_factor * abs(radial)
        if bearing.static_rating < least * (1 - ROUNDING):
            return False
        return holds(self.prove_bearing, bearing, radial, axial, speed)

    def stock(self, *kinds: str) -> list[Bearing]:
        """The bearings of these kinds to choose from, by bore and size: the user's, if the spec names any."""
        table = self.task.spec.catalogues.stock.bearings or (*BEARINGS, *ANGULAR_PAIRS)
        return [bearing for bearing in table if bearing.kind in kinds]

    def bearings(self, bore: float, kinds: Sequence[str] = PREFERENCE) -> list[Bearing]:
        return preferred_bearings(bore, kinds, self.task.spec.catalogues.stock.bearings or BEARINGS)

    def compact_bearings(self, bore: float) -> list[Bearing]:
        """For a gearbox. Boss, cover and centre distance grow with the outside diameter, so price is next."""
        return sorted(self.bearings(bore), key=lambda bearing: bearing.outside)


def preferred_bearings(
    bore: float, kinds: Sequence[str] = PREFERENCE, table: Sequence[Bearing] = BEARINGS
) -> list[Bearing]:
    """Balls before rollers, and the smallest of each kind first."""
    fitting = [bearing for bearing in table if bearing.bore == bore]
    return [bearing for kind in kinds for bearing in fitting if bearing.kind == kind]
