"""Pieces of work that do not depend on each other, so that several processes can share them."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any

# A callback that is told what is being worked on, how many of its steps are done, and how many there are.
Progress = Callable[[str, int, int], None]


@dataclass(frozen=True)
class CadTask:
    title: str  # shown as progress
    failure: str  # starts the error message if the process crashes on this task
    work: Callable[[], Any]
    shared: object = None  # a large argument of the work that other tasks have too; a worker loads it once
    local: bool = False  # the work stays in the calling process, while the workers do the other tasks


# A function that runs tasks and returns their results in order, or raises the error of the first that fails.
Runner = Callable[[Sequence[CadTask], Progress], list[Any]]


def quiet(task: str, done: int, total: int) -> None:
    """Show no progress."""


def in_turn(tasks: Sequence[CadTask], progress: Progress) -> list[Any]:
    """Run the tasks one after another in this process."""
    results = []
    for done, task in enumerate(tasks):
        progress(task.title, done, len(tasks))
        results.append(task.work())
    return results
