"""What is sent to a worker, and what comes back. Neither refers to the sender's disk."""

from dataclasses import dataclass, field
from typing import Any, Literal

from hoistcad.model.rows import Row

Status = Literal["ok", "failed", "no design", "invalid", "crashed"]


@dataclass(frozen=True)
class Input:
    """A file that a spec names. Its content travels beside the task, since many tasks share it."""

    table: str
    key: str
    path: str  # where the user has it
    name: str
    digest: str


@dataclass(frozen=True)
class VariantTask:
    tables: dict[str, Any]
    stem: str
    inputs: tuple[Input, ...] = ()
    outputs: tuple[str, ...] = ()  # none: sizing alone
    language: str = "en"


@dataclass(frozen=True)
class Result:
    status: Status
    message: str = ""
    cells: Row = field(default_factory=dict)
    translations: dict[str, str] = field(default_factory=dict)  # of the reason why there is no design
    archive: bytes = b""  # the built folder, zipped
