"""The rows of the bill of materials and the fits table. `hoist fit` prints the same, so no CAD is loaded."""

from typing import TYPE_CHECKING

from hoist.elements.fits import Fit, Limits

if TYPE_CHECKING:
    from assemblies.bom import Position
    from assemblies.fits import Seat

Cell = str | float | None
Row = dict[str, Cell]

BOM_COLUMNS = ("position", "quantity", "name", "designation", "material", "mass_kg", "kind", "group", "file")
FIT_COLUMNS = (
    *("nominal_mm", "hole_class", "shaft_class"),
    *("hole_upper_um", "hole_lower_um", "shaft_upper_um", "shaft_lower_um"),
    *("max_clearance_um", "min_clearance_um", "type"),
)
SEAT_COLUMNS = (*FIT_COLUMNS, "hole_position", "shaft_position", "joint")


def position_row(position: "Position") -> Row:
    part = position.part
    mass = None if position.mass is None else round(position.mass, 3 if position.mass >= 0.1 else 5)
    texts = (part.name, part.designation, position.material)
    cells = (position.number, position.quantity, *texts, mass, part.kind, part.group, position.file)
    return dict(zip(BOM_COLUMNS, cells, strict=True))


def seat_row(seat: "Seat") -> Row:
    parts: Row = {"hole_position": seat.hole_position, "shaft_position": seat.shaft_position}
    return fit_row(seat.fit) | parts | {"joint": seat.joint}


def fit_row(fit: Fit | Limits) -> Row:
    """The row of a fit. For a single class, the cells of the other side and the clearance are None."""
    row: Row = dict.fromkeys(FIT_COLUMNS)
    row["nominal_mm"] = _plain(round(fit.nominal, 6))
    for limits in (fit.hole, fit.shaft) if isinstance(fit, Fit) else (fit,):
        row[f"{limits.side}_class"] = limits.tolerance_class
        row[f"{limits.side}_upper_um"] = _plain(limits.upper)
        row[f"{limits.side}_lower_um"] = _plain(limits.lower)
    if isinstance(fit, Fit):
        row["max_clearance_um"] = _plain(fit.max_clearance)
        row["min_clearance_um"] = _plain(fit.min_clearance)
        row["type"] = fit.type
    return row


def _plain(number: float) -> float:
    return int(number) if number == int(number) else number
