"""A comparison in the terminal."""

from pathlib import Path

from rich.console import Console
from rich.text import Text

from hoistcad.compare.records import Comparison, Entry
from hoistcad.compare.table import MISSING
from hoistcad.text.console import section

Line = list[Text | str]


def show_comparison(out: Console, comparison: Comparison, folder: Path) -> None:
    entries = comparison.entries
    heads = [Text(entry.concept, "bold" if entry.ok else "bold red") for entry in entries]
    out.print(Text(comparison.name, "bold"))
    rows: list[Line] = [
        [
            row.label,
            *(Text(cell, "green" if best else "") for cell, best in zip(row.cells, row.best, strict=True)),
        ]
        for row in comparison.rows
    ]
    checks: Line = ["Checks", *(Text(entry.verdict, "" if entry.ok else "bold red") for entry in entries)]
    section(out, "Measured", [["", *heads], *rows, checks])

    points: list[Line] = [
        [each.title, f"{each.weight:g}", *(_point(entry, each.key) for entry in entries), each.sensitivity]
        for each in comparison.criteria
    ]
    values = [MISSING if e.technical_value is None else f"{e.technical_value:.3f}" for e in entries]
    total: Line = ["Technical value", "", *(Text(value, "bold") for value in values), ""]
    section(out, "Points, 0 to 4", [["", "weight", *heads, ""], *points, total])

    notes = [f"{row.label}: {row.note}" for row in comparison.rows if row.note] + list(comparison.notes)
    if any(point.overridden for entry in entries for point in entry.points.values()):
        notes.insert(0, "A point with * is given by the spec.")
    section(out, "Notes", [("-", note) for note in notes])
    section(out, "Failed, and cannot win", [(e.concept, e.reason) for e in entries if not e.ok], "bold red")
    out.print(Text(f"\nOpen {folder / 'index.html'}"), soft_wrap=True)
    if comparison.grounds:
        out.print(Text(comparison.grounds))
    out.print(Text(comparison.conclusion, "bold green" if comparison.winner else "bold red"))


def _point(entry: Entry, criterion: str) -> str:
    point = entry.points.get(criterion)
    return f"{point.value:g}{'*' * point.overridden}" if point else MISSING
