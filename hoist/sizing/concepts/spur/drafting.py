"""Decides which trains are drafted.

Shafts, keys and bearings come in steps that no estimate from the gears foresees, and a step changes the unit
by more than the best trains differ. The drafts are the same for every objective, so that the best of them for
one is never beaten in its measure by the best for another.
"""

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np

from hoist.errors import NoDesignError
from hoist.sizing.concepts.spur.demand import learned_rooms
from hoist.sizing.concepts.spur.draft import Draft, draft
from hoist.sizing.concepts.spur.surroundings import Surroundings
from hoist.sizing.gears.candidates import Choice
from hoist.sizing.gears.demand import Demand
from hoist.sizing.gears.mass import Stages
from hoist.sizing.gears.search import first_look, shortlist
from hoist.sizing.gears.train_measure import crowding, scores_for
from hoist.sizing.tools.aims import AIMS, Aim, beaten

TURNS = ("mass", "size", "cost", "mass", "mass", "cost")  # the objective of each draft, in order
SLACK = 0.92  # on the first draft's rooms: another train may do with the next smaller bearing
CROWDED = 0.3  # penalty on the score, times the root of the share by which a train lacks room for its shafts
NOVELTY = 0.015  # penalty on the score of a train whose stages are all laid out like an earlier draft's
REFACINGS = 3  # twice as many while no draft holds: a wider face lengthens the other stages' shafts
BY_WIDTH = 0.3  # the share of a unit that grows with its width
WORTH_A_DRAFT = 0.002  # the least expected gain in the score for which a train is drafted again


@dataclass
class _Drafter:
    demand: Demand
    around: Surroundings[Any, Any]
    drafts: dict[tuple[Choice, ...], Draft | None] = field(default_factory=dict)

    def draft(self, choices: tuple[Choice, ...]) -> Draft | None:
        """The draft for these gears, made only once. None if no shaft, brake or housing goes with them."""
        if choices not in self.drafts:
            self.drafts[choices] = None
            with suppress(NoDesignError):
                self.drafts[choices] = draft(self.around, choices, self.demand)
        return self.drafts[choices]

    def learned(self, made: Draft) -> Demand:
        return replace(learned_rooms(self.demand, made.box, False), span=made.least_span)

    def holding(self) -> list[Draft]:
        return [made for made in self.drafts.values() if made and made.holds]


def draft_best(around: Surroundings[Any, Any]) -> list[Draft]:
    """Draft the most promising trains for mass, size, cost and the task's aim. Not all need hold."""
    task, specs, demand = around.task, around.specs, around.first_demand()
    turns = [AIMS[name] for name in TURNS] + ([] if task.aim in AIMS.values() else [task.aim] * 2)
    aims = tuple(dict.fromkeys(turns))
    drafter = _Drafter(demand, around)
    look = first_look(demand, specs, aims)
    if look.best.violation.any() or (first := drafter.draft(look.typical())) is None:
        return []
    measured = drafter.learned(first)
    pool = shortlist(look, _slackened(measured))
    _draft_pool(drafter, pool, measured, turns)
    _reface(drafter, aims)
    return [made for made in drafter.drafts.values() if made]


def unbeaten(drafts: Sequence[Draft], chosen: Draft) -> tuple[tuple[Choice, ...], ...]:
    """The gears of the other drafts that no draft beats in mass, size and cost at once."""
    found = {each.measure: each.choices for each in reversed([chosen, *drafts])}
    return tuple(
        c for measure, c in found.items() if measure != chosen.measure and not beaten(measure, found)
    )


def _slackened(demand: Demand) -> Demand:
    rooms = (
        replace(
            r,
            half_room=SLACK * r.half_room,
            pinion_root=SLACK * r.pinion_root,
            obstacle=SLACK * r.obstacle,
            wheel_root=SLACK * r.wheel_root,
        )
        for r in demand.rooms
    )
    return replace(demand, rooms=tuple(rooms), margins=(1.0,) * demand.stages)


def _draft_pool(drafter: _Drafter, pool: list[Stages], measured: Demand, turns: Sequence[Aim]) -> None:
    """For each aim in `turns`, draft the train with the best estimate, corrected by the earlier drafts."""
    scores, crowded = scores_for(turns, measured, pool), crowding(measured, pool)
    layouts = np.array([stage.layout for stage in pool])  # by stage, centre distance or module, and train
    alike, left, turn = np.zeros(len(crowded)), np.ones(len(crowded), dtype=bool), 0
    for _ in range(2 * len(turns)):
        if turn == len(turns) or not left.any():
            return
        promise = scores[turn] * (1 + CROWDED * np.sqrt(np.maximum(crowded - 1, 0)) + NOVELTY * alike)
        index = int(np.argmin(np.where(left, promise, np.inf)))
        same = layouts == layouts[..., [index]]
        left[index], alike = False, np.maximum(alike, same.all(axis=1).mean(axis=0))
        if made := drafter.draft(tuple(stage.choice(index) for stage in pool)):
            crowded, turn = np.minimum(crowded, crowding(drafter.learned(made), pool)), turn + 1
        else:  # as a rule the housing is too small for its fittings, and so it is for these
            left &= ~same[:, 0].all(axis=0)


def _reface(drafter: _Drafter, aims: Sequence[Aim]) -> None:
    """Draft again with the face widths that the real shafts need, where that is expected to gain most."""
    for done in range(2 * REFACINGS):
        holding = drafter.holding()
        if holding and done >= REFACINGS:
            return
        rivals = holding or [made for made in drafter.drafts.values() if made]
        held = [min(aim.score(made.measure) for made in rivals) for aim in aims]
        expected = {
            made.refaced: min(aim.score(made.measure) / best for aim, best in zip(aims, held, strict=True))
            * (1 + BY_WIDTH * (_faces(made.refaced) - _faces(made.choices)) / made.box.housing.width)
            for made in drafter.drafts.values()
            if made and made.fits and made.refaced and made.refaced not in drafter.drafts
        }
        if not expected or (holding and min(expected.values()) > 1 - WORTH_A_DRAFT):
            return
        drafter.draft(min(expected, key=expected.__getitem__))


def _faces(choices: Sequence[Choice]) -> float:
    return float(sum(choice.pair.width for choice in choices))
