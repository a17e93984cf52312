"""The evaluation as a report of its own: evaluation.pdf and evaluation.html."""

import math
from collections.abc import Iterator, Sequence
from pathlib import Path

from hoist.spec.comparing import MOST_POINTS
from hoistcad import document
from hoistcad.compare.records import Comparison, Entry, Point
from hoistcad.compare.table import MISSING
from hoistcad.document.blocks import (
    Bar,
    Block,
    Column,
    Data,
    Document,
    Figure,
    Heading,
    Items,
    Paragraph,
    Row,
    Table,
    Tone,
    Verdict,
)
from hoistcad.model.order import footer, order_line
from hoistcad.text.language import Language


def write(comparison: Comparison, folder: Path) -> None:
    whole = evaluation(comparison)
    for suffix in document.SUFFIXES:
        document.write(whole, folder / f"evaluation{suffix}")


def evaluation(comparison: Comparison) -> Document:
    say = comparison.language.say
    order = order_line(comparison.order, comparison.language)
    blocks = [*([Paragraph(order)] if order else []), *_result(comparison)]
    if rated := [entry for entry in comparison.entries if entry.points]:
        blocks += [*_weighing(comparison, rated), *_sensitivity(comparison)]
        blocks += [*_measurements(comparison), *_rules(comparison, rated)]
    blocks += [*_box(comparison), *_sketches(comparison)]
    if comparison.winner:
        verdict = Verdict(f"{say('Winner')}: {comparison.winner}", "good" if comparison.ok else "warning")
    else:
        verdict = Verdict(comparison.conclusion, "bad")
    subtitle = say("Comparison of gearbox concepts")
    return Document(
        comparison.name,
        subtitle,
        comparison.language,
        blocks,
        verdict,
        footer(comparison.order, comparison.language),
    )


def _result(comparison: Comparison) -> Iterator[Block]:
    language = comparison.language
    say = language.say
    if comparison.winner:
        yield Paragraph(f"{comparison.conclusion} {comparison.grounds}".strip())
    yield Data(comparison.requirements, 2)
    columns = [
        Column(say("Concept"), width=1),
        Column(say("Checks"), width=1),
        Column(say("Technical value")),
        Column(say("Rank"), "right"),
    ]
    rows = []
    for entry in sorted(
        comparison.entries, key=lambda e: (e.rank or math.inf, e.concept != comparison.winner)
    ):
        value = entry.technical_value
        tone: Tone = "good" if entry.concept == comparison.winner else "plain" if entry.ok else "bad"
        bar = MISSING if value is None else Bar(value, language.number(value, ".3f"), tone)
        rows.append(Row([_named(entry), entry.verdict, bar, str(entry.rank or say("cannot win"))], tone))
        rows += [Row([entry.reason], "muted")] if entry.reason else []
    yield Table(columns, rows)
    if comparison.notes:
        yield Items(comparison.notes)


def _weighing(comparison: Comparison, rated: Sequence[Entry]) -> Iterator[Block]:
    language = comparison.language
    say, number = language.say, language.number
    yield Heading(say("Weighted evaluation"))
    yield Paragraph(
        say(
            "Each concept gets 0 to 4 points for each criterion. A cell gives points times weight. "
            "The technical value is the weighted sum over the ideal sum."
        )
    )
    rows = []
    for criterion in comparison.criteria:
        weight, points = criterion.weight, [entry.points[criterion.key] for entry in rated]
        cells = [f"{_marked(p, language)} · {number(weight)} = {number(p.value * weight)}" for p in points]
        rows.append(Row([criterion.title, number(weight), *cells, number(MOST_POINTS * weight)]))
    weights = sum(criterion.weight for criterion in comparison.criteria)
    sums = [number(entry.score or 0) for entry in rated]
    values = [number(entry.technical_value or 0, ".3f") for entry in rated]
    rows += [
        Row([say("Weighted sum"), number(weights), *sums, number(MOST_POINTS * weights)], "strong"),
        Row([say("Technical value"), "", *values, number(1, ".3f")], "strong"),
    ]
    heads = [Column(say("Criterion"), width=1.8), Column(say("Weight"), "right")]
    yield Table([*heads, *_columns(rated, language), Column(say("Ideal"), "right")], rows)
    if any(point.overridden for entry in rated for point in entry.points.values()):
        text = say("* Set in the spec. “How the points were given” has the points by the rule.")
        yield Paragraph(text, "warning")


