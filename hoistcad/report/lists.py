"""The report's lists: limits of the calculation, all checks, bill of materials and fits."""

from collections.abc import Iterator
from typing import TYPE_CHECKING

from hoist.ledger import Topic
from hoistcad.document.blocks import Block, Checks, Column, Heading, Items, Paragraph, Row, Table
from hoistcad.document.cells import NOTHING, Reader, capital, fit_cells, ranked
from hoistcad.model.rows import position_row
from hoistcad.text.language import Language

if TYPE_CHECKING:
    from hoistcad.model.unit import BuiltUnit


def limits(reader: Reader, built: bool) -> Iterator[Block]:
    say, recorded = reader.language.say, reader.language.recorded
    topics: dict[Topic, str] = {
        "warnings": say("Warnings"),
        "not_checked": say("What was not checked"),
        "unconfirmed": say("Values that no source confirms"),
    }
    yield Heading(say("Limits of this calculation"))
    if not built:
        text = say(
            "No geometry was built for this report: parts were not checked for collisions, "
            "and there is no bill of materials and no fits table."
        )
        yield Paragraph(text)
    for topic, name in topics.items():
        if notes := reader.ledger.notes.get(topic):
            yield Heading(name, 2)
            if topic == "unconfirmed":
                yield Paragraph(say("These values are used. Compare each with its standard or catalogue."))
            yield Items([recorded(note) for note in notes], numbered=True)


def all_checks(reader: Reader) -> Iterator[Block]:
    say, checks = reader.language.say, ranked(reader.ledger.checks.values())
    if checks:
        yield Heading(say("All checks by utilisation"))
    if loads := [check for check in checks if check.kind == "load"]:
        yield Heading(say("Checks of load"), 2)
        yield Checks(loads, sources=False)
    if others := [check for check in checks if check.kind != "load"]:
        yield Heading(say("Checks of room, form and function"), 2)
        text = say(
            "Sizes are often chosen at these limits. A utilisation near 100 % is then so by construction, "
            "and does not say that a part is highly loaded."
        )
        yield Paragraph(text, "muted")
        yield Checks(others, sources=False)


def bill_of_materials(unit: "BuiltUnit", reader: Reader) -> Iterator[Block]:
    language = reader.language
    say, recorded = language.say, language.recorded
    rows: list[Row] = []
    group = None
    for part, position in unit.bom.items():
        if part.group != group:
            group = part.group
            rows.append(Row([capital(recorded(group))]))
        mass = position_row(position)["mass_kg"]
        texts = map(recorded, (part.name, part.designation, position.material))
        weighed = language.number(mass, ".3f") if isinstance(mass, float | int) else NOTHING
        rows.append(Row([str(position.number), str(position.quantity), *texts, weighed]))
    rows.append(Row(["", "", say("Total mass"), "", "", reader.number("assembly.mass")], "strong"))
    columns = [
        *(Column(head, "right") for head in (say("Pos."), say("Qty"))),
        Column(say("Part name"), width=1),
        Column(say("Designation or standard"), width=2),
        Column(say("Material"), width=1.1),
        Column(say("kg each"), "right"),
    ]
    yield Heading(say("Bill of materials"))
    yield Table(columns, rows)


def fits(unit: "BuiltUnit", language: Language) -> Iterator[Block]:
    say = language.say
    rows = [[*fit_cells(seat, language), language.recorded(seat.joint)] for seat in unit.seats]
    heads = (say("Hole, µm"), say("Shaft, µm"), say("Clearance, µm"), say("Pos."))
    columns = [Column(say("Fit")), *(Column(head, "right") for head in heads), Column(say("Joint"), width=1)]
    yield Heading(say("Fits"))
    text = say(
        "Upper and lower deviations by ISO 286; PN is a bearing's ring by ISO 492. "
        "A negative clearance is an interference. The hole's position comes first."
    )
    yield Paragraph(text, "muted")
    yield Table(columns, rows)
