"""Keys for the cache: digests of a call and of the code that answers it, the same in every process."""

import dataclasses
import platform
import sys
from collections.abc import Iterator
from enum import Enum
from functools import cache, partial
from hashlib import sha256
from importlib import import_module, metadata
from pathlib import Path
from types import FunctionType

import numpy as np

from hoist.files.code_digest import source_digest

CALCULATION = ("hoist", "parts", "assemblies")  # any solid may depend on these packages' source and tables
PACKAGES = (*CALCULATION, "hoistcad")
LIBRARIES = ("cadquery", "OCP", "manifold3d", "numpy", "scipy")


class _UnkeyedError(Exception):
    """A value might mean something else in another run, or comes from code whose version is unknown."""


def key_of(*values: object) -> str | None:
    """A digest of plain values, frozen records and our own functions, also with arguments in a `partial`.

    None if there is anything else among them, such as a lambda, a user's function or the path of a file.
    """
    packages = set(CALCULATION)
    try:
        words = [word for value in values for word in _words(value, packages)]
        versions = [_libraries(), *map(_source, sorted(packages))]
    except (_UnkeyedError, OSError):
        return None
    return sha256(repr([versions, words]).encode()).hexdigest()


def _words(value: object, packages: set[str]) -> Iterator[object]:
    """Spell a value out. Each word tells how many follow it, so no two values read alike."""
    members: list[object] = []
    if isinstance(value, Enum):
        yield _name(type(value), packages), value.name
    elif isinstance(value, np.ndarray | np.generic) and not value.dtype.hasobject:
        yield value.dtype.str, value.shape, value.tobytes()
    elif value is None or type(value) in (bool, complex, bytes):
        yield value
    elif isinstance(value, int | float):  # a `Sourced` number counts without its source
        yield int(value) if isinstance(value, int) else float(value)
    elif isinstance(value, str):
        yield value  # a `Message` counts by its English text
    elif isinstance(value, FunctionType):
        yield _name(value, packages), "function"
    elif type(value) is partial:
        members = [value.func, value.args, sorted(value.keywords.items())]
        yield "partial", len(members)
    elif isinstance(value, tuple | list):
        members, kind = list(value), type(value)
        yield kind.__name__ if kind in (tuple, list) else _name(kind, packages), len(members)
    elif dataclasses.is_dataclass(value) and _is_frozen(type(value)):
        members = [getattr(value, field.name) for field in dataclasses.fields(value)]
        yield _name(type(value), packages), len(members)
    else:
        raise _UnkeyedError
    for member in members:
        yield from _words(member, packages)


def _is_frozen(kind: type) -> bool:
    return bool(getattr(getattr(kind, "__dataclass_params__", None), "frozen", False))


def _name(code: type | FunctionType, packages: set[str]) -> str:
    """The name under which our source defines a class or function. Its package is added to `packages`."""
    package = code.__module__.partition(".")[0]
    named: object = sys.modules.get(code.__module__)
    for name in code.__qualname__.split("."):
        named = getattr(named, name, None)
    if package not in PACKAGES or named is not code:
        raise _UnkeyedError
    packages.add(package)
    return f"{code.__module__}.{code.__qualname__}"


@cache
def _source(package: str) -> str:
    """A digest of a package's modules and tables."""
    if digest := source_digest(Path(import_module(package).__path__[0]), (".py", ".csv")):
        return digest
    raise _UnkeyedError  # it runs from an archive, or from bytecode alone


@cache
def _libraries() -> list[str]:
    return [sys.version, sys.platform, platform.machine(), *map(_version, LIBRARIES)]


def _version(library: str) -> str:
    try:
        return str(getattr(import_module(library), "__version__", None) or metadata.version(library))
    except metadata.PackageNotFoundError:
        raise _UnkeyedError from None
