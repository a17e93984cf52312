"""What differs between operating systems."""

import ctypes
import errno
import os
import sys
from pathlib import Path

AT_FDCWD = -100
SWAP = 2  # RENAME_EXCHANGE of Linux, and RENAME_SWAP of macOS
UNSUPPORTED = (errno.EINVAL, errno.ENOSYS, errno.ENOTSUP, errno.ENOLCK)


def swap(one: Path, other: Path) -> None:
    """Exchange two folders in one step. Raises OSError where the system or the file system cannot."""
    library = ctypes.CDLL(None, use_errno=True) if os.name == "posix" else None
    first, second = os.fsencode(one), os.fsencode(other)
    if call := getattr(library, "renameat2", None):
        failed = call(AT_FDCWD, first, AT_FDCWD, second, SWAP)
    elif call := getattr(library, "renamex_np", None):
        failed = call(first, second, SWAP)
    else:
        raise OSError(errno.ENOSYS, "folders cannot be exchanged here")
    if failed:
        raise OSError(ctypes.get_errno(), os.strerror(ctypes.get_errno()))


def lock(descriptor: int) -> None:
    """Held until the file is closed or the process dies. Raises OSError if it cannot be had at once."""
    if sys.platform == "win32":
        import msvcrt

        msvcrt.locking(descriptor, msvcrt.LK_NBLCK, 1)
    else:
        import fcntl

        fcntl.flock(descriptor, fcntl.LOCK_EX | fcntl.LOCK_NB)


def flush(file: Path) -> None:
    """To the disk. A network drive may tell only now that it is full."""
    with file.open("rb+") as opened:
        try:
            os.fsync(opened.fileno())
        except OSError as error:
            if error.errno not in UNSUPPORTED:
                raise


def same_mount(folder: Path, parent: Path) -> bool:
    """`ismount` misses a bind mount. Linux refuses a rename across one before it looks for the file."""
    absent = f".hoistcad-{os.urandom(8).hex()}"
    try:
        (folder / absent).rename(parent / absent)
    except OSError as error:
        if error.errno == errno.EXDEV:
            return False
    return not os.path.ismount(folder)


def is_own(path: Path) -> bool:
    return sys.platform == "win32" or path.lstat().st_uid == os.geteuid()