def _sensitivity(comparison: Comparison) -> Iterator[Block]:
    if not comparison.winner:
        return
    say, number = comparison.language.say, comparison.language.number
    yield Heading(say("What would change the winner"))
    yield Paragraph(say("One weight is moved at a time; the others and all points stay."))
    yield Table(
        [Column(say("Criterion")), Column(say("Weight"), "right"), Column(say("Sensitivity"), width=1)],
        [[each.title, number(each.weight), each.sensitivity] for each in comparison.criteria],
    )


def _measurements(comparison: Comparison) -> Iterator[Block]:
    language = comparison.language
    yield Heading(language.say("What was measured"))
    yield Table(
        [Column("", width=1.3), *_columns(comparison.entries, language)],
        [
            [
                row.label,
                *(f"★ {cell}" if best else cell for cell, best in zip(row.cells, row.best, strict=True)),
            ]
            for row in comparison.rows
        ],
    )
    yield Paragraph(f"★ {language.say('The best of each row is marked.')}", "muted")
    yield from (Paragraph(f"{row.label}: {row.note}", "muted") for row in comparison.rows if row.note)


def _rules(comparison: Comparison, rated: Sequence[Entry]) -> Iterator[Block]:
    language = comparison.language
    say = language.say
    yield Heading(say("How the points were given"))
    rows = []
    for criterion in comparison.criteria:
        rows += [Row([criterion.title]), Row([criterion.rule], "muted")]
        for entry in rated:
            point = entry.points[criterion.key]
            cells = [entry.concept, point.measured, language.number(point.by_rule), _marked(point, language)]
            rows.append(Row(cells, "warning" if point.overridden else "plain"))
    points = [Column(say("Points by the rule"), "right"), Column(say("Points that count"), "right")]
    yield Table([Column(say("Concept")), Column(say("What was measured"), width=1), *points], rows)


def _box(comparison: Comparison) -> Iterator[Block]:
    """The morphological box as a table: a row for each option, and a column of dots for each concept."""
    taken = {
        concept for feature in comparison.box for option in feature.options for concept in option.concepts
    }
    if not (concepts := [entry.concept for entry in comparison.entries if entry.concept in taken]):
        return
    say = comparison.language.say
    yield Heading(say("Morphological box"), new_page=True)
    yield Paragraph(say("The ways to solve each function. A dot marks the one that a concept takes."))
    rows = [
        ["" if i else feature.label, option.label, *("●" * (c in option.concepts) for c in concepts)]
        for feature in comparison.box
        for i, option in enumerate(feature.options)
    ]
    heads = [Column(say("Function")), Column(say("Solution"))]
    yield Table([*heads, *(Column(concept, "centre", 1) for concept in concepts)], rows)


def _sketches(comparison: Comparison) -> Iterator[Block]:
    if sketched := [entry for entry in comparison.entries if entry.sketch]:
        yield Heading(comparison.language.say("Principle sketches"))
        yield from (Figure(entry.sketch, _named(entry), height=112) for entry in sketched)


def _columns(entries: Sequence[Entry], language: Language) -> list[Column]:
    heads = (e.concept if e.ok else f"{e.concept} ({language.say('cannot win')})" for e in entries)
    return [Column(head, "right", 1) for head in heads]


def _named(entry: Entry) -> str:
    return f"{entry.concept}: {entry.title}"


def _marked(point: Point, language: Language) -> str:
    return language.number(point.value) + "*" * point.overridden
