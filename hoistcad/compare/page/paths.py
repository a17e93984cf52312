"""Where each concept's path runs through the morphological box."""

from collections.abc import Sequence

from hoistcad.compare.records import Feature

# The share of an option's width that the paths spread over, and the most that one lane takes of it.
SPREAD, WIDEST_LANE = 0.84, 0.2


def crossings(feature: Feature, concepts: Sequence[str]) -> dict[str, float]:
    """Where each concept's path crosses this row of the box, in per cent of the box's width."""
    lane = min(WIDEST_LANE, SPREAD / len(concepts))
    places = {}
    for column, option in enumerate(feature.options):
        passing = [concept for concept in concepts if concept in option.concepts]
        for index, concept in enumerate(passing):
            offset = lane * (index - (len(passing) - 1) / 2)
            places[concept] = round(100 * (column + 0.5 + offset) / len(feature.options), 2)
    return places
