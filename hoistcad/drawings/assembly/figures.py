"""A view or section before it has a place on a sheet."""

import math
from collections.abc import Container, Sequence
from dataclasses import dataclass, field
from functools import cached_property

import manifold3d
import numpy as np

from assemblies.roles import Role
from hoistcad.drawings.assembly.items import Item, box_round, keys_turned_into
from hoistcad.drawings.sheet import Point, Rect, standard_scale
from hoistcad.drawings.sheet.paper import crossing, segments
from hoistcad.drawings.views import Camera, Projection, outline, section
from hoistcad.graphics.pictures.surfaces import Array
from parts.bearing import rolling_bearing
from parts.brake import guided_disc, inner_disc
from parts.cover import o_ring
from parts.kernel.primitives import annulus
from parts.spring import compression_spring

PIXEL, MOST_PIXELS = 0.3, 900_000  # mm on the paper; of one figure
INSETS = (3.5, 2.2, 1.4, 0.9, 0.45, 0.2)  # mm on the paper from a leader's dot to the edge of a cut face
OVERHANG = 10.0  # mm of a shaft that is broken off
CLEAR = 0.6  # mm on the paper from a leader's dot to any line, on a part that is not in a cutting plane
# An outside view skips the parts that lie within a casing. It knows them by their roles or their makers.
ENCLOSED_ROLES = {Role.GEAR, Role.RING_GEAR, Role.PLANET_CARRIER}
ENCLOSED = {rolling_bearing, o_ring, compression_spring, inner_disc, guided_disc, annulus}


@dataclass(eq=False)
class AssemblyView:
    name: str
    frame: Camera
    items: list[Item]
    seen: Projection
    scale: float
    cut: bool
    letter: str = ""  # of a cutting plane that is marked in the outside views
    broken_out: bool = False  # shows a window only
    context: Sequence[Item] = ()  # shafts of another group, which are broken off at the figure's edge
    balloons: dict[int, list[Point]] = field(default_factory=dict)  # by position

    @property
    def bounds(self) -> Rect:
        return Rect(*self.seen.bounds)

    @property
    def size(self) -> Point:
        return self.bounds.width * self.scale, self.bounds.height * self.scale

    def spots(self, in_plane: bool, wanted: Container[int]) -> dict[int, list[Point]]:
        """By position, the points at which a leader may end.

        Either on the pieces in the cutting plane, or on all that are seen too well to be mistaken.
        """
        found: dict[int, list[Point]] = {}
        for item in self.items:
            if item.number in wanted and (own := self.spots_on(item, in_plane)):
                found.setdefault(item.number, []).extend(own)
        return found

    def spots_on(self, item: Item, in_plane: bool) -> list[Point]:
        spot = self.seen.spots.get(item)
        if not spot or item in self.context:
            return []
        # A rope is thin, but not to be mistaken.
        plain = self._in_plane(item) if in_plane else item.part.rope or self._clear(spot)
        return (self._on_cut_face(item) or [spot]) if plain else []

    def _on_cut_face(self, item: Item) -> list[Point]:
        """Points on a cut face that are well away from its edges."""
        if item in self.seen.cuts:
            face = manifold3d.CrossSection(self.seen.cuts[item])
            for inset in INSETS:
                core = face.offset(-inset / self.scale, manifold3d.JoinType.Miter)
                if loops := core.to_polygons():
                    own = np.concatenate([(loop + np.roll(loop, 1, axis=0)) / 2 for loop in loops])
                    return [(x, y) for x, y in own[:: 1 + len(own) // 60].tolist()]
        return []

    def _in_plane(self, item: Item) -> bool:
        return item in self.seen.cuts or (
            self.cut and item.stays_whole(self.frame) and item.meets(self.frame)
        )

    def _clear(self, spot: Point) -> bool:
        return not crossing(self._segments, Rect(*spot, *spot).grown(CLEAR / self.scale)).any()

    @cached_property
    def _segments(self) -> Array:
        return np.ascontiguousarray(np.vstack([segments(line) for line in self.seen.lines]).T)


def outside(name: str, items: Sequence[Item], frame: Camera, scale: float) -> AssemblyView:
    exposed = (item for item in items if item.part.maker not in ENCLOSED and item.role not in ENCLOSED_ROLES)
    pieces = [piece for item in exposed for piece in item.pieces(light=True)]
    seen = outline(pieces, frame, _resolution(extents(items, frame), scale))
    return AssemblyView(name, frame, list(items), seen, scale, False)


def cut_through(
    name: str,
    items: Sequence[Item],
    frame: Camera,
    room: Point,
    largest: float = 1,
    shafts: Sequence[Item] = (),
) -> AssemblyView:
    """A section at the largest scale that fits `room`. It also shows the `shafts` that reach into it."""
    turned = keys_turned_into([*items, *shafts], frame)
    kept, context = [i for i in turned[: len(items)] if i.box_in(frame)[0, 2] < 0], turned[len(items) :]
    window = Rect(*box_round(kept, frame)[:, :2].ravel().tolist()).grown(OVERHANG)
    context = [i for i in context if i.meets(frame) and window.meets(Rect(*i.box_in(frame)[:, :2].ravel()))]
    size = extents(kept, frame)
    scale = standard_scale(size, room, largest)
    seen = _section(kept + context, frame, _resolution(size, scale), window)
    return AssemblyView(name, frame, kept + context, seen, scale, True, context=context)


def broken_out(name: str, items: Sequence[Item], frame: Camera, window: Rect, scale: float) -> AssemblyView:
    """A partial section, which shows only what the plane cuts within a window."""
    kept = [i for i in items if i.meets(frame) and window.meets(Rect(*i.box_in(frame)[:, :2].ravel()))]
    seen = _section(kept, frame, _resolution((window.width, window.height), scale), window)
    return AssemblyView(name, frame, kept, seen, scale, True, broken_out=True)


def extents(items: Sequence[Item], frame: Camera) -> Point:
    width, height, _ = np.ptp(box_round(items, frame), axis=0).tolist()
    return width, height


def _section(
    items: Sequence[Item], frame: Camera, resolution: float, window: Rect | None = None
) -> Projection:
    whole = {item for item in items if item.stays_whole(frame)}
    # Light meshes would bend cut faces. Of these, only the drum's grooves are too heavy in full.
    light = {item for item in items if item.role is Role.DRUM or not item.meets(frame)}
    pieces = [piece for item in items for piece in item.pieces(item in light)]
    return section(pieces, frame, whole, resolution, window)


def _resolution(size: Point, scale: float) -> float:
    return max(PIXEL / scale, math.sqrt(size[0] * size[1] / MOST_PIXELS))
