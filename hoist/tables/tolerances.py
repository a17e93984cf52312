"""Standard tolerances and fundamental deviations (ISO 286-1) and those of bearing rings (ISO 492), in µm."""

from typing import Literal

from hoist.errors import InputError
from hoist.tables import rows

SMALLEST_RING = {"bore": 0.6, "outside": 6.0}  # mm; the sources' tables begin above these


def standard_tolerance(nominal: float, grade: int) -> float:
    """The width in µm of the ISO 286 tolerance grade IT`grade` at a nominal size.

    >>> standard_tolerance(40, 7)
    25.0
    """
    if not 1 <= grade <= 18:
        raise InputError(f"tolerance grade {grade} is not known; accepted are 1 to 18")
    return float(_cells("iso286_grades", "grade")[str(grade)][_column("iso286_grades", nominal)])


def fundamental_deviation(nominal: float, letter: str) -> float:
    """The ISO 286 deviation nearest to the nominal size, in µm, for a shaft letter, j5 to j8 or J6 to J8."""
    row = _cells("iso286_deviations", "letter")[letter]
    if cell := row[_column("iso286_deviations", nominal)]:
        return float(cell)
    sizes = ["0", *list(row)[1:]]
    filled = [i for i, size in enumerate(sizes) if row.get(size)]
    raise InputError(f"it is tabulated only over {sizes[filled[0] - 1]} up to {sizes[filled[-1]]} mm")


def deviation_letters() -> list[str]:
    """The letters of the ISO 286 tolerance classes that `fundamental_deviation` accepts."""
    return list(_cells("iso286_deviations", "letter"))


def ring_deviation(nominal: float, ring: Literal["bore", "outside"], tapered: bool = False) -> float:
    """The lower deviation of a rolling bearing's bore or outside diameter, normal class; the upper is 0."""
    column = _column("iso492_rings", nominal)
    if nominal <= SMALLEST_RING[ring]:
        raise InputError(f"a bearing's {ring} is tabulated only over {SMALLEST_RING[ring]:g} mm")
    return float(_cells("iso492_rings", "ring")[f"tapered {ring}" if tapered else ring][column])


def width_deviation(bore: float, paired: bool = False) -> float:
    """The lower deviation of the width of a bearing's rings, normal class; the upper is 0."""
    return _width("paired ring" if paired else "ring", bore)


def overall_width_deviations(bore: float) -> tuple[float, float]:
    """The upper and the lower deviation of a tapered roller bearing's overall width, normal class."""
    return _width("tapered upper", bore), _width("tapered lower", bore)


def _width(row: str, bore: float) -> float:
    return float(_cells("iso492_widths", "width")[row][_column("iso492_widths", bore)])


def _cells(table: str, key: str) -> dict[str, dict[str, str]]:
    return {row[key]: row for row in rows(table)}


def _column(table: str, nominal: float) -> str:
    sizes = list(rows(table)[0])[1:]
    if not 0 < nominal <= float(sizes[-1]):
        raise InputError(f"the nominal size must be over 0 and up to {sizes[-1]} mm")
    return next(size for size in sizes if nominal <= float(size))
