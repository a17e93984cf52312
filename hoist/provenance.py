"""Numbers that carry their source, so that a report can tell where each input of a formula came from.

A `Sourced` number keeps its mark through any record or call. Arithmetic gives a plain number, so one
that was worked out on the way has no source.
"""

import math
from collections.abc import Callable, Mapping
from dataclasses import replace
from operator import attrgetter
from typing import Any, Literal, NamedTuple, TypeVar, cast

Kind = Literal["step", "given", "table", "constant", "stated", "unrecorded"]  # see hoist.stated
VALUE, LIMIT = "value", "limit"  # the two numbers of a check

Cells = TypeVar("Cells")

# A number's real part is the number without its mark, and an array's is the array. Formulas get that, since
# numpy treats a subclass of float more slowly, and may round its powers differently.
unmarked: Callable[[Any], Any] = attrgetter("real")


class Sourced(float):
    """A float with a mark. It compares, hashes and prints as the float, and `float()` drops the mark."""

    __slots__ = ("how", "kind", "name")
    kind: Kind
    name: str
    how: Any  # of a stated number


class SourcedCount(int):
    """The same for a whole number that a step records, such as a gear's teeth."""

    kind: Kind = "step"
    name: str
    how: Any


class Source(NamedTuple):
    kind: Kind
    name: str = ""  # the step's key, the spec's key or the table's column


Sources = Mapping[str, Source]


class Provenance(NamedTuple):
    """The sources of a calculation's numbers.

    A step with a formula has one for each input. Another step has one, `VALUE`, if it repeats another step.
    """

    steps: dict[str, Sources]
    checks: dict[str, Sources]


def sourced(kind: Kind, name: str, value: float) -> float:
    number = Sourced(value)
    number.kind, number.name = kind, name
    return number


def constant(value: float) -> float:
    """Mark a named constant, where it is defined."""
    return sourced("constant", "", value)


ABSENT = constant(0.0)  # a load, a length or an angle that this case does not have
NEUTRAL = constant(1.0)  # a factor that does not apply


def recorded_as(key: str, value: Cells) -> Cells:
    """Mark a number that the step `key` records at another place. It is linked only if the two agree.

    A key without a dot is looked for in the scope of the formula that uses the number, and then outwards.
    """
    if isinstance(value, float):
        return cast(Cells, sourced("step", key, value))
    if not isinstance(value, int):
        return value  # an array of candidates
    count = SourcedCount(value)
    count.name = key
    return cast(Cells, count)


def agree(recorded: object, number: float) -> bool:
    """Whether two numbers are the same, but for the last digits that another order of arithmetic changes."""
    return isinstance(recorded, float | int) and math.isclose(recorded, number, rel_tol=1e-12)


def tabled(column: str, cells: Cells) -> Cells:
    """Mark a table's number, or each number in its tuples, dicts and dataclasses. All become floats."""
    held: Any = cells
    if isinstance(held, float | int):
        held = sourced("table", column, held)
    elif isinstance(held, tuple):
        held = tuple(tabled(column, each) for each in held)
    elif isinstance(held, dict):
        held = {key: tabled(column, each) for key, each in held.items()}
    elif held is not None:
        held = replace(held, **tabled(column, vars(held)))
    return cast(Cells, held)


def scalar(value: Any) -> float:
    """Like `float`, but a marked number keeps its source."""
    return value if type(value) is Sourced else float(value)


def magnitude(value: float) -> float:
    """Like `abs`, but a positive number keeps its source."""
    return value if type(value) is Sourced and value >= 0 else abs(value)
