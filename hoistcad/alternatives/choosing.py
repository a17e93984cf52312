"""Sizes a spec for `--alternatives` and `--alternative N`."""

from dataclasses import replace

from hoist.errors import InputError
from hoist.sizing import pareto
from hoist.spec import Spec
from hoist.spec.gearbox import CONCEPTS
from hoistcad import pipeline
from hoistcad.alternatives.listing import found, listed, taken
from hoistcad.model.outcome import Outcome


def size_among(asked: Spec, stem: str, concept: str | None, number: int | None, listing: bool) -> Outcome:
    """Alternative `number`, or else the spec's own design; with `listing`, all alternatives beside it."""
    concept = (concept or asked.gearbox.concept).strip().lower()
    if concept not in CONCEPTS:
        raise InputError(f"concept {concept!r} is not available; choose {', '.join(CONCEPTS)}")
    spec = asked.for_concept(concept)  # as a comparison does, so that the numbers on its page hold here
    if number is None:
        outcome = pipeline.size_spec(spec, stem)
        front = pareto.alternatives_to(outcome.design) if outcome.design else []
    else:
        front = found(spec)
        outcome = replace(pipeline.outcome_of(taken(front, number, concept), stem), alternative=number)
        outcome.ledger.note(
            "assumptions", f"This is alternative {number} of {len(front)}, taken by its number."
        )
    given = asked.gearbox
    if concept != given.concept and (given.stage or given.shaft or given.housing):
        outcome.ledger.note(
            "warnings", f"The spec's gearbox parts are those of {given.concept}; {concept} is sized freely."
        )
    return replace(outcome, alternatives=listed(front, outcome.design)) if listing else outcome
