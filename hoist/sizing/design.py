"""A hoist, or a gear unit on its own, that is sized and proven."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Generic

from typing_extensions import TypeVar

from hoist.ledger import Ledger
from hoist.shapes.panels import Panel
from hoist.sizing.concepts.interface import ConceptUnit, LoneUnit
from hoist.sizing.drive.gearing import Usage
from hoist.sizing.drive.transmission import UnitTask
from hoist.sizing.frame.weldment.loaded import LoadedFrame
from hoist.sizing.rope_drive.choice import RopeDrive
from hoist.sizing.rope_drive.duty import Duty
from hoist.sizing.tools.aims import Measure
from hoist.sizing.totals import box_round, cost_beside_gears, masses_of
from hoist.spec import Spec, UnitSpec

if TYPE_CHECKING:
    from hoist.sizing.crab.records import Crab

AnyUnit = TypeVar("AnyUnit", bound=ConceptUnit, default=ConceptUnit, covariant=True)
AnyLoneUnit = TypeVar("AnyLoneUnit", bound=LoneUnit, default=LoneUnit, covariant=True)


@dataclass(frozen=True)
class Design(Generic[AnyUnit]):
    spec: Spec
    concept: str
    duty: Duty
    rope_drive: RopeDrive
    unit: AnyUnit  # the concept's own record of all dimensions; its assembly module reads it
    ledger: Ledger
    defaults: Mapping[str, str]
    frame: LoadedFrame | None = field(default=None, compare=False)  # None if the machine is not complete
    panel: Panel | None = field(default=None, compare=False)  # on the frame, where there is an inverter
    crab: "Crab | None" = field(default=None, compare=False)  # what the frame travels on
    chose_limiter: bool = False  # to make the brake lighter

    @property
    def ok(self) -> bool:
        """Whether every check holds."""
        return not self.ledger.failed

    @property
    def estimate(self) -> Measure[float]:
        """Mass, size and cost of the gear unit, without CAD."""
        return self.unit.estimate(self.spec)

    @property
    def whole(self) -> Measure[float]:
        """Mass, size and cost of the whole hoist, without CAD. An incomplete one has only its gear unit's."""
        unit, drive = self.estimate, self.unit.drive
        if not self.frame:
            return unit
        masses = masses_of(self.frame, drive, unit.mass, self.crab.mass if self.crab else None)
        cost = unit.cost + cost_beside_gears(masses, self.spec)
        return Measure(sum(masses), box_round(self.frame, drive), cost)


@dataclass(frozen=True)
class UnitDesign(Generic[AnyLoneUnit]):
    spec: UnitSpec
    concept: str
    unit: AnyLoneUnit
    ledger: Ledger
    defaults: Mapping[str, str]

    @property
    def duty(self) -> Usage:
        return UnitTask(self.spec).duty

    @property
    def ok(self) -> bool:
        """Whether every check holds."""
        return not self.ledger.failed

    @property
    def estimate(self) -> Measure[float]:
        """Mass, size and cost of the gear unit, without CAD."""
        return self.unit.estimate(self.spec)


AnyDesign = Design | UnitDesign
