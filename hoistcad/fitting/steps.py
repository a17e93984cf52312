"""The order of assembly as pictures and tables."""

from collections import Counter
from collections.abc import Iterator

from assemblies.roles import Role
from hoistcad.document.blocks import Block, Column, Figure, Heading, Table
from hoistcad.document.torques import torque_of, worded_torque
from hoistcad.fitting.bench import Step
from hoistcad.fitting.order import stages_of
from hoistcad.fitting.pictures import Pictures
from hoistcad.model.unit import BuiltUnit
from hoistcad.text.language import Language


def order_blocks(unit: BuiltUnit, pictured: bool) -> Iterator[Block]:
    say, number = Language(unit.language).say, 0
    pictures = Pictures(unit) if pictured else None
    columns = [Column(say("Step"), "right"), Column(say("Work"), width=1.15), Column(say("Parts"), width=1)]
    yield Heading(say("Order of assembly"))
    for stage in stages_of(unit):
        yield Heading(stage.title, 2)
        if pictures and (picture := pictures.of(stage)):
            yield Figure(picture)
        rows = [[str(number + n), step.text, _parts(unit, step)] for n, step in enumerate(stage.steps, 1)]
        number += len(rows)
        yield Table(columns, rows)


def _parts(unit: BuiltUnit, step: Step) -> str:
    """Each part with its count and its position; a screw with its torque too."""
    language, counts = Language(unit.language), Counter[str]()
    for placement in (unit.machine.placements[piece] for piece in step.pieces):
        part, screwed = placement.part, placement.screwed
        text = f"{language.recorded(part.name)} ({unit.bom[part].number})"
        if screwed and part.role is Role.SCREW:
            torque = worded_torque(torque_of(screwed, unit.outcome.ledger), language)
            text += f": {language.decimals(screwed.screws.thread.designation)}, {torque}".replace(
                " N·m", "\xa0N·m"
            )
        counts[text] += 1
    return "; ".join(f"{count}×\xa0{text}" if count > 1 else text for text, count in counts.items())
