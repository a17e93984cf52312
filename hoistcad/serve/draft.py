"""The spec as the page holds it: a text that may be unsaved, and may have faults."""

from dataclasses import dataclass
from pathlib import Path

from hoist.files.source import Source
from hoist.files.toml_file import scanned
from hoist.reading import spec_in
from hoist.spec import AnySpec


@dataclass(frozen=True)
class Draft:
    file: Path  # where it would be saved; the files that it names are found from there
    text: str

    def source(self) -> Source:
        return scanned(Source(self.file, self.text, confined=True))

    def spec(self) -> AnySpec:
        return spec_in(self.source())
