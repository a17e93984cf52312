"""A digest of our own source, by which stored results are told from those of another version."""

from hashlib import sha256
from pathlib import Path


def source_digest(package: Path, suffixes: tuple[str, ...]) -> str:
    """Of the package's files with these endings, whatever their line ends. Empty if it has none."""
    names = (path.relative_to(package).as_posix() for path in package.rglob("[!.]*"))
    files, digest = sorted(name for name in names if name.endswith(suffixes)), sha256()
    for name in files:
        digest.update(name.encode() + sha256((package / name).read_bytes().replace(b"\r\n", b"\n")).digest())
    return digest.hexdigest() if files else ""
