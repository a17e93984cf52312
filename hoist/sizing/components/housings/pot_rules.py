"""The proportions in which a pot housing differs from a split one."""

from dataclasses import dataclass

from hoist.sizing.components.housings.covers import cover_radius
from hoist.sizing.components.housings.rules import Proportions
from hoist.sizing.tools.series import round_up, thread_at_least
from hoist.tables.bearings import Bearing

COVER_GAP = 2.0  # between the covers of neighbouring shafts


@dataclass(frozen=True)
class PotProportions(Proportions):
    """The proportions of a one-piece housing. The lid's `screw` carries no tooth force, so it is thin."""

    @classmethod
    def for_stage(cls, distance: float, peak_force: float) -> "PotProportions":
        usual = Proportions.for_stage(distance, 0.0)
        return cls(usual.wall, thread_at_least(max(6, 0.85 * usual.wall)), usual.foot_screw)

    @property
    def side_clearance(self) -> float:
        """The gap beside the gears. It is wide enough for a small housing to take its inspection cover."""
        return self.wall + 4

    @property
    def flange_width(self) -> float:
        """The width of the lid's joint face: a screw's head, and a land on each side of it."""
        return round_up(max(self.screw.socket_head_diameter + 7, 2.4 * self.screw.nominal, self.wall + 6))

    @property
    def flange_reach(self) -> float:
        return self.flange_thickness + self.screw.socket_head_height

    @property
    def rail_reach(self) -> float:
        """How far the feet stand out from the inside, so that a wrench on their screws passes the lid's."""
        return self.flange_reach + self.foot_screw.tool_diameter + 1


def cover_room(bearing: Bearing) -> float:
    """The distance from a shaft's axis that its bearing cover needs, with half the gap to the next cover."""
    return cover_radius(bearing) + COVER_GAP / 2
