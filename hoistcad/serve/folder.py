"""The specs that the page can open and save: those in one folder, and the examples."""

import hashlib
import os
import re
import shutil
import threading
import tomllib
from dataclasses import dataclass
from pathlib import Path

from hoist.errors import InputError
from hoist.files.text import lies_within, opened, text_of
from hoist.files.toml_file import LARGEST_FILE
from hoist.message import Message, Verbatim
from hoistcad.system.publishing import digest, staging_file

PACKAGE = Path(__file__).resolve().parent
# A wheel has the examples in this package, and a checkout beside the packages.
EXAMPLES = PACKAGE / "examples" if (PACKAGE / "examples").is_dir() else PACKAGE.parents[1] / "examples"
FIRST_EXAMPLE = "bridge-crane-5t.toml"
NAME = re.compile(r'[^\x00-\x1f/\\:*?"<>|]{1,200}')
DEVICE = re.compile(r"(con|prn|aux|nul|com\d|lpt\d) *\.", re.IGNORECASE)  # of Windows, in every folder


@dataclass(frozen=True)
class Opened:
    name: str
    text: str
    digest: str | None = None  # of the file in the folder, if the text is from there


class InTheWay(Exception):
    """The file is not the one that the page has seen. `digest` is that of the file as it is."""

    def __init__(self, digest: str) -> None:
        self.digest = digest


class Folder:
    def __init__(self, path: Path) -> None:
        self.path = Path(os.path.realpath(path))
        self._saving = threading.Lock()

    def file(self, name: str) -> Path:
        """Where a spec of this name lies. It need not exist."""
        if not NAME.fullmatch(name) or DEVICE.match(name) or not name.lower().endswith(".toml"):
            template = "{} is no name for a spec; give a name that ends in .toml, without a folder"
            raise InputError(Message(template, Verbatim(name)))
        return self.path / name

    def specs(self) -> list[str]:
        found = (file for file in self.path.glob("*.toml") if lies_within(file, self.path) and file.is_file())
        return sorted(file.name for file in found)

    def open(self, name: str) -> Opened:
        with opened(self._within(name)) as file:
            data = file.read(LARGEST_FILE + 1)
        return Opened(name, text_of(Path(name), data, LARGEST_FILE), hashlib.sha256(data).hexdigest())

    def save(self, name: str, text: str, seen: str | None) -> Opened:
        """Write the spec. A file that exists is replaced only if `seen` is its digest."""
        file = self._within(name)
        with self._saving, staging_file(file) as staged:
            windows = file.exists() and b"\r\n" in file.read_bytes()
            staged.write_text(text, encoding="utf-8", newline="\r\n" if windows else "\n")
            written = digest(staged)
            if file.exists():
                if (found := digest(file)) not in (seen, written):
                    raise InTheWay(found)
                if not os.access(file, os.W_OK):
                    raise InputError(Message("{} is write-protected", Verbatim(name)))
                shutil.copymode(file, staged)
            staged.replace(file)
        return Opened(name, text, written)

    def _within(self, name: str) -> Path:
        if not lies_within(self.file(name), self.path):
            raise InputError(Message("{} is a link that leads out of the spec's folder", Verbatim(name)))
        return Path(os.path.realpath(self.file(name)))


def examples() -> dict[str, str]:
    """The title of each example, by the name of its file."""
    files = sorted(EXAMPLES.glob("*.toml"), key=lambda file: file.stem)
    return {file.name: tomllib.loads(file.read_text("utf-8")).get("name", file.stem) for file in files}


def example(name: str) -> Opened:
    return Opened(name, Folder(EXAMPLES).open(name).text)
