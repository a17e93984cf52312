"""Standard output and standard error, whatever they are connected to."""

import errno
import io
import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import Any, TextIO

from rich.console import Console

from hoist.errors import InputError

PIPE_WIDTH = 160  # a pipe has no width; this one leaves the rows of a table unbroken


@contextmanager
def tolerant_streams() -> Iterator[None]:
    """Let no sign that a stream cannot encode, and no pipe that its reader has closed, end the command."""
    sys.stdout = _tolerant(sys.stdout, sys.__stdout__, "standard output")
    sys.stderr = _tolerant(sys.stderr, sys.__stderr__, "")
    try:
        yield
    finally:
        if sys.stdout:
            sys.stdout.flush()


class _TolerantFile(io.FileIO):
    """Drops all output after a failure. With a `title`, a failure other than a closed pipe is an error."""

    title = ""
    failed = False

    def write(self, data: Any, /) -> int:
        try:
            return len(data) if self.failed else super().write(data)
        except OSError as error:
            self.failed = True
            if self.title and error.errno not in (errno.EPIPE, errno.EINVAL):  # the latter on Windows
                raise InputError(f"cannot write to {self.title}: {error.strerror}") from error
            return len(data)


def _tolerant(stream: TextIO, original: object, title: str) -> TextIO:
    if isinstance(stream, io.TextIOWrapper):
        stream.reconfigure(errors="backslashreplace")
    if not stream or stream is not original or stream.isatty():
        return stream
    file = _TolerantFile(stream.fileno(), "w", closefd=False)
    file.title = title
    return io.TextIOWrapper(io.BufferedWriter(file), stream.encoding, stream.errors, line_buffering=True)


def console(stderr: bool = False) -> Console:
    """A console that takes no text for markup, since names and paths are the user's."""
    result = Console(stderr=stderr, markup=False, emoji=False, highlight=False)
    if not result.is_terminal:
        result.width = PIPE_WIDTH
    return result


@contextmanager
def progress_rows() -> Iterator[Callable[[str, str, int, int], None]]:
    """Show progress on standard error: a bar for each job on a terminal, else one line for each stage.

    The callback takes the job's name, its task as `stage: detail`, the steps done and the steps in all.
    """
    errors = console(stderr=True)
    if not errors.is_interactive:
        stages = set()

        def log(job: str, task: str, done: int, total: int) -> None:
            if (stage := _labelled(job, task.partition(":")[0])) not in stages:
                stages.add(stage)
                errors.print(stage if job and done == total == 1 else f"{stage} ...")

        yield log
        return

    from rich.progress import BarColumn, Progress, TaskID, TextColumn, TimeElapsedColumn

    columns = (TimeElapsedColumn(), BarColumn(20), TextColumn("{task.description}", markup=False))
    with Progress(*columns, console=errors, transient=True) as bar:
        rows: dict[str, TaskID] = {}

        def show(job: str, task: str, done: int, total: int) -> None:
            if job not in rows:
                rows[job] = bar.add_task("", total=1)
            bar.update(rows[job], description=_labelled(job, task), completed=done / max(total, 1))

        yield show


def _labelled(job: str, task: str) -> str:
    return f"{job}: {task}" if job else task
