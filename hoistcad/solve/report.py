"""A solution as a document: the answers first, then each question with its givens, diagrams and working."""

import json
import re
from collections.abc import Iterator, Mapping, Sequence
from itertools import groupby

from hoist.ledger import Ledger, Step, Topic
from hoist.solving import Solution
from hoistcad import __version__
from hoistcad.document import digits
from hoistcad.document.blocks import (
    Block,
    Checks,
    Column,
    Document,
    Figure,
    Heading,
    Items,
    Legend,
    Paragraph,
    Row,
    Steps,
    Symbol,
    Table,
    Tone,
    Verdict,
)
from hoistcad.document.steps import Printer, amount
from hoistcad.solve.diagrams import diagrams
from hoistcad.solve.summary import verdict
from hoistcad.solve.working import Working
from hoistcad.text.language import Language

FULL_WIDTH = 640  # px of a diagram that fill the page, so that all have the same size of type
FIGURE_HEIGHT = 150  # mm


def report(solution: Solution, language: Language) -> Document:
    say, printer = language.say, Printer(language, solution.ledger)
    workings = [Working(answered, language) for answered in solution.questions]
    answers = [row for w in workings for row in (Row([w.heading]), *_rows(w.answers, w, printer))]
    tone: Tone = "bad" if not solution.ok else "good" if solution.ledger.checks else "warning"
    blocks: list[Block] = [
        Paragraph(
            say("An engineer must review this calculation before anything is made or lifted."), "warning"
        ),
        *_alerts(workings),
        Heading(say("Answers")),
        Table(_columns(language), answers[len(workings) == 1 :]),  # one question needs no subheading
    ]
    for working in workings:
        blocks += _question(working, printer)
    blocks += [Heading(say("The questions as they were asked")), _asked(workings, language)]
    blocks += [Heading(say("How to read the calculation")), Legend()]
    return Document(
        solution.name,
        say("Calculation report"),
        language,
        blocks,
        Verdict(verdict(solution, language), tone),
        f"hoistcad {__version__}",
        solution.ledger,
    )


def _alerts(workings: Sequence[Working]) -> Iterator[Block]:
    """The failed checks and the warnings of all questions, for the report's first page."""
    for working in workings:
        language, ledger = working.language, working.answered.ledger
        if ledger.failed:
            yield Heading(f"{language.say('Failed checks')} – {working.heading}", 4)
            yield Checks(ledger.failed, sources=False, titles=working.titles)
        for text in ledger.notes.get("warnings", ()):
            yield Paragraph(f"{working.heading} – {language.recorded(text)}", "warning")


def _question(working: Working, printer: Printer) -> Iterator[Block]:
    language, ledger = working.language, working.answered.ledger
    say = language.say
    yield Heading(working.heading)
    if working.givens:
        yield Heading(say("Given"), 4)
        yield Table(_columns(language), _rows(working.givens, working, printer))
    if taken := working.answered.taken:
        values = [amount(digits.rounded(t.value * t.unit.factor), t.unit.shown, language) for t in taken]
        yield Heading(say("From other questions"), 4)
        yield Items([f"{t.key} = {t.text} = {value}" for t, value in zip(taken, values, strict=True)])
    for diagram in diagrams(working.answered, language):
        width = re.search(r'<svg [^>]*\bwidth="([\d.]+)"', diagram.svg)
        share = min(float(width[1]) / FULL_WIDTH, 1.0) if width else 1.0
        yield Figure(diagram.svg, diagram.caption, share, FIGURE_HEIGHT)
    if working.steps:
        yield Heading(say("Working"), 4)
        # If the steps alternate between components, nearly each would get a subheading, so none does.
        places = [place for place, _ in groupby(step.key.rpartition(".")[0] for step in working.steps)]
        alternating = len(places) > len(set(places)) and 3 * len(places) > len(working.steps)
        yield Steps(
            working.steps, titles=(lambda key: [working.title(key)]) if alternating else working.titles
        )
    if ledger.checks:
        yield Heading(say("Checks"), 4)
        yield Checks(list(ledger.checks.values()), titles=working.titles)
    yield from _notes(ledger, language)


def _asked(workings: Sequence[Working], language: Language) -> Table:
    """A table of every key in the file of questions, since the calculation does not show them all."""
    rows = []
    for working in workings:
        rows.append(Row([working.heading]))
        for key, value in working.answered.asked.table.items():
            if isinstance(value, list | tuple) and value and isinstance(value[0], Mapping):
                rows += [Row([f"{key}[{n}]", _written(each)]) for n, each in enumerate(value, start=1)]
            else:
                rows.append(Row([key, _written(value)]))
    return Table([Column(language.say("Key in the file")), Column(language.say("Value"), width=1)], rows)


def _written(value: object) -> str:
    if isinstance(value, Mapping):
        return "{ " + ", ".join(f"{key} = {_written(each)}" for key, each in value.items()) + " }"
    if isinstance(value, list | tuple):
        return f"[{', '.join(map(_written, value))}]"
    return json.dumps(value, ensure_ascii=False, default=str)


def _columns(language: Language) -> list[Column]:
    say = language.say
    return [Column(say("Term"), width=1), Column(say("Symbol")), Column(say("Value"), width=1)]


def _rows(steps: Sequence[Step], working: Working, printer: Printer) -> list[Row]:
    return [
        Row([working.title(step.key), Symbol(printed.symbol), printed.results[-1]])
        for step in steps
        for printed in (printer.printed(step),)
    ]


def _notes(ledger: Ledger, language: Language) -> Iterator[Block]:
    say = language.say
    topics: dict[Topic, str] = {
        "warnings": say("Warnings"),
        "assumptions": say("Assumptions"),
        "not_checked": say("What was not checked"),
        "unconfirmed": say("Values that no source confirms"),
    }
    for topic, name in topics.items():
        if notes := ledger.notes.get(topic):
            yield Heading(name, 4)
            yield Items([language.recorded(note) for note in notes])
