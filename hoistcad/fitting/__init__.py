"""The assembly notes: what the fitter needs, printed from the recorded design and the built unit."""

from hoistcad.document.blocks import Block, Contents, Document, Paragraph
from hoistcad.fitting.commissioning import commissioning_blocks, lubricant_blocks
from hoistcad.fitting.end_play import end_play_blocks
from hoistcad.fitting.joints import fit_blocks, torque_blocks
from hoistcad.fitting.steps import order_blocks
from hoistcad.model.order import footer, order_line
from hoistcad.model.unit import BuiltUnit
from hoistcad.report.front import verdict
from hoistcad.text.language import Language
from hoistcad.text.titles import concept_title


def assembly_notes(unit: BuiltUnit, pictured: bool = True) -> Document:
    """The notes as a document. They change nothing in the unit, so any process may draw them up."""
    outcome, language = unit.outcome, Language(unit.language)
    say, order = language.say, order_line(outcome.order, language)
    reading = say(
        "Numbers in brackets and in balloons are the positions of the bill of materials and of the assembly "
        "drawing. Pale parts in a picture were fitted earlier. These notes come from the calculation, and "
        "have not been tried on a machine. They do not replace the manuals of bought parts, a wiring "
        "diagram, or the inspection that the law asks for."
    )
    blocks: list[Block] = [Paragraph(order)] if order else []
    blocks += [Paragraph(reading), Contents(2), *order_blocks(unit, pictured), *torque_blocks(unit)]
    blocks += [
        *fit_blocks(unit),
        *end_play_blocks(unit),
        *lubricant_blocks(unit),
        *commissioning_blocks(unit),
    ]
    return Document(
        outcome.name_in(language),
        f"{say('Assembly notes')} · {concept_title(outcome.concept, language)}",
        language,
        blocks,
        None if outcome.ok else verdict(outcome, language),
        footer(outcome.order, language),
    )
