import math

import cadquery as cq
import manifold3d
import numpy as np
import pytest

from hoist.errors import InputError
from hoist.shapes import DrumTube
from parts import drum_tube, groove_point, rope_drum, wound_rope
from parts.kernel.meshing import COARSE, mesh


def tube(diameter, rope, turns, ends=1):
    return DrumTube(
        diameter, rope, turns, 1.15 * rope, 0.53 * rope, 0.375 * rope, rope, 4 * rope, ends, 3 * rope
    )


def groove_volume(t):
    """Pappus, for a circular segment."""
    radius, angle = t.groove_radius, math.acos(1 - t.groove_depth / t.groove_radius)
    area, centre = radius**2 * (angle - math.sin(2 * angle) / 2), (t.diameter - t.rope_diameter) / 2 + radius
    return t.rope_ends * t.turns * 2 * math.pi * (area * centre - 2 / 3 * (radius * math.sin(angle)) ** 3)


def gap(solid, point):
    return solid.Shells()[0].distance(cq.Vertex.makeVertex(*point.toTuple()))


@pytest.mark.slow
@pytest.mark.parametrize(
    "t",
    [
        tube(100, 3, 0.2),
        tube(100, 7, 0.75, 2),
        tube(100, 7, 1),
        tube(260, 11, 24),
        tube(260, 11, 2.0000001),
        tube(260, 11, 2.001, 2),
        tube(260, 11, 2.499),
        tube(630, 24, 7.8, 2),
        tube(1500, 3, 3.3),
        tube(1500, 50, 60),
    ],
)
def test_the_groove_takes_away_its_closed_form_volume(t):
    solid = drum_tube(t)
    blank = math.pi / 4 * (t.outside**2 - t.bore**2) * t.length
    assert blank - solid.Volume() == pytest.approx(groove_volume(t), rel=2e-4)
    assert t.turns > 30 or solid.isValid()


@pytest.mark.parametrize("mirrored", [False, True])
def test_groove_and_rope_follow_the_helix(mirrored):
    t = tube(260, 11, 2.3, 2)
    drum, rope = drum_tube(t), wound_rope(t, 1.6, 0.4, mirrored)
    for turn in (0.5, 0.81, 1.37, 1.9):
        angle, z = 2 * math.pi * turn, t.margin + turn * t.pitch
        centre = cq.Vector(130 * math.cos(angle), 130 * math.sin(angle), t.length - z if mirrored else z)
        point, tangent = groove_point(t, turn, mirrored)
        assert (point - centre).Length < 1e-9
        assert ((groove_point(t, turn + 1e-6, mirrored)[0] - point).normalized() - tangent).Length < 1e-5
        assert gap(drum, centre) == pytest.approx(5.5, abs=1e-3)
        assert gap(rope, centre) == pytest.approx(5.5, abs=1e-3)


@pytest.mark.parametrize(
    ("t", "turns"), [(tube(100, 7, 3), 0.3), (tube(260, 11, 9), 5), (tube(1500, 50, 4), 2.6)]
)
def test_the_rope_has_the_volume_of_a_straight_bar(t, turns):
    rope, length = wound_rope(t, turns, 0.7), turns * math.hypot(math.pi * t.diameter, t.pitch)
    assert rope.isValid()
    assert rope.Volume() == pytest.approx(math.pi / 4 * t.rope_diameter**2 * length, rel=1e-4)


@pytest.mark.slow
@pytest.mark.parametrize("mirrored", [False, True])
def test_a_rope_that_fills_the_groove_overlaps_it_by_facets_only(mirrored):
    t = tube(400, 40, 0.7, 2)
    meshes = mesh(drum_tube(t), 0.02), mesh(wound_rope(t, 0.7, mirrored=mirrored), 0.02)
    drum, rope = (manifold3d.Manifold(manifold3d.Mesh64(v, f.astype(np.uint64))) for v, f in meshes)
    assert all(2 * piece.volume() <= COARSE * piece.surface_area() for piece in (drum ^ rope).decompose())
    assert drum.min_gap(rope, 0.5) < COARSE


def test_the_rope_stops_at_the_groove_s_end_wall():
    t = tube(400, 40, 0.25)
    assert wound_rope(t, 0.25).BoundingBox().ymin == pytest.approx(0, abs=0.1)  # its tilt alone is 0.73 mm


def test_holes_go_through_one_wall_of_the_margins():
    holes = [(15, 0, 8), (15, 90, 8), (15, 180, 8), (17, 300, 8), (85, 0, 8)]
    whole, drilled = rope_drum(260, 11, 2), rope_drum(260, 11, 2, holes=holes)
    assert drilled.isValid()
    assert whole.Volume() - drilled.Volume() == pytest.approx(5 * math.pi * 16 * 1.375 * 11, rel=2e-3)
    assert not drilled.isInside((0, 120, 15))
    assert drilled.isInside((0, -120, 15))


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"turns": 0}, "turns"),
        ({"diameter": 30, "wall": 11}, "wall"),
        ({"pitch": 11}, "pitch"),
        ({"groove_radius": 5}, "radius"),
        ({"groove_depth": 7, "groove_radius": 5.83}, "radius"),
        ({"margin": 5}, "margin"),
        ({"rope_ends": 3}, "rope ends"),
        ({"rope_ends": 2, "gap": 5}, "gap"),
        ({"holes": [(30, 0, 8)]}, "plain margin"),
        ({"holes": [(15, 0, 8), (15, 2, 8)]}, "between two holes"),
    ],
)
def test_impossible_drums_are_refused(change, message):
    with pytest.raises(InputError, match=message):
        rope_drum(**{"diameter": 260, "rope_diameter": 11, "turns": 3} | change)


def test_the_rope_must_lie_in_a_groove():
    with pytest.raises(InputError, match="groove runs"):
        wound_rope(tube(260, 11, 3), 2, start=1.5)
    with pytest.raises(InputError, match="twin"):
        wound_rope(tube(260, 11, 3), 2, mirrored=True)
