"""The errors that a user is meant to see."""

from typing import TYPE_CHECKING, NamedTuple

from hoist.changes import Change
from hoist.message import filled

if TYPE_CHECKING:
    from hoist.ledger import Ledger


class HoistError(Exception):
    """Base of every error whose message is written for the user."""


class Fault(NamedTuple):
    """One thing that is wrong in a TOML file."""

    line: int  # 0 if it has none
    place: str  # the key or table, as in `gearbox.stage[2].teeth`; empty if it has none
    text: str


class InputError(HoistError, ValueError):
    """Bad input. The command exits with status 2."""

    faults: tuple[Fault, ...] = ()  # the lines of the message, if it is about a TOML file


class NoDesignError(HoistError):
    """No design meets the (valid) requirements. The exit status is 1.

    It is raised with the limit that was hit, and with all `changes` that lead away from it. The sizing of a
    whole hoist keeps those that apply to its spec, and adds them to the message.
    """

    ledger: "Ledger | None" = None  # what could be computed
    concept: str = ""

    def __init__(self, template: str, *values: object, changes: tuple[Change, ...] = ()) -> None:
        super().__init__(filled(template, *values))  # pickle passes the finished text back, without values
        self.changes = changes


class GeometryError(HoistError):
    """The CAD kernel could not make or write a part. Exit status 1."""


class MachineError(GeometryError):
    """The computer lacks a library or memory. The design is not to blame, so no result is written."""


def machine_fault(error: BaseException | None) -> MachineError | None:
    """The error to report if this one was caused by a lack of memory or of a library; else None."""
    while error is not None:
        if isinstance(error, MachineError):
            return error
        if isinstance(error, MemoryError) or type(error).__name__ == "Standard_OutOfMemory":
            return MachineError("Memory ran out. Nothing was written.")
        if isinstance(error, ImportError):
            return MachineError(f"A library cannot be loaded ({error}). Nothing was written.")
        error = error.__cause__
    return None
