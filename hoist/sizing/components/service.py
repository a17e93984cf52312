"""Chooses the bearing for a seat, and says what the loads ask of a shaft and its bearings."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import TypeVar

from hoist.elements.bearing import BearingDemand, prove_bearing
from hoist.elements.steelwork import EXCEPTIONAL_SAFETY, REGULAR_SAFETY
from hoist.ledger import ROUNDING, SILENT, Ledger
from hoist.provenance import NEUTRAL, constant, recorded_as, scalar, tabled
from hoist.sizing.components.shafts.proof import ADJUSTED_SUPPORTS, SUPPORTS, ShaftDemand
from hoist.sizing.drive.gearing import GearTask
from hoist.sizing.drive.load_cases import CASE_KEYS, LoadCases, load_cases
from hoist.sizing.drive.stopping import AT_ONCE, Stopping
from hoist.sizing.drive.task import Task
from hoist.sizing.drive.torques import Drive, leverage_of
from hoist.sizing.tools.holds import holds
from hoist.stated import derived
from hoist.tables.bearings import ANGULAR_PAIRS, BEARINGS, TAPERED_PAIRS, Bearing

PREFERENCE = ("ball", "cylindrical", "spherical")  # by price
# The slopes in rad that leave the life whole. An angular contact pair is mounted face to face.
MISALIGNMENT = tabled(
    "misalignment",
    {"ball": 0.002, "cylindrical": 0.001, "spherical": 0.02, "angular": 0.001, "tapered": 0.001},
)
# Against slipping. A hub that slips in a hoist drops the load, whatever the brake does, and sliding friction
# is lower than that at rest. So it gets the upper end of the usual range.
SLIP_SAFETY, HOIST_SLIP_SAFETY = constant(1.5), constant(2.0)
SLOWER_MOTOR = "lower the input speed: raise motor.poles"


@dataclass(frozen=True)
class GearService:
    """The load factors and the duty that a gearbox's parts are proven for. They apply to the rated load."""

    task: GearTask
    dynamic_factor: float  # of the shocks that come again and again
    peak_factor: float

    @cached_property
    def cases(self) -> LoadCases:
        """The load cases of housings and welds. Each start or reversal is a cycle."""
        duty, factors = self.task.duty, (self.dynamic_factor, self.peak_factor)
        design = derived(
            "transmission.design_factor",
            "maximum(nu_I * f_I, nu_III * f_III)",
            nu_I=REGULAR_SAFETY,
            f_I=factors[0],
            nu_III=EXCEPTIONAL_SAFETY,
            f_III=factors[1],
        )
        cycles = derived("transmission.cycles", "z * L_h / 3600", z=duty.starts_per_hour, L_h=duty.life)
        return LoadCases(cycles, NEUTRAL, *factors, design)

    @property
    def swing(self) -> float:
        """The range of the load in one cycle: from zero, or from the opposite load if the torque reverses."""
        if not self.task.reversing:
            return self.dynamic_factor
        return scalar(derived("transmission.swing", "2 * K_A", K_A=self.dynamic_factor))

    @property
    def speed_hint(self) -> str:
        """What the user can change if a part turns too fast."""
        return "lower transmission.speed"

    def hint(self, in_a_hoist: str) -> str:
        """What the user can change if a part is too weak for its load."""
        return "lower transmission.power, transmission.peak_factor or transmission.overhung_load"

    @property
    def holding_factor(self) -> float:
        """The highest torque that a coupling must pass on, in rated ones."""
        return self.peak_factor

    def coupling_factor(self, in_a_hoist: float) -> float:
        """The service factor of a coupling: the makers' one for hoists, or more for heavier shocks."""
        return max(in_a_hoist, self.dynamic_factor)

    @property
    def pulsating(self) -> float:
        """The share of the peak load that comes and goes in each cycle."""
        return min(self.dynamic_factor / self.peak_factor, 1.0)

    @property
    def slip_safety(self) -> float:
        return self.task.spec.safety.slip or SLIP_SAFETY

    @property
    def slip_factor(self) -> float:
        """The largest load on a hub that holds by friction alone."""
        return self.peak_factor

    def prove_bearing(
        self, ledger: Ledger, bearing: Bearing, radial: float, axial: float, speed: float
    ) -> None:
        duty, safety = self.task.duty, self.task.spec.safety.bearing_static
        demand = BearingDemand(radial, axial, speed, duty.life, duty.spectrum, self.peak_factor, safety)
        prove_bearing(ledger, bearing, demand)

    def shaft_demand(
        self, bearings: Sequence[Bearing], deflections: Mapping[str, tuple[float, float]]
    ) -> ShaftDemand:
        """The load factors and limits for a shaft on these bearings, of which the locating one is first."""
        safety, slopes = self.task.spec.safety, [MISALIGNMENT[bearing.kind] for bearing in bearings]
        return ShaftDemand(
            self.peak_factor,
            self.dynamic_factor,
            safety.shaft_fatigue,
            safety.shaft_yield,
            slopes,
            deflections,
            self.task.reversing,
            ADJUSTED_SUPPORTS if bearings[0].adjusted else SUPPORTS,
        )

    def bearing_holds(self, bearing: Bearing, radial: float, axial: float, speed: float) -> bool:
        # Most fail at the peak, whose equivalent load is at least the radial one; that is quickly seen.
        least = self.task.spec.safety.bearing_static * self.peak_factor * abs(radial)
        if bearing.static_rating < least * (1 - ROUNDING):
            return False
        return holds(self.prove_bearing, bearing, radial, axial, speed)

    def stock(self, *kinds: str) -> list[Bearing]:
        """The bearings of these kinds to choose from: the user's catalogue, or else the built-in table."""
        table = self.task.spec.catalogues.stock.bearings or (*BEARINGS, *ANGULAR_PAIRS, *TAPERED_PAIRS)
        return [bearing for bearing in table if bearing.kind in kinds]

    def bearings(self, bore: float, kinds: Sequence[str] = PREFERENCE) -> list[Bearing]:
        """The bearings of this bore in the order of `kinds`, the smallest of each kind first."""
        fitting = [b for b in self.task.spec.catalogues.stock.bearings or BEARINGS if b.bore == bore]
        return [bearing for kind in kinds for bearing in fitting if bearing.kind == kind]


