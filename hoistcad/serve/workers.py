"""Worker processes that wait with their code loaded, and whose task can be called off."""

import threading
import time
from collections import deque
from collections.abc import Callable
from concurrent.futures import CancelledError, Future, wait
from typing import Any, Self, TypeVar

from hoistcad.system.pool import WorkerDiedError, WorkerPool

Value = TypeVar("Value")
Wanted = Callable[[], bool]  # whether anybody still waits for the result
POLL_SECONDS = 0.02


class Workers:
    """So many workers, each in a pool of its own, so that one can be ended while the others go on.

    Each runs `warm_up` ahead of its first task; without one, a worker serves one task only. A task
    that is no longer wanted may run on for `grace` seconds. `share` is the `HOIST_JOBS` of each worker.
    """

    def __init__(
        self, size: int, warm_up: Callable[[], None] | None = None, grace: float = 0.0, share: int = 1
    ) -> None:
        self.size, self._warm_up, self._grace, self._share = size, warm_up, grace, share
        self._changed, self._closed = threading.Condition(), False
        self._pools: dict[WorkerPool, Future[None] | None] = {}  # each with its warm-up
        self._free = deque(self._started() for _ in range(size))  # the one that worked last is at the right

    def run(self, wanted: Wanted, function: Callable[..., Value], *arguments: Any) -> Value:
        """The function's result from a worker. Raises its error, `WorkerDiedError` or `CancelledError`."""
        with self._changed:
            while not (pool := self._ready()) and not self._closed and wanted():
                self._changed.wait(POLL_SECONDS)
            if self._closed or not pool or not wanted():
                raise CancelledError
            self._free.remove(pool)
            future = pool.submit(function, *arguments)
        last_wanted = time.monotonic()
        while not wait([future], POLL_SECONDS).done and not self._closed:
            if wanted():
                last_wanted = time.monotonic()
            elif time.monotonic() - last_wanted > self._grace:
                break
        if self._closed or not future.done():
            self._give_back(pool, keep=False)
            raise CancelledError
        died = isinstance(future.exception(), WorkerDiedError)
        self._give_back(pool, keep=self._warm_up is not None and not died)
        return future.result()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *error: object) -> None:
        with self._changed:
            self._closed = True
        for pool in self._pools:
            pool.__exit__()

    def _ready(self) -> WorkerPool | None:
        """A worker that is warming up gets no task, or quick changes would end it again and again."""
        warm = (pool for pool in reversed(self._free) if not (warming := self._pools[pool]) or warming.done())
        return next(warm, None)

    def _give_back(self, pool: WorkerPool, keep: bool) -> None:
        if not (keep or self._closed):
            pool.__exit__()
        with self._changed:
            if self._closed:
                return
            if keep:
                self._free.append(pool)
            else:
                del self._pools[pool]
                self._free.appendleft(self._started())
            self._changed.notify()

    def _started(self) -> WorkerPool:
        pool = WorkerPool(1, self._share, lasting=True)
        self._pools[pool] = pool.submit(self._warm_up) if self._warm_up else None
        return pool
