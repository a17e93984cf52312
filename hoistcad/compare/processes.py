"""Runs each job of a comparison in a process of its own, so that one that fails leaves the others alone."""

import errno
import json
from collections.abc import Callable, Mapping
from concurrent.futures import FIRST_COMPLETED, wait
from contextlib import ExitStack
from dataclasses import dataclass
from pathlib import Path
from typing import TypeVar

from hoist.errors import HoistError, InputError, machine_fault
from hoistcad.system.build_pool import workers_per_build
from hoistcad.system.pool import POLL_SECONDS, WorkerDiedError, WorkerPool, cores, requested_processes

Result = TypeVar("Result")
Report = Callable[[str, int, int], None]  # what a job is working on, steps done, and steps in all
JobProgress = Callable[[str, str, int, int], None]  # the name of the job, and then the same
# These are not the fault of one job, so they end the comparison.
DISK_FAULTS = (errno.ENOSPC, errno.EDQUOT, errno.EFBIG, errno.EIO, errno.EROFS)


@dataclass(frozen=True)
class Failure:
    reason: str
    bad_input: bool = False
    of_machine: bool = False  # the computer is at fault, and not the job


def run_all(
    jobs: Mapping[str, Callable[[Report], Result]], progress: JobProgress, scratch: Path
) -> dict[str, Result | Failure]:
    """Return the result of each job, in their order. Each logs its progress to a file in `scratch`."""
    size = min(requested_processes() or cores() + 1, len(jobs))  # one more, so that no last job runs alone
    results: dict[str, Result | Failure] = {}
    with ExitStack() as stack:
        paths = {name: scratch / f"{number}.progress" for number, name in enumerate(jobs)}
        logs = {name: stack.enter_context(path.open("w+b")) for name, path in paths.items()}
        pool = stack.enter_context(WorkerPool(size, workers_per_build(size), isolated=True))
        running = {pool.submit(_work, job, paths[name]): name for name, job in jobs.items()}
        while running:
            finished = wait(running, POLL_SECONDS, FIRST_COMPLETED).done
            for future, name in list(running.items()):
                while (line := logs[name].readline()).endswith(b"\n"):
                    task, done, total = json.loads(line)
                    progress(name, task, done, total)
                logs[name].seek(-len(line), 1)  # the rest of this line is not written yet
                if future in finished:
                    del running[future]
                    try:
                        results[name] = future.result()
                    except WorkerDiedError as death:
                        results[name] = Failure(str(death), of_machine=death.of_machine)
                    progress(name, "Stopped" if isinstance(results[name], Failure) else "Done", 1, 1)
    return {name: results[name] for name in jobs}


def _work(job: Callable[[Report], Result], log: Path) -> Result | Failure:
    try:
        with log.open("a", encoding="ascii") as file:
            return job(lambda *state: print(json.dumps(state), file=file, flush=True))
    except Exception as error:
        if isinstance(error, OSError) and error.errno in DISK_FAULTS:
            raise
        if fault := machine_fault(error):
            return Failure(str(fault), of_machine=True)
        if isinstance(error, HoistError):
            return Failure(str(error), isinstance(error, InputError))
        return Failure(f"{type(error).__name__}: {error}")
