"""The diagrams of a question. A kind that has any has a module here, named as its table.

Its `figures(exhibit, language)` gives a file stem, a caption and the SVG text of each.
"""

from dataclasses import dataclass
from importlib import import_module
from importlib.util import find_spec

from hoist.solving.solution import Answered
from hoistcad.text.language import Language


@dataclass(frozen=True)
class Diagram:
    file: str
    caption: str
    svg: str


def diagrams(answered: Answered, language: Language) -> list[Diagram]:
    module = f"{__name__}.{answered.asked.kind}"
    if not find_spec(module):
        return []
    return [
        Diagram(f"{answered.asked.scope}-{stem}.svg", caption, svg)
        for exhibit in answered.ledger.exhibits.values()
        for stem, caption, svg in import_module(module).figures(exhibit, language)
    ]
