"""Where each concept's path runs through the morphological box."""

from collections.abc import Sequence
from dataclasses import dataclass

from hoistcad.compare.records import Feature

# The share of an option's width that the paths spread over, and the most that one lane takes of it.
SPREAD, WIDEST_LANE = 0.84, 0.2


@dataclass(frozen=True)
class Stop:
    """Where a concept's path crosses a row of the morphological box, in per cent of the box's width."""

    concept: str
    place: float
    place_above: float | None  # None where the path begins


def stops(box: Sequence[Feature], concepts: Sequence[str]) -> list[list[Stop]]:
    """For each row of the morphological box, the places at which the concepts' paths cross it."""
    rows = []
    above: dict[str, float] = {}
    for feature in box:
        here = _places(feature, concepts)
        rows.append([Stop(concept, place, above.get(concept)) for concept, place in here.items()])
        above = here
    return rows


def _places(feature: Feature, concepts: Sequence[str]) -> dict[str, float]:
    lane = min(WIDEST_LANE, SPREAD / len(concepts))
    places = {}
    for column, option in enumerate(feature.options):
        passing = [concept for concept in concepts if concept in option.concepts]
        for index, concept in enumerate(passing):
            offset = lane * (index - (len(passing) - 1) / 2)
            places[concept] = round(100 * (column + 0.5 + offset) / len(feature.options), 2)
    return places
