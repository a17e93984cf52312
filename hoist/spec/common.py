"""Helpers that several tables of a spec share: comparing a given value, and locating a file."""

import math
from pathlib import Path

from pydantic import ValidationInfo


def agrees(given: float | None, listed: float) -> bool:
    return given is None or math.isclose(given, listed, rel_tol=1e-6)


def beside_the_spec(path: Path | None, info: ValidationInfo) -> Path | None:
    folder: Path = (info.context or {}).get("folder", Path())
    return path and folder / str(path).replace("\\", "/")
