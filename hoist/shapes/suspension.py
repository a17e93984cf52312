"""The dimensions of a hook with its nut, thrust bearing and crosshead.

The hook's frame has its origin on the trunnions' axis, midway between the cheeks. x runs along the trunnions,
z is up, and the hook lies in the yz plane with its mouth towards -y.
"""

import math
from dataclasses import dataclass

from hoist.fastenings import Screws
from hoist.tables.hooks import HookSize, ThrustBearing
from hoist.tables.rings import RingSize

TRUNNION_FIT = "H9/d9"  # the crosshead must swing freely
SHANK_PLAY = 2.0  # on the diameter, in the crosshead
NECK_GAP = 2.0  # under the crosshead: too little for the bearing to leave its seat when the hook is set down


@dataclass(frozen=True)
class Forging:
    """The forging of a single hook. Its origin is on the shank's axis, at the shoulder on top of the neck."""

    size: HookSize
    plain: float  # length of the shank up to the thread, the undercut included
    threaded: float
    undercut: float  # diameter
    slot_width: float  # across the shank's end, along y, for the locking plate
    slot_depth: float

    @property
    def thread_drill(self) -> float:
        """The diameter at which the thread is modelled."""
        return self.size.thread - self.size.pitch

    @property
    def bowl_centre(self) -> float:
        """The distance from the shank's shoulder down to the centre of the hook's bowl."""
        return float(round(1.25 * self.size.bowl + 1.1 * self.size.back_depth))

    @property
    def depth(self) -> float:
        return self.bowl_centre + self.size.bowl / 2 + self.size.saddle_depth


@dataclass(frozen=True)
class Crosshead:
    """The crosshead that carries the hook: a block centred on the origin, with a trunnion at each end."""

    width: float  # along x, between the cheeks
    breadth: float
    height: float
    hole: float  # for the shank
    seat: float  # diameter of the bearing's recess
    seat_depth: float
    trunnion: float  # diameter
    cheek: float  # thickness; a retaining ring lies on each cheek's outer face
    ring: RingSize

    @property
    def reach(self) -> float:
        """The distance from the crosshead's middle to the end of a trunnion."""
        return (
            self.width / 2 + self.cheek + math.ceil(self.ring.groove_width + max(self.ring.edge_margin, 3.0))
        )


@dataclass(frozen=True)
class HookNut:
    """The round nut on the hook's shank. Its face, z = 0, lies on the thrust bearing, centred by a spigot."""

    diameter: float
    height: float  # up to the floor of the slot; the thread that counts
    spigot: float
    spigot_length: float
    lock_screws: Screws  # in the nut's frame; their grip is the locking plate


@dataclass(frozen=True)
class Hook:
    """The hook with its nut, thrust bearing and crosshead, which hangs between the hook block's cheeks."""

    strength_class: str
    forging: Forging
    bearing: ThrustBearing
    nut: HookNut
    crosshead: Crosshead
    load: float  # N on both trunnions together, with the hoist factor

    @property
    def shoulder_z(self) -> float:
        return -self.crosshead.height / 2 - NECK_GAP

    @property
    def bearing_z(self) -> float:
        return self.crosshead.height / 2 - self.crosshead.seat_depth

    @property
    def nut_z(self) -> float:
        return self.bearing_z + self.bearing.height

    @property
    def top(self) -> float:
        """The height of the nut's locking screws above the trunnions' axis. The nut needs room up to here."""
        screws = self.nut.lock_screws
        return self.nut_z + self.nut.height + screws.grip + screws.head_height

    @property
    def saddle(self) -> float:
        """The distance from the trunnions' axis down to where the sling lies in the hook."""
        return self.drop - self.forging.size.saddle_depth

    @property
    def drop(self) -> float:
        """The distance from the trunnions' axis down to the hook's lowest point."""
        return self.forging.depth - self.shoulder_z
