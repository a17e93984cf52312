"""Arguments and messages that several commands have in common."""

import sys
from pathlib import Path
from typing import Annotated

import typer

from hoistcad.model.outcome import Outcome
from hoistcad.pipeline import OUTPUTS

ALL_OUTPUTS = ",".join(OUTPUTS)
Spec = Annotated[Path, typer.Argument(metavar="SPEC", help="The requirements, as a TOML file.")]
Concept = Annotated[str | None, typer.Option(metavar="C", help="The gearbox concept, instead of the spec's.")]
Alternative = Annotated[
    int | None, typer.Option(metavar="N", min=1, help="Take design N of `hoist size --alternatives`.")
]


def names(listed: str) -> list[str]:
    return listed.lower().replace(",", " ").split()


def finish(outcome: Outcome) -> None:
    if outcome.error:
        print(f"Error: {outcome.error}", file=sys.stderr)
    raise typer.Exit(0 if outcome.ok else 1)
