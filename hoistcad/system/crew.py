"""Shares a build's tasks between this process and its helpers, which run `hoistcad.system.helper`.

The kernel holds the interpreter's lock for seconds, so nobody hands tasks out: they lie in a folder, and each
process claims the next by creating a file. Helpers are new interpreters, since a fork of the kernel's threads
hangs and `multiprocessing` would run the user's script again.
"""

import os
import pickle
import subprocess
import sys
import time
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import TYPE_CHECKING, Any

from hoist.errors import GeometryError, MachineError
from hoistcad.system.helper import claim, perform
from hoistcad.system.interrupts import uninterrupted
from hoistcad.system.jobs import asked_jobs, death, job_count

if TYPE_CHECKING:
    from assemblies.tasks import Progress, Task

MOST = 4  # processes unless more are asked for: each takes 0.5 GB, and the slowest part sets the pace
PATIENCE = 0.01  # s between looks for a helper's result
_START = "import sys; sys.path[:] = sys.argv[2:]; from hoistcad.system.helper import main; main(sys.argv[1])"
_ONE_THREAD = {"OPENBLAS_NUM_THREADS": "1", "OMP_NUM_THREADS": "1"}


@contextmanager
def hired() -> Iterator["Crew"]:
    """The helpers load the kernel while the caller goes on, and are gone when the block ends."""
    count = job_count() if asked_jobs() else min(job_count(), MOST)
    helpers: dict[str, subprocess.Popen[bytes]] = {}
    try:
        with suppress(OSError):  # then fewer do the work
            for name in map(str, range(1, count)):
                with uninterrupted():
                    helpers[name] = _start(name)
        yield Crew(helpers)
    finally:
        with uninterrupted():
            for helper in helpers.values():
                helper.kill()
                helper.communicate()


def _start(name: str) -> "subprocess.Popen[bytes]":
    """Silent, since a task that fails there is done again here."""
    return subprocess.Popen(
        [sys.executable or "", "-X", f"utf8={sys.flags.utf8_mode}", "-c", _START, name, *map(str, sys.path)],
        bufsize=0,
        stdin=subprocess.PIPE,
        stdout=subprocess.DEVNULL,
        stderr=subprocess.DEVNULL,
        env=os.environ | _ONE_THREAD,
    )


@dataclass(frozen=True)
class Crew:
    helpers: "dict[str, subprocess.Popen[bytes]]"

    def run(self, scratch: Path, tasks: Sequence["Task"], progress: "Progress") -> list[Any]:
        """With its first argument given, a `Runner`."""
        with TemporaryDirectory(dir=scratch.resolve(), ignore_cleanup_errors=True) as name:
            batch = _Batch(Path(name), tasks, self)
            for helper in self.helpers.values():
                with suppress(OSError):  # it has died
                    assert helper.stdin
                    helper.stdin.write(pickle.dumps((name, batch.shared)))
            return batch.results(progress)


class _Batch:
    def __init__(self, folder: Path, tasks: Sequence["Task"], crew: Crew) -> None:
        self.folder, self.tasks, self.crew = folder, tasks, crew
        self.shared = [
            i for i, task in enumerate(tasks) if not task.here and _pack(task, folder / f"{i}.task")
        ]

    def results(self, progress: "Progress") -> list[Any]:
        done: dict[int, Any] = {}
        for i, task in enumerate(self.tasks):
            if i not in self.shared or claim(self.folder, i, "0"):
                progress(task.title, i, len(self.tasks))
                try:
                    done[i] = self._do(i)
                except Exception:
                    for earlier in sorted(set(range(i)) - set(done)):  # the same error with any crew
                        self._collect(earlier)
                    raise
        return [done[i] if i in done else self._collect(i) for i in range(len(self.tasks))]

    def _do(self, i: int) -> Any:
        """With the copies that a helper would make, since pickling may change the last bits of a shape."""
        if i not in self.shared:
            return self.tasks[i].work()
        return pickle.loads(perform(self.folder, i))

    def _collect(self, i: int) -> Any:
        result = self.folder / f"{i}.result"
        while not result.exists():
            if (self.folder / f"{i}.failed").exists():
                return self._do(i)  # which raises the error with its causes
            owner = (self.folder / f"{i}.claim").read_text()
            for name, helper in self.crew.helpers.items():
                if owner in (name, "") and helper.poll() is not None and not result.exists():
                    reason, of_machine = death(helper.returncode)
                    raise (MachineError if of_machine else GeometryError)(
                        f"{self.tasks[i].failure}: {reason}"
                    )
            time.sleep(PATIENCE)
        return pickle.loads(result.read_bytes())


class _Pickler(pickle.Pickler):
    def reducer_override(self, value: object) -> Any:
        if type(value).__name__ == "Location":  # of a product, CadQuery 2.8 would bring back one factor
            raise pickle.PicklingError
        return NotImplemented


def _pack(task: "Task", path: Path) -> bool:
    try:
        with path.open("wb") as file:
            _Pickler(file).dump(task.work)
    except (pickle.PicklingError, AttributeError, TypeError):  # such as a part made by a lambda
        return False
    return True
