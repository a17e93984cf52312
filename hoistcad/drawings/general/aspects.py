"""The views that a part gets, in first-angle order round its front view."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from assemblies.solids import Body
from hoistcad.drawings.contours import SAME
from hoistcad.drawings.general.features import SolidFeatures
from hoistcad.drawings.sheet import Point, Rect
from hoistcad.drawings.sheet.geometry import Array
from hoistcad.drawings.views import Camera, Projection, outline, pieces_of, section

PIXELS = 700  # along the part's longest side
ON = 0.06  # mm within which a line from a mesh lies on a face


@dataclass(frozen=True, eq=False)
class Aspect:
    """One view of a part. `column` and `row` count from the front view, to the right and downwards."""

    frame: Camera
    seen: Projection
    bounds: Rect  # exact, unlike the mesh's
    column: int
    row: int
    cut: bool

    @cached_property
    def segments(self) -> Array:
        return np.concatenate([np.stack([line[:-1], line[1:]], axis=1) for line in self.seen.lines])

    def at(self, point: Array) -> Point:
        x, y = (self.frame.matrix[:2, :3] @ point + self.frame.matrix[:2, 3]).tolist()
        return x, y

    def shows(self, along: int, level: float) -> bool:
        """Whether a line is seen at this x (`along` 0) or y (1)."""
        return bool((np.abs(self.segments[..., along] - level) < 5 * SAME).all(axis=1).any())

    def reaches(self, along: int, level: float) -> bool:
        return bool((np.abs(self.segments[..., along] - level) < ON).any())

    def on_circle(self, centre: Point, radius: float) -> list[float]:
        """The angles at which this circle is seen."""
        ends = self.segments - centre
        middles = ends.mean(axis=1)
        on = (np.abs(np.linalg.norm(ends, axis=2) - radius) < 10 * SAME).all(axis=1)
        x, y = middles[on & (radius - np.linalg.norm(middles, axis=1) < ON)].T
        return sorted(np.degrees(np.arctan2(y, x)).tolist())

    def foot(self, along: int, level: float, highest: bool) -> Point:
        """The point of the outline at this level from which an extension line starts."""
        points = self.segments.reshape(-1, 2)
        off = np.abs(points[:, along] - level)
        others = points[off < off.min() + 5 * SAME, 1 - along]
        other = float(others.max() if highest else others.min())
        return (other, level) if along else (level, other)


def front_frame(features: SolidFeatures) -> Camera:
    """The front view: along the main axis, with its origin at the centre or the lower left corner."""
    near, up = np.eye(3)[features.main_axis], np.eye(3)[1 if features.main_axis == 2 else 2]
    right, middle = np.cross(up, near), (features.low + features.high) / 2
    corner = middle - (features.high - features.low) / 2 * (right + up + near)
    origin = features.centre.point(corner @ near) if features.centre else corner
    return Camera(origin, right, up)


def aspects(body: Body, features: SolidFeatures) -> list[Aspect]:
    """The front view along the main axis, the section, and those that show something more."""
    front, middle = front_frame(features), (features.low + features.high) / 2
    origin, (right, up, near) = np.asarray(front.origin), front.matrix[:3, :3]
    plane = origin if features.centre else origin + right * ((middle - origin) @ right)
    pieces, pixel = pieces_of(body), float((features.high - features.low).max()) / PIXELS

    def aspect(frame: Camera, column: int, row: int, cut: bool = False) -> Aspect:
        seen = (section if cut else outline)(pieces, frame, resolution=pixel)
        bounds = Rect.around([frame.at(features.low), frame.at(features.high)])
        return Aspect(frame, seen, bounds, column, row, cut)

    found = [aspect(front, 0, 0), aspect(Camera(plane, near, up), 1, 0, cut=True)]
    across = [face for face in features.rounds if face.closed and not face.along(near)]
    if any(face.along(right) and face.hollow for face in across):
        found.append(aspect(Camera(origin, -near, up), -1, 0))
    stepped = (
        len(features.levels[int(np.abs(right).argmax())]) > 2 and len(features.levels[features.main_axis]) > 2
    )
    if stepped or any(face.along(up) or (face.along(right) and not face.hollow) for face in across):
        found.append(aspect(Camera(origin, right, -near), 0, 1))
    return found
