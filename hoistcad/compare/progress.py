"""The progress of concepts that are built at once, on standard error."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager

from hoistcad.system.terminal import console


@contextmanager
def progress_rows() -> Iterator[Callable[[str, str, int, int], None]]:
    """A bar for each job on a terminal, else one line per stage. The first argument names the job."""
    errors = console(stderr=True)
    if not errors.is_interactive:
        stages = set()

        def log(job: str, task: str, done: int, total: int) -> None:
            if (stage := f"{job}: {task.partition(':')[0]}") not in stages:
                stages.add(stage)
                errors.print(stage if done == total == 1 else f"{stage} ...")

        yield log
        return

    from rich.progress import BarColumn, Progress, TaskID, TextColumn, TimeElapsedColumn

    columns = (TimeElapsedColumn(), BarColumn(20), TextColumn("{task.description}", markup=False))
    with Progress(*columns, console=errors, transient=True) as bar:
        rows: dict[str, TaskID] = {}

        def show(job: str, task: str, done: int, total: int) -> None:
            if job not in rows:
                rows[job] = bar.add_task("", total=1)
            bar.update(rows[job], description=f"{job}: {task}", completed=done / max(total, 1))

        yield show
