"""How large a user's table may be, and the errors of its file."""

from pathlib import Path

from hoist.errors import InputError
from hoist.files.text import MEGABYTE

MOST_ROWS = 5_000_000  # below the heading, empty ones included
HEAD_ROWS = 1000  # the heading is among so many rows
MOST_BYTES = 500 * MEGABYTE  # of a file, or of a workbook's sheets when unpacked


class TableError(InputError):
    """A fault of the file rather than of a cell. Its message already says where."""


def too_many_rows(path: Path) -> TableError:
    return TableError(
        f"{path}: found more than {MOST_ROWS:,} rows; accepted: at most that many, empty ones included. "
        "Add up the rows of equal day and load, or take a shorter period"
    )


def check_size(path: Path, what: str, size: int, most: int = MOST_BYTES) -> None:
    if size > most:
        raise TableError(
            f"{path}: {what} has {size / MEGABYTE:.6g} MB; accepted: at most {most // MEGABYTE} MB "
            f"and {MOST_ROWS:,} rows"
        )
