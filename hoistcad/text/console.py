"""Sections and tables on the terminal."""

import math
import sys
from collections.abc import Sequence
from pathlib import Path

from rich.console import Console
from rich.padding import Padding
from rich.table import Table
from rich.text import Text

from hoist.ledger import Check, Topic
from hoistcad.text.wording import comparison

NOTES: dict[Topic, str] = {
    "not_checked": "Not checked",
    "unconfirmed": "Unconfirmed table values",
    "assumptions": "Assumptions",
}


def check_row(check: Check) -> tuple[Text | str, ...]:
    used = f"{100 * check.utilisation:3.0f} %" if check.required and math.isfinite(check.utilisation) else ""
    return Text(used) if check.ok else Text(f"{used} FAILS".strip(), "bold red"), check.id, comparison(check)


def section(out: Console, title: str, rows: Sequence[Sequence[Text | str]], style: str = "bold") -> None:
    if rows:
        out.print(Text(f"\n{title}", style))
        print_table(out, rows)


def print_table(out: Console, rows: Sequence[Sequence[Text | str]]) -> None:
    if not rows:
        return
    table = Table.grid(padding=(0, 2))
    for _ in rows[0]:
        table.add_column(overflow="fold")
    for row in rows:
        table.add_row(*(Text(cell) if isinstance(cell, str) else cell for cell in row))
    for line in out.render_lines(Padding.indent(table, 2), pad=False):
        text = Text.assemble(*((segment.text, segment.style or "") for segment in line))
        text.rstrip()  # a table fills its cells with spaces
        out.print(text)


def tell_kept(folder: Path, backups: list[str]) -> None:
    for name in backups:
        print(f"Kept a file that is not from the last build as {folder / name}", file=sys.stderr)


def tell_backup(backup: Path | None) -> None:
    if backup:
        print(f"Kept the file that was there as {backup}", file=sys.stderr)


def tell_written(file: Path, backup: Path | None) -> None:
    tell_backup(backup)
    print(f"Wrote {file}", file=sys.stderr)
