"""Reads and sizes a draft. This runs in a worker, which loads no CAD."""

import pickle
import re
from importlib import import_module
from typing import Any, NamedTuple

from hoist.errors import Fault, InputError
from hoist.files.units import LENGTH, read_quantity
from hoist.sizing.alternatives import able_concepts, is_cramped
from hoist.spec.concepts import CONCEPTS
from hoistcad.serve.draft import Draft
from hoistcad.serve.figures import figures
from hoistcad.serve.sized import sized_values
from hoistcad.sizing import size_spec
from hoistcad.text.language import Language

KEY = re.compile(r"[a-z_]+(?:\.[a-z_]+(?:\[\d+\])?)+")


class Calculated(NamedTuple):
    news: dict[str, Any]  # for the page: the `faults`, or the `figures`
    design: bytes = b""  # pickled, since the server only passes it on
    wrong_concept: bool = False  # whether another concept might do better


def warm_up() -> None:
    """Load what the first sizing would load."""
    read_quantity("1 m", LENGTH, 1e4)
    for concept in CONCEPTS.values():
        if concept.sizing:
            import_module(concept.sizing.partition(":")[0])


def calculate(draft: Draft, language: Language) -> Calculated:
    try:
        outcome = size_spec(draft.spec(), draft.file.stem, advise=False)
    except InputError as error:
        return Calculated({"faults": faults_of(error, language)})
    design = outcome.design
    news = figures(outcome, language) | {"sized": sized_values(design, language) if design else {}}
    if design is None:
        return Calculated({"figures": news}, wrong_concept=True)
    cramped = is_cramped(outcome.ledger) and not design.spec.gearbox.stage
    return Calculated({"figures": news}, pickle.dumps(design), cramped)


def other_concepts(draft: Draft) -> list[str]:
    """Those with which every check holds. This takes a sizing for each."""
    spec = draft.spec()
    return able_concepts(spec, spec.gearbox.concept)


def faults_of(error: InputError, language: Language) -> list[dict[str, Any]]:
    """Each fault with the `places` at which it can be shown, the best first."""
    lines = str(error).split("\n") if "\n" in str(error) else [str(error)]
    faults = error.faults or [Fault(0, "", line) for line in lines]
    return [
        {"line": fault.line, "places": [fault.place, *_named(fault)], "text": language.recorded(fault.text)}
        for fault in faults
    ]


def _named(fault: Fault) -> list[str]:
    """The keys that a fault has found. One between tables, or from the sizing, has no other place."""
    return KEY.findall(re.split(r"[;(]", fault.text)[0])
