"""The proportions in which a pot housing differs from a split one."""

from dataclasses import dataclass

from hoist.shapes.casings import BOSS_DRAFT
from hoist.sizing.components.housings.covers import cover_radius
from hoist.sizing.components.housings.rules import Proportions
from hoist.sizing.tools.series import round_up, thread_at_least
from hoist.tables.bearings import Bearing

COVER_GAP = 2.0  # between the covers of neighbouring shafts


@dataclass(frozen=True)
class PotProportions(Proportions):
    """`screw` is the lid's. It carries no tooth force, so it is about as thick as the wall."""

    @classmethod
    def for_stage(cls, distance: float, peak_force: float) -> "PotProportions":
        usual = Proportions.for_stage(distance, 0.0)
        return cls(usual.wall, thread_at_least(max(6, 0.85 * usual.wall)), usual.foot_screw)

    @property
    def side_clearance(self) -> float:
        """Wider than the gears need, so that a small pot has room for its hatch beside the rim."""
        return self.wall + 4

    @property
    def flange_width(self) -> float:
        """Of the joint face: a screw's head, and a land on each side of it."""
        return round_up(max(self.screw.socket_head_diameter + 7, 2.4 * self.screw.nominal, self.wall + 6))

    @property
    def flange_reach(self) -> float:
        return self.flange_thickness + self.screw.socket_head_height

    @property
    def rail_reach(self) -> float:
        """A wrench on a foot's screw passes the lid's screws."""
        return self.flange_reach + self.foot_screw.tool_diameter + 1


def cover_room(bearing: Bearing) -> float:
    """From a shaft's axis to where its neighbour's room may begin."""
    return cover_radius(bearing) + COVER_GAP / 2


def boss_foot(bearing: Bearing, length: float) -> float:
    """The radius of a cast boss at the wall."""
    return cover_radius(bearing) + BOSS_DRAFT * length
