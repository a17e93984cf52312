"""The temporary folders of runs. A run holds a lock on its own; one without a holder is a dead run's."""

import os
import shutil
import time
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager, suppress
from pathlib import Path
from tempfile import mkdtemp

from hoistcad.system.interrupts import uninterrupted
from hoistcad.system.publishing.exchange import STAGE_PREFIX, rescue
from hoistcad.system.publishing.in_place import undo
from hoistcad.system.publishing.system import is_own, lock

LOCK = "hoistcad-stage.lock"
MARK = b"A temporary folder of hoistcad. The next run clears it up.\n"
PATIENCE = 60  # seconds; far longer than a run needs to mark its stage, or to publish


@contextmanager
def own_stage(place: Path) -> Iterator[Path]:
    stack = ExitStack()
    try:
        with uninterrupted():
            stage = place.absolute() / Path(mkdtemp(prefix=STAGE_PREFIX, dir=place)).name
            stack.callback(_remove_if_bare, stage)
            held = stack.enter_context((stage / LOCK).open("xb", buffering=0))
            stack.callback(_empty, stage)
            with suppress(OSError):  # where there are no locks, no other run can take it for dead either
                lock(held.fileno())
            held.write(MARK)
        yield stage
    finally:
        with uninterrupted():
            stack.close()


def clear_dead(place: Path) -> None:
    """Finish with the stages of killed runs. Whatever cannot be proven to be one is left alone."""
    for stage in list(place.glob(f"{STAGE_PREFIX}*")):
        with suppress(OSError):
            if stage.is_symlink() or not is_own(stage):
                continue
            if (stage / LOCK).exists() and (stage / LOCK).stat().st_size:
                with (stage / LOCK).open("rb+", buffering=0) as held, uninterrupted():
                    lock(held.fileno())
                    if held.read() != MARK:
                        continue
                    _empty(stage)
                _remove_if_bare(stage)
            elif len(stage.name) == len(STAGE_PREFIX) + 8 and time.time() - stage.stat().st_mtime > PATIENCE:
                _remove_if_bare(stage)  # killed before it was marked


@contextmanager
def one_at_a_time(folder: Path) -> Iterator[None]:
    """Runs take turns at publishing, where the system can lock a folder."""
    with ExitStack() as stack:
        with suppress(OSError):
            descriptor = os.open(folder.parent, os.O_RDONLY)
            stack.callback(os.close, descriptor)
            for _ in range(10 * PATIENCE):
                with suppress(BlockingIOError):
                    lock(descriptor)
                    break
                time.sleep(0.1)
        yield


def _empty(stage: Path) -> None:
    """If the destination cannot be put right now, the stage stays for the next run."""
    with suppress(OSError, ValueError):
        undo(stage)
        rescue(stage)
        for path in list(stage.iterdir()):
            if path.is_dir() and not path.is_symlink():
                shutil.rmtree(path)
            elif path.name != LOCK:
                path.unlink()


def _remove_if_bare(stage: Path) -> None:
    """The mark goes last, so that a stage is known for one as long as it holds anything."""
    with suppress(OSError):
        if {path.name for path in stage.iterdir()} <= {LOCK}:
            (stage / LOCK).unlink(missing_ok=True)
            stage.rmdir()
