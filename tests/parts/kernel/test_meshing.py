"""Expected volumes are closed forms."""

import io
import math

import cadquery as cq
import numpy as np
import pytest
import trimesh

from hoist.errors import GeometryError
from parts.kernel.meshing import _open_vertices, _weld, mesh


def tube(outside, bore, length):
    solid = cq.Workplane().circle(outside / 2).circle(bore / 2).extrude(length).val()
    return solid, math.pi / 4 * (outside**2 - bore**2) * length


SOLIDS = {
    "washer": lambda: tube(9, 4.3, 0.8),
    "pin": lambda: (cq.Solid.makeCylinder(1, 10), 10 * math.pi),
    "drum": lambda: tube(1500, 1440, 3000),
    "o-ring": lambda: (cq.Solid.makeTorus(10, 1), 2 * math.pi**2 * 10),
    "rounded box": lambda: (
        cq.Workplane().box(20, 20, 20).edges().fillet(3).val(),
        14**3 + 6 * 14**2 * 3 + 3 * 14 * math.pi * 9 + 4 / 3 * math.pi * 27,
    ),
}


@pytest.mark.slow
@pytest.mark.parametrize("name", SOLIDS)
def test_a_mesh_is_watertight_and_true_in_volume_after_a_trip_through_stl(name):
    solid, volume = SOLIDS[name]()
    stl = trimesh.Trimesh(*mesh(solid), process=False).export(file_type="stl")
    read = trimesh.load_mesh(io.BytesIO(stl), file_type="stl")
    assert read.is_volume
    assert read.volume == pytest.approx(volume, rel=0.002)


def test_solids_that_touch_keep_their_own_surfaces():
    box = cq.Solid.makeBox(1, 1, 1)
    both = mesh(cq.Compound.makeCompound([box, box.moved(x=1)]))
    assert (len(both.vertices), len(both.triangles), both.volume) == (16, 24, pytest.approx(2))


def test_faces_that_disagree_on_a_corner_are_sewn():
    box = mesh(cq.Solid.makeBox(1, 1, 1))
    corners = box.vertices[box.triangles]
    welded = _weld(corners + np.random.default_rng(0).uniform(-1e-4, 1e-4, corners.shape))
    assert (len(welded.vertices), len(_open_vertices(welded.triangles))) == (8, 0)


def test_a_solid_with_a_face_missing_is_refused():
    shell = cq.Shell.makeShell(cq.Solid.makeBox(1, 1, 1).Faces()[1:])
    with pytest.raises(GeometryError, match="closed surface"):
        mesh(cq.Solid.makeSolid(shell))
