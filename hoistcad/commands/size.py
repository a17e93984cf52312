"""The command `hoist size`."""

import sys
from pathlib import Path
from typing import Annotated

import typer

from hoistcad import pipeline
from hoistcad.commands.shared import Alternative, Concept, Spec, finish
from hoistcad.commands.summary import show_sizing
from hoistcad.system.startup import speed_up_start
from hoistcad.system.terminal import console
from hoistcad.text.console import tell_written
from hoistcad.writers import design_json


def size(
    spec: Spec,
    concept: Concept = None,
    as_json: Annotated[
        bool, typer.Option("--json", help="Print design.json instead of the summary.")
    ] = False,
    everything: Annotated[bool, typer.Option("--all", help="List every check and note.")] = False,
    report: Annotated[
        Path | None, typer.Option(metavar="FILE", help="Write the calculation report, as .pdf or .html.")
    ] = None,
    lang: Annotated[str, typer.Option(metavar="en|de", help="Language of the report.")] = "en",
    freeze: Annotated[
        Path | None, typer.Option(metavar="FILE", help="Write a spec with the chosen sizes pinned.")
    ] = None,
    alternatives: Annotated[
        bool, typer.Option("--alternatives", help="List the designs unbeaten in mass, size and cost.")
    ] = False,
    alternative: Alternative = None,
) -> None:
    """Size and prove a hoist, without CAD."""
    speed_up_start()
    # Loaded here, so that the other commands start fast.
    from hoistcad import sizing
    from hoistcad.commands.freeze import write_frozen

    pipeline.check_language(lang.lower())
    if report is None:
        outcome = sizing.size(spec, concept, alternative, alternatives)
    else:
        outcome, backup = pipeline.size_and_report(
            spec, concept, report, lang.lower(), alternative, alternatives
        )
        tell_written(report, backup)
    if as_json:
        print(design_json.text(outcome, ascii_only=True), flush=True)
    else:
        show_sizing(console(), outcome, everything)
        if alternatives:
            from hoistcad.alternatives.summary import show_alternatives

            show_alternatives(console(), outcome, spec)
    if freeze:
        if outcome.design:
            tell_written(freeze, write_frozen(outcome.design, freeze))
        else:
            print(f"There is no design to freeze; {freeze} was not written", file=sys.stderr)
    finish(outcome)
