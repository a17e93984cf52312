"""Asks whether a proof holds, without the cost of recording it."""

from collections.abc import Callable
from typing import Any

from hoist.kinds import Floats
from hoist.ledger import ROUNDING, Arguments, Ledger, Origin, Topic, Value


class _FailedError(Exception):
    pass


class _Trial(Ledger):
    """Keeps nothing, and ends the proof at the first check that fails. A NaN fails."""

    def _check(self, name: str, actual: float, limit: float, sense: str, *_: object) -> None:
        if not (actual - limit if sense == "at least" else limit - actual) >= -ROUNDING * abs(limit):
            raise _FailedError


class Checks(Ledger):
    """Keeps the checks, and no steps or notes. The proof must not read those back."""

    def calc(
        self,
        key: str,
        function: Callable[Arguments, Any],
        /,
        *args: Arguments.args,
        **kwargs: Arguments.kwargs,
    ) -> Floats:
        return float(function(*args, **kwargs))

    def put(self, key: str, value: Value, kind: object, symbol: str, origin: Origin, source: str) -> Value:
        return value

    def note(self, topic: Topic, text: str) -> None:
        pass


_TRIAL = _Trial(recording=False)


def passes(proof: Callable[[Ledger], object]) -> bool:
    """Whether every check holds. The proof must not read its ledger back."""
    try:
        proof(_TRIAL)
    except _FailedError:
        return False
    return True
