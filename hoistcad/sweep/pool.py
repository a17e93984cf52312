"""Feeds a sweep's tasks to this computer or to a cluster, a few at a time."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from queue import Empty, SimpleQueue
from typing import Any, Protocol, TypeVar

from hoistcad.sweep.records import Result, VariantTask
from hoistcad.sweep.tasks import packed
from hoistcad.sweep.worker import evaluate, result_or_crash
from hoistcad.system.pool import WorkerPool, cores

Label = TypeVar("Label")
TASKS_PER_SLOT = 2  # one running and one queued, so that no worker waits for the command


class Pool(Protocol):
    def slots(self) -> int:
        """How many tasks can run at once just now."""

    def submit(self, task: VariantTask) -> Any:
        """A future with `add_done_callback`."""

    def result(self, future: Any) -> Result: ...


def completed(pool: Pool, tasks: Iterable[tuple[Label, VariantTask]]) -> Iterator[tuple[Label, Result]]:
    """Yield the results in the order in which they are ready. A task is submitted only when there is room."""
    waiting = iter(tasks)
    pending: dict[Any, Label] = {}
    done: SimpleQueue[Any] = SimpleQueue()
    while True:
        room = TASKS_PER_SLOT * max(pool.slots(), 1)
        while len(pending) < room and (drawn := next(waiting, None)):
            future = pool.submit(drawn[1])
            pending[future] = drawn[0]
            future.add_done_callback(done.put)
        if not pending:
            return
        with suppress(Empty):  # a cluster may have grown meanwhile, or gone
            future = done.get(timeout=1)
            yield pending.pop(future), pool.result(future)


class LocalPool:
    def __init__(self, workers: WorkerPool) -> None:
        self.workers = workers

    def slots(self) -> int:
        return self.workers.size

    def submit(self, task: VariantTask) -> Any:
        return self.workers.submit(evaluate, task, *map(packed, task.inputs))

    def result(self, future: Any) -> Result:
        return result_or_crash(future.result)


@contextmanager
def local_pool(jobs: int | None = None) -> Iterator[LocalPool]:
    with WorkerPool(jobs or cores()) as workers:
        yield LocalPool(workers)
