"""Gives a concept 0 to 4 points for each criterion of the comparison, from its measurements."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

from hoist.comparing.records import Cost, Measurements
from hoist.spec.comparing import MOST_POINTS

# The excess over the best concept that costs one point. A volume varies more than a mass, and a count of
# few parts more still.
STEPS = {"compactness": 0.20, "mass": 0.10, "manufacture": 0.10, "assembly": 0.10, "maintenance": 0.50}
FASTENER = 0.25  # of the work of fitting any other piece
RATIO_STEP = 0.02  # each full step of the ratio's error costs one point
USUAL_RATIOS = {"spur": 6.0, "planetary": 13.0, "worm": 60.0}  # the largest usual ratio of one stage


@dataclass(frozen=True)
class Candidate:
    measurements: Measurements
    cost: Cost
    ok: bool

    @property
    def amounts(self) -> dict[str, float]:
        """The figure for each criterion that is judged against the best concept. Less is better."""
        measured = self.measurements
        return {
            "compactness": measured.drive_volume,
            "mass": measured.mass,
            "manufacture": self.cost.drive,
            "assembly": measured.made_pieces + measured.bought_pieces - (1 - FASTENER) * measured.fasteners,
            "maintenance": measured.service_parts,
        }

    @property
    def unusual_stages(self) -> int:
        return sum(ratio > USUAL_RATIOS[kind] for kind, ratio in self.measurements.stages)

    @property
    def has_worm(self) -> bool:
        return any(kind == "worm" for kind, _ in self.measurements.stages)


def excesses(candidate: Candidate, field: Sequence[Candidate]) -> dict[str, float]:
    """The share by which each figure exceeds the best concept's. A failed one is best only if all fail."""
    standard = [each for each in field if each.ok] or field
    best = {key: min(each.amounts[key] for each in standard) for key in STEPS}
    return {key: amount / best[key] - 1 if best[key] else 0.0 for key, amount in candidate.amounts.items()}


def award(candidate: Candidate, field: Sequence[Candidate]) -> dict[str, int]:
    """The points of a concept for each criterion. `field` is all compared concepts, this one included."""
    measured = candidate.measurements
    lost = {
        key: math.floor(max(excess, 0) / STEPS[key] + 0.5)
        for key, excess in excesses(candidate, field).items()
    }
    lost["assembly"] += measured.gears_in_drum
    lost["maintenance"] += measured.gears_in_drum + candidate.has_worm
    # Sizing spends every reserve above the required safeties, so what is left says nothing of a concept.
    lost["safety"] = 0 if candidate.ok else MOST_POINTS
    lost["ratio"] = math.floor(abs(measured.ratio_error) / RATIO_STEP) + candidate.unusual_stages
    return {key: max(MOST_POINTS - points, 0) for key, points in lost.items()}
