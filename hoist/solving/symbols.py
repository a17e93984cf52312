"""Records a formula's result under another symbol, to tell apart the shafts or forces that it serves."""

from collections.abc import Callable
from dataclasses import replace
from typing import Any

from hoist.ledger import Ledger


def calc_as(ledger: Ledger, key: str, symbol: str, function: Callable[..., Any], *args: float) -> float:
    """Evaluate a formula and record it like `Ledger.calc`, but under `symbol` instead of its own."""
    value = ledger.calc(key, function, *args)
    ledger.steps[ledger.prefix + key] = replace(ledger.steps[ledger.prefix + key], symbol=symbol)
    return float(value)
