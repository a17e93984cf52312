"""Tells whether two designs are the same, to the last bit."""

from collections.abc import Iterator, Mapping
from dataclasses import fields, is_dataclass
from enum import Enum
from typing import Any

import numpy as np

from hoist.sizing.design import AnyDesign, Design
from hoist.sizing.drive.gearing import GearDrive
from hoist.sizing.rope_drive.choice import RopeDrive

# What a record only plans with. The reeving and the stages hold what was built.
PLANS = {RopeDrive: ("spread", "headroom"), GearDrive: ("required_ratio",)}
MOST_NAMED = 12


def dimensions(design: AnyDesign) -> dict[str, object]:
    """Every number and name in the design's records, by its path."""
    ropes = design.rope_drive if isinstance(design, Design) else ()
    return dict(_leaves(ropes, "rope_drive")) | dict(_leaves(design.unit, ""))


def differences(first: AnyDesign, second: AnyDesign) -> list[str]:
    """The values, checks and dimensions of `first` that `second` does not repeat exactly.

    Given sizes have checks that chosen ones do not need, and these must hold.
    """
    checks = [
        {key: (check.actual, check.required) for key, check in each.ledger.checks.items()}
        for each in (first, second)
    ]
    added = checks[1].keys() - checks[0].keys() - {check.id for check in second.ledger.failed}
    checks[1] = {key: limits for key, limits in checks[1].items() if key not in added}
    # A size that is given needs no step to state it. The formulas that use it are compared.
    values = [
        {key: step.value for key, step in each.ledger.steps.items() if not step.stated}
        for each in (first, second)
    ]
    found = (*_unequal(*values), *_unequal(*checks), *_unequal(dimensions(first), dimensions(second)))
    return list(dict.fromkeys(found))


def listed(names: list[str]) -> str:
    more = len(names) - MOST_NAMED
    return ", ".join(names[:MOST_NAMED]) + (f" and {more} more" if more > 0 else "")


def _unequal(first: Mapping[str, object], second: Mapping[str, object]) -> Iterator[str]:
    for key in {**first, **second}:
        one, other = first.get(key), second.get(key)
        if one != other and repr(one) != repr(other):  # NaN is not equal to itself
            yield key


def _leaves(record: Any, path: str) -> Iterator[tuple[str, object]]:
    """Lists are counted from 1, as shafts and stages are."""
    items: Any
    if is_dataclass(record):
        skipped = [name for kind, names in PLANS.items() if isinstance(record, kind) for name in names]
        items = [
            (f.name, getattr(record, f.name)) for f in fields(record) if f.compare and f.name not in skipped
        ]
    elif isinstance(record, Mapping):
        items = record.items()
    elif isinstance(record, tuple | list) or (isinstance(record, np.ndarray) and record.ndim):
        items = enumerate(record, start=1)
    else:
        yield path, record if record is None or isinstance(record, str | Enum) else float(record)
        return
    for name, value in items:
        yield from _leaves(value, f"{path}.{name}" if path else str(name))
