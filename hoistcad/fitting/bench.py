"""The order of assembly while it is drawn up: each step takes its pieces from those that are still loose."""

from collections.abc import Callable
from dataclasses import dataclass, field

from assemblies.model import Part, Placement
from assemblies.roles import Role, Zone
from assemblies.supplies import is_bonded
from hoistcad.document.cells import Reader
from hoistcad.graphics.pictures.scene import Direction
from hoistcad.model.unit import BuiltUnit
from hoistcad.text.language import Language

Choice = Callable[[Placement], bool]

ALL_WAYS: Direction = (1, 1, 1)
OBLIQUE: Direction = (
    -0.55,
    -1.0,
    0.62,
)  # nearly across the shafts, so that what is spread along them is seen


@dataclass(frozen=True)
class Step:
    text: str
    pieces: tuple[int, ...] = ()  # by their places in the machine's list


@dataclass
class Stage:
    """Some steps with one picture, which also shows the pieces `beside` them that were fitted earlier."""

    title: str
    beside: tuple[int, ...] = ()
    spread: Direction = ALL_WAYS  # the share of the explosion along X, Y and Z
    view: Direction = OBLIQUE
    steps: list[Step] = field(default_factory=list)

    @property
    def pieces(self) -> list[int]:
        return [piece for step in self.steps for piece in step.pieces]


def such(*traits: object, where: Choice = lambda placement: True) -> Choice:
    """Choose pieces by their group, their zone, and their role or maker. Those of a kind are alternatives."""
    groups = {trait for trait in traits if isinstance(trait, str)}
    zones = {trait for trait in traits if isinstance(trait, Zone)}
    kinds = {trait for trait in traits if isinstance(trait, Role) or callable(trait)}

    def chosen(p: Placement) -> bool:
        placed = (not groups or p.part.group in groups) and (not zones or p.zone in zones)
        of_kind = not kinds or p.part.role in kinds or p.part.maker in kinds
        return not p.used_on and placed and of_kind and where(p)

    return chosen


def used_at(role: Role) -> Choice:
    """Choose the things without a solid that go with parts of this role."""
    return lambda placement: placement.part.shown_at is role


def supply_for(*traits: object, where: Choice = lambda placement: True) -> Choice:
    """Choose the supplies for such pieces. No other choice takes them."""
    return lambda p: p.used_on is not None and such(*traits, where=where)(p.used_on)


class Bench:
    def __init__(self, unit: BuiltUnit) -> None:
        self.unit, self.placements = unit, unit.machine.placements
        self.reader = Reader(unit.outcome.ledger, Language(unit.language))
        self.say = self.reader.language.say
        self.loose = dict(enumerate(self.placements))
        self.stages: list[Stage] = []

    def begin(
        self,
        title: str,
        beside: Choice | None = None,
        spread: Direction = ALL_WAYS,
        view: Direction = OBLIQUE,
    ) -> None:
        fitted = (n for n, p in enumerate(self.placements) if n not in self.loose and beside and beside(p))
        self.stages.append(Stage(title, tuple(fitted), spread, view))

    def has(self, chosen: Choice) -> bool:
        """Whether any such piece is still loose."""
        return any(not p.screwed and chosen(p) for p in self.loose.values())

    def fit(self, text: str, *choices: Choice, screws: bool = True) -> bool:
        """Add a step for the chosen pieces, if there are any; with `screws`, for those that hold them too."""
        pieces = [n for chosen in choices for n, p in self.loose.items() if not p.screwed and chosen(p)]
        parts = {self.loose[n].part for n in pieces} if screws else set()
        return self._take(text, pieces + self._screws(parts.__contains__))

    def tighten(self, text: str, *kinds: object) -> bool:
        """Add a step for the loose screws that hold parts of these roles or makers, if there are any."""
        return self._take(text, self._screws(lambda part: part.role in kinds or part.maker in kinds))

    def tell(self, text: str) -> None:
        """Add a step that needs no further pieces."""
        self.stages[-1].steps.append(Step(text))

    def subassembly(self, chosen: Choice) -> Choice:
        """Choose all pieces of the sub-assemblies that have such a piece."""
        found = {(p.part.group, p.subassembly) for p in self.placements if chosen(p)}
        return such(where=lambda p: (p.part.group, p.subassembly) in found)

    def item(self, part: Part) -> str:
        return f"{self.reader.language.recorded(part.name)} ({self.unit.bom[part].number})"

    def _screws(self, held: Callable[[Part], bool]) -> list[int]:
        return [n for n, p in self.loose.items() if p.screwed and held(p.screwed.holds)]

    def _take(self, text: str, pieces: list[int]) -> bool:
        if any(is_bonded(self.placements[piece]) for piece in pieces):  # the first such step lists the locker
            pieces = pieces + [n for n, p in self.loose.items() if supply_for(where=is_bonded)(p)]
        if taken := tuple(dict.fromkeys(pieces)):
            self.stages[-1].steps.append(Step(text, taken))
        for piece in taken:
            del self.loose[piece]
        return bool(taken)
