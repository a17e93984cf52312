"""Limits the number of threads that the kernel uses."""

from collections.abc import Iterator
from contextlib import contextmanager

from OCP.OSD import OSD_ThreadPool


@contextmanager
def one_thread() -> Iterator[None]:
    """Keep the kernel to one thread, in a process that shares the cores with other workers."""
    pool = OSD_ThreadPool.DefaultPool_s()
    size, launched = pool.NbThreads(), pool.NbDefaultThreadsToLaunch()
    pool.Init(1)  # a lower default is not enough: booleans ask for all threads of the pool
    try:
        yield
    finally:
        pool.Init(size)
        pool.SetNbDefaultThreadsToLaunch(launched)
