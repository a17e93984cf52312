"""The tightening torque of every screwed joint, as the assembly notes and the drawings print it."""

from collections import defaultdict
from typing import NamedTuple

from assemblies.model import Part, Screwed, Tightening
from assemblies.roles import Role
from hoist.fastenings import PROPERTY_CLASS
from hoist.ledger import Ledger
from hoist.sizing.bolts import FRICTION, full_torque
from hoistcad.document.cells import NOTHING, Reader
from hoistcad.model.unit import BuiltUnit
from hoistcad.text.language import Language

LIGHT_SHARE = 0.5  # of the full torque: the head's pressure then suits aluminium, and a gasket is not crushed


class TorqueRow(NamedTuple):
    """The screws of one position that are tightened alike."""

    holds: str
    position: int
    quantity: int
    size: str
    torque: str
    securing: str


def torque_of(screwed: Screwed, ledger: Ledger) -> float:
    """The torque that the joint is proven with. One without a proof gets that of its thread, or a share."""
    keys = (f"{scope}.tightening_torque" for scope in screwed.proofs)
    if proved := [float(ledger.steps[key].value) for key in keys if key in ledger.steps]:
        return max(proved)
    return full_torque(screwed.screws) * (LIGHT_SHARE if screwed.tightening is Tightening.LIGHT else 1)


def worded_torque(torque: float, language: Language) -> str:
    """Three digits, which is as finely as a wrench can be set."""
    return f"{language.number(float(f'{torque / 1000:.3g}'))} N·m"


def proved_torque(reader: Reader, scope: str) -> str:
    step = reader.ledger.steps.get(f"{scope}.tightening_torque")
    return worded_torque(float(step.value), reader.language) if step else NOTHING


def torque_rows(unit: BuiltUnit) -> list[TorqueRow]:
    """The rows in the order of the parts that the screws hold."""
    language, joints = Language(unit.language), defaultdict[tuple[Part, str, Tightening], list[Screwed]](list)
    for placement in unit.machine.placements:
        if (screwed := placement.screwed) and placement.part.role is Role.SCREW:
            torque = worded_torque(torque_of(screwed, unit.outcome.ledger), language)
            joints[placement.part, torque, screwed.tightening].append(screwed)
    rows = []
    for (screw, torque, tightening), own in joints.items():
        held = sorted({(unit.bom[each.holds].number, language.recorded(each.holds.name)) for each in own})
        names, screws = "; ".join(f"{name} ({number})" for number, name in held), own[0].screws
        size = f"{language.decimals(screws.thread.designation)} × {screws.length:g} - {PROPERTY_CLASS}"
        securing = _securing(tightening, language)
        rows.append((held[0], TorqueRow(names, unit.bom[screw].number, len(own), size, torque, securing)))
    return [row for _, row in sorted(rows)]


def torque_table(unit: BuiltUnit) -> list[list[str]]:
    """The head, and then the rows."""
    say = Language(unit.language).say
    head = [say("Screws of"), say("Item"), say("Qty"), say("Size, class"), say("Torque"), say("Secured by")]
    return [head, *(list(map(str, row)) for row in torque_rows(unit))]


def torque_title(language: Language) -> str:
    return language.say("Tightening torques, for a friction of {friction:g}", friction=float(FRICTION))


def _securing(tightening: Tightening, language: Language) -> str:
    say = language.say
    return {
        Tightening.FULL: say("preload"),
        Tightening.SETTLING: say("preload; tighten again after the tests"),
        Tightening.LOCKED: say("preload and thread locker"),
        Tightening.LIGHT: say("thread locker"),
    }[tightening]
