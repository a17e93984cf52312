"""A cache whose results cite no step.

To a cache, equal numbers are the same whatever their marks. So its second caller would get back the first
caller's numbers, and a report would link them to a step that merely has their value.
"""

from collections.abc import Callable
from copy import copy
from dataclasses import is_dataclass
from functools import lru_cache, wraps
from typing import Any, TypeVar, cast

from hoist.provenance import Sourced, SourcedCount

Function = TypeVar("Function", bound=Callable[..., Any])


def remembered(most: int | None = None, typed: bool = False) -> Callable[[Function], Function]:
    """Like `lru_cache`. Of a result's marks, only those of tables and constants stay."""

    def decorate(function: Function) -> Function:
        @lru_cache(most, typed)
        @wraps(function)
        def call(*args: Any, **kwargs: Any) -> Any:
            plain = (each.real if isinstance(each, Sourced | SourcedCount) else each for each in args)
            return _without_steps(function(*plain, **kwargs))

        return cast(Function, call)

    return decorate


def _without_steps(held: Any) -> Any:
    """The same number, tuple or record. It is copied only where a mark has to go."""
    if isinstance(held, Sourced | SourcedCount):
        return held if held.kind in ("table", "constant") else held.real
    if isinstance(held, tuple):
        items = [_without_steps(each) for each in held]
        if any(new is not old for new, old in zip(items, held, strict=True)):
            return getattr(held, "_make", tuple)(items)
    elif is_dataclass(held):
        fields = vars(held)
        if changed := {name: new for name, old in fields.items() if (new := _without_steps(old)) is not old}:
            vars(held := copy(held)).update(changed)
    return held
