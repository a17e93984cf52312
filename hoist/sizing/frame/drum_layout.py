"""Lays out the drum on its two welded-in shafts. The driven end locates; z runs from that shaft's tip."""

from dataclasses import dataclass, replace
from typing import NamedTuple

from hoist.kinds import Torque
from hoist.provenance import scalar
from hoist.shapes import DrumTube, Section, Shaft
from hoist.shapes.casings import Bore
from hoist.shapes.winches import GearedSwitch
from hoist.sizing.components.housings.covers import FLOAT, SEAL_WALL
from hoist.sizing.components.shafts.layout import END_CLEARANCE
from hoist.sizing.components.shafts.records import Seat
from hoist.sizing.components.shafts.shrinking import ShrunkSeat
from hoist.sizing.components.shafts.turning import (
    HUB_CLASS,
    SEAL_CLASS,
    KeyedSeat,
    Turning,
    fillet_room,
    ring_room,
)
from hoist.sizing.tools.series import round_up
from hoist.stated import STATICS, derived, laid_out, solved
from hoist.tables.seals import Seal

WELD_CLASS = "h9"
SPIGOT = 3.0  # the least of a disc that centres in the tube
SWITCH_SHAFT, SWITCH_DEPTH = 12.0, 25.0  # the shaft's end that turns a geared limit switch
RIDER_CLASS = "h6"  # a long hollow shaft must slide on, and off again


class Rider(NamedTuple):
    """A gear unit that rides on the drum's shaft, between a retaining ring and a shoulder."""

    bore: float
    hub_length: float
    force: float  # downwards in the hub's middle, at the rated load
    moment: float  # of what overhangs that middle

    @property
    def shoulder(self) -> float:
        """The z of the hub's end towards the drum."""
        return ring_room(self.bore) + self.hub_length

    @property
    def middle(self) -> float:
        return self.shoulder - self.hub_length / 2

    def moment_at(self, bore: Bore) -> float:
        """The bending moment in the middle of the bearing next to it."""
        return self.moment + self.force * (self.hub_length / 2 + _before(bore) + bore.bearing.width / 2)


def _before(bore: Bore) -> float:
    """The distance from the seat of a hub to the driven end's bearing."""
    return END_CLEARANCE + bore.cover.height + bore.cover.spigot_length


@dataclass(frozen=True)
class DrumShaftEnd:
    """One end of the drum: from outside in, the bearing, a sealed collar, and the seat welded in the disc."""

    bore: Bore
    seat_depth: float  # of the bearing in its pedestal
    seal: Seal  # on the collar
    weld_seat: float
    disc_thickness: float
    overhung: float = 0.0  # the moment that a gear unit on the shaft passes through the bearing
    # With several layers of rope:
    layered: bool = False
    side_room: float = 0.0  # outside the disc, for the rope's clamps
    overhang: float = 0.0  # of the level wind, beyond the tube
    clamp_depth: float = 0.0  # of the flange, that the clamps' holes need

    @property
    def wall(self) -> float:
        """The pedestal's thickness from the bearing's inner face to its side towards the drum."""
        return round_up(FLOAT + SEAL_WALL + self.seal.width)

    @property
    def weld_room(self) -> float:
        """The length of the shaft's seat that stays free outside the disc, for the weld."""
        return round_up(4 + self.weld_seat / 15)

    @property
    def reach(self) -> float:
        """The distance from the bearing's inner face to the end disc."""
        return self.wall + END_CLEARANCE + max(self.weld_room, self.side_room, self.overhang - self.flange)

    @property
    def lever(self) -> float:
        """The distance from the bearing's middle to the end disc."""
        return self.bore.bearing.width / 2 + self.reach

    def lever_for(self, force: float, beyond: float, name: str = "lever") -> float:
        """The lever on which the bearing's `force` gives the largest moment, this far `beyond` the disc.

        An overhung moment bends the other way, and acts alone when the rope is at the drum's far end.
        """
        sizes = {"a": laid_out("bearing_distance", self.lever), "s": beyond}
        if not self.overhung:
            return scalar(derived(name, "a + s", **sizes))
        moment = solved("overhung_moment", self.overhung, STATICS, Torque)
        return scalar(derived(name, "maximum(a + s, M / F)", **sizes, M=moment, F=force))

    @property
    def flange(self) -> float:
        """The part of the disc's thickness that lies outside the tube. The rest centres in its bore."""
        if self.layered:
            return self.disc_thickness - SPIGOT
        return min(round_up(0.6 * self.disc_thickness), self.disc_thickness - SPIGOT)


