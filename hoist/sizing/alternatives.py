"""Finds the gearbox concepts that meet the requirements where the chosen one fails."""

from contextlib import suppress

from hoist.errors import HoistError
from hoist.ledger import Ledger, Remedy
from hoist.message import Message, Verbatim
from hoist.sizing.machine import size, within_reach
from hoist.spec import Spec
from hoist.spec.concepts import CONCEPTS


def is_cramped(ledger: Ledger) -> bool:
    """Whether a check fails because a part has too little space or the gears miss the ratio."""
    return any(check.kind == "room" or check.remedy & Remedy.RATIO for check in ledger.failed)


def able_concepts(spec: Spec, besides: str) -> list[str]:
    """The other concepts with which every check holds. Each is sized in full, with its stages left free."""
    able = []
    for name in CONCEPTS:
        free = spec.for_concept(name)
        with suppress(HoistError):
            if name != besides and within_reach(free, name) and size(free).ok:
                able.append(name)
    return able


def advice(spec: Spec, besides: str) -> str:
    able = able_concepts(spec, besides)
    if not able:
        return "No other concept meets these requirements either."
    return Message(
        "Concepts that meet these requirements: {} (--concept {}).",
        Verbatim(", ".join(able)),
        Verbatim(able[0]),
    )
