"""Puts a build into its folder: whole or not at all, and without losing a file that we did not write."""

import errno
import os
import shutil
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path

from hoist.errors import InputError
from hoistcad.system.interrupts import end_if_asked, uninterrupted
from hoistcad.system.publishing.exchange import exchange
from hoistcad.system.publishing.in_place import change_in_place
from hoistcad.system.publishing.plan import MANIFEST, backup_name, digest, manifest, plan_change
from hoistcad.system.publishing.stages import clear_dead, one_at_a_time, own_stage
from hoistcad.system.publishing.system import flush, same_mount

__all__ = [
    "MANIFEST", "publish", "publish_all", "publish_file", "published", "staging", "staging_file", "withdraw",
]  # fmt: skip


@contextmanager
def staging(folder: Path) -> Iterator[Path]:
    """A temporary folder on the destination's file system. Failures to write become an InputError."""
    try:
        target = Path(os.path.realpath(folder))
        if target.exists() and not target.is_dir():
            raise InputError(f"cannot write into {folder}: it is a file, not a folder")
        target.parent.mkdir(parents=True, exist_ok=True)
        with one_at_a_time(target):
            clear_dead(target.parent)
            clear_dead(target)
        with own_stage(_place_of_stages(target)) as stage:
            (stage / "files").mkdir()
            yield stage / "files"
    except OSError as error:
        raise InputError(f"cannot write into {folder}: {_reason(error)}") from error


def publish(stage: Path, folder: Path) -> tuple[list[str], list[str]]:
    """Replace the folder's last build by the staged one.

    Returns the files written, and the backups of files that were in the way and not as we left them.
    """
    return publish_all({"": stage}, folder)


def publish_all(builds: Mapping[str, Path | None], folder: Path) -> tuple[list[str], list[str]]:
    """As `publish`, for several builds in one step, by subfolder ("" is the folder). None removes a build."""
    end_if_asked()
    target = Path(os.path.realpath(folder))
    target.parent.mkdir(parents=True, exist_ok=True)
    with one_at_a_time(target), own_stage(_place_of_stages(target)) as stage:
        plan = plan_change(builds, target, stage)
        for file in plan.new.values():
            flush(file)
        with uninterrupted():
            if not exchange(plan, target, stage):
                change_in_place(plan, target, stage)
    return [name for name in plan.new if Path(name).name != MANIFEST], list(plan.aside.values())


def published(folder: Path) -> list[str]:
    """The files of the folder's last build."""
    return list(manifest(folder))


def withdraw(folder: Path) -> list[str]:
    """Remove the folder's last build, and the folder if nothing else is in it. Returns the backups."""
    backups = publish_all({"": None}, folder)[1]
    if not any(folder.iterdir()) and not folder.is_symlink():
        folder.rmdir()
    return backups


@contextmanager
def staging_file(path: Path) -> Iterator[Path]:
    """A temporary file of the same name, on the same file system. Failures to write become an InputError."""
    try:
        if path.exists() and not path.is_file():
            raise InputError(f"cannot write {path}: it is a folder or a device")
        path.parent.mkdir(parents=True, exist_ok=True)
        clear_dead(path.parent)
        with own_stage(path.parent) as stage:
            (stage / "files").mkdir()
            yield stage / "files" / path.name
    except OSError as error:
        raise InputError(f"cannot write {path}: {_reason(error)}") from error


def publish_file(staged: Path, path: Path) -> Path | None:
    """Move one file into its place. Returns the backup of a different file that was there."""
    end_if_asked()
    flush(staged)
    if not os.path.lexists(path) or (path.is_file() and digest(path) == digest(staged)):
        staged.replace(path)
        return None
    backup = path.with_name(backup_name(path.parent, path.name))
    with uninterrupted():
        try:
            _duplicate(path, backup)  # not renamed, so that the path is never without a file
            staged.replace(path)
        except OSError:
            backup.unlink(missing_ok=True)
            raise
    return backup


def _duplicate(path: Path, copy: Path) -> None:
    try:
        os.link(path, copy, follow_symlinks=False)
    except (OSError, NotImplementedError):  # no hard links here
        shutil.copy2(path, copy, follow_symlinks=False)


def _place_of_stages(target: Path) -> Path:
    beside = not target.exists() or (os.access(target.parent, os.W_OK) and same_mount(target, target.parent))
    return target.parent if beside else target


def _reason(error: OSError) -> str:
    if error.errno in (errno.ENOSPC, errno.EDQUOT):
        return f"{os.strerror(error.errno)}. Free some space there and in the folder for temporary files."
    return error.strerror or str(error)
