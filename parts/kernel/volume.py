"""A solid's volume, faster than `Shape.Volume`: of equal spline faces, only one is integrated."""

import cadquery as cq
import numpy as np
from OCP.BRepGProp import BRepGProp_Domain, BRepGProp_Face, BRepGProp_Vinert
from OCP.GeomAbs import GeomAbs_BSplineSurface
from OCP.gp import gp_Pnt
from OCP.TopoDS import TopoDS_Face

from parts.kernel.likeness import Copy, alike
from parts.kernel.splines import Array
from parts.kernel.topology import faces_of, surface_kind


def volume_of(solid: cq.Shape) -> float:
    """The sum of the cones from one apex over all faces, as in `Shape.Volume`.

    >>> round(volume_of(cq.Solid.makeBox(1, 2, 3)), 6)
    6.0
    """
    splines: list[TopoDS_Face] = []
    others: list[TopoDS_Face] = []
    for face in faces_of(solid.wrapped):
        (splines if surface_kind(face) == GeomAbs_BSplineSurface else others).append(face)
    groups = alike(splines)
    if len(groups) == len(splines):
        return solid.Volume()
    apex = np.mean([frame[0] for copies in groups for _, frame in copies if frame is not None], axis=0)
    return sum(_cone(face, apex) for face in others) + sum(_cones(copies, apex) for copies in groups)


def _cones(copies: list[Copy], apex: Array) -> float:
    """A cone's volume is linear in its apex. So all copies' cones are the first's, from the mean of the
    places that the apex has in their frames."""
    frames = [frame for _, frame in copies if frame is not None]
    if len(frames) < 2:
        return _cone(copies[0].face, apex)
    seen = np.mean([frame[1:] @ (apex - frame[0]) for frame in frames], axis=0)
    return len(copies) * _cone(copies[0].face, frames[0][0] + seen @ frames[0][1:])


def _cone(face: TopoDS_Face, apex: Array) -> float:
    cone = BRepGProp_Vinert()
    cone.SetLocation(gp_Pnt(*apex))
    if face.NbChildren():
        cone.Perform(BRepGProp_Face(face), BRepGProp_Domain(face))
    else:  # it has its surface's own bounds
        cone.Perform(BRepGProp_Face(face))
    return float(cone.Mass())
