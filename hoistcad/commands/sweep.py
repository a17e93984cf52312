"""The options of `hoist sweep`. All else is loaded only when it runs, so that other commands start fast."""

from pathlib import Path
from typing import Annotated

import typer

from hoist.errors import InputError
from hoistcad.commands.shared import Spec, names


def sweep(
    spec: Spec,
    vary: Annotated[
        list[str] | None,
        typer.Option(
            metavar="KEY=V1,V2,...",
            help='A key of the spec and its values; with decimal commas, ";" between them. '
            "Several give every combination.",
        ),
    ] = None,
    variants: Annotated[
        Path | None, typer.Option(metavar="FILE", help="A CSV or xlsx file: keys above, one variant a row.")
    ] = None,
    out: Annotated[
        Path | None, typer.Option(metavar="DIR", help="Where to write; else outputs/<spec>/sweep.")
    ] = None,
    build: Annotated[bool, typer.Option("--build", help="Also build each variant into a folder.")] = False,
    only: Annotated[str | None, typer.Option(metavar="LIST", help="Outputs of each build; else all.")] = None,
    lang: Annotated[str, typer.Option(metavar="en|de", help="Language of the files.")] = "en",
    jobs: Annotated[
        int | None, typer.Option(metavar="N", min=1, max=1024, help="Local processes; else one a core.")
    ] = None,
    scheduler: Annotated[
        str | None, typer.Option(metavar="ADDRESS", help="Run on the Dask cluster of this scheduler.")
    ] = None,
) -> None:
    """Size or build a family of hoists. Run it again to resume."""
    from hoistcad import pipeline
    from hoistcad.sweep import run, summary
    from hoistcad.sweep.cluster import cluster_pool
    from hoistcad.sweep.family import read_family
    from hoistcad.sweep.pool import local_pool
    from hoistcad.sweep.tasks import VariantTasks

    if only is not None and not build:
        raise InputError("--only chooses the outputs of --build; give both or neither")
    if jobs and scheduler is not None:
        raise InputError("--jobs counts local processes; with --scheduler the cluster's threads decide")
    asked = pipeline.OUTPUTS if only is None else names(only)
    pipeline.check_options(asked, lang.lower())
    outputs = tuple(name for name in pipeline.OUTPUTS if build and name in asked)
    family = read_family(vary or (), variants)
    tasks = VariantTasks(spec, family, outputs, lang.lower())
    workers = local_pool(jobs) if scheduler is None else cluster_pool(scheduler, summary.tell)
    with workers as pool, summary.progress_of(family) as progress:
        swept = run.sweep(tasks, out or Path("outputs", spec.stem, "sweep"), pool, progress)
    summary.show_sweep(swept, family)
    raise typer.Exit(0 if swept.counts["ok"] == family.size else 1)
