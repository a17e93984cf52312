"""What a comparison found: the frozen records that its JSON, page, picture and summary are printed from.

Titles, labels and texts are already in the comparison's language. Only a `sketch` is markup.
"""

from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import TYPE_CHECKING, Any

from hoist.comparing.cost import Bill
from hoist.comparing.records import Cost, Measurements, Shift
from hoist.ledger import Check
from hoist.spec.order import OrderSpec
from hoistcad.model.alternatives import Listed
from hoistcad.text.language import Language

if TYPE_CHECKING:
    from hoistcad.graphics.pictures.scene import Figure


@dataclass(frozen=True)
class Criterion:
    key: str  # as in the spec's [evaluation] table
    title: str
    weight: float
    rule: str  # how the points follow from the measurements
    shifts: tuple[Shift, ...] = ()  # the nearest weights, below and above, at which another concept ties
    sensitivity: str = ""  # the shifts in words


@dataclass(frozen=True)
class Point:
    value: float  # 0 to 4, as it counts
    by_rule: float
    measured: str  # what the rule was applied to
    overridden: bool = False  # the spec gave `value`


@dataclass(frozen=True)
class Findings:
    """What a worker found out about its concept. With an `error` there are no solids or measurements."""

    concept: str  # also the name of its folder
    staged: Path | None = None  # the folder with its files, which are not yet published
    error: str = ""
    checks: int = 0
    failed: tuple[Check, ...] = ()
    path: Mapping[str, str] = field(default_factory=dict)  # the concept's choices in the morphological box
    sketch: str = ""  # SVG
    measurements: Measurements | None = None
    bill: Bill | None = None
    scene: Mapping[str, Any] | None = None  # for the viewer
    figure: "Figure | None" = None
    alternatives: tuple[Listed, ...] | None = None  # None if they were not searched for
    beaten: Listed | None = None  # the design that was built, if it is not among them

    @property
    def ok(self) -> bool:
        return not self.error and not self.failed


@dataclass(frozen=True, kw_only=True)
class Entry(Findings):
    """A concept's findings with their rating. It has points only if built, and can win only if `ok`."""

    title: str
    verdict: str  # "All 370 checks hold"
    reason: str  # why it is not ok
    files: tuple[str, ...]  # relative to the comparison's folder: "spur3/bom.csv"
    cost: Cost | None
    points: Mapping[str, Point]  # by the criterion's key
    score: float | None  # the sum of points times weights
    technical_value: float | None
    rank: int | None  # among those that are ok; equal values share a rank

    @property
    def plotted(self) -> list[Listed]:
        return [each for each in (*(self.alternatives or ()), self.beaten) if each]


@dataclass(frozen=True)
class Row:
    """A row of the comparison's table of measurements, with a cell for each concept."""

    key: str
    label: str
    cells: tuple[str, ...]
    best: tuple[bool, ...]
    note: str = ""


@dataclass(frozen=True)
class Option:
    key: str
    label: str
    concepts: tuple[str, ...]  # whose paths run through it


@dataclass(frozen=True)
class Feature:
    """A row of the morphological box. Each concept with a design takes exactly one option."""

    key: str
    label: str
    options: tuple[Option, ...]


@dataclass(frozen=True)
class Comparison:
    name: str  # the user's text
    language: Language
    requirements: tuple[tuple[str, str], ...]  # label and value
    entries: tuple[Entry, ...]
    rows: tuple[Row, ...]
    criteria: tuple[Criterion, ...]
    box: tuple[Feature, ...]
    leaders: tuple[str, ...]  # the ok concepts of the highest technical value, the cheapest first
    conclusion: str  # who wins and by how much, or that there is a tie
    grounds: str  # in which criteria the winner gains and loses on the second
    notes: tuple[str, ...]
    currency: str
    rates: Mapping[str, float]  # that the costs were estimated with
    order: OrderSpec = field(default_factory=OrderSpec)

    @property
    def winner(self) -> str | None:
        """The concept of the highest technical value whose checks hold. A tie goes to the cheapest."""
        return self.leaders[0] if self.leaders else None

    @property
    def ok(self) -> bool:
        return all(entry.ok for entry in self.entries)
