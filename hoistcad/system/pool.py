"""The pool of worker processes that builds, comparisons and sweeps use.

loky starts each worker as a new interpreter, because a fork of the CAD kernel's threads hangs. It gives up a
whole executor when one process dies, so each worker has an executor of its own, and a crash costs one task.
"""

import multiprocessing
import os
import signal
import sys
import threading
import time
from collections.abc import Callable
from concurrent.futures import CancelledError, Future, ThreadPoolExecutor, wait
from typing import Any, Self, TypeVar

from loky import BrokenProcessPool, ProcessPoolExecutor, cpu_count
from loky.backend.context import LokyContext

from hoist.errors import InputError
from hoistcad.system.interrupts import uninterrupted
from hoistcad.system.startup import speed_up_start

Value = TypeVar("Value")
IDLE_SECONDS = 60  # after which a worker without a task ends, and frees its memory
POLL_SECONDS = 0.1  # on Windows, Ctrl-C does not interrupt a wait that has no time limit
ENVIRONMENT = {
    "OMP_NUM_THREADS": "1",  # the other workers need the other cores
    "OPENBLAS_NUM_THREADS": "1",
    "PYTHONSAFEPATH": "1",  # a user's file in the working folder must not shadow a module of loky
    "PYTHONFAULTHANDLER": "",  # the caller reports a crash, without a dump of the stack
    "LOKY_MAX_MEMORY_LEAK_SIZE": "1e15",  # bytes; by default, loky takes 300 MB of meshes for a leak
    "PYTHONUTF8": str(sys.flags.utf8_mode),
}
# loky's clean-up process inherits this option. Without it, it warns of what each killed worker left behind.
sys.warnoptions.append("ignore:resource_tracker")


def requested_processes() -> int | None:
    """The number of processes that the user has set in `HOIST_JOBS`, if any."""
    text = os.environ.get("HOIST_JOBS", "").strip()
    if text and not (text.isdecimal() and len(text) < 5 and int(text) > 0):
        raise InputError(f'HOIST_JOBS is "{text}"; it must be a number of processes from 1 to 9999, or unset')
    return int(text) if text else None


def cores() -> int:
    """The cores that this process may use. A worker of some other pool gets one."""
    return 1 if multiprocessing.parent_process() else int(cpu_count())


class WorkerDiedError(Exception):
    """A worker ended without a result. `of_machine` is true if it was killed, rather than crashed."""

    def __init__(self, status: Any) -> None:
        signalled = os.name == "posix" and isinstance(status, int) and status < 0
        self.of_machine = signalled and -status in (signal.SIGKILL, signal.SIGTERM, signal.SIGHUP)
        super().__init__(
            f"The process was ended by signal {-status}: it crashed, or memory ran out."
            if signalled
            else f"The process ended with status {status} and no result."
        )


class WorkerPool:
    """Starts workers as tasks need them, and kills them all at the end of its `with` block.

    `share` is the `HOIST_JOBS` of each worker. With `isolated`, each task gets a new worker, which first
    imports the user's script. Without it, the script is not imported and needs no `__main__` guard.
    With `lasting`, a worker waits for its next task however long that takes.
    """

    def __init__(self, size: int, share: int = 1, isolated: bool = False, lasting: bool = False) -> None:
        self.size, self._share, self._isolated, self._lasting = size, share, isolated, lasting
        self._threads = ThreadPoolExecutor(size)
        self._lock, self._closed = threading.Lock(), False
        self._workers: set[_Worker] = set()
        self._idle: list[_Worker] = []

    def submit(self, function: Callable[..., Value], *arguments: Any) -> Future[Value]:
        """Queue a task. At most `size` of these run at once."""
        return self._threads.submit(self.run, function, *arguments)

    def run(self, function: Callable[..., Value], *arguments: Any) -> Value:
        """Call the function in a worker now. Return its result, or raise its error or `WorkerDiedError`."""
        with self._lock:
            if self._closed:
                raise CancelledError
            while self._idle and self._idle[-1].died:
                self._workers.remove(self._idle.pop())
            worker = self._idle.pop() if self._idle else _Worker(self._share, self._isolated, self._lasting)
            self._workers.add(worker)
        try:
            return worker.run(function, *arguments)
        finally:
            if self._isolated:
                worker.kill()
            else:
                self._idle.append(worker)

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *error: object) -> None:
        with uninterrupted():
            with self._lock:
                self._closed = True
            for worker in self._workers:
                worker.kill()
            self._threads.shutdown(cancel_futures=True)


def wait_for(future: Future[Value]) -> Value:
    """Wait for a task's result in such a way that Ctrl-C is heard."""
    while not future.done():
        wait([future], POLL_SECONDS)
    return future.result()


class _Worker(LokyContext):  # type: ignore[misc]
    """One process with its executor. As the executor's context, it gets to see the process's exit status."""

    def __init__(self, share: int, import_script: bool, lasting: bool) -> None:
        self._import_script, self._process = import_script, None
        self._executor = ProcessPoolExecutor(
            1,
            timeout=None if lasting else IDLE_SECONDS,
            context=self,
            initializer=_prepare_worker,
            env=ENVIRONMENT | {"HOIST_JOBS": str(share)},
        )
        self._result_pipe = self._executor._result_queue._writer

    def Process(self, **options: Any) -> Any:
        # Python lets no daemon, such as a Dask worker, have children. Ours end with their parent, so it may.
        multiprocessing.current_process().daemon = False
        self._process = super().Process(**options, daemon=True, init_main_module=self._import_script)
        return self._process

    @property
    def died(self) -> bool:
        return bool(self._process and self._process.exitcode)

    def run(self, function: Callable[..., Value], *arguments: Any) -> Value:
        try:
            future: Future[Value] = self._executor.submit(function, *arguments)
            while not wait([future], 1).done:
                if self.died:  # if it died while sending its result, loky would wait for the rest for ever
                    self._result_pipe.close()
            return future.result()
        except BrokenProcessPool:
            self.kill()
            raise WorkerDiedError(self._process and self._process.exitcode) from None
        except SystemExit as ended:
            raise WorkerDiedError(ended.code) from None

    def kill(self) -> None:
        self._executor.shutdown(kill_workers=True)


def _prepare_worker() -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # the parent hears Ctrl-C, and kills its workers
    threading.Thread(target=_end_with_parent, daemon=True).start()
    speed_up_start()


def _end_with_parent() -> None:
    """End this worker when its parent is gone, since a parent that is killed cannot do so."""
    parent = multiprocessing.parent_process()
    assert parent
    while parent.is_alive() if os.name == "nt" else os.getppid() == parent.pid:
        time.sleep(POLL_SECONDS)
    os._exit(1)
