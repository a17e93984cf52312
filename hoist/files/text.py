"""The one place where a user's file becomes text."""

import codecs
import os
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import BinaryIO

from charset_normalizer import CharsetMatch, from_bytes

from hoist.errors import InputError

MEGABYTE = 1_000_000
ENCODINGS = ["utf_8", "utf_16", "utf_16_le", "utf_16_be", "utf_32", "cp1252"]


def lies_within(path: Path, folder: Path) -> bool:
    """Whether the path stays in the folder, both as it is written and with its links followed.

    A path that is written to lead elsewhere is not looked up, since it might name another computer.
    """
    return all(Path(full(path)).is_relative_to(full(folder)) for full in (os.path.abspath, os.path.realpath))


@contextmanager
def opened(path: Path) -> Iterator[BinaryIO]:
    """Open a user's file for reading, or raise an InputError that says why it cannot be read."""
    try:
        if not path.is_dir():
            with path.open("rb") as file:
                yield file
            return
    except FileNotFoundError:
        raise InputError(f"{path}: no such file") from None
    except (OSError, ValueError) as error:
        raise InputError(f"{path}: cannot be read ({getattr(error, 'strerror', error)})") from None
    raise InputError(f"{path}: this is a directory; a file is needed")


def read_text(path: Path, limit: int) -> str:
    """The text of a file of at most `limit` bytes, without a byte-order mark and with "\\n" as line end."""
    with opened(path) as file:
        data = file.read(limit + 1)  # a pipe or a device tells no size
    return text_of(path, data, limit)


def text_of(path: Path, data: bytes, limit: int) -> str:
    """As `read_text`, for a file's content that is at hand."""
    if len(data) > limit:
        raise InputError(f"{path}: the file is larger than the limit of {limit / MEGABYTE:g} MB")
    text = str(decoded(path, data))
    return text.lstrip("\ufeff").removesuffix("\x1a").replace("\r\n", "\n").replace("\r", "\n")


def encoding_of(path: Path) -> str:
    """A file's encoding. A large file in UTF-8, as most are, is never in memory as a whole."""
    if path.stat().st_size > MEGABYTE:
        with suppress(UnicodeDecodeError), path.open("rb") as file:
            texts = codecs.iterdecode(iter(lambda: file.read(MEGABYTE), b""), "utf_8")
            if not any("\0" in text for text in texts):  # UTF-16 without a byte-order mark has such bytes
                return "utf_8"
    return decoded(path, path.read_bytes()).encoding


def decoded(path: Path, data: bytes) -> CharsetMatch:
    """The encoding and the text of a file's content."""
    # The default threshold takes a short file with many typographic quotes for noise.
    match = from_bytes(data, cp_isolation=ENCODINGS, threshold=1.0).best()
    if match is None:
        raise InputError(f"{path}: this is not text in UTF-8, UTF-16 or Windows-1252; save it as UTF-8")
    return match
