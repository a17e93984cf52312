"""A process that helps with a build: it does the tasks of `hoistcad.system.crew` that nobody has claimed."""

import os
import pickle
import sys
import threading
from importlib import import_module
from pathlib import Path
from queue import SimpleQueue

from hoistcad.system.startup import hurry_without_units

Batch = tuple[str, list[int]]  # a folder, and the numbers of its tasks


def main(name: str) -> None:
    batches: SimpleQueue[Batch] = SimpleQueue()
    threading.Thread(target=_listen, args=(batches,), daemon=True).start()
    hurry_without_units()
    import_module("assemblies")  # before any claim, so that a small build never waits for the kernel to load
    from parts.kernel.threads import one_thread

    with one_thread():
        while True:
            folder, numbers = batches.get()
            for number in numbers:
                if claim(Path(folder), number, name):
                    _do(Path(folder), number)


def claim(folder: Path, number: int, name: str) -> bool:
    """True for the one process that is to do this task."""
    try:
        with (folder / f"{number}.claim").open("x") as file:
            file.write(name)
    except (FileExistsError, FileNotFoundError):  # taken, or the whole batch is over
        return False
    return True


def perform(folder: Path, number: int) -> bytes:
    """The task's result, pickled."""
    with (folder / f"{number}.task").open("rb") as file:
        work = pickle.load(file)
    return pickle.dumps(work())


def _do(folder: Path, number: int) -> None:
    partial = folder / f"{number}.partial"
    try:
        partial.write_bytes(perform(folder, number))
        partial.rename(folder / f"{number}.result")
    except Exception:  # the parent does it again, and tells the user
        (folder / f"{number}.failed").touch()


def _listen(batches: "SimpleQueue[Batch]") -> None:
    """The pipe ends with the parent, even if that is killed."""
    try:
        while True:
            batches.put(pickle.load(sys.stdin.buffer))
    finally:
        os._exit(0)
