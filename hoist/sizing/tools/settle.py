"""Repeats a design whose result changes what it started from."""

from collections.abc import Callable
from typing import TypeVar

State = TypeVar("State")
Result = TypeVar("Result")

MOST_STEPS = 10_000  # of a size that grows in small steps; no real part comes near it


def settle(design: Callable[[State], tuple[Result, State]], state: State, rounds: int = MOST_STEPS) -> Result:
    """Call `design` with the state that it last asked for, until it asks for the one that it was given.

    If the `rounds` run out, the last design stands, and its checks say what fails.

    >>> settle(lambda n: (f"designed for {n}", min(n + 1, 3)), 0)
    'designed for 3'
    >>> settle(lambda n: (f"designed for {n}", n + 1), 0, rounds=2)
    'designed for 1'
    """
    for _ in range(rounds):
        result, wanted = design(state)
        if wanted == state:
            break
        state = wanted
    return result


def enlarge(size: State, too_small: Callable[[State], bool], larger: Callable[[State], State]) -> State:
    """Enlarge a size step by step until it is enough.

    >>> enlarge(10, lambda d: d**2 < 200, lambda d: d + 2)
    16
    """
    return settle(lambda each: (each, larger(each) if too_small(each) else each), size)
