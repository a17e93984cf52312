"""Faces from edges that are listed in either sense round them."""

from collections.abc import Sequence

import numpy as np
from OCP.TopoDS import TopoDS_Face

from parts.kernel import brep
from parts.kernel.brep import Edge, Loop, Surface, Trace, Vertex

_SAMPLES = np.linspace(0, 1, 4, endpoint=False)


def patch(
    surface: Surface, start: Vertex, sides: Sequence[tuple[Edge, Trace]], flip: bool = False
) -> TopoDS_Face:
    """`sides` follow each other from `start`. `flip` is that of `brep.face`."""
    points, at = [], start
    for edge, trace in sides:
        forward = edge.start is at
        first, last = edge.span if forward else edge.span[::-1]
        points += [complex(*trace.Value(first + share * (last - first)).Coord()) for share in _SAMPLES]
        at = edge.end if forward else edge.start
    uv = np.array(points)
    anticlockwise = (uv.conj() * np.roll(uv, -1)).imag.sum() > 0
    edges, traces = zip(*(sides if anticlockwise else sides[::-1]), strict=True)
    return brep.face(surface, Loop(start, edges, traces), flip=flip)
