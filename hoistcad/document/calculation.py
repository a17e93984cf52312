"""Turns the steps and checks of a calculation into rows for the PDF and HTML templates."""

import math
import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from itertools import groupby
from typing import Any

from hoist.ledger import Check, Ledger, Step
from hoist.provenance import LIMIT, VALUE
from hoistcad.document import digits, references
from hoistcad.document.blocks import Bar, Cell, Column, Items, Noted, Row, Table, Titles
from hoistcad.document.breaking import pieces
from hoistcad.document.references import References
from hoistcad.document.steps import Printer, amount
from hoistcad.document.tree import Name, Node, Run, Sign, Word
from hoistcad.text.language import Language
from hoistcad.text.titles import segments

Entry = dict[str, Any]
SHORT = 36  # letters of a source that fit one line, so that repeating it takes no room


@dataclass(frozen=True)
class Calculation:
    """Lays out steps and checks. `render` writes a formula as markup, in pieces of about `max_width` ems."""

    language: Language
    ledger: Ledger | None
    printer: Printer
    render: Callable[[Node], str]
    max_width: float
    references: References | None = None
    titles: Titles | None = None

    def steps(self, steps: Sequence[Step], skip: int) -> Iterator[Entry]:
        """The printed rows of the calculation steps, in groups that each have a subheading."""
        places = groupby(steps, lambda step: " › ".join(self._titles(step.key, skip)[:-1]))
        for number, (place, members) in enumerate(places):
            rows, above = [], ""
            for step in members:
                *whole, name = self._titles(step.key, 0)
                source = self._source(step)
                cited = self.language.say("as above") if source == above and len(source) > SHORT else source
                rows.append({"title": name, "source": cited} | self._step(step))
                above = source
            # A later group always gets a subheading, or it would seem to belong to the one before.
            yield {"place": place or ("".join(whole[-1:]) if number else ""), "rows": rows}

    def rows(self, steps: Sequence[Step], check: Check) -> list[Entry]:
        """The rows of steps below a check. Each is titled with what the check's title does not say."""
        said, rows = self._titles(check.id, 0)[:-1], []
        for step in steps:
            *place, name = self._titles(step.key, 0)
            further = ", ".join(title for title in place if title not in said)
            title = f"{further}: {name}" if further else name
            rows.append({"title": title, "source": self._source(step)} | self._step(step))
        return rows

    def checks(self, checks: Sequence[Check], skip: int, sources: bool) -> Table:
        say = self.language.say
        columns = [
            Column(say("Check"), width=5),
            Column(say("Value"), "right"),
            Column(say("Limit"), "right"),
            Column(say("Utilisation")),
            Column(""),
            *([Column(say("Source"), width=4)] if sources else []),
        ]
        rows = []
        for check in checks:
            *place, name = self._titles(check.id, skip)
            cells: list[Cell] = [
                *self._cited(check, f"{', '.join(place)}: {name}" if place else name),
                utilisation(check) if check.required else "",  # a limit of zero has no utilisation
                say("holds") if check.ok else say("FAILS"),
                self.language.recorded(check.source),
            ]
            # Only the table in a check's own chapter gives its source. The others repeat it.
            anchor = references.check_anchor(check.id) if sources and self.references else ""
            rows.append(Row(cells[: len(columns)], "plain" if check.ok else "bad", anchor))
            if check.hint and not check.ok:
                rows.append(Row([f"→ {self.language.recorded(check.hint)}"], "muted"))
        return Table(columns, rows)

    def legend(self) -> Items:
        say = self.language.say
        return Items(
            [
                say(
                    "Each step gives its formula, the formula with the numbers put in, the result in "
                    "bold, and its source."
                ),
                say(
                    "Numbers are put in without their units, in N, mm, s, kg and °C: a torque in N·mm, a "
                    "power in N·mm/s, a speed in revolutions per second, g in m/s². Any other unit is "
                    "named after the result. Where the usual unit of a result is another, both are given."
                ),
                say(
                    "Angles are in degrees. Where a step says “angles in rad”, set the calculator to "
                    "radians. The involute function is inv(α) = tan(α) − α, with the last α always in "
                    "radians; arcinv is its inverse."
                ),
                say(
                    "Results are rounded to four digits or more, and the calculation goes on unrounded. "
                    "Numbers are put in with as many digits as it takes to get the printed result from "
                    "them."
                ),
                say(
                    "ln is the natural logarithm and lg the common one. ⌊x⌋ rounds down and ⌈x⌉ up. Of "
                    "the cases in a brace, the first that applies counts."
                ),
                say(
                    "A value without a formula is marked as given in the requirements, taken from a "
                    "table, chosen in the sizing, or solved numerically."
                ),
                *(references.legend(self.language) if self.references else ()),
            ]
        )

    def _cited(self, check: Check, title: str) -> list[Cell]:
        """A check's title, value and limit. With references, they have its id and their sources below."""
        actual, required = self._compared(check)
        limit = f"{'≥' if check.sense == 'at least' else '≤'} {required}"
        if not (cite := self.references):
            return [title, actual, limit]
        sides = cite.of_check(check, VALUE, actual), cite.of_check(check, LIMIT, limit)
        return [Noted(title, check.id), *sides]

    def _step(self, step: Step) -> Entry:
        printed = self.printer.printed(step)
        sides = [pieces(node, self.max_width) for node in (printed.formula, printed.numbers) if node]
        cite = self.references
        inputs = cite.of_inputs(step, self.printer.cited_symbols(step, printed)) if cite else []
        return {
            "number": str(cite.numbers.get(step.key, "")) if cite else "",
            "anchor": cite.anchor(step) if cite else "",
            "inputs": [{"text": scripted(text), "target": target} for text, target in inputs],
            "symbol": self.render(Name(printed.symbol)) if printed.symbol else "",
            "sides": [[self._piece(piece, i == 0) for i, piece in enumerate(side)] for side in sides],
            "results": printed.results,
            "remark": scripted(printed.remark),
        }

    def _piece(self, piece: Node, first: bool) -> str:
        """The markup of one piece of a formula. An empty word keeps a leading minus from becoming a sign."""
        if first:
            return self.render(Run((Word(""), Sign("="), piece)))
        return self.render(Run((Word(""), *piece.items)) if isinstance(piece, Run) else piece)

    def _titles(self, key: str, skip: int) -> list[str]:
        titles = self.titles(key) if self.titles else segments(key, self.language, self.ledger)
        return titles[min(skip, len(titles) - 1) :]

    def _source(self, step: Step) -> str:
        say, source = self.language.say, self.language.recorded(step.source)
        if step.origin == "formula":
            return source
        marks = {
            "given": say("given"),
            "table": say("table"),
            "chosen": say("chosen"),
            "solved": say("solved"),
        }
        said = not source or (step.origin, step.source) == ("given", "spec")
        return marks[step.origin] if said else f"{marks[step.origin]}: {source}"

    def _compared(self, check: Check) -> tuple[str, str]:
        """A check's value and limit as texts, with enough digits to show even a narrow failure."""
        values = [value * check.unit.factor for value in (check.actual, check.required)]
        for count in range(digits.DIGITS, digits.ALL):
            actual, required = (digits.rounded(digits.cleared(v) if check.ok else v, count) for v in values)
            if actual.is_nan() or required.is_nan():
                break
            if check.ok == (actual >= required if check.sense == "at least" else actual <= required):
                break
        unit = check.unit.shown
        return amount(actual, unit, self.language), amount(required, unit, self.language)


def utilisation(check: Check) -> Bar:
    share = 10.0 if math.isnan(check.utilisation) else min(check.utilisation, 10.0)
    percent = max(round(100 * share), 0 if check.ok else 101)  # a narrow failure must not read 100 %
    return Bar(share, f"{percent} %" if percent < 1000 else "> 999 %", "plain" if check.ok else "bad")


def scripted(text: str) -> list[str]:
    """Split a text at the subscripts of its symbols, as in `σ_H`. Every second piece is a subscript."""
    return re.split(r"_([^\W_]+(?:,[^\W_]+)*)", text) if text else []
