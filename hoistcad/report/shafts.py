"""A shaft's sections: the table of them all, the governing one for the chapter, the rest for the appendix."""

import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass

from hoist.ledger import Check, Step
from hoistcad.document.blocks import Block, Column, Paragraph, Row, Table, Tone
from hoistcad.document.cells import NOTHING, Reader, highest, ranked
from hoistcad.report.outline import Element

PROOFS = ("fatigue", "yield")
MARKS = (".position", ".fatigue_safety")  # a step of these makes its scope a section


@dataclass(frozen=True)
class Sections:
    """A shaft's steps and checks, split into those for the chapter (`main`) and for the appendix."""

    checks: dict[str, list[Check]]  # by the section's scope; one without load has none
    governing: str
    main: list[Step]
    further: list[Step]
    main_checks: list[Check]
    further_checks: list[Check]


def sections_of(shaft: Element) -> Sections:
    scopes = dict.fromkeys(step.key.rpartition(".")[0] for step in shaft.steps if step.key.endswith(MARKS))
    checks = {
        scope: [check for check in shaft.checks if check.id in (f"{scope}.{proof}" for proof in PROOFS)]
        for scope in scopes
        if scope != shaft.scope
    }
    proofs = ranked(check for each in checks.values() for check in each)
    governing = proofs[0].id.rpartition(".")[0] if proofs else ""
    moved = tuple(f"{scope}." for scope in checks if scope != governing)
    further = [check for check in shaft.checks if check in proofs and check.id.startswith(moved)]
    return Sections(
        checks,
        governing,
        [step for step in shaft.steps if not step.key.startswith(moved)],
        [step for step in shaft.steps if step.key.startswith(moved)],
        [check for check in shaft.checks if check not in further],
        further,
    )


def section_table(shaft: Element, sections: Sections, reader: Reader) -> Iterator[Block]:
    say = reader.language.say
    cells: dict[str, Callable[[str], str]] = {
        "z, mm": lambda scope: reader.number(re.sub(r"\.(braking|stopping)\.", ".", scope) + ".position"),
        "d, mm": lambda scope: _diameter(scope, shaft.steps, reader),
        "M, N·m": lambda scope: reader.number(f"{scope}.moment"),
        "T, N·m": lambda scope: reader.number(f"{scope}.torque"),
        say("Fatigue"): lambda scope: reader.fixed(f"{scope}.fatigue_safety", 2),
        say("Yield"): lambda scope: reader.fixed(f"{scope}.yield_safety", 2),
    }
    filled = {head: cell for head, cell in cells.items() if set(map(cell, sections.checks)) != {NOTHING}}
    rows = [
        Row(
            [reader.place(scope, shaft.depth), *(cell(scope) for cell in filled.values()), highest(checks)],
            _tone(scope, sections),
        )
        for scope, checks in sections.checks.items()
    ]
    columns = [Column(head, "right") for head in (*filled, say("Utilisation"))]
    yield Table([Column(say("Shaft section"), width=1), *columns], rows, say("Safeties by DIN 743"))
    text = say("The governing section is bold and is calculated below, the others in the appendix.")
    if not all(sections.checks.values()):
        text += " " + say("A grey section carries no load in this case.")
    yield Paragraph(text, "muted")


def _tone(scope: str, sections: Sections) -> Tone:
    checks = sections.checks[scope]
    if not all(check.ok for check in checks):
        return "bad"
    return "strong" if scope == sections.governing else "plain" if checks else "muted"


def _diameter(scope: str, steps: Sequence[Step], reader: Reader) -> str:
    """The diameter with which the section's stresses were calculated."""
    for step in steps:
        if step.key.startswith(f"{scope}.") and step.key.endswith(".size_factor") and "d" in step.inputs:
            return reader.language.number(step.inputs["d"], ".4g")
    return NOTHING
