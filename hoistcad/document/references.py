"""The numbers of a document's steps, and the references to them from formulas and checks."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from typing import get_args

from hoist.entries import Check
from hoist.ledger import Step
from hoist.provenance import LIMIT, Kind, Provenance, Source
from hoistcad.document.blocks import Beside, Block, Landscape, Noted, Proof, Steps
from hoistcad.text.language import Language

Citation = tuple[str, str]  # a text, and the anchor that it links to, if any


def printed_steps(blocks: Iterable[Block]) -> Iterator[Step]:
    for block in blocks:
        match block:
            case Steps() | Proof():
                yield from block.steps
            case Beside():
                yield from printed_steps([*block.left, *block.right])
            case Landscape():
                yield from printed_steps(block.blocks)


def step_numbers(blocks: Iterable[Block]) -> dict[str, int]:
    """A number for each step, in the order of printing."""
    return {step.key: number for number, step in enumerate(printed_steps(blocks), 1)}


def check_anchor(check: str) -> str:
    """The target for links to the check with this id, in its chapter of report.html."""
    return f"check-{check}"


@dataclass(frozen=True)
class References:
    """Cites steps by their `numbers`. Only those that are `printed` in this document can be linked to."""

    language: Language
    provenance: Provenance
    numbers: Mapping[str, int]
    printed: frozenset[str]
    _anchored: set[str] = field(default_factory=set)

    def anchor(self, step: Step) -> str:
        """The target for links to a step. A step that is printed again has none."""
        again = step.key in self._anchored
        self._anchored.add(step.key)
        return "" if again else self._target(step.key)

    def of_inputs(self, step: Step, symbols: Mapping[str, str]) -> list[Citation]:
        """Where each input came from: first those from steps, then the others by their kind."""
        sources = self.provenance.steps.get(step.key, {})
        cited: list[Citation] = []
        for kind in get_args(Kind):
            found = [(symbols.get(name, ""), s) for name, s in sources.items() if s.kind == kind]
            if kind == "step":
                cited += [(f"{symbol} {self._mark(s)}".strip(), self._target(s.name)) for symbol, s in found]
            elif found:
                cited.append((f"{self._kinds[kind]}: {', '.join(symbol for symbol, _ in found)}", ""))
        return cited

    def of_check(self, check: Check, side: str, text: str) -> Noted:
        """One of a check's two numbers, with its source."""
        source = self.provenance.checks[check.id][side]
        if source.kind == "step":
            return Noted(text, self._mark(source), self._target(source.name))
        if source.kind == "unrecorded" and check.kind != "load":
            return Noted(text, self._without_step(check, side))
        return Noted(
            text, source.name if source.kind == "given" and source.name else self._kinds[source.kind]
        )

    def _without_step(self, check: Check, side: str) -> str:
        """What a number of a check of room or form is, if no step gave it."""
        say = self.language.say
        if side == LIMIT and check.unit.inner != "mm":
            return say("limit of the method")
        return say("from the layout") if check.unit.inner in ("mm", "rad", "") else say("no step")

    def _mark(self, source: Source) -> str:
        """A step without a number is only in design.json, and is cited by its key there."""
        return f"[{self.numbers.get(source.name, source.name)}]"

    def _target(self, key: str) -> str:
        return f"step{self.numbers[key]}" if key in self.printed and key in self.numbers else ""

    @property
    def _kinds(self) -> dict[str, str]:
        say = self.language.say
        return {
            "given": say("given"),
            "table": say("table"),
            "constant": say("constant"),
            "unrecorded": say("no step"),
        }


def legend(language: Language) -> list[str]:
    say = language.say
    return [
        say(
            "Each step has a number. After its result, each input of the formula cites the step that gave "
            "it, as in F [12]. So do the value and the limit of a check, which also shows its id in "
            "design.json."
        ),
        say(
            "Other numbers are marked. “Given” is a value of the requirements or its default, “table” a "
            "value of a table, and “constant” a named constant of the program. If a formula has another "
            "symbol for a number than its step, both are named, as in t = s [7]. In a check of room or form, "
            "“from the layout” marks a size that the design has or needs: compare it with the drawings. "
            "“Limit of the method” marks what the check's source allows."
        ),
    ]
