"""Puts a build into its folder, without losing a file that we did not write.

A build is written into a stage, which is a temporary folder inside the destination. Publishing then moves
the last build out and the new one in, file by file. If a move fails, the earlier moves are taken back.
"""

import errno
import hashlib
import itertools
import json
import os
import platform
import re
import shutil
import zlib
from collections.abc import Collection, Iterable, Iterator, Mapping
from contextlib import contextmanager, suppress
from pathlib import Path

from hoist.errors import InputError
from hoistcad.system.interrupts import end_if_asked, uninterrupted

MANIFEST = ".hoistcad.json"  # path and SHA-256 of each file of the last build
# Files arrive in this order and leave in the reverse; all others have rank 2. So a folder that a kill left
# half done has no design.json or comparison.json, and still has the manifest and FAILED.txt of what it holds.
RANKS = {MANIFEST: 0, "FAILED.txt": 1, "design.json": 3, "comparison.json": 4}
# A stage is named after this computer and its process, so that a later run can tell when it is abandoned.
STAGE_PREFIX = f".hoistcad-{zlib.crc32(platform.node().encode(errors='replace')):08x}-"


@contextmanager
def staging(folder: Path) -> Iterator[Path]:
    """Give an empty stage for a build of this folder. A failure to write becomes an InputError."""
    with _explained(f"cannot write into {folder}"):
        check_replaceable(folder)
        with _stage(folder) as stage:
            yield stage


def check_replaceable(folder: Path) -> None:
    """Raise an InputError if the folder is a file, or a file of its last build is open in another program."""
    with _explained(f"cannot write into {folder}"):
        if folder.exists() and not folder.is_dir():
            raise InputError(f"cannot write into {folder}: it is a file, not a folder")
        for name in published(folder):
            _check_closed(folder / name)


def publish(stage: Path, folder: Path) -> tuple[list[str], list[str]]:
    """Replace the folder's last build by the staged one.

    Returns the files written, and the backups of files that the user had edited or put in the way.
    """
    return publish_all({"": stage}, folder)


def publish_all(builds: Mapping[str, Path | None], folder: Path) -> tuple[list[str], list[str]]:
    """As `publish`, for several builds at once, by subfolder ("" is the folder). None removes a build."""
    end_if_asked()
    with _explained(f"cannot write into {folder}"), _stage(folder, ".old") as discarded:
        for other in set(folder.glob(".hoistcad-*.old")) - {discarded}:
            raise OSError(f"another run is publishing there; if none is, delete {other}")
        leaving: dict[str, Path] = {}  # by name in the folder, with the place to which each goes
        arriving: dict[str, Path] = {}  # likewise, with the place from which each comes
        backups: list[str] = []
        for number, (subfolder, stage) in enumerate(builds.items()):
            prefix, old = f"{subfolder}/" if subfolder else "", _manifest(folder / subfolder)
            new = _digests(stage) if stage else {}
            if stage:
                listing = discarded / f"manifest{number}"
                listing.write_text(json.dumps(new, indent=1) + "\n", encoding="ascii", newline="\n")
                arriving |= {prefix + name: stage / name for name in new} | {prefix + MANIFEST: listing}
            for name in sorted({*old, *new, MANIFEST}):
                path = folder / subfolder / name
                if path.is_file() and (name == MANIFEST or digest(path) in (old.get(name), new.get(name))):
                    leaving[prefix + name] = discarded / str(len(leaving))
                elif os.path.lexists(path):
                    backups.append(_backup_name(folder, prefix + name, [*arriving, *backups]))
                    leaving[prefix + name] = folder / backups[-1]
        for file in arriving.values():
            _flush(file)
        moves = [(folder / name, leaving[name]) for name in sorted(leaving, key=_rank, reverse=True)]
        moves += [(arriving[name], folder / name) for name in sorted(arriving, key=_rank)]
        with uninterrupted():
            try:
                _move_all(moves)
            finally:
                _remove_empty_folders(folder, [*leaving, *arriving])
    return [name for name in arriving if Path(name).name != MANIFEST], backups


def published(folder: Path) -> list[str]:
    """The files of the folder's last build."""
    return list(_manifest(folder))


def withdraw(folder: Path) -> list[str]:
    """Remove the folder's last build, and the folder if nothing else is in it. Returns the backups."""
    backups = publish_all({"": None}, folder)[1]
    with suppress(OSError):  # it holds other files
        folder.rmdir()
    return backups


@contextmanager
def staging_file(path: Path) -> Iterator[Path]:
    """Give a temporary path for a single file. A failure to write becomes an InputError."""
    with _explained(f"cannot write {path}"):
        if path.exists() and not path.is_file():
            raise InputError(f"cannot write {path}: it is a folder or a device")
        _check_closed(path)
        with _stage(path.parent) as stage:
            yield stage / path.name


