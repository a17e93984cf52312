"""Publishing in one step: a twin of the folder gets the new build, and the two change places.

The twin holds hard links to the user's files, so none of them ever leaves the destination.
"""

import os
import shutil
from collections.abc import Iterator
from itertools import islice
from pathlib import Path

from hoistcad.system.publishing import system
from hoistcad.system.publishing.journal import note, recall
from hoistcad.system.publishing.plan import Plan, backup_name, remove_emptied, subfolders

JOURNAL, TWIN = "exchange.json", "twin"
STAGE_PREFIX = ".hoistcad-"
MOST_OTHERS = 1000  # entries beside the build; with more, the folder is the user's rather than ours


def exchange(plan: Plan, folder: Path, stage: Path) -> bool:
    """False if it cannot be done here; then nothing has changed."""
    twin = stage / TWIN
    try:
        if not os.path.lexists(folder):
            twin.mkdir()
            _change(plan, twin)
            twin.rename(folder)
            return True
        most = len(plan.old) + MOST_OTHERS
        entries = list(islice(_entries(folder), most + 1))
        if len(entries) > most or not _may_move(plan, folder, entries):
            return False
        known = {path.relative_to(folder).as_posix(): _identity(path) for path in entries}
        for path in [folder, *entries]:
            _mirror(path, twin / path.relative_to(folder))
        _change(plan, twin)
        note(stage / JOURNAL, folder, {"inode": folder.stat().st_ino, "known": known})
        system.swap(twin, folder)
    except (OSError, NotImplementedError):
        return False
    return True


def rescue(stage: Path) -> None:
    """Bring back what was saved into the folder between the making of its twin and the exchange."""
    if not (stage / JOURNAL).exists():
        return
    (folder, noted), former = recall(stage / JOURNAL), stage / TWIN
    if former.stat().st_ino == noted["inode"]:  # else they never changed places
        for path in [each for each in _entries(former) if not _is_folder(each)]:
            name = path.relative_to(former).as_posix()
            there = os.path.lexists(folder / name)
            if _identity(path) not in (noted["known"].get(name), there and _identity(folder / name)):
                (folder / name).parent.mkdir(parents=True, exist_ok=True)
                path.rename(folder / (backup_name(folder, name) if there else name))
    (stage / JOURNAL).unlink()


def _may_move(plan: Plan, folder: Path, entries: list[Path]) -> bool:
    """Not from under a shell or another run, and not if the twin would differ in owner or in links."""
    folders = [folder, *filter(_is_folder, entries)]
    return not (
        os.name != "posix"
        or Path.cwd().is_relative_to(folder)
        or any((folder / name).is_symlink() for name in subfolders(plan.names))
        or any(path.name.startswith(STAGE_PREFIX) for path in folders[1:])
        or not all(system.is_own(path) and system.same_mount(path, folder.parent) for path in folders)
    )


def _mirror(path: Path, copy: Path) -> None:
    if _is_folder(path):
        copy.mkdir()
        os.chown(copy, -1, path.stat().st_gid)
        shutil.copystat(path, copy)
    else:
        os.link(path, copy, follow_symlinks=False)


def _change(plan: Plan, twin: Path) -> None:
    for name in plan.old:
        (twin / name).unlink()
    for name, backup in plan.aside.items():
        (twin / name).rename(twin / backup)
    for name, staged in plan.new.items():
        (twin / name).parent.mkdir(parents=True, exist_ok=True)
        os.link(staged, twin / name)  # not moved: if the exchange fails, it is still needed
    remove_emptied(twin, plan.old)


def _entries(folder: Path) -> Iterator[Path]:
    """Unlike `rglob`, this fails at a folder that it cannot read."""
    for path in folder.iterdir():
        yield path
        if _is_folder(path):
            yield from _entries(path)


def _is_folder(path: Path) -> bool:
    return path.is_dir() and not path.is_symlink()


def _identity(path: Path) -> list[int]:
    status = path.lstat()
    return [status.st_ino, status.st_size, status.st_mtime_ns]
