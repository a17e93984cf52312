"""The drawings of the assembly and of the made parts, each sheet as PDF and as DXF."""

from collections.abc import Callable, Iterable
from functools import partial
from pathlib import Path

from assemblies.solids import described
from assemblies.tasks import CadTask
from hoistcad.drawings import gearbox_sheets, part_sheets, unit_sheets, weldment_sheets
from hoistcad.drawings.sheet import DrawingSheet
from hoistcad.drawings.sheet.dxf import write_dxf
from hoistcad.drawings.sheet.pdf import write_pdf
from hoistcad.model.unit import BuiltUnit
from hoistcad.writers.sharing import writing


def tasks(unit: BuiltUnit) -> list[CadTask]:
    wholes = {"assembly": unit_sheets, "gearbox": gearbox_sheets, "drum weldment": weldment_sheets}
    found = [
        writing(f"Drawing the {name}", f"The {name} cannot be drawn", partial(_draw, sheets), unit)
        for name, sheets in wholes.items()
    ]
    for position in unit.made:
        failure = f"{described(position.part, unit.bodies[position.part])} cannot be drawn"
        draw = partial(_draw, partial(_sheets_of, position.number))
        found.append(writing(f"Drawing parts: {position.part.name}", failure, draw, unit))
    return found


def _draw(sheets: Callable[[BuiltUnit], Iterable[DrawingSheet]], unit: BuiltUnit, folder: Path) -> None:
    write_sheets(sheets(unit), folder / "drawings")


def _sheets_of(number: int, unit: BuiltUnit) -> list[DrawingSheet]:
    """Drawers compare records by identity, so the position must be that of the worker's own unit."""
    return part_sheets(unit, next(position for position in unit.made if position.number == number))


def write_sheets(sheets: Iterable[DrawingSheet], folder: Path) -> None:
    for sheet in sheets:
        folder.mkdir(parents=True, exist_ok=True)
        write_pdf(sheet, folder / f"{sheet.file}.pdf")
        write_dxf(sheet, folder / f"{sheet.file}.dxf")
