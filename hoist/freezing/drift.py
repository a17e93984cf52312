"""Tells whether two designs are the same, and whether one has moved away from its frozen record."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import fields, is_dataclass
from typing import Any

import numpy as np

from hoist.design import Design
from hoist.kinds import Length, unit_of
from hoist.sizing.ropes.rope_drive import RopeDrive
from hoist.sizing.ropes.rope_proof import SPREAD_ANGLE

# What a rope drive plans with. The reeving's own record holds the sizes that were built.
PLANS = ("spread", "headroom")
# The ledger's keys of what the spec pins, which need no second record.
PINNED = re.compile(
    r"stage\d\.(teeth|module|width|shift|material|pinion_mounting).*|shaft\d\.bearing_seat|housing.*\.wall"
    r"|(rope|drum|sheave)\.diameter|drum\.(pitch|wall)|reeving\.(spread|headroom)|duty\..*|motor\.control"
)
MOST_NAMED = 12


def dimensions(design: Design) -> dict[str, object]:
    """Every number and name in the design's records, by its path."""
    return dict(_leaves(design.rope_drive, "rope_drive")) | dict(_leaves(design.unit, ""))


def differences(first: Design, second: Design) -> list[str]:
    """The values, checks and dimensions of `first` that `second` does not repeat exactly.

    Given sizes have checks that chosen ones do not need, and these must hold.
    """
    checks = [
        {key: (check.actual, check.required) for key, check in each.ledger.checks.items()}
        for each in (first, second)
    ]
    added = checks[1].keys() - checks[0].keys() - {check.id for check in second.ledger.failed}
    checks[1] = {key: limits for key, limits in checks[1].items() if key not in added}
    values = [{key: step.value for key, step in each.ledger.steps.items()} for each in (first, second)]
    found = (*_unequal(*values), *_unequal(*checks), *_unequal(dimensions(first), dimensions(second)))
    return list(dict.fromkeys(found))


def derived_sizes(design: Design) -> dict[str, str]:
    """The recorded lengths and designations that a rule or a table gave, and a checked spread angle."""
    angle = design.ledger.steps[SPREAD_ANGLE] if SPREAD_ANGLE in design.ledger.checks else None
    return ({SPREAD_ANGLE: f"{angle.shown:.4g} deg"} if angle else {}) | {
        key: step.value if isinstance(step.value, str) else f"{step.value:.6g} mm"
        for key, step in design.ledger.steps.items()
        if step.origin in ("chosen", "table")
        and (isinstance(step.value, str) or step.unit == unit_of(Length))
        and step.value != ""
        and not PINNED.fullmatch(key)
    }


def warn_of_drift(design: Design) -> None:
    """Note which of the sizes that follow by rule are not those of the spec's frozen record."""
    record = design.spec.frozen
    if record.sizes:
        now = derived_sizes(design)
        changed = [f"{key} {old} → {now.get(key, '–')}" for key, old in record.sizes if now.get(key) != old]
        if changed:
            names = "; ".join(changed)
            design.ledger.note("warnings", f"These sizes are not those of the frozen design: {names}.")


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
        skipped = PLANS if isinstance(record, RopeDrive) else ()
        items = [
            (f.name, getattr(record, f.name)) for f in fields(record) if f.compare and f.name not in skipped
        ]
    elif isinstance(record, Mapping):
        items = record.items()
    elif isinstance(record, tuple | list) or (isinstance(record, np.ndarray) and record.ndim):
        items = enumerate(record, start=1)
    else:
        yield path, record if record is None or isinstance(record, str) else float(record)
        return
    for name, value in items:
        yield from _leaves(value, f"{path}.{name}" if path else str(name))
