"""Keeps a bounded number of tasks in flight, here or on a cluster."""

import os
from collections.abc import Iterable, Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager, suppress
from queue import Empty, SimpleQueue
from typing import Any, Protocol, TypeVar

from hoistcad.sweep.crew import Crew
from hoistcad.sweep.records import Result, Task
from hoistcad.sweep.tasks import packed
from hoistcad.system.interrupts import uninterrupted

Label = TypeVar("Label")
TASKS_PER_SLOT = 2  # one at work and one at hand, so that no worker waits for the command


class Pool(Protocol):
    def slots(self) -> int:
        """How many tasks can run at once just now."""

    def submit(self, task: Task) -> Any:
        """A future with `add_done_callback`."""

    def result(self, future: Any) -> Result: ...


def completed(pool: Pool, tasks: Iterable[tuple[Label, Task]]) -> Iterator[tuple[Label, Result]]:
    """In the order in which they end. Tasks are drawn only as there is room for them."""
    waiting = iter(tasks)
    flying: dict[Any, Label] = {}
    done: SimpleQueue[Any] = SimpleQueue()
    while True:
        room = TASKS_PER_SLOT * max(pool.slots(), 1)
        while len(flying) < room and (drawn := next(waiting, None)):
            future = pool.submit(drawn[1])
            flying[future] = drawn[0]
            future.add_done_callback(done.put)
        if not flying:
            return
        with suppress(Empty):  # a cluster may have grown meanwhile, or gone
            future = done.get(timeout=1)
            yield flying.pop(future), pool.result(future)


class LocalPool:
    def __init__(self, jobs: int) -> None:
        self.jobs, self.crew, self.threads = jobs, Crew(), ThreadPoolExecutor(jobs)

    def slots(self) -> int:
        return self.jobs

    def submit(self, task: Task) -> Any:
        return self.threads.submit(self.crew.run, task, *map(packed, task.inputs))

    def result(self, future: Any) -> Result:
        result: Result = future.result()
        return result


@contextmanager
def local_pool(jobs: int | None = None) -> Iterator[LocalPool]:
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count()
    pool = LocalPool(jobs or cores or 1)
    try:
        yield pool
    finally:
        with uninterrupted():
            pool.crew.close()
            pool.threads.shutdown(cancel_futures=True)
