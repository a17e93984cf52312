"""Command-line options that take numbers as a spec does: with a decimal comma or a unit."""

import math
from pathlib import Path
from typing import Annotated, Any

import typer

from hoist.errors import InputError
from hoist.files.units import ANGLE, LENGTH, NO_UNIT, SHARE, Measure, read_quantity

LONGEST = 10_000.0  # mm
SHORTEST = 0.001  # mm; the kernel cannot tell less from nothing

Out = Annotated[Path, typer.Option("--out", "-o", metavar="FILE", help="Ends in .step, .stp or .stl.")]


def length(text: str, largest: float = LONGEST) -> Any:
    """A command-line option for a length. A low `largest` also keeps "1.250" from being read as 1250."""
    return typer.Option(parser=lambda value: read_length(value, largest), metavar="LENGTH", help=text)


def angle(text: str) -> Any:
    """A command-line option for an angle, whose value is returned in degrees."""

    def degrees(value: str) -> float:
        return math.degrees(_read(value, ANGLE, math.pi / 2, "deg"))

    return typer.Option(parser=degrees, metavar="ANGLE", help=text)


def number(text: str, largest: float) -> Any:
    return typer.Option(parser=lambda value: _read(value, NO_UNIT, largest), metavar="NUMBER", help=text)


def share(text: str, largest: float) -> Any:
    """A command-line option for a number that may be written in per cent."""
    return typer.Option(parser=lambda value: _read(value, SHARE, largest), metavar="NUMBER", help=text)


def count(text: str, least: int, most: int) -> Any:
    return typer.Option(min=least, max=most, metavar="N", help=text)


def read_length(text: str, largest: float = LONGEST) -> float:
    value = _read(text, LENGTH, largest, "mm")
    if value < 0 or 0 < value < SHORTEST:
        raise typer.BadParameter(f'"{text}" is too small; accepted: 0, or {SHORTEST:g} to {largest:g} mm')
    return value


def _read(text: str | float, measure: Measure, largest: float, unit: str = "") -> float:
    """An option's value in the program's units, read from the typed text or from its numeric default."""
    try:
        value = read_quantity(str(text), measure, largest, unit)
    except InputError as error:
        raise typer.BadParameter(f'"{text}": {error}') from None
    if abs(value) > largest:
        raise typer.BadParameter(f'"{text}" is too large; accepted: up to {measure.show(largest)}')
    return value
