"""Writes `sweep.csv`, with one row for each variant."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from pathlib import Path

from hoistcad.model.rows import Cell
from hoistcad.sweep.family import Variant
from hoistcad.sweep.keys import Key
from hoistcad.sweep.records import Result
from hoistcad.sweep.results import BUILT_COLUMNS, COLUMNS
from hoistcad.writers.csv_file import write_csv


@dataclass(frozen=True)
class Line:
    variant: Variant
    result: Result
    folder: str = ""


def write_table(path: Path, keys: Sequence[Key], lines: Iterable[Line], language: str, built: bool) -> None:
    """Headings and statuses are keywords, like the spec's keys beside them, and stay English."""
    columns = (*COLUMNS, *(BUILT_COLUMNS if built else ()))

    def cells(line: Line) -> list[Cell]:
        result, found = line.result, line.result.cells | {"folder": line.folder}
        message = result.translations.get(language, result.message)
        verdict = "true" if result.status == "ok" else "false", result.status
        results = (found.get(column) for column in columns)
        return [
            line.variant.number,
            *line.variant.values,
            *verdict,
            *results,
            " | ".join(message.splitlines()),
        ]

    write_csv(
        path, ["variant", *map(str, keys), "ok", "status", *columns, "message"], map(cells, lines), language
    )
