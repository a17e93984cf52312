"""Chooses the spur gears of a gearbox, and has its surroundings design all the rest.

The gears set the loads on shafts and bearings, and those set the room that the gears must leave. So the most
promising trains are drafted with their shafts and housings, and the best draft is designed in full. Where
none holds, search and full design take turns until every check does, or until it is clear which fails.
"""

from collections.abc import Sequence
from dataclasses import replace
from functools import partial

from hoist.ledger import Ledger, Remedy
from hoist.sizing.concepts.interface import adopt_best
from hoist.sizing.concepts.spur.demand import learned_demand
from hoist.sizing.concepts.spur.drafting import draft_best, unbeaten
from hoist.sizing.concepts.spur.surroundings import AnyBox, AnyTask, Surroundings
from hoist.sizing.gears.candidates import Choice
from hoist.sizing.gears.demand import Demand
from hoist.sizing.gears.given import given_train
from hoist.sizing.gears.mass import as_stages, pinned_teeth
from hoist.sizing.gears.search import search
from hoist.sizing.gears.train_measure import scores_for
from hoist.sizing.tools.settle import settle
from hoist.spec.gearbox import StageSpec

ATTEMPTS = 10
FREE_ATTEMPTS = 2  # after these, the room only grows, so that the attempts cannot go in circles
TIGHTENINGS = 2  # attempts after the first design that holds, to find one more
WORTH_A_DESIGN = 0.015  # of the score; a smaller gain is within the error of the search's estimate
MENDABLE = 1.05  # utilisation of a rating that a wider face is likely to bring down
FINISHES = 2  # drafts that are designed in full before the search is asked instead
FAR_BETTER = 1.2  # the search follows up a weak draft that is so much better, as soft gears can be in cost

Tried = dict[tuple[Choice, ...], tuple[Ledger, AnyBox]]


def choose_unit(ledger: Ledger, around: Surroundings[AnyTask, AnyBox]) -> AnyBox:
    tried: Tried[AnyBox] = {}
    if given_train(around.specs) or around.task.aim.rank or not _finish_drafts(ledger, around, tried):
        _search_until_proven(ledger, around, tried)
    return adopt_best(ledger, around.task, tried.values())


def _size_with(
    ledger: Ledger, task: AnyTask, around: Surroundings[AnyTask, AnyBox], gears: tuple[Choice, ...]
) -> AnyBox:
    """Size and prove all with gears that an earlier search found."""
    record, unit, _ = replace(around, task=task).design(ledger, gears)
    ledger.adopt(record)
    return unit


def _finish_drafts(ledger: Ledger, around: Surroundings[AnyTask, AnyBox], tried: Tried[AnyBox]) -> bool:
    """Design the best drafts in full and add them to `tried`. Return whether that settles the choice."""
    score = around.task.aim.score
    ranked = sorted((each for each in draft_best(around) if each.fits), key=lambda each: score(each.measure))
    drafts = [each for each in ranked if each.holds]
    for _ in range(FINISHES):
        if not drafts:
            break
        best = drafts.pop(0)
        record, unit, _ = around.design(ledger, best.choices)
        if record.fails_only_for(Remedy.OTHER_DRIVE | Remedy.TACKLE, since=ledger):
            rivals = tuple(partial(_size_with, around=around, gears=each) for each in unbeaten(drafts, best))
            tried[best.choices] = record, replace(unit, rivals=rivals)
            return bool(score(best.measure) <= FAR_BETTER * score(ranked[0].measure))
        tried[best.choices] = record, unit
        if record.calls_for(Remedy.MOTOR_DISTANCE):
            drafts = [each for each in drafts if each.span >= unit.least_span]
    return False


def _search_until_proven(ledger: Ledger, around: Surroundings[AnyTask, AnyBox], tried: Tried[AnyBox]) -> None:
    """Design the search's best gears in full, and search again with the room that their shafts took."""
    found: list[tuple[Choice, ...]] = []  # by attempt
    proven: list[tuple[Choice, ...]] = []
    specs = around.specs
    train, wanted, last = None, specs, ATTEMPTS

    def attempt(demand: Demand) -> tuple[None, Demand]:
        nonlocal train, wanted, last
        near = [as_stages(*each).gears for each in zip(specs, proven[0], strict=True)] if proven else []
        choices = given_train(specs) or search(demand, wanted, near)
        number, repeated = len(found), choices in found
        found.append(choices)
        if proven and (repeated or _expected_gain(demand, specs, choices, proven[0]) < WORTH_A_DESIGN):
            return None, demand
        if choices not in tried:
            record, unit, train = around.design(ledger, choices, train)
            tried[choices] = record, unit
        record, unit = tried[choices]
        if record.fails_only_for(Remedy.OTHER_DRIVE, since=ledger):
            proven.append(choices)
            last = min(last, number + TIGHTENINGS)
        circling = repeated and number - len(set(found)) >= 2
        if number == last or len(proven) > 1 or given_train(specs) or circling:
            return None, demand
        widen = choices not in proven and (number >= FREE_ATTEMPTS or repeated or bool(proven))
        # Teeth that are only a little too weak on their real shafts stay, and get wider faces.
        narrow = not repeated and wanted == specs and _only_narrow(record)
        wanted = tuple(map(pinned_teeth, specs, choices)) if narrow else specs
        return None, learned_demand(demand, record, unit, widen)

    settle(attempt, around.first_demand(), ATTEMPTS)


def _expected_gain(
    demand: Demand, specs: Sequence[StageSpec], new: Sequence[Choice], old: Sequence[Choice]
) -> float:
    """The estimated share of mass, size or cost that the `new` gears save against the `old` ones."""
    scores = (
        scores_for(
            [demand.task.aim], demand, [as_stages(*each) for each in zip(specs, choices, strict=True)]
        ).item()
        for choices in (new, old)
    )
    return float(1 - next(scores) / next(scores))


def _only_narrow(record: Ledger) -> bool:
    failed = record.failed
    return bool(failed) and all(c.remedy & Remedy.STRONGER_TEETH and c.utilisation < MENDABLE for c in failed)
