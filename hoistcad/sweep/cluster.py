"""The pool on a Dask cluster. Inputs and results go through the scheduler, so no disk is shared."""

import time
import warnings
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from functools import cache, lru_cache
from typing import Any
from uuid import uuid4

from hoist.errors import HoistError, InputError, MachineError
from hoistcad.sweep.pool import Pool
from hoistcad.sweep.records import Input, Result, VariantTask
from hoistcad.sweep.tasks import CACHED_INPUTS, packed, program
from hoistcad.sweep.worker import evaluate, result_or_crash
from hoistcad.system.pool import WorkerPool

CONNECT_SECONDS = 10
COUNT_SECONDS = 2  # between two counts of the workers
RESUME = "Finished variants are kept; run the same command again to go on."

# A Dask worker runs each variant in a child process, so that a crash does not end the Dask worker itself.
_CHILDREN = WorkerPool(1)  # `run` starts one more for each further thread that calls it
_installed = cache(program)


def run_there(asked: str, task: VariantTask, *contents: bytes) -> Result:
    """Run a variant on a Dask worker, if that has the same program as the sender, which `asked` names."""
    if not asked == _installed() == program():  # the latter is what a new process would load
        raise MachineError(
            f"A Dask worker runs hoistcad {_installed()}, and this is {asked}. "
            "Install the same everywhere, and start the workers again."
        )
    return result_or_crash(lambda: _CHILDREN.run(evaluate, task, *contents))


class ClusterPool:
    def __init__(self, client: Any, address: str, tell: Callable[[str], None]) -> None:
        self.client, self.address, self.tell = client, address, tell
        self.program = program()
        self._slots, self._counted = -1, -float("inf")
        self._sent = lru_cache(maxsize=CACHED_INPUTS)(self._send)

    def slots(self) -> int:
        if time.monotonic() - self._counted > COUNT_SECONDS:
            with self._connected():
                before, self._slots = self._slots, sum(self.client.nthreads().values())
            self._counted = time.monotonic()
            if before and not self._slots:
                self.tell(f"The scheduler at {self.address} has no workers; waiting for one")
        return self._slots

    def submit(self, task: VariantTask) -> Any:
        with self._connected():
            contents = map(self._sent, task.inputs)
            return self.client.submit(run_there, self.program, task, *contents, key=f"hoist-{uuid4().hex}")

    def result(self, future: Any) -> Result:
        from distributed import KilledWorker

        with self._connected():
            try:
                result: Result = future.result()
            except KilledWorker:
                return Result("crashed", "Each Dask worker that took this variant died.")
            finally:
                future.release()
        return result

    def _send(self, file: Input) -> Any:
        """Send a file as a Dask task, because scattered data would be lost with the worker that holds it."""
        with warnings.catch_warnings():
            warnings.filterwarnings("ignore", "Sending large graph")
            return self.client.submit(bytes, packed(file), key=f"input-{uuid4().hex}")

    @contextmanager
    def _connected(self) -> Iterator[None]:
        try:
            yield
        except HoistError:
            raise
        except Exception as error:  # Dask has no common base for its own
            raise MachineError(
                f"The cluster at {self.address} is lost, or it lacks hoistcad "
                f"({type(error).__name__}: {' '.join(str(error).split())[:200]}). {RESUME}"
            ) from error


@contextmanager
def cluster_pool(address: str, tell: Callable[[str], None]) -> Iterator[Pool]:
    if not address.strip():  # Dask would look for another cluster, or start one
        raise InputError("--scheduler: found no address; accepted: one such as tcp://host:8786")
    try:
        from distributed import Client
        from distributed.comm import get_address_host_port
    except ImportError:
        raise InputError('--scheduler needs Dask; install it with: pip install "hoistcad[dask]"') from None
    try:
        get_address_host_port(address)  # a Client with a malformed address hangs at exit
        client = Client(address, timeout=CONNECT_SECONDS, set_as_default=False)
    except Exception as error:
        raise InputError(
            f"--scheduler: no Dask scheduler answers at {address} ({error}); "
            "accepted: the address of a running one, such as tcp://host:8786"
        ) from None
    try:
        yield ClusterPool(client, address, tell)
    finally:
        with suppress(Exception):  # it may be gone already
            client.close(timeout=CONNECT_SECONDS)
