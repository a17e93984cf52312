"""Standard output and standard error, whatever they are connected to."""

import codecs
import errno
import io
import os
import sys
import unicodedata
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any, TextIO

from rich.console import Console

from hoist.errors import InputError

SPELLINGS = {
    "µ": "u",
    "ß": "ss",
    "·": "*",
    "×": "x",
    "−": "-",
    "–": "-",
    "…": "...",
    "√": "sqrt",
    "∛": "cbrt",
    "⌊": "floor(",
    "⌋": ")",
    "⌈": "ceil(",
    "⌉": ")",
    "≤": "<=",
    "≥": ">=",
    "∞": "inf",
    "Σ": "sum ",
    "′": "'",
    "°": " deg",
    "Ø": "dia. ",
}
PIPE_WIDTH = 160  # a pipe has no width; this one leaves the rows of a table unbroken


def restart_if_paths_are_ascii() -> None:
    """In an ASCII locale, Python cannot open a file that a spec names with umlauts, unless in UTF-8 mode.

    That mode can only be chosen at the start. The streams keep the locale's encoding.
    """
    started = sys.orig_argv[1 : len(sys.orig_argv) - len(sys.argv) + 1]
    as_command = bool(started) and Path(started[-1]).name in ("hoist", "hoistcad")  # else main() was called
    if sys.getfilesystemencoding() == "ascii" and as_command and "utf8" not in sys._xoptions:
        command = [sys.executable, "-X", "utf8", *sys.orig_argv[1:]]
        os.execve(sys.executable, command, {"PYTHONIOENCODING": "ascii", **os.environ})


def spell_out_missing_letters() -> None:
    """Let the streams write `N*m` and `sigma` where their encoding has no `N·m` and `σ`."""
    codecs.register_error("hoistcad", _spell)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="hoistcad")


@contextmanager
def lasting_streams() -> Iterator[None]:
    """A reader that has had enough, as `head`, stops no build and changes no exit status."""
    sys.stdout = _lasting(sys.stdout, sys.__stdout__, "standard output")
    sys.stderr = _lasting(sys.stderr, sys.__stderr__, "")
    try:
        yield
    finally:
        if sys.stdout:
            sys.stdout.flush()


class _Outlet(io.FileIO):
    """Drops what comes after a failure. With a `title`, a failure other than a closed pipe is an error."""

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


def _lasting(stream: TextIO, original: object, title: str) -> TextIO:
    if not stream or stream is not original or stream.isatty():
        return stream
    outlet = _Outlet(stream.fileno(), "w", closefd=False)
    outlet.title = title
    return io.TextIOWrapper(io.BufferedWriter(outlet), stream.encoding, stream.errors, line_buffering=True)


def console(stderr: bool = False) -> Console:
    """A console that takes no text for markup, since names and paths are the user's."""
    result = Console(stderr=stderr, markup=False, emoji=False, highlight=False)
    if not result.is_terminal:
        result.width = PIPE_WIDTH
    return result


@contextmanager
def progress_display() -> Iterator[Callable[[str, int, int], None]]:
    """A bar on a terminal, else one line per stage; on standard error. A task reads `stage: detail`."""
    errors = console(stderr=True)
    if not errors.is_interactive:
        stages = set()

        def log(task: str, done: int, total: int) -> None:
            if (stage := task.partition(":")[0]) not in stages:
                stages.add(stage)
                errors.print(f"{stage} ...")

        yield log
        return

    from rich.progress import BarColumn, Progress, TextColumn, TimeElapsedColumn

    columns = (TimeElapsedColumn(), BarColumn(20), TextColumn("{task.description}", markup=False))
    with Progress(*columns, console=errors, transient=True) as bar:
        row = bar.add_task("", total=1)
        yield lambda task, done, total: bar.update(row, description=task, completed=done / max(total, 1))


def _spell(error: UnicodeError) -> tuple[str | bytes, int]:
    assert isinstance(error, UnicodeEncodeError)
    if "\udc80" <= (letter := error.object[error.start]) <= "\udcff" and error.encoding == "ascii":
        return letter.encode("ascii", "surrogateescape"), error.start + 1  # a byte of a path, as it was given
    return "".join(map(_ascii, error.object[error.start : error.end])), error.end


def _ascii(letter: str) -> str:
    if letter in SPELLINGS:
        return SPELLINGS[letter]
    if (name := unicodedata.name(letter, "")).startswith("GREEK"):
        return name.split()[-1].lower()
    return unicodedata.normalize("NFKD", letter).encode("ascii", "ignore").decode() or "?"
