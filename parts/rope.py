"""The rope as it lies in a drum's groove, and as it runs on from there."""

import math
from collections.abc import Sequence

import cadquery as cq
from OCP.gp import gp_Pnt, gp_Vec
from OCP.TopoDS import TopoDS_Face

from hoist.errors import InputError
from hoist.shapes import DrumTube
from hoist.shapes.falls import Leg
from parts.drum import check_tube, groove_place
from parts.kernel import brep
from parts.kernel.bent_bar import Cut, carry_on
from parts.kernel.coil import HALVES, Coil, Seam
from parts.kernel.limits import between


def wound_rope(tube: DrumTube, turns: float, start: float = 0.0, mirrored: bool = False) -> cq.Solid:
    """A round bar on the groove's bottom, from turn `start` on, with square-cut ends.

    At an end of the groove it stops a little short, so that its tilted end just touches the end wall.
    """
    faces, end = _coil(tube, turns, start, mirrored)
    return brep.solid([*faces, end.cap(flip=mirrored)])


def reeved_rope(tube: DrumTube, turns: float, legs: Sequence[Leg]) -> cq.Solid:
    """The rope from the groove's start for `turns`, and on along `legs`, which are in the tube's frame.

    On a twin drum the legs end square to the tube's middle plane, and the mirror image completes the rope.
    """
    faces: list[TopoDS_Face] = []
    last = None
    for mirrored in (False, True)[: tube.rope_ends]:
        coil, joint = _coil(tube, turns, 0.0, mirrored)
        centre, heading = groove_point(tube, turns, mirrored)
        inwards = cq.Vector(-centre.x, -centre.y, 0).normalized()
        cut = Cut(centre, heading, inwards, -1 if mirrored else 1, tube.rope_diameter / 2)
        if mirrored:
            legs = [Leg((x, y, tube.length - z), bent) for (x, y, z), bent in legs]
        free, last = carry_on(cut, joint, legs, last)
        faces += coil + free
    assert last is not None
    return brep.solid(faces if tube.rope_ends == 2 else [*faces, last.cap(flip=False)])


def groove_point(tube: DrumTube, turn: float, mirrored: bool = False) -> tuple[cq.Vector, cq.Vector]:
    """The rope's centre `turn` turns along the groove, and the unit tangent towards further turns."""
    place = groove_place(tube, mirrored).Multiplied(brep.screw(2 * math.pi * turn, turn * tube.pitch))
    point, tangent = gp_Pnt(tube.diameter / 2, 0, 0), gp_Vec(0, math.pi * tube.diameter, tube.pitch)
    return cq.Vector(point.Transformed(place)), cq.Vector(tangent.Transformed(place)).normalized()


def _coil(tube: DrumTube, turns: float, start: float, mirrored: bool) -> tuple[list[TopoDS_Face], Seam]:
    """The wound rope's faces: closed at the start, and open at the seam where the winding ends."""
    check_tube(tube)
    between("rope", "the number of turns", turns, 0.01, math.inf)
    if not (start >= 0 and start + turns <= tube.turns + 1e-9):
        raise InputError(
            f"rope: it lies from turn {start:g} to {start + turns:g}; "
            f"the groove runs from 0 to {tube.turns:g}"
        )
    radius, lean = tube.rope_diameter / 2, math.atan(tube.pitch / (math.pi * tube.diameter))
    overhang = math.atan(radius * math.sin(lean) / (tube.diameter / 2 - radius)) / (2 * math.pi)
    first, last = max(start, overhang), min(start + turns, tube.turns - overhang)

    place = groove_place(tube, mirrored).Multiplied(brep.screw(2 * math.pi * first, first * tube.pitch))
    step = 2 * math.pi * (last - first) / math.ceil(last - first)  # equal pieces leave no sliver at the end
    joints, pieces = Coil(tube.diameter / 2, tube.pitch, radius, HALVES, lean).wind(last - first, step, place)
    return [joints[0].cap(flip=not mirrored), *(f for piece in pieces for f in piece.faces)], joints[-1]
