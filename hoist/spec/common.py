"""Helpers that several tables of a spec share: comparing a given value, and locating a file."""

import math
from pathlib import Path
from typing import Annotated

from pydantic import AfterValidator, ValidationInfo

from hoist.errors import InputError
from hoist.files.fields import Text, as_typed
from hoist.files.text import lies_within
from hoist.message import Message, Verbatim


def agrees(given: float | None, listed: float) -> bool:
    return given is None or math.isclose(given, listed, rel_tol=1e-6)


def beside_the_spec(path: Path | None, info: ValidationInfo) -> Path | None:
    """Every file that a spec names is located here."""
    if path is None:
        return None
    context = info.context or {}
    folder: Path = context.get("folder", Path())
    located = folder / str(path).replace("\\", "/")
    if context.get("confined") and not lies_within(located, folder):
        template = "found {}, which leads out of the spec's folder; accepted: a file within it"
        raise InputError(Message(template, Verbatim(as_typed(str(path)))))
    return located


TableFile = Annotated[
    Path | None, Text("the path of a CSV or xlsx file", 1000, Path), AfterValidator(beside_the_spec)
]
