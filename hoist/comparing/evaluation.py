"""The weighted evaluation of concepts: technical value, ranks, and the weights that change the winner."""

from collections.abc import Mapping

from hoist.comparing.records import Shift
from hoist.spec.comparing import MOST_POINTS

Values = Mapping[str, float]  # by criterion
DIGITS = 9  # values that agree to so many decimals are tied


def score(points: Values, weights: Values) -> float:
    return sum(weight * points[key] for key, weight in weights.items())


def technical_value(points: Values, weights: Values) -> float:
    """A concept's weighted sum of points, divided by that of an ideal concept with full points.

    >>> technical_value({"mass": 4, "assembly": 2}, {"mass": 1, "assembly": 3})
    0.625
    """
    return score(points, weights) / (MOST_POINTS * sum(weights.values()))


def ranks(points: Mapping[str, Values], weights: Values) -> dict[str, int]:
    """The rank of each concept by its technical value. Equal values share a rank: 1, 1, 3."""
    values = {concept: round(technical_value(each, weights), DIGITS) for concept, each in points.items()}
    return {concept: 1 + sum(other > value for other in values.values()) for concept, value in values.items()}


def shifts(points: Mapping[str, Values], weights: Values, winner: str, criterion: str) -> tuple[Shift, ...]:
    """The nearest weights of a criterion, below and above its present one, at which a rival ties the winner.

    The lead over a rival is linear in one weight, with their difference in points as its slope. The ideal
    sum changes too, but alike for all.
    """
    others = {key: weight for key, weight in weights.items() if key != criterion}
    if not any(others.values()):
        return ()  # the only weight that counts scales all sums alike
    below, above = [], []
    for rival, theirs in points.items():
        if slope := points[winner][criterion] - theirs[criterion]:
            level = round((score(theirs, others) - score(points[winner], others)) / slope, DIGITS) + 0.0
            # Of two that draw level at once, the one with the steeper slope leads beyond.
            if slope < 0:
                above.append((level, slope, rival))
            elif level >= 0:
                below.append((level, slope, rival))
    nearest = (max(below, default=None), min(above, default=None))
    return tuple(Shift(found[0], found[2]) for found in nearest if found)