@dataclass(frozen=True)
class DrumUnit:
    tube: DrumTube
    flange_diameter: float
    ends: tuple[DrumShaftEnd, DrumShaftEnd]  # driven, idle
    coupling_seat: Seat
    shaft: Shaft  # both shafts, with the tube as a hollow section between them
    bearing_starts: tuple[float, float]
    tube_start: float
    rider: Rider | None = None  # in place of a coupling

    @property
    def rider_seat(self) -> KeyedSeat:
        """The seat of a gear unit that rides on the shaft, which always has keys."""
        assert isinstance(self.coupling_seat, KeyedSeat)
        return self.coupling_seat

    @property
    def supports(self) -> tuple[float, float]:
        drive, idle = (
            z + e.bore.bearing.width / 2 for z, e in zip(self.bearing_starts, self.ends, strict=True)
        )
        return drive, idle

    @property
    def switch(self) -> GearedSwitch | None:
        """The geared limit switch on the idle shaft's end, where the drum has several layers."""
        cover = self.ends[1].bore.cover
        past_screws = max(cover.thickness + cover.screws.head_height - cover.height, 0.0) + END_CLEARANCE
        return GearedSwitch(SWITCH_SHAFT, SWITCH_DEPTH, past_screws) if self.ends[1].layered else None

    @property
    def stubs(self) -> tuple[tuple[float, Shaft], tuple[float, Shaft]]:
        """The two shafts as parts, each with the z at which it starts."""
        whole = self.shaft
        cut = next(i for i, section in enumerate(whole.sections) if section.bore)
        start = whole.edges[cut + 1]
        drive = Shaft(whole.sections[:cut], whole.keyways, (*whole.grooves[2:], whole.grooves[0]))
        groove = replace(whole.grooves[1], start=whole.grooves[1].start - start)
        return (0.0, drive), (start, Shaft(whole.sections[cut + 1 :], (), (groove,)))


def lay_out_drum(
    tube: DrumTube,
    flange_diameter: float,
    ends: tuple[DrumShaftEnd, DrumShaftEnd],
    seat: Seat,
    hub_length: float,
    rider: Rider | None = None,
) -> DrumUnit:
    drive, idle = ends
    bearing, cover = drive.bore.bearing, drive.bore.cover
    assert cover.seal is not None
    turning = Turning(0.0)
    if isinstance(seat, ShrunkSeat):
        turning.shrink_seat(
            hub_length + fillet_room(seat.diameter), "drive coupling seat", seat.diameter, seat.shrink
        )
    elif rider:
        turning.to(rider.shoulder, "drive hub seat", seat.diameter, RIDER_CLASS)
        turning.keyway("drive hub", seat, rider.middle)
    else:
        turning.to(hub_length + fillet_room(seat.diameter), "drive coupling seat", seat.diameter, HUB_CLASS)
        turning.keyway("drive coupling", seat, hub_length / 2)
    first = turning.end + _before(drive.bore)
    turning.seal_seat(first - ring_room(bearing.bore), "drive seal seat", cover.seal.shaft)
    turning.ring("drive ring", bearing.bore, first, -1)
    turning.bearing_seat(first + bearing.width, "drive bearing seat", bearing)
    disc = turning.end + drive.reach
    turning.to(disc - drive.weld_room, "drive collar", drive.seal.shaft, SEAL_CLASS)
    turning.to(disc + drive.disc_thickness, "drive weld seat", drive.weld_seat, WELD_CLASS)

    tube_start = disc + drive.flange
    disc = tube_start + tube.length + idle.flange  # the far disc's outer face
    hollow = disc - idle.disc_thickness - turning.end
    turning.sections.append(Section("tube", tube.bore + 2 * tube.wall, hollow, bore=tube.bore))
    bearing, second = idle.bore.bearing, disc + idle.reach
    turning.to(disc + idle.weld_room, "idle weld seat", idle.weld_seat, WELD_CLASS)
    turning.to(second, "idle collar", idle.seal.shaft, SEAL_CLASS)
    turning.bearing_seat(second + bearing.width + ring_room(bearing.bore), "idle bearing seat", bearing)
    turning.ring("idle ring", bearing.bore, second + bearing.width, +1)
    if idle.layered:
        beyond = second + idle.seat_depth + idle.bore.cover.height + SWITCH_DEPTH
        turning.to(beyond, "idle seal seat", SWITCH_SHAFT, SEAL_CLASS)
    if rider:
        turning.ring("drive hub ring", rider.bore, rider.shoulder - rider.hub_length, -1)
    return DrumUnit(tube, flange_diameter, ends, seat, turning.shaft(), (first, second), tube_start, rider)
