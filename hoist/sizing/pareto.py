"""The proven designs of one hoist that no other beats in mass, size and cost of the gear unit at once."""

import os
from dataclasses import dataclass

from hoist.sizing.concepts.interface import sizer_of
from hoist.sizing.design import Design
from hoist.sizing.machine import size, size_again, size_rivals
from hoist.sizing.tools.aims import AIMS, Measure, beaten
from hoist.spec import Spec


@dataclass(frozen=True)
class Alternative:
    """A design in which every check holds, with the estimates for its gear unit."""

    design: Design
    mass: float  # kg
    size: float  # mm³
    cost: float


def alternatives(spec: Spec | str | os.PathLike[str], concept: str | None = None) -> list[Alternative]:
    """The designs that no other beats in mass, size and cost at once, lightest first. Empty if none holds."""
    return alternatives_to(size(spec, concept))


def alternatives_to(first: Design) -> list[Alternative]:
    """The unbeaten designs in mass, size and cost, for the spec, falls and poles of a finished design."""
    others = size_rivals(first)
    if first.unit.rivals is None:
        aims = [aim for name, aim in AIMS.items() if name != first.spec.gearbox.objective]
        others = size_again(first, (*aims, *sizer_of(first.concept).further_aims))
    found: dict[Measure[float], Design] = {}
    for design in (first, *others):
        if design.ok:
            found.setdefault(design.estimate, design)
    kept = [Alternative(d, m.mass, m.size, m.cost) for m, d in found.items() if not beaten(m, found)]
    return sorted(kept, key=lambda each: (each.mass, each.size))
