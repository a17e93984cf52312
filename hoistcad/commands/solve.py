"""The command `hoist solve`."""

import sys
from pathlib import Path
from typing import Annotated

import typer

from hoistcad import pipeline
from hoistcad.system.terminal import console
from hoistcad.text.console import tell_written


def solve(
    file: Annotated[Path, typer.Argument(metavar="FILE", help="The questions, as a TOML file.")],
    as_json: Annotated[bool, typer.Option("--json", help="Print the values and checks as JSON.")] = False,
    report: Annotated[
        Path | None, typer.Option(metavar="FILE", help="Write the working as a report, .pdf or .html.")
    ] = None,
    lang: Annotated[str, typer.Option(metavar="en|de", help="Language of report and diagrams.")] = "en",
    diagrams: Annotated[
        Path | None, typer.Option(metavar="DIR", help="Write the diagrams there, as SVG.")
    ] = None,
) -> None:
    """Solve drive trains, statics and single elements, with the working shown."""
    # Loaded here, so that the other commands start fast.
    from hoist import solving
    from hoistcad.solve.as_json import text as json_text
    from hoistcad.solve.files import write
    from hoistcad.solve.summary import show_solution
    from hoistcad.text.language import Language

    pipeline.check_language(lang.lower())
    if report:
        pipeline.check_report(report)
    solution = solving.solve(file)
    written = write(solution, Language(lang.lower()), report, diagrams)
    for path, backup in written.items():
        tell_written(path, backup)
    if diagrams and not written.keys() - {report}:
        print(f"None of these questions has a diagram; nothing was written to {diagrams}", file=sys.stderr)
    if as_json:
        print(json_text(solution), flush=True)
    else:
        show_solution(console(), solution)
    raise typer.Exit(0 if solution.ok else 1)
