"""The list of purchases: the bill of materials with equal things gathered, and blanks for made parts."""

from collections import defaultdict
from typing import get_args

from assemblies.bom import Position
from assemblies.model import Kind
from hoist.message import Message
from hoistcad.model.order import drawing_number
from hoistcad.model.rows import Cell, Row
from hoistcad.model.stock import blank_of
from hoistcad.model.unit import BuiltUnit
from hoistcad.text.language import Language

PURCHASE_COLUMNS = ("name", "designation", "material", "quantity", "series_quantity", "positions")
RAW_STOCK = "raw stock"


def purchase_rows(unit: BuiltUnit) -> list[Row]:
    """Each position is in exactly one row. Finished things come first, by kind and name, then raw stock."""
    gathered: dict[tuple[str, str, str], list[Position]] = defaultdict(list)
    for part, position in unit.bom.items():
        drawing = drawing_number(unit.outcome, position.number)
        thing = blank_of(position, unit.bodies[part], drawing) if part.kind == "made" else part
        text = thing.designation
        if part.kind == "consumable" and position.mass:  # a fill of grease cannot be ordered by the piece
            text = Message("{}; {:g} kg each", text, float(f"{position.mass:.2g}"))
        gathered[thing.name, text, position.material].append(position)
    recorded = Language(unit.language).recorded

    def rank(thing: tuple[str, str, str]) -> tuple[bool, int, str, str, list[str]]:
        (name, designation, material), kind = thing, gathered[thing][0].part.kind
        by_size = [word.rjust(12) for word in designation.split()]  # so that M8 comes before M12
        made = kind == "made"
        return made, get_args(Kind).index(kind), material if made else "", recorded(name), by_size

    return [_row(thing, gathered[thing], unit.outcome.quantity) for thing in sorted(gathered, key=rank)]


def _row(thing: tuple[str, str, str], positions: list[Position], series: int) -> Row:
    quantity, kind = sum(position.quantity for position in positions), positions[0].part.kind
    # With a comma or a space alone, some spreadsheets would read two numbers as one.
    numbers = ", ".join(str(position.number) for position in positions)
    sort = RAW_STOCK if kind == "made" else kind
    cells: tuple[Cell, ...] = (*thing, quantity, series * quantity, numbers, sort)
    return dict(zip((*PURCHASE_COLUMNS, "kind"), cells, strict=True))
