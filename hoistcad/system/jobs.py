"""How many processes a command may keep busy."""

import multiprocessing
import os
import signal

from hoist.errors import InputError

VARIABLE = "HOIST_JOBS"

_share = 1


def job_count() -> int:
    """`HOIST_JOBS`, or else the cores. In a worker of a pool it is that worker's share, by default one."""
    if multiprocessing.parent_process():
        return _share
    if given := asked_jobs():
        return given
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def asked_jobs() -> int | None:
    text = os.environ.get(VARIABLE, "").strip()
    if text and not (text.isdecimal() and len(text) < 5 and int(text) > 0):
        raise InputError(f'{VARIABLE} is "{text}"; it must be a number of processes from 1 to 9999, or unset')
    return int(text) if text else None


def take_share(count: int) -> None:
    """Tell a worker how many of its parent's processes are its own."""
    global _share
    _share = max(count, 1)


def death(status: int | None) -> tuple[str, bool]:
    """Why a process gave no result, and whether that is the computer's fault rather than the job's."""
    if status is not None and status < 0:
        reason = f"The process was ended by signal {-status}: it crashed, or memory ran out."
        return reason, -status in (signal.SIGKILL, signal.SIGTERM, signal.SIGHUP)
    return f"The process ended with status {status} and no result.", False
