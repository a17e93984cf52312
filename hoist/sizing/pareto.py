"""The proven designs of one hoist that no other beats in mass, size and cost of the gear unit at once."""

import os
from dataclasses import dataclass, replace

from hoist.sizing.design import Design
from hoist.sizing.estimate import measure_unit
from hoist.sizing.machine import rivals_of, size, size_again, size_rivals
from hoist.sizing.tools.aims import AIMS, Aim, Measure, beaten
from hoist.spec import Spec

# Beyond the three objectives, where a design has no drafted rivals. Sizes come in steps, so the layouts just
# behind a search's best can turn out better in one measure once they are designed in full.
FURTHER = {
    "spur2": (*(replace(aim, rank=rank) for rank in (1, 2, 4) for aim in AIMS.values()), Aim(0, 0.3, 0.7)),
    "spur3": tuple(replace(aim, rank=rank) for rank in (3, 8) for aim in AIMS.values()),
    "worm-spur": (),
    "spur-worm": tuple(replace(AIMS["mass"], rank=rank) for rank in (1, 2)),
}


@dataclass(frozen=True)
class Alternative:
    """A design in which every check holds, with the estimates for its gear unit."""

    design: Design
    mass: float  # kg
    size: float  # mm³
    cost: float


def alternatives(spec: Spec | str | os.PathLike[str], concept: str | None = None) -> list[Alternative]:
    """Lightest first; none if no design holds. All keep what the spec gives, and share falls and poles."""
    return alternatives_to(size(spec, concept))


def alternatives_to(first: Design) -> list[Alternative]:
    """The same, for a spec that is sized already."""
    others = size_rivals(first)
    if rivals_of(first) is None:
        aims = [aim for name, aim in AIMS.items() if name != first.spec.gearbox.objective]
        others = size_again(first, (*aims, *FURTHER.get(first.concept, ())))
    found: dict[Measure[float], Design] = {}
    for design in (first, *others):
        if design.ok:
            found.setdefault(measure_unit(design), design)
    kept = [Alternative(d, m.mass, m.size, m.cost) for m, d in found.items() if not beaten(m, found)]
    return sorted(kept, key=lambda each: (each.mass, each.size))
