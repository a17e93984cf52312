"""The data with which the comparison's page evaluates the concepts anew when a weight's slider is moved."""

import math
from collections.abc import Mapping
from typing import Any

from hoist.spec.comparing import MOST_POINTS
from hoistcad.compare.records import Comparison
from hoistcad.compare.verdict import sentences
from hoistcad.text.language import Language


def evaluation(comparison: Comparison, letters: Mapping[str, str]) -> dict[str, Any]:
    """The points, weights and texts for the page's script. The cheapest concept is first: it wins a tie."""
    rated = sorted(
        (entry for entry in comparison.entries if entry.points),
        key=lambda entry: (entry.cost.total if entry.cost else math.inf, entry.concept),
    )
    return {
        "rated": [
            {
                "concept": entry.concept,
                "title": entry.title,
                "ok": entry.ok,
                "letter": letters[entry.concept],
                "tint": list(letters).index(entry.concept),
                "points": {key: point.value for key, point in entry.points.items()},
            }
            for entry in rated
        ],
        "weights": {criterion.key: criterion.weight for criterion in comparison.criteria},
        "titles": {criterion.key: criterion.title for criterion in comparison.criteria},
        "best": MOST_POINTS,
        "words": _words(comparison.language),
        "verdict": sentences(comparison.language),
        "decimalMark": comparison.language.decimal_mark,
    }


def slider_end(comparison: Comparison) -> float:
    """The upper end of all the weights' sliders: twice the largest weight."""
    return 2 * max((criterion.weight for criterion in comparison.criteria), default=0) or 1


def _words(language: Language) -> dict[str, str]:
    """The translated sentences for the page's script, which fills in their values."""
    say = language.say
    return {
        "leads": say("With these weights the winner is: {concept}, with a technical value of {value}."),
        "tie": say("Level at {value}: {level}. The lowest cost estimate decides for: {concept}."),
        "noneHolds": say("No concept passes all its checks, so none can win."),
        "noWeights": say("With all weights at zero, nothing can be decided."),
        "moved": say("These are not the weights of the spec."),
        "above": say("Above a weight of {weight} ({change}): {concept}"),
        "below": say("Below a weight of {weight} ({change}): {concept}"),
        "atZero": say("Level at a weight of {weight} ({change}): {concept}"),
        "firm": say("No weight here changes the winner."),
        "winner": say("Winner"),
        "rank": say("Rank {rank}"),
        "ideal": say("ideal: {sum}"),
    }
