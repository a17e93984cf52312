"""The command `hoist build`."""

from functools import partial
from pathlib import Path
from typing import Annotated

import typer

from hoistcad import pipeline
from hoistcad.commands.shared import ALL_OUTPUTS, Alternative, Concept, Spec, finish, names
from hoistcad.commands.summary import show_build
from hoistcad.system.startup import speed_up_start
from hoistcad.system.terminal import console, progress_rows
from hoistcad.text.console import tell_kept


def build(
    spec: Spec,
    concept: Concept = None,
    out: Annotated[
        Path | None, typer.Option(metavar="DIR", help="Where to write; else outputs/<spec>/<concept>.")
    ] = None,
    only: Annotated[str, typer.Option(metavar="LIST", help="Outputs beside design.json.")] = ALL_OUTPUTS,
    lang: Annotated[str, typer.Option(metavar="en|de", help="Language of the documents.")] = "en",
    alternative: Alternative = None,
) -> None:
    """Size a hoist and write its CAD files and documents."""
    speed_up_start()
    with progress_rows() as show:
        progress = partial(show, "")
        written = pipeline.build(spec, concept, out, names(only), lang.lower(), progress, alternative)
    tell_kept(written.folder, written.backups)
    show_build(console(), written)
    finish(written.outcome)
