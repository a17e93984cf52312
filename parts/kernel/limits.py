"""Refuses dimensions that no part can have."""

import math

from hoist.errors import InputError


def positive(part: str, **values: float) -> None:
    for name, value in values.items():
        if not 0 < value < math.inf:
            raise InputError(f"{part}: {name.replace('_', ' ')} is {value:g}; it must be greater than 0")


def not_negative(part: str, **values: float) -> None:
    for name, value in values.items():
        if not 0 <= value < math.inf:
            raise InputError(f"{part}: {name.replace('_', ' ')} is {value:g}; it must be 0 or more")


def between(part: str, name: str, value: float, low: float, high: float) -> None:
    """Refuse a value unless it lies strictly between two limits."""
    if not low < value < high:
        raise InputError(f"{part}: {name} is {value:g}; it must be above {low:g} and below {high:g}")


def whole(part: str, name: str, value: int, least: int) -> None:
    if not (least <= value < math.inf and value == int(value)):
        raise InputError(f"{part}: {name} is {value:g}; it must be a whole number from {least}")
