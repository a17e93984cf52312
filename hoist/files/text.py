"""The one place where a user's file becomes text."""

import codecs
import re
from pathlib import Path

from hoist.errors import InputError

MEGABYTE = 1_000_000
# UTF-32 first: its little-endian mark begins with that of UTF-16.
MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
# Western text has no long run of accented letters, nor a UTF-8 pair: either shows another encoding.
NOT_WESTERN = re.compile(rb"[\xc0-\xff]{4}|[\xc2\xc3][\x80-\xbf]")


def read_bytes(path: Path, limit: int | None = None) -> bytes:
    """The content of a user's file, of at most `limit` bytes; InputError says why there is none."""
    try:
        if not (folder := path.is_dir()):
            with path.open("rb") as file:
                data = file.read(-1 if limit is None else limit + 1)  # a pipe or a device tells no size
    except FileNotFoundError:
        raise InputError(f"{path}: no such file") from None
    except (OSError, ValueError) as error:
        raise InputError(f"{path}: cannot be read ({getattr(error, 'strerror', error)})") from None
    if folder:
        raise InputError(f"{path}: this is a directory; a file is needed")
    if limit is not None and len(data) > limit:
        raise InputError(f"{path}: the file is larger than the limit of {limit / MEGABYTE:g} MB")
    return data


def read_text(path: Path, limit: int | None = None) -> str:
    """A file in UTF-8, UTF-16, UTF-32 or Windows-1252, without its byte-order mark and with "\\n" lines."""
    data = read_bytes(path, limit)
    for encoding in encodings(data):
        try:
            text = data.decode(encoding)
        except UnicodeDecodeError:
            continue
        if "\0" not in text:
            return text.lstrip("\ufeff").removesuffix("\x1a").replace("\r\n", "\n").replace("\r", "\n")
    raise not_text(path)


def not_text(path: Path) -> InputError:
    return InputError(f"{path}: this is not text in UTF-8, UTF-16 or Windows-1252; save it as UTF-8")


def encodings(data: bytes) -> tuple[str, ...]:
    """The encodings to try, in order."""
    for mark, encoding in MARKS:
        if data.startswith(mark):
            return (encoding,)
    # UTF-16 without a mark shows in the zero byte that each ASCII character has.
    for zeros, encoding in ((data[1::2], "utf-16-le"), (data[::2], "utf-16-be")):
        if zeros.count(0) > len(zeros) / 2:
            return (encoding,)
    return ("utf-8",) if NOT_WESTERN.search(data) else ("utf-8", "cp1252")
