"""Solids that are put together face by face survive STEP, and mesh closed and sparingly."""

import cadquery as cq
import pytest
import trimesh

import parts
from hoist.shapes import DrumTube, Keyway, Section, Shaft, Teeth
from hoist.tables.keys import key_for
from parts.kernel.meshing import mesh

pytestmark = pytest.mark.slow

TUBE = DrumTube(260, 11, 2.3, 12.65, 5.8, 4.1, 11, 40, rope_ends=2, gap=30)
PINION = Section("", 19, 20, teeth=Teeth(2, 12, 20, helix_angle=0.2, thinning=0.1, chamfer=0.4))
SHAFT = Shaft((Section("", 18, 40, fillet=1, chamfer=1), PINION), (Keyway("", 5, 25, key_for(18)),))


# The limits leave room for another kernel version. Faces that upset its mesher give several times as many.
@pytest.mark.parametrize(
    ("build", "most_triangles"),
    [
        (lambda: parts.spur_gear(6, 30, 60, 30, keyway=True, chamfer=1, web=True, hub_length=70), 130_000),
        (lambda: parts.spur_gear(16, 10, 140, 40), 4_000),
        (lambda: parts.stepped_shaft(SHAFT), 15_000),
        (lambda: parts.drum_tube(TUBE, [(15, 0, 8)]), 30_000),
        (lambda: parts.wound_rope(TUBE, 1.2, mirrored=True), 28_000),
    ],
    ids=["wheel", "undercut pinion", "shaft", "drum", "rope"],
)
def test_round_trip_and_mesh(build, most_triangles, tmp_path):
    made, path = build(), str(tmp_path / "part.step")
    cq.exporters.export(made, path)
    (read,) = cq.importers.importStep(path).solids().vals()
    assert read.isValid()
    assert len(read.Faces()) == len(made.Faces())
    assert read.Volume() == pytest.approx(made.Volume(), rel=1e-5)
    vertices, triangles = mesh(read, volume_error=0.01)
    assert trimesh.Trimesh(vertices, triangles).is_volume
    assert len(triangles) < most_triangles
