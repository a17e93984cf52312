"""The variants of a sweep: the rows of a file, times the values of each `--vary`."""

import math
import re
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass
from itertools import combinations, pairwise, product
from pathlib import Path

from hoist.errors import InputError
from hoist.files.columns import Share
from hoist.files.sheets import Row, read_rows
from hoistcad.sweep.keys import NUMBER, Key, find_key, split

MOST_VARIANTS = 100_000
UNIT_IN_HEADING = re.compile(r"(.*?)\s*[\[(](?!\s*\d+\s*\])([^\[\]()]+)[\])]")


@dataclass(frozen=True)
class Variant:
    number: int  # from 1
    values: tuple[str, ...]  # as typed, one for each key; an empty one keeps the spec's
    fault: str = ""  # of its row in the file


@dataclass(frozen=True)
class Choice:
    """One row of the file, or one value of a `--vary`. A variant takes one choice of each factor."""

    values: tuple[str, ...]
    fault: str = ""


@dataclass(frozen=True)
class Family:
    """Variants are made as they are asked for. The last key changes fastest."""

    keys: tuple[Key, ...]
    factors: tuple[Sequence[Choice], ...]

    @property
    def size(self) -> int:
        return math.prod(map(len, self.factors))

    def __iter__(self) -> Iterator[Variant]:
        for number, choices in enumerate(product(*self.factors), start=1):
            values = tuple(value for choice in choices for value in choice.values)
            yield Variant(number, values, choices[0].fault)


def read_family(vary: Sequence[str], file: Path | None = None) -> Family:
    parts = [*([_from_file(file)] if file else []), *map(_from_option, vary)]
    if not parts:
        raise InputError("nothing is varied; give --vary KEY=V1,V2,... or --variants FILE")
    family = Family(tuple(key for keys, _ in parts for key in keys), tuple(choices for _, choices in parts))
    for one, other in combinations(family.keys, 2):
        if all(a == b for a, b in zip(one.path, other.path, strict=False)):
            raise InputError(f"{other} is varied twice; give all its values in one place")
    if family.size > MOST_VARIANTS:
        raise InputError(f"found {family.size} variants; accepted: at most {MOST_VARIANTS}")
    return family


def _from_option(option: str) -> tuple[list[Key], list[Choice]]:
    name, _, listed = option.partition("=")
    if not name.strip() or not listed.strip():
        raise InputError(f'--vary: found "{option}"; accepted: KEY=V1,V2,... as in load.capacity=2t,5t')
    try:
        key = find_key(name.strip())
    except InputError as error:
        raise InputError(f"--vary {error}") from None
    values = split(listed)
    if not all(values):
        raise InputError(f'--vary {key}: found an empty value in "{listed}"; "auto" leaves the key out')
    for one, after in pairwise(values if key.takes_unit and ";" not in listed else ()):
        with_unit = after[0].isdigit() and not NUMBER.fullmatch(after)
        if one.lstrip("+-−").isdigit() and with_unit and f"{one},{after}" in listed:
            raise InputError(
                f'--vary {key}: "{one},{after}" can be read in two ways; give each value its unit, '
                'and with decimal commas end each value with ";"'
            )
    return [key], [Choice((value,)) for value in values]


def _from_file(path: Path) -> tuple[list[Key], list[Choice]]:
    # If no row names a key, the first one is taken, so that the error can say what was meant.
    rows = read_rows(path, _names_a_key, _holds_a_value) or read_rows(path, lambda row: True)
    if not rows:
        raise InputError(f"{path}: found no heading; accepted: keys of the spec, such as load.capacity")
    heading, *rows = rows
    try:
        columns = {at: _column(str(cell)) for at, cell in enumerate(heading.cells) if cell != ""}
    except InputError as error:
        raise InputError(f"{path}, {heading.place}: {error}") from None
    if not rows:
        raise InputError(f"{path}: found no row below the heading; accepted: one variant a row")
    choices = []
    for row in rows:
        cells = dict(enumerate(row.cells))
        values = tuple(_as_value(cells.pop(at, ""), key, unit) for at, (key, unit) in columns.items())
        stray = next(filter(None, map(str, cells.values())), "")
        fault = f'{path.name}, {row.place}: "{stray}" has no heading; put quotes round a value with a comma'
        choices.append(Choice(values, fault if stray else ""))
    return [key for key, _ in columns.values()], choices


def _column(heading: str) -> tuple[Key, str]:
    match = UNIT_IN_HEADING.fullmatch(heading)
    return (find_key(match[1]), match[2].strip()) if match else (find_key(heading), "")


def _names_a_key(row: Row) -> bool:
    for cell in row.cells:
        with suppress(InputError):
            return bool(_column(str(cell)))
    return False


def _holds_a_value(heading: Row, row: Row) -> bool:
    """Variants may be all words, such as the names of concepts, so figures alone do not show them."""
    for title, cell in zip(heading.cells, row.cells, strict=False):
        with suppress(InputError):
            key, unit = _column(str(title))
            key.rule.read(key.value(_as_value(cell, key, unit)))
            return True
    return False


def _as_value(cell: object, key: Key, unit: str) -> str:
    """A cell as it would be typed after --vary. `unit` is that of its heading."""
    if isinstance(cell, Share) and key.takes_unit:
        return cell.shown
    value = f"{cell:.15g}" if isinstance(cell, float) else str(cell)
    return f"{value} {unit}" if unit and NUMBER.fullmatch(value) else value
