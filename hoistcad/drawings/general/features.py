"""What can be measured on a solid: its round faces, its flat faces, and whether it is a plate."""

import math
from collections import defaultdict
from dataclasses import dataclass, replace
from functools import cached_property

import cadquery as cq
import numpy as np
from OCP.BRepAdaptor import BRepAdaptor_Surface
from OCP.BRepClass3d import BRepClass3d_SolidClassifier
from OCP.gp import gp_Pnt
from OCP.TopAbs import TopAbs_IN

from hoistcad.drawings.contours import SAME
from hoistcad.drawings.sheet.geometry import Array

# A bore or a rim that reaches further round is given by its diameter.
CLOSED_BORE, CLOSED_RIM = 1.1 * math.pi, 1.5 * math.pi
SLENDER = 3  # a plate is at least so many times as long as it is thick
PROBE = 0.05  # mm beyond a hole's end at which material is looked for


@dataclass(frozen=True, eq=False)
class Round:
    """The cylindrical faces of one diameter that follow each other on one axis."""

    foot: Array  # the axis' point nearest to the origin
    axis: Array
    diameter: float
    low: float  # along the axis
    high: float
    hollow: bool
    area: float

    @property
    def sweep(self) -> float:
        return self.area / (self.diameter / 2 * (self.high - self.low))

    @property
    def closed(self) -> bool:
        return self.sweep > (CLOSED_BORE if self.hollow else CLOSED_RIM)

    def point(self, along: float) -> Array:
        return self.foot + along * self.axis

    def along(self, direction: Array) -> bool:
        return bool(abs(self.axis @ direction) > 1 - 1e-9)

    def through(self, point: Array) -> bool:
        return bool(np.linalg.norm(point - self.point(float(point @ self.axis))) < SAME)


class SolidFeatures:
    def __init__(self, shape: cq.Shape):
        self.shape, box = shape, shape.BoundingBox()
        self.low = np.array([box.xmin, box.ymin, box.zmin])
        self.high = np.array([box.xmax, box.ymax, box.zmax])
        # For x, y and z: the area of the flat faces square to it, by their place on it.
        self.levels: list[dict[float, float]] = [defaultdict(float) for _ in range(3)]
        faces: dict[tuple[float, ...], list[Round]] = defaultdict(list)
        for face in shape.Faces():
            if face.geomType() == "CYLINDER":
                one = _round(face)
                key = np.round([*one.foot, *one.axis, one.diameter, one.hollow], 3)
                faces[tuple(key.tolist())].append(one)
            elif face.geomType() == "PLANE":
                plane = BRepAdaptor_Surface(face.wrapped).Plane()
                normal = np.abs(plane.Axis().Direction().Coord())
                if normal[axis := int(normal.argmax())] > 1 - 1e-9:
                    self.levels[axis][round(plane.Location().Coord()[axis], 4)] += face.Area()
        self.rounds = [whole for group in faces.values() for whole in _merged(group)]

    @cached_property
    def plate_axis(self) -> int | None:
        """The axis of its thickness, if one outline runs through the whole part."""
        size = self.high - self.low
        axis = int(size.argmin())
        areas, volume = self.levels[axis].values(), self.shape.Volume()
        flat = len(areas) == 2 and all(math.isclose(a * size[axis], volume, rel_tol=1e-5) for a in areas)
        return axis if flat and SLENDER * size[axis] <= size.max() else None

    @cached_property
    def main_axis(self) -> int:
        """A plate's normal, or else the axis that most of the round faces share."""
        if self.plate_axis is not None:
            return self.plate_axis
        return max((2, 0, 1), key=lambda i: sum(r.area for r in self.rounds if r.along(np.eye(3)[i])))

    @cached_property
    def centre(self) -> Round | None:
        """The bore or rim about the main axis that the part is built round, if one stands out."""
        direction = np.eye(3)[self.main_axis]
        rounds = [r for r in self.rounds if r.along(direction) and r.sweep > 0.7 * math.pi]
        rounds = [r for r in rounds if self._within(r.point((r.low + r.high) / 2))]
        ranked = sorted(rounds, key=lambda r: (-r.closed * r.diameter, -r.diameter))
        if rounds and max(r.diameter for r in rounds) > 3 * ranked[0].diameter:
            ranked.sort(key=lambda r: -r.diameter)
        if not ranked or any(
            abs(r.diameter - ranked[0].diameter) < SAME and not r.through(ranked[0].foot) for r in ranked
        ):
            return None
        return ranked[0]

    def is_open(self, hole: Round, upper: bool) -> bool:
        """Whether a hole has no floor or shoulder at this end."""
        end = hole.point(hole.high + PROBE if upper else hole.low - PROBE)
        u = np.cross(hole.axis, (0.31, 0.53, 0.79))
        u *= (hole.diameter / 2 - PROBE) / np.linalg.norm(u)
        for offset in (u, -u):
            self._classifier.Perform(gp_Pnt(*(end + offset).tolist()), 1e-6)
            if self._classifier.State() == TopAbs_IN:
                return False
        return True

    def _within(self, point: Array) -> bool:
        return bool((self.low - SAME < point).all() and (point < self.high + SAME).all())

    @cached_property
    def _classifier(self) -> BRepClass3d_SolidClassifier:
        return BRepClass3d_SolidClassifier(self.shape.wrapped)


def _round(face: cq.Face) -> Round:
    surface = BRepAdaptor_Surface(face.wrapped)
    cylinder = surface.Cylinder()
    origin, own = np.array(cylinder.Location().Coord()), np.array(cylinder.Axis().Direction().Coord())
    axis = own * np.sign(own @ (1, math.e, math.pi))
    ends = [float((origin + v * own) @ axis) for v in (surface.FirstVParameter(), surface.LastVParameter())]
    hollow = (face.wrapped.Orientation().name == "TopAbs_REVERSED") == cylinder.Direct()
    foot = origin - (origin @ axis) * axis
    return Round(foot, axis, 2 * cylinder.Radius(), min(ends), max(ends), hollow, face.Area())


def _merged(faces: list[Round]) -> list[Round]:
    whole: list[Round] = []
    for face in sorted(faces, key=lambda face: face.low):
        if whole and face.low < (last := whole[-1]).high + SAME:
            whole[-1] = replace(last, high=max(last.high, face.high), area=last.area + face.area)
        else:
            whole.append(face)
    return whole
