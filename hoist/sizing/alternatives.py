"""Finds the gearbox concepts that meet the requirements where the chosen one fails."""

from contextlib import suppress

from hoist.errors import HoistError
from hoist.ledger import Ledger, Remedy
from hoist.message import Message, Verbatim
from hoist.sizing.gear_unit import reaches
from hoist.sizing.machine import size, within_reach
from hoist.spec import AnySpec, UnitSpec


def is_cramped(ledger: Ledger) -> bool:
    """Whether a check fails because a part has too little space or the gears miss the ratio."""
    return any(check.kind == "room" or check.remedy & Remedy.RATIO for check in ledger.failed)


def able_concepts(spec: AnySpec, besides: str) -> list[str]:
    """The other concepts with which every check holds. Each is sized in full, with its stages left free."""
    able = []
    for name in spec.concepts:
        free = spec.for_concept(name)
        with suppress(HoistError):
            near = reaches(free, name) if isinstance(free, UnitSpec) else within_reach(free, name)
            if name != besides and near and size(free).ok:
                able.append(name)
    return able


def advice(spec: AnySpec, besides: str) -> str:
    able = able_concepts(spec, besides)
    if not able:
        return "No other concept meets these requirements either."
    names, first = Verbatim(", ".join(able)), Verbatim(able[0])
    if keys := in_the_way(spec, able[0]):
        template = "Concepts that meet these requirements: {} (leave out {}, and use --concept {})."
        return Message(template, names, Verbatim(", ".join(keys)), first)
    return Message("Concepts that meet these requirements: {} (--concept {}).", names, first)


def in_the_way(spec: AnySpec, concept: str) -> list[str]:
    """The spec's keys that belong to its own concept, and without which the other was sized."""
    free = spec.for_concept(concept)
    return [
        f"{name}.{key}"
        for name in ("gearbox", "drum", "brake")
        for key, value in getattr(spec, name, ())
        if value and not getattr(getattr(free, name), key)
    ]
