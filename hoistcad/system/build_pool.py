"""Runs the CAD tasks of one build in worker processes.

The calling process takes only the short tasks that are marked for it. The CAD kernel holds the interpreter's
lock for seconds at a time, so a caller that took any task would keep the workers waiting.
"""

import io
import pickle
import time
from collections.abc import Iterator, Mapping, Sequence
from concurrent.futures import Future
from contextlib import closing, contextmanager, suppress
from functools import lru_cache, partial
from importlib import import_module
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import TYPE_CHECKING, Any, BinaryIO

from hoist.errors import GeometryError, MachineError
from hoistcad.system.memory import release_memory
from hoistcad.system.pool import WorkerDiedError, WorkerPool, cores, requested_processes, wait_for

if TYPE_CHECKING:
    from assemblies.tasks import CadTask, Progress, Runner

MOST_WORKERS = 4  # unless the user asks for more: each takes 0.5 GB, and the slowest part sets the pace
LONG_TASK = 0.5  # s; after a shorter one, there is too little freed memory to be worth handing back
UNPICKLABLE = (pickle.PicklingError, AttributeError, TypeError)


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
    with closing(_Packer()) as packer:
        futures = [pool.submit(_perform, work) if pool and (work := packer.work(t)) else None for t in tasks]
        results = []
        try:
            for done, task in enumerate(tasks):
                progress(task.title, done, len(tasks))
                results.append(_result(task, futures.pop(0), packer))
        finally:
            for future in filter(None, futures):
                future.cancel()
    release_memory()
    return results


def _result(task: "CadTask", future: Future[bytes] | None, packer: "_Packer") -> Any:
    if future:
        try:
            return pickle.loads(wait_for(future))
        except WorkerDiedError as death:
            raise (MachineError if death.of_machine else GeometryError)(f"{task.failure}: {death}") from None
        except Exception:  # repeat it below: an error loses its causes on the way from a worker
            pass
    # Pickling may change the last bits of a shape, so this process makes the same copies as a worker.
    work = packer.work(task)
    return pickle.loads(_perform(work)) if work else task.work()


def _load_kernel() -> None:
    import_module("assemblies")


def _perform(work: bytes) -> bytes:
    from parts.kernel.threads import one_thread  # loads the CAD kernel

    start = time.process_time()
    with one_thread():
        result = pickle.dumps(pickle.loads(work)())
    if time.process_time() - start > LONG_TASK:
        release_memory()
    return result


class _Packer:
    """Pickles the work of tasks. What they share goes into a temporary file, once."""

    def __init__(self) -> None:
        self._folder: TemporaryDirectory[str] | None = None
        self._files: dict[int, Path | None] = {}

    def work(self, task: "CadTask") -> bytes | None:
        """None if the work stays here, or cannot be sent to a worker, as with a part that a lambda makes."""
        if task.local:
            return None
        if task.shared is None:
            return _pickled(task.work, {})
        if id(task.shared) not in self._files:
            self._files[id(task.shared)] = self._stored(task.shared)
        file = self._files[id(task.shared)]
        return _pickled(task.work, {id(task.shared): file}) if file else None

    def close(self) -> None:
        _shared.cache_clear()
        if self._folder:
            self._folder.cleanup()

    def _stored(self, value: object) -> Path | None:
        self._folder = self._folder or TemporaryDirectory(ignore_cleanup_errors=True)
        path = Path(self._folder.name, str(len(self._files)))
        with suppress(*UNPICKLABLE), path.open("wb") as file:
            _Pickler(file, {}).dump(value)
            return path
        return None


@lru_cache(maxsize=1)
def _shared(path: Path) -> Any:
    with path.open("rb") as file:
        return pickle.load(file)


def _pickled(value: object, files: Mapping[int, Path]) -> bytes | None:
    with suppress(*UNPICKLABLE), io.BytesIO() as stream:
        _Pickler(stream, files).dump(value)
        return stream.getvalue()
    return None


class _Pickler(pickle.Pickler):
    def __init__(self, stream: BinaryIO, files: Mapping[int, Path]) -> None:
        """`files` hold the values with these ids already."""
        super().__init__(stream)
        self._files = files

    def reducer_override(self, value: Any) -> Any:
        """Multiply out a product of locations, of which CadQuery 2.8 would pickle only one factor."""
        if id(value) in self._files:
            return _shared, (self._files[id(value)],)
        if type(value).__name__ == "Location" and type(value).__module__.startswith("cadquery"):
            return type(value)(value.wrapped.Transformation()).__reduce_ex__(pickle.DEFAULT_PROTOCOL)
        return NotImplemented