def publish_file(staged: Path, path: Path) -> Path | None:
    """Move one file into its place. Returns the backup of a different file that was there."""
    end_if_asked()
    _flush(staged)
    _check_closed(path)
    if not os.path.lexists(path) or (path.is_file() and digest(path) == digest(staged)):
        staged.replace(path)
        return None
    backup = path.with_name(_backup_name(path.parent, path.name))
    with uninterrupted():
        try:
            shutil.copy2(path, backup, follow_symlinks=False)  # copied, so that the file is never missing
            staged.replace(path)
        except OSError:
            backup.unlink(missing_ok=True)
            raise
    return backup


def digest(path: Path) -> str:
    with path.open("rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest()


@contextmanager
def _stage(folder: Path, suffix: str = "") -> Iterator[Path]:
    """Not `mkdtemp`: on Windows its files are closed to colleagues, and it hangs in a protected folder."""
    from psutil import pid_exists  # loaded here, so that commands that write nothing start fast

    for other in folder.glob(f"{STAGE_PREFIX}*"):
        owner = re.fullmatch(r"(\d{1,9})-[0-9a-f]{6}(\.old)?", other.name.removeprefix(STAGE_PREFIX))
        if owner and not pid_exists(int(owner[1])):
            shutil.rmtree(other, ignore_errors=True)
    stage, is_new = folder / f"{STAGE_PREFIX}{os.getpid()}-{os.urandom(3).hex()}{suffix}", not folder.exists()
    try:
        Path(os.path.realpath(stage)).mkdir(parents=True)  # the folder may be a link to one not yet made
        yield stage
    finally:
        with uninterrupted(), suppress(OSError):
            shutil.rmtree(stage, ignore_errors=True)
            if is_new:
                folder.rmdir()  # only if nothing was published


@contextmanager
def _explained(failure: str) -> Iterator[None]:
    try:
        yield
    except OSError as error:
        reason = error.strerror or str(error)
        if error.errno in (errno.ENOSPC, errno.EDQUOT):
            reason = f"{reason}. Free some space there and in the folder for temporary files."
        raise InputError(f"{failure}: {reason}") from error


def _move(source: Path, target: Path) -> None:
    try:
        source.rename(target)
    except PermissionError as error:
        if getattr(error, "winerror", None) == 32:  # ERROR_SHARING_VIOLATION
            raise OSError(f"{source} is open in another program; close it and try again") from error
        raise OSError(f"{source} cannot be moved ({error.strerror})") from error


def _check_closed(path: Path) -> None:
    """Renaming a file to its own name changes nothing, and fails on Windows if the file is open."""
    if path.is_file():
        _move(path, path)


def _move_all(moves: list[tuple[Path, Path]]) -> None:
    done = []
    try:
        for source, target in moves:
            target.parent.mkdir(parents=True, exist_ok=True)
            _move(source, target)
            done.append((source, target))
    except OSError:
        for source, target in reversed(done):
            target.rename(source)
        raise


def _rank(name: str) -> int:
    return RANKS.get(Path(name).name, 2)


def _digests(stage: Path) -> dict[str, str]:
    return {p.relative_to(stage).as_posix(): digest(p) for p in sorted(stage.rglob("*")) if p.is_file()}


def _manifest(folder: Path) -> dict[str, str]:
    """A missing or damaged manifest claims no file, and none can claim a file outside its folder."""
    try:
        return {
            name: checksum
            for name, checksum in json.loads((folder / MANIFEST).read_bytes()).items()
            if not Path(name).anchor
            and ".." not in Path(name).parts
            and folder.resolve() in (folder / name).resolve().parents
        }
    except (OSError, ValueError, AttributeError):
        return {}


def _backup_name(folder: Path, name: str, taken: Collection[str] = ()) -> str:
    names = (f"{name}.bak{n if n > 1 else ''}" for n in itertools.count(1))
    return next(each for each in names if each not in taken and not os.path.lexists(folder / each))


def _remove_empty_folders(folder: Path, names: Iterable[str]) -> None:
    for subfolder in sorted({parent for name in names for parent in Path(name).parents[:-1]}, reverse=True):
        with suppress(OSError):  # it still holds files
            (folder / subfolder).rmdir()


def _flush(file: Path) -> None:
    """Write the file through to the disk. A network drive may tell only now that it is full."""
    with file.open("rb+") as opened:
        try:
            os.fsync(opened.fileno())
        except OSError as error:
            if error.errno not in (errno.EINVAL, errno.ENOSYS, errno.ENOTSUP):  # the drive cannot do it
                raise
