"""Helpers that several tables of a spec share: comparing a given value, and locating a file."""

import math
from pathlib import Path
from typing import Annotated

from pydantic import AfterValidator, ValidationInfo

from hoist.files.fields import Text


def agrees(given: float | None, listed: float) -> bool:
    return given is None or math.isclose(given, listed, rel_tol=1e-6)


def beside_the_spec(path: Path | None, info: ValidationInfo) -> Path | None:
    folder: Path = (info.context or {}).get("folder", Path())
    return path and folder / str(path).replace("\\", "/")


TableFile = Annotated[
    Path | None, Text("the path of a CSV or xlsx file", 1000, Path), AfterValidator(beside_the_spec)
]
