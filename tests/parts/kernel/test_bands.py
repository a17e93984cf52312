"""Meshes on a grid. Expected: the distance from the exact helix, and volumes by Pappus."""

import math

import cadquery as cq
import numpy as np
import pytest

from hoist.shapes import DrumTube
from parts.drum import drum_tube
from parts.gear import spur_gear
from parts.kernel.bands import band_of
from parts.kernel.meshing import coarse_coil, mesh_solid
from parts.kernel.primitives import Arc, turned
from parts.rope import wound_rope
from parts.spring import compression_spring

SHARES = np.array([[3, 3, 0], [0, 3, 3], [3, 0, 3], [2, 2, 2], [4, 1, 1], [1, 4, 1], [1, 1, 4]]) / 6


def tube(diameter, rope, ends=1):
    return DrumTube(
        diameter, rope, 2.3, 1.15 * rope, 0.53 * rope, 0.375 * rope, rope, 3 * rope, ends, 6 * rope
    )


def from_helix(points, radius, pitch, start):
    """The distance from the nearest turn, square to the helix."""
    rise = points[..., 2] - start - pitch * np.arctan2(points[..., 1], points[..., 0]) / math.tau
    rise = (rise + pitch / 2) % pitch - pitch / 2
    lean = math.atan(pitch / (math.tau * radius))
    return np.hypot(np.hypot(points[..., 0], points[..., 1]) - radius, rise * math.cos(lean))


@pytest.mark.parametrize(("diameter", "rope"), [(80, 4), (260, 11), (900, 32)])
def test_a_rope_s_triangles_stay_within_the_deflection(diameter, rope):
    drum = tube(diameter, rope)
    solid = wound_rope(drum, 2, 0.1)
    assert sum(bool(band_of(face)) for face in solid.Faces()) == len(solid.Faces()) - 2
    mesh, deflection = mesh_solid(solid, solid.Volume(), 0.05)
    errors = abs(
        from_helix(SHARES @ mesh.vertices[mesh.triangles], diameter / 2, drum.pitch, drum.margin) - rope / 2
    )
    ends = round(4 * math.pi / math.acos(1 - deflection / rope))  # more triangles than the two flat ends have
    assert deflection / 3 < np.sort(errors.max(axis=1))[-ends] <= deflection
    assert mesh.volume == pytest.approx(
        math.pi * rope**2 / 4 * 2 * math.hypot(math.pi * diameter, drum.pitch), rel=0.05
    )


@pytest.mark.parametrize(("diameter", "rope"), [(80, 4), (260, 11), (900, 32)])
def test_a_groove_s_triangles_stay_within_the_deflection(diameter, rope):
    drum = tube(diameter, rope)
    solid = drum_tube(drum)
    mesh, deflection = mesh_solid(solid, solid.Volume())
    corners = mesh.vertices[mesh.triangles]
    centre = (diameter - rope) / 2 + drum.groove_radius
    on_groove = abs(from_helix(corners, centre, drum.pitch, drum.margin) - drum.groove_radius) < 0.01
    sunk = np.hypot(corners[..., 0], corners[..., 1]).min(axis=1) < drum.outside / 2 - 0.01
    normals = np.cross(corners[:, 1] - corners[:, 0], corners[:, 2] - corners[:, 0])
    walls = abs(np.cross(corners[:, 0], normals)[:, 2]) > 0.9 * centre * np.linalg.norm(normals, axis=1)
    groove = corners[on_groove.all(axis=1) & sunk & ~walls]
    errors = abs(from_helix(SHARES @ groove, centre, drum.pitch, drum.margin) - drum.groove_radius)
    assert len(groove) > len(corners) / 3 and errors.max() <= deflection <= 0.04


@pytest.mark.slow
def test_mirrored_and_moved_bands_close_and_keep_their_volume():
    for solid in (drum_tube(tube(200, 8, 2)), compression_spring(2, 16, 3.5, 20).moved(5, 6, 7, 10, 20, 30)):
        assert mesh_solid(solid, solid.Volume())[0].volume == pytest.approx(solid.Volume(), rel=0.002)
        assert coarse_coil(solid, 0.3).volume == pytest.approx(solid.Volume(), rel=0.04)


def test_teeth_are_left_to_the_kernel():
    assert coarse_coil(spur_gear(2, 20, 10, 8), 0.3) is None


@pytest.mark.parametrize(("radius", "cord"), [(10, 1), (120, 1.5), (30, 12)])
def test_a_ring_s_triangles_stay_within_the_deflection(radius, cord):
    mesh, deflection = mesh_solid(cq.Solid.makeTorus(radius, cord), 2 * math.pi**2 * radius * cord**2, 0.05)
    x, y, z = np.moveaxis(SHARES @ mesh.vertices[mesh.triangles], -1, 0)
    assert deflection / 3 < abs(np.hypot(np.hypot(x, y) - radius, z) - cord).max() <= deflection


@pytest.mark.parametrize(("radius", "fillet"), [(15, 0.6), (45, 2.5), (140, 8)])
@pytest.mark.parametrize("side", [1, -1], ids=["shaft", "bore"])
def test_a_fillet_s_triangles_stay_within_the_deflection(radius, fillet, side):
    centre, bulge = radius + side * fillet, fillet * math.sqrt(0.5)
    far, near = radius + side * (fillet + 2), radius - side * 5
    arc = Arc((centre - side * bulge, fillet - bulge), (radius, fillet))
    solid = turned((near, -5), (far, -5), (far, 0), (centre, 0), arc, (radius, 20), (near, 20))
    mesh, deflection = mesh_solid(solid, solid.Volume())
    x, y, z = np.moveaxis(SHARES @ mesh.vertices[mesh.triangles], -1, 0)
    across = side * (centre - np.hypot(x, y))
    on_fillet = ((z > 0) & (z < fillet) & (across < fillet + 1)).all(axis=1)
    assert deflection / 3 < abs(np.hypot(across, z - fillet) - fillet)[on_fillet].max() <= deflection
