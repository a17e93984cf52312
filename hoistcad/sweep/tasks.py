"""Turns variants into tasks, and gives each a fingerprint of all that its result rests on."""

import hashlib
import json
import zlib
from functools import lru_cache
from pathlib import Path
from typing import Any, get_args

from hoist.errors import InputError
from hoist.files.code_digest import source_digest
from hoist.files.sheets import first_bytes
from hoist.files.toml_file import read_source
from hoist.files.toml_values import Written
from hoist.reading import keys, parse_spec, read_spec, respelt
from hoist.spec import ALL_KEYS
from hoistcad import __version__
from hoistcad.sweep.changes import Tables, changed, look_up
from hoistcad.sweep.family import Family, Variant
from hoistcad.sweep.records import Input, VariantTask
from hoistcad.system.publishing import digest

SOURCE_SUFFIXES = (".py", ".csv", ".toml", ".typ", ".html", ".css", ".js", ".frag", ".vert")
PACKAGES = ("hoist", "parts", "assemblies", "hoistcad")
FILE_KEYS = [key.split(".") for key, field in keys(ALL_KEYS) if Path in get_args(field.annotation)]
CACHED_INPUTS = 8  # more than one spec can name


class VariantTasks:
    """Makes the task of each variant. It refuses, before any work, a spec that no variant makes valid."""

    def __init__(self, spec: Path, family: Family, outputs: tuple[str, ...], language: str) -> None:
        self.spec, self.family, self.outputs, self.language = spec, family, outputs, language
        source = read_source(spec)
        self.base: Tables = respelt(source.tables, ALL_KEYS)
        self.program = program()
        self._digests: dict[Path, str] = {}
        try:
            read_spec(spec)
            self._inputs(self.base)
        except InputError:
            if source.faults or not any(map(self._is_valid, family)):
                raise

    def of(self, variant: Variant) -> VariantTask:
        if variant.fault:
            raise InputError(variant.fault)
        tables = changed(self.base, dict(zip(self.family.keys, variant.values, strict=True)))
        return VariantTask(tables, self.spec.stem, self._inputs(tables), self.outputs, self.language)

    def fingerprints(self, task: VariantTask) -> tuple[str, str]:
        """Return a fingerprint of the hoist, and one that also covers the outputs and the language."""
        hoist = _hash(self.program, _as_typed(task.tables), task.stem, [each.digest for each in task.inputs])
        return hoist, _hash(hoist, task.outputs, task.language) if task.outputs else hoist

    def _is_valid(self, variant: Variant) -> bool:
        try:
            return bool(parse_spec(self.of(variant).tables, self.spec))
        except InputError:
            return False

    def _inputs(self, tables: Tables) -> tuple[Input, ...]:
        inputs = []
        for table, key in FILE_KEYS:
            if isinstance(typed := look_up(tables, table, key), str) and typed.strip():
                path = self.spec.parent / typed.strip().replace("\\", "/")
                if path not in self._digests:
                    first_bytes(path)  # says why a file cannot be used
                    self._digests[path] = digest(path)
                inputs.append(Input(table, key, str(path), path.name, self._digests[path]))
        return tuple(inputs)


@lru_cache(maxsize=CACHED_INPUTS)
def packed(file: Input) -> bytes:
    """The compressed content that the fingerprints were taken of."""
    try:
        content = Path(file.path).read_bytes()
    except OSError as error:
        raise InputError(f"{file.path}: cannot be read ({error.strerror})") from None
    if hashlib.sha256(content).hexdigest() != file.digest:
        raise InputError(f"{file.path} has changed during the sweep; run it again")
    return zlib.compress(content, 1)


def program() -> str:
    """The version and a digest of code and tables, which can change within one version."""
    found = hashlib.sha256()
    for package in PACKAGES:
        root = Path(__file__).parents[2] / package  # not imported: two of them load the CAD kernel
        found.update(source_digest(root, SOURCE_SUFFIXES).encode())
    return f"{__version__} ({found.hexdigest()[:12]})"


def _as_typed(raw: Any) -> Any:
    """Keep numbers as the user typed them, since 1.000 may be read differently from 1.0."""
    if isinstance(raw, dict):
        return {key: _as_typed(value) for key, value in raw.items()}
    if isinstance(raw, list):
        return [_as_typed(each) for each in raw]
    return {"": raw.text} if isinstance(raw, Written) else raw


def _hash(*parts: object) -> str:
    return hashlib.sha256(json.dumps(parts, sort_keys=True, default=repr).encode()).hexdigest()
