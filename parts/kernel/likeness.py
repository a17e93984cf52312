"""Finds the spline faces of a solid that are moved copies of each other: teeth, and the turns of a coil."""

from collections.abc import Iterable
from typing import NamedTuple

import numpy as np
from OCP.BRep import BRep_Tool
from OCP.BRepAdaptor import BRepAdaptor_Curve2d, BRepAdaptor_Surface
from OCP.TopoDS import TopoDS_Face

from hoist.vectors import cross
from parts.kernel.splines import Array
from parts.kernel.topology import edges_of

DIGITS = 6  # to which copies agree, in mm and in the surface's parameters
SLENDER = 1e-3  # sine of the angle below which three poles give no frame


class Copy(NamedTuple):
    face: TopoDS_Face
    frame: Array | None  # rows: a point and three unit vectors, which move with the face


def alike(faces: Iterable[TopoDS_Face]) -> list[list[Copy]]:
    """B-spline faces in groups. Copies have the same outline in their parameters, the same numbers of poles,
    and five of the poles in the same places within their frames. A face without a frame stands alone."""
    groups: dict[object, list[Copy]] = {}
    for face in faces:
        surface = BRepAdaptor_Surface(face, False).BSpline()
        rows, columns = surface.NbUPoles(), surface.NbVPoles()
        u, v = rows // 2 + 1, columns // 2 + 1
        picked = (1, 1), (u, 1), (1, v), (u, v), (rows, columns)
        poles = np.array([surface.Pole(i, j).Coord() for i, j in picked])
        frame, key = _frame(*poles[:3]), object()
        if frame is not None:
            figures = np.concatenate([((poles - frame[0]) @ frame[1:].T).ravel(), _outline(face)])
            key = rows, columns, face.Orientation(), (figures.round(DIGITS) + 0.0).tobytes()
        groups.setdefault(key, []).append(Copy(face, frame))
    return list(groups.values())


def _frame(origin: Array, first: Array, second: Array) -> Array | None:
    along, beside = first - origin, second - origin
    normal = cross(along, beside)
    length, area = np.sqrt(along @ along), np.sqrt(normal @ normal)
    if area <= SLENDER * length * np.sqrt(beside @ beside):
        return None
    along, normal = along / length, normal / area
    return np.array([origin, along, cross(normal, along), normal])


def _outline(face: TopoDS_Face) -> list[float]:
    """Start, middle and end of each edge."""
    figures: list[float] = []
    for edge in edges_of(face):
        trace, (first, last) = BRepAdaptor_Curve2d(edge, face), BRep_Tool.Range_s(edge)
        for at in (first, (first + last) / 2, last):
            figures += trace.Value(at).Coord()
    return figures
