"""Runs the CAD tasks of one build in worker processes.

The calling process only hands the tasks out. The CAD kernel holds the interpreter's lock for seconds at a
time, so a caller that took tasks itself would keep the workers waiting.
"""

import io
import pickle
from collections.abc import Iterator, Sequence
from concurrent.futures import Future
from contextlib import contextmanager, suppress
from functools import partial
from importlib import import_module
from typing import TYPE_CHECKING, Any

from hoist.errors import GeometryError, MachineError
from hoistcad.system.pool import WorkerDiedError, WorkerPool, cores, requested_processes, wait_for

if TYPE_CHECKING:
    from assemblies.tasks import CadTask, Progress, Runner

MOST_WORKERS = 4  # unless the user asks for more: each takes 0.5 GB, and the slowest part sets the pace


def workers_per_build(builds: int = 1) -> int:
    """How many processes each of so many simultaneous builds may keep busy."""
    requested = requested_processes()
    return max(requested // builds if requested else min(cores() // builds, MOST_WORKERS), 1)


@contextmanager
def build_pool() -> Iterator["Runner"]:
    """Start the workers, which load the CAD kernel while the caller sizes. One process needs no workers."""
    with WorkerPool(workers_per_build()) as pool:
        for _ in range(pool.size if pool.size > 1 else 0):
            pool.submit(_load_kernel)
        yield partial(run_tasks, pool=pool if pool.size > 1 else None)


def run_tasks(tasks: Sequence["CadTask"], progress: "Progress", pool: WorkerPool | None = None) -> list[Any]:
    """Run the tasks in the pool, or else in this process, and return their results in order."""
    futures = [pool.submit(_perform, work) if pool and (work := _pickled(task)) else None for task in tasks]
    results = []
    for done, (task, future) in enumerate(zip(tasks, futures, strict=True)):
        progress(task.title, done, len(tasks))
        results.append(_result(task, future))
    return results


def _result(task: "CadTask", future: Future[bytes] | None) -> Any:
    if future:
        try:
            return pickle.loads(wait_for(future))
        except WorkerDiedError as death:
            raise (MachineError if death.of_machine else GeometryError)(f"{task.failure}: {death}") from None
        except Exception:  # repeat it below: an error loses its causes on the way from a worker
            pass
    # Pickling may change the last bits of a shape, so this process makes the same copies as a worker.
    work = _pickled(task)
    return pickle.loads(_perform(work)) if work else task.work()


def _load_kernel() -> None:
    import_module("assemblies")


def _perform(work: bytes) -> bytes:
    from parts.kernel.threads import one_thread  # loads the CAD kernel

    with one_thread():
        return pickle.dumps(pickle.loads(work)())


def _pickled(task: "CadTask") -> bytes | None:
    """The task's work, or None if it cannot be sent to a worker, as with a part that a lambda makes."""
    with suppress(pickle.PicklingError, AttributeError, TypeError), io.BytesIO() as stream:
        _Pickler(stream).dump(task.work)
        return stream.getvalue()
    return None


class _Pickler(pickle.Pickler):
    def reducer_override(self, value: Any) -> Any:
        """Multiply out a product of locations, of which CadQuery 2.8 would pickle only one factor."""
        if type(value).__name__ == "Location" and type(value).__module__.startswith("cadquery"):
            return type(value)(value.wrapped.Transformation()).__reduce_ex__(pickle.DEFAULT_PROTOCOL)
        return NotImplemented
