"""The kernel's own threads."""

from collections.abc import Iterator
from contextlib import contextmanager

from OCP.OSD import OSD_ThreadPool


@contextmanager
def one_thread() -> Iterator[None]:
    """For a process that works beside others: more threads would only take their cores."""
    pool = OSD_ThreadPool.DefaultPool_s()
    size, launched = pool.NbThreads(), pool.NbDefaultThreadsToLaunch()
    pool.Init(1)  # a lower default is not enough: booleans ask for all threads of the pool
    try:
        yield
    finally:
        pool.Init(size)
        pool.SetNbDefaultThreadsToLaunch(launched)