@dataclass(frozen=True)
class Service(GearService):
    """The service of any part of a hoist, with what only a hoist's parts need."""

    task: Task
    stop_factor: float = 1.0  # on the hook, in an emergency stop
    stall_factor: float = 1.0  # on the rope, when the hook snags and the motor stalls
    stopping: Stopping = AT_ONCE

    @classmethod
    def of(cls, task: Task, drive: Drive) -> "Service":
        peak = drive.peak_factor
        if drive.load_factor != 1:
            peak = derived("load.real_peak_factor", "f_max / k", f_max=peak, k=drive.load_factor)
        return cls(
            task, drive.hoist_factor, peak, drive.stop_factor, drive.stall_factor, Stopping.of(task, drive)
        )

    @property
    def hoist_factor(self) -> float:
        return self.dynamic_factor

    @property
    def slip_safety(self) -> float:
        return self.task.spec.safety.slip or HOIST_SLIP_SAFETY

    @property
    def slip_factor(self) -> float:
        """A stalled motor counts too: a key would yield a little and hold, but a fit would slip."""
        return max(self.peak_factor, self.stall_factor / self.task.rope_drive.tube.leverage)

    @cached_property
    def cases(self) -> LoadCases:
        """The load cases of welded parts."""
        cases = load_cases(SILENT, self.task, self.hoist_factor, self.stall_factor)
        return LoadCases(*map(recorded_as, CASE_KEYS, cases))

    @property
    def speed_hint(self) -> str:
        return SLOWER_MOTOR

    def hint(self, in_a_hoist: str) -> str:
        return in_a_hoist

    @property
    def holding_factor(self) -> float:
        # It lies between brake and load, and its maker's peak torque leaves no safety to spend on a stall.
        return max(self.peak_factor, self.stall_factor / self.task.rope_drive.tube.leverage)

    def coupling_factor(self, in_a_hoist: float) -> float:
        return in_a_hoist

    @property
    def on_rope(self) -> "Service":
        """For what carries the rope's force and not a torque. Its peak comes on the drum's first layer."""
        if (leverage := leverage_of(self.task.rope_drive.tube)) == 1:
            return self
        return replace(
            self,
            peak_factor=derived("load.rope_peak_factor", "f_max * k_1", f_max=self.peak_factor, k_1=leverage),
        )


AnyService = TypeVar("AnyService", bound=GearService)
