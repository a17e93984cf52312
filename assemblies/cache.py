"""Keeps arrays on disk from one run to the next, each set in a file that is named by its key.

The cache can only save time: whatever goes wrong with it, the caller computes the arrays again. It needs no
lock, because an entry appears in one step, and all runs would write the same under one key.
"""

import io
import os
import re
from collections.abc import Callable, Sequence
from contextlib import suppress
from hashlib import sha256
from pathlib import Path
from uuid import uuid4

import numpy as np
from platformdirs import user_cache_path

from parts.kernel.meshing import Array

LIMIT = 1 << 30  # bytes; beyond it, the entries that were used longest ago are deleted
TRIM_SHARE = 0.02  # of the limit, which a process may write before it measures the folder again
OFF = "off"
# The folder may be the user's own, so no file of another name is ever deleted.
OWN_FILE = re.compile(r"[0-9a-f]{64}\.hoist(-[0-9a-f]{32})?")
CHECKSUM = sha256().digest_size

_room: dict[Path, float] = {}  # bytes that this process may still write into a folder before it trims it


def folder() -> Path | None:
    """Where the cache is; None if the user has switched it off."""
    named = os.environ.get("HOIST_CACHE", "").strip()
    if named.lower() == OFF:
        return None
    return Path(os.path.expanduser(named)) if named else user_cache_path("hoistcad", False) / "parts"  # noqa: PTH111


def remembered(key: str | None, compute: Callable[[], Sequence[Array]]) -> Sequence[Array]:
    """The arrays of this key from the cache, or else computed and stored."""
    arrays = load(key)
    if arrays is None:
        store(key, computed := compute())
        return computed
    return arrays


def load(key: str | None) -> Sequence[Array] | None:
    """The arrays of an entry; None if it is missing or damaged."""
    if not (path := _path(key)):
        return None
    try:
        data = path.read_bytes()
        if data[:CHECKSUM] != _checksum(path, memoryview(data)[CHECKSUM:]):
            return None
        stream, arrays = io.BytesIO(data), []
        stream.seek(CHECKSUM)
        while stream.tell() < len(data):
            arrays.append(np.lib.format.read_array(stream, allow_pickle=False))
    except (OSError, ValueError):
        return None
    with suppress(OSError):
        os.utime(path)
    return arrays


def store(key: str | None, arrays: Sequence[Array]) -> None:
    if not (path := _path(key)):
        return
    stream = io.BytesIO()
    for array in arrays:
        np.lib.format.write_array(stream, array, allow_pickle=False)
    data, draft = stream.getbuffer(), path.with_name(f"{path.name}-{uuid4().hex}")
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        with draft.open("wb") as file:
            file.writelines([_checksum(path, data), data])
        draft.replace(path)  # Windows refuses this while another run reads the same entry
        _room[path.parent] = _room.get(path.parent, 0) - len(data)
        if _room[path.parent] < 0:
            _room[path.parent] = TRIM_SHARE * LIMIT
            _trim(path.parent)
    except OSError:
        with suppress(OSError):
            draft.unlink()


def _path(key: str | None) -> Path | None:
    home = folder()
    return home / f"{key}.hoist" if key and home and OWN_FILE.fullmatch(f"{key}.hoist") else None


def _checksum(path: Path, data: memoryview) -> bytes:
    """It covers the name too, so that an entry is worth nothing under another key."""
    digest = sha256(path.name.encode())
    digest.update(data)
    return digest.digest()


def _trim(home: Path) -> None:
    entries = []
    with os.scandir(home) as files:
        for file in files:
            with suppress(OSError):  # another run may just have deleted it
                if OWN_FILE.fullmatch(file.name):
                    entries.append((file.stat().st_mtime, file.stat().st_size, Path(file)))
    size = 0
    for _, own, path in sorted(entries, reverse=True):
        size += own
        if size > (1 - TRIM_SHARE) * LIMIT:
            with suppress(OSError):
                path.unlink()
