"""Walks a shape's faces and edges without CadQuery's wrappers, which cost more than the walk itself."""

from typing import Any

from OCP.BRepAdaptor import BRepAdaptor_Surface
from OCP.TopAbs import TopAbs_EDGE, TopAbs_FACE
from OCP.TopExp import TopExp_Explorer
from OCP.TopoDS import TopoDS, TopoDS_Edge, TopoDS_Face, TopoDS_Shape


def faces_of(shape: TopoDS_Shape) -> list[TopoDS_Face]:
    return [TopoDS.Face(face) for face in _within(shape, TopAbs_FACE)]


def edges_of(face: TopoDS_Face) -> list[TopoDS_Edge]:
    """The edges of a shape. A seam is listed twice, once in each sense."""
    return [TopoDS.Edge(edge) for edge in _within(face, TopAbs_EDGE)]


def surface_kind(face: TopoDS_Face) -> Any:
    return BRepAdaptor_Surface(face, False).GetType()


def _within(shape: TopoDS_Shape, kind: Any) -> list[TopoDS_Shape]:
    explorer, found = TopExp_Explorer(shape, kind), []
    while explorer.More():
        found.append(explorer.Value().Oriented(explorer.Value().Orientation()))  # a copy: it moves on
        explorer.Next()
    return found
