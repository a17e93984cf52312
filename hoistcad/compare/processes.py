"""Runs jobs in processes of their own, so that one that raises or crashes leaves the rest alone."""

import errno
import multiprocessing
import os
import signal
import sys
import threading
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from multiprocessing import resource_tracker
from multiprocessing.connection import Connection, wait
from multiprocessing.process import BaseProcess
from typing import Any, TypeVar

from hoist.errors import HoistError, InputError, machine_fault
from hoistcad.system.interrupts import uninterrupted
from hoistcad.system.jobs import asked_jobs, death, job_count, take_share
from hoistcad.system.startup import hurry

Result = TypeVar("Result")
Report = Callable[[str, int, int], None]
JobProgress = Callable[[str, str, int, int], None]  # the job's name, then as Report
# These are no job's own fault, so they end all of them.
DISK_FAULTS = (errno.ENOSPC, errno.EDQUOT, errno.EFBIG, errno.EIO, errno.EROFS)


@dataclass(frozen=True)
class Failure:
    reason: str
    bad_input: bool = False
    of_machine: bool = False  # it says nothing about the job


def run_all(
    jobs: Mapping[str, Callable[[Report], Result]], progress: JobProgress, at_once: int | None = None
) -> dict[str, Result | Failure]:
    """The result of each job, in their order. Jobs and results must pickle."""
    context = multiprocessing.get_context("spawn")  # a fork of the CAD kernel's threads hangs
    at_once = at_once or asked_jobs() or job_count() + 1  # one more, lest the last job run alone
    share = job_count() // max(min(at_once, len(jobs)), 1)
    waiting = list(jobs)
    running: dict[Any, tuple[str, BaseProcess]] = {}  # by the end of its pipe
    results: dict[str, Result | Failure] = {}
    try:
        while waiting or running:
            while waiting and len(running) < at_once:
                name = waiting.pop(0)
                ours, theirs = context.Pipe(duplex=False)
                started = context.Process(target=_work, args=(jobs[name], theirs, share), name=name)
                with uninterrupted(), _deaf_from_birth():
                    started.start()
                    running[ours] = name, started
                theirs.close()  # so that the worker's death ends the pipe
            ready: list[Any] = wait(list(running))
            for pipe in ready:
                name, process = running[pipe]
                try:
                    finished, content = pipe.recv()
                except (EOFError, OSError):
                    process.join()
                    pipe.close()
                    del running[pipe]
                    result = results.setdefault(name, _death(process.exitcode))
                    progress(name, "Stopped" if isinstance(result, Failure) else "Done", 1, 1)
                    continue
                if isinstance(content, OSError):
                    raise content
                if finished:
                    results[name] = content
                else:
                    progress(name, *content)
    finally:
        with uninterrupted():
            for _, process in running.values():
                process.kill()
                process.join()
    return {name: results[name] for name in jobs}


@contextmanager
def _deaf_from_birth() -> Iterator[None]:
    """A process started here inherits a blocked Ctrl+C, which would otherwise break into its imports."""
    if sys.platform == "win32":
        yield
    else:
        resource_tracker.ensure_running()  # its start lifts the block
        before = signal.pthread_sigmask(signal.SIG_BLOCK, [signal.SIGINT])
        try:
            yield
        finally:
            signal.pthread_sigmask(signal.SIG_SETMASK, before)


def _end_with_parent() -> None:
    """A parent that is killed cannot end its workers."""
    if parent := multiprocessing.parent_process():
        parent.join()
        os._exit(1)


def _work(job: Callable[[Report], object], pipe: Connection, share: int) -> None:
    take_share(share)
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # the parent hears Ctrl+C, and ends its workers
    threading.Thread(target=_end_with_parent, daemon=True).start()
    hurry()
    with suppress(BrokenPipeError):  # the parent is gone
        try:
            pipe.send((True, job(lambda *state: pipe.send((False, state)))))
        except Exception as error:
            disk = isinstance(error, OSError) and error.errno in DISK_FAULTS
            pipe.send((True, error if disk else _failure(error)))


def _failure(error: Exception) -> Failure:
    if fault := machine_fault(error):
        return Failure(str(fault), of_machine=True)
    if isinstance(error, HoistError):
        return Failure(str(error), isinstance(error, InputError))
    return Failure(f"{type(error).__name__}: {error}")


def _death(status: int | None) -> Failure:
    reason, of_machine = death(status)
    return Failure(reason, of_machine=of_machine)
