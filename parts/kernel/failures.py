"""Turns whatever the kernel raises into an error that names the part and its dimensions."""

import dataclasses
import inspect
import traceback
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from typing import Any

from hoist.errors import GeometryError, InputError, NoDesignError

MOST_DIMENSIONS = 12
# The arguments in these modules are no part's sizes.
_MEASURING = (
    __name__,
    "parts.kernel.meshing",
    "parts.kernel.bands",
    "parts.kernel.volume",
    "parts.kernel.likeness",
    "parts.kernel.topology",
)


class PartError(GeometryError):
    """An error whose message already names the part."""


@contextmanager
def naming(failure: str) -> Iterator[None]:
    """Turn the kernel's errors into one that begins with `failure`. Input and disk errors pass."""
    try:
        yield
    except (PartError, InputError, NoDesignError, OSError):
        raise
    except Exception as error:  # the kernel's exceptions share no narrower base
        raise PartError(f"{failure}: {reason(error)}") from error


def reason(error: Exception) -> str:
    """The error's text, and the call into this package that led to it with the sizes it was given."""
    text = str(error) or type(error).__name__
    for frame, _ in traceback.walk_tb(error.__traceback__):
        module = frame.f_globals.get("__name__", "")
        if module.startswith("parts.") and module not in _MEASURING:
            given = inspect.getargvalues(frame)
            if sizes := dimensions((name, given.locals.get(name)) for name in given.args):
                return f"{text} (in {frame.f_code.co_name.strip('_').replace('_', ' ')} with {sizes})"
    return text


def dimensions(arguments: Iterable[tuple[str, Any]]) -> str:
    """The numbers among named values, and in those of them that are records.

    >>> dimensions([("outer_diameter", 40.0), ("name", "sleeve"), ("", 12)])
    'outer diameter 40, 12'
    """
    values = list(arguments)
    for _, record in list(values):
        if dataclasses.is_dataclass(record) and not isinstance(record, type):
            values += [(field.name, getattr(record, field.name)) for field in dataclasses.fields(record)]
    numbers = [(n, v) for n, v in values if isinstance(v, int | float) and not isinstance(v, bool)]
    return ", ".join(f"{n.replace('_', ' ')} {v:g}".strip() for n, v in numbers[:MOST_DIMENSIONS])
