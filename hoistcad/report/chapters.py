"""The calculation itself. A chapter opens with its overview; then each element has its steps and checks."""

from collections.abc import Iterator, Mapping, Sequence

from hoist.ledger import Check, Step
from hoist.sizing.design import AnyDesign, Design
from hoistcad.document.blocks import Block, Checks, Figure, Heading, Paragraph, Steps
from hoistcad.document.cells import Reader
from hoistcad.model.findings import Finding
from hoistcad.report import overviews
from hoistcad.report.findings import finding_blocks
from hoistcad.report.outline import OTHER, Element, outline
from hoistcad.report.plots.drive import energy_flow, load_spectrum, motor_curve, transients
from hoistcad.report.plots.shaft import shafts
from hoistcad.report.shaft_loads import load_table
from hoistcad.report.shafts import section_table, sections_of
from hoistcad.report.stages import stage_blocks
from hoistcad.text.language import Language


def chapters(design: AnyDesign | None, reader: Reader, findings: Sequence[Finding] = ()) -> Iterator[Block]:
    """The chapters of the calculation. Without a design they have no plots."""
    language = reader.language
    names, drawn = chapter_names(language), shafts(design, language) if design else {}
    for chapter, elements in outline(reader.ledger).items():
        yield Heading(names[chapter], new_page=chapter in ("stages", "shafts", "elements"))
        if chapter == "elements":
            yield from finding_blocks(elements, findings, reader)
            continue
        yield from overviews.overview(chapter, elements, reader)
        if isinstance(design, Design):
            yield from _figures(chapter, design, language)
        for element in elements:
            if len(elements) > 1:
                yield Heading(_heading(chapter, element, reader), 2)
            if chapter == "shafts":
                yield from _shaft(element, drawn, reader)
            elif chapter == "stages" and element.scope.startswith("stage"):
                yield from stage_blocks(element, reader)
            elif element.scope == "inertia":
                yield from _inertia(element, language)
            else:
                yield from _proof(element.steps, element.checks, element.depth)


def appendix(reader: Reader) -> Iterator[Block]:
    shafts = [(shaft, sections_of(shaft)) for shaft in outline(reader.ledger).get("shafts", ())]
    if further := [(shaft, sections) for shaft, sections in shafts if sections.further]:
        yield Heading(reader.language.say("Appendix: the other shaft sections"), new_page=True)
    for shaft, sections in further:
        yield Heading(reader.place(shaft.scope), 2)
        yield from _proof(sections.further, sections.further_checks, shaft.depth)


def _proof(steps: Sequence[Step], checks: Sequence[Check], skip: int) -> Iterator[Block]:
    if steps:
        yield Steps(steps, skip)
    if checks:
        yield Checks(checks, skip)


def _inertia(element: Element, language: Language) -> Iterator[Block]:
    text = language.say("First each part about its own axis, then all of them reduced to the motor's shaft.")
    yield Paragraph(text, "muted")
    own_first = sorted(element.steps, key=lambda step: not step.key.endswith((".own", ".ratio")))
    yield from _proof(own_first, element.checks, element.depth)


def _shaft(shaft: Element, drawn: Mapping[str, str], reader: Reader) -> Iterator[Block]:
    sections = sections_of(shaft)
    if shaft.scope in drawn:
        say = reader.language.say
        caption = say("{shaft}, with the safeties of its sections.", shaft=reader.place(shaft.scope))
        if any(step.key.startswith(f"{shaft.scope}.case2.") for step in shaft.steps):
            caption += " " + say("Forces and moments are the largest of all load cases.")
        yield Figure(drawn[shaft.scope], caption, height=135)
    yield from load_table(shaft, reader)
    if sections.checks:
        yield from section_table(shaft, sections, reader)
    yield from _proof(sections.main, sections.main_checks, shaft.depth)


def _figures(chapter: str, design: Design, language: Language) -> Iterator[Block]:
    say = language.say
    figures = {
        "duty": (load_spectrum, say("Load spectrum: each load and its share of the running time.")),
        "motor": (motor_curve, say("The motor's torque over its speed, with the operating point.")),
        "stages": (energy_flow, say("Energy flow from the mains to the hook, with rated load and tackle.")),
        "brake": (transients, say("Speed during run-up and during braking, with the rated load.")),
    }
    if chapter in figures:
        plot, caption = figures[chapter]
        if image := plot(design, language):
            yield Figure(image, caption, height=110)


def _heading(chapter: str, element: Element, reader: Reader) -> str:
    say = reader.language.say
    special = {
        ("motor", "hook"): say("Hook speed"),
        ("motor", "inertia"): say("Moments of inertia"),
        ("motor", "load"): say("Load factors and peak torques"),
        ("drum", "rope.clamp"): say("Rope clamps"),
        ("keys", "motor.coupling"): say("Coupling at the motor"),
        ("keys", "drum.coupling"): say("Coupling at the drum"),
        ("reeving", "sheave.hook_block"): say("Hook block"),
        ("reeving", "sheave.upper_block"): say("Upper block"),
        ("reeving", "sheave.fixed"): say("Fixed sheave"),
        ("reeving", "rope.anchor"): say("Rope anchor"),
        ("reeving", "drum.guide"): say("Rope guide"),
        ("reeving", "drum.level_wind"): say("Level wind"),
    }
    return special.get((chapter, element.scope)) or reader.place(element.scope or "general")


def chapter_names(language: Language) -> dict[str, str]:
    say = language.say
    return {
        "transmission": say("Power, speed and duty"),
        "duty": say("Duty and drive group"),
        "rope_drive": say("Rope drive"),
        "drum": say("Rope drum"),
        "motor": say("Motor and loads"),
        "stages": say("Gear stages"),
        "shafts": say("Shafts"),
        "keys": say("Keys and couplings"),
        "bearings": say("Rolling bearings"),
        "brake": say("Brake"),
        "housing": say("Housing and lubrication"),
        "bolts": say("Bolted joints"),
        "reeving": say("Rope blocks, anchor and guide"),
        "hook": say("Load hook"),
        "limiters": say("Overload limiter and limit switches"),
        "frame": say("Frame and stands"),
        "travel": say("Wheels and travel"),
        "welds": say("Welds"),
        "elements": say("Finite elements"),
        "assembly": say("The assembled unit"),
        OTHER: say("Further values"),
    }
