"""Views, sections and contours of plain bodies, against closed forms."""

import math
from functools import cache

import cadquery as cq
import numpy as np
import pytest

from hoist.errors import GeometryError
from hoistcad.drawings.contours import contours
from hoistcad.drawings.views import Camera, PlacedMesh, outline, section
from parts.kernel.meshing import mesh
from parts.kernel.primitives import Arc, cylinder, prism, turned

ABOVE = Camera.looking("-z")


def box(x, y, z, corner=(0, 0, 0), tag=None):
    return PlacedMesh(mesh(cq.Solid.makeBox(x, y, z, corner)), tag=tag)


@cache
def tube():
    return PlacedMesh(mesh(turned((20, 0), (30, 0), (30, 50), (20, 50))), tag="tube")


def length(lines):
    return sum(np.linalg.norm(np.diff(line, axis=0), axis=1).sum() for line in lines)


def area(loops):
    return sum((x * np.roll(y, -1) - y * np.roll(x, -1)).sum() / 2 for x, y in (loop.T for loop in loops))


@pytest.mark.parametrize(
    ("towards", "expected"),
    [("-z", (1, 2)), ("+y", (1, 3)), ("-y", (-1, 3)), ("+x", (-2, 3)), ("-x", (2, 3))],
)
def test_no_view_is_mirrored(towards, expected):
    assert Camera.looking(towards).at((1, 2, 3)) == expected


def test_a_frame_needs_two_directions():
    with pytest.raises(ValueError, match="span no plane"):
        Camera(right=(1, 0, 0), up=(2, 0, 0)).at((0, 0, 0))


def test_a_cube_seen_along_its_diagonal_shows_nine_edges():
    seen = outline([box(10, 10, 10)], Camera(right=(1, -1, 0), up=(1, 1, 2)))
    assert length(seen.lines) == pytest.approx(9 * 10 * math.sqrt(2 / 3), rel=2e-3)


def test_a_tube_is_two_closed_circles_from_its_end():
    lines = outline([tube()], ABOVE).lines
    assert len(lines) == 2 and all(np.array_equal(line[0], line[-1]) for line in lines)
    assert length(lines) == pytest.approx(math.tau * (20 + 30), rel=1e-3)


def test_a_tube_is_a_rectangle_from_its_side():
    seen = outline([tube()], Camera.looking("+y"))
    assert seen.bounds == pytest.approx((-30, 0, 30, 50), abs=0.05)
    assert length(seen.lines) == pytest.approx(2 * (60 + 50), rel=2e-3)


def test_a_ball_is_its_silhouette_alone():
    ball = PlacedMesh(mesh(cq.Solid.makeSphere(20, angleDegrees1=-90)))
    points = np.vstack(outline([ball], Camera(right=(1, 2, 0), up=(0, 1, 3))).lines)
    assert np.hypot(*points.T) == pytest.approx(20, abs=0.15)
    assert np.diff(np.sort(np.arctan2(*points.T))).max() < 0.2


def test_a_nearer_part_hides_what_is_behind_it():
    near, far = box(20, 20, 5, (10, 10, 10), "near"), box(20, 20, 5, tag="far")
    seen = outline([near, far, box(2, 2, 2, (22, 22, 0), "covered")], ABOVE, resolution=0.05)
    assert length(seen.lines) == pytest.approx(80 + 60, abs=0.2)
    assert set(seen.spots) == {"near", "far"}
    assert min(seen.spots["near"]) > 10 and min(seen.spots["far"]) < 10


@pytest.mark.parametrize(
    ("frame", "expected"),
    [
        (Camera.looking("-z", origin=(0, 0, 25)), math.pi * (30**2 - 20**2)),
        (Camera.looking("+y"), 2 * 10 * 50),
        (Camera.looking("+y", origin=(0, 12, 0)), 2 * (math.sqrt(30**2 - 12**2) - 16) * 50),
        (Camera((0, 0, 25), (1, 0, 0), (0, math.cos(0.5), math.sin(0.5))), math.pi * 500 / math.cos(0.5)),
    ],
)
def test_a_section_has_the_true_area(frame, expected):
    assert area(section([tube()], frame).cuts["tube"]) == pytest.approx(expected, rel=3e-3)


def test_a_section_leaves_a_shaft_whole_and_drops_what_is_in_front():
    shaft = PlacedMesh(mesh(cylinder(36, -10, 60)), tag="shaft")
    seen = section([tube(), shaft, box(5, 5, 5, (40, -20, 0))], Camera.looking("+y"), uncut={"shaft"})
    assert set(seen.cuts) == {"tube"}
    assert seen.bounds == pytest.approx((-30, -10, 30, 60), abs=0.05)
    assert length(seen.lines) == pytest.approx(2 * (36 + 70) + 4 * (50 + 12), rel=5e-3)


def test_a_window_cuts_lines_and_faces_off():
    seen = section([tube()], Camera.looking("+y"), window=(0, 0, 40, 20))
    assert area(seen.cuts["tube"]) == pytest.approx(10 * 20, rel=5e-3)
    assert np.vstack(seen.lines)[:, 1].max() == pytest.approx(20, abs=0.2)


def test_a_fillet_behind_a_section_gets_no_lines():
    r = 4 * (1 - math.sqrt(0.5))
    dish = turned((0, 0), (170, 0), (170, 19), (150, 19), (150, 10), Arc((150 - r, 6 + r), (146, 6)), (0, 6))
    x, y = np.vstack(section([PlacedMesh(mesh(dish))], Camera.looking("+x")).lines).T
    x = abs(x)
    off_fillet = np.where((x > 146) & (y < 10), 4 - np.hypot(x - 146, y - 10), np.inf)
    into_the_dish = np.min([150 - x, y - 6, 19 - y, off_fillet], axis=0)
    assert into_the_dish.max() < 0.25  # half a line's width


@pytest.mark.parametrize(("towards", "side"), [("-z", 1), ("+z", -1)])
def test_contours_are_true_lines_arcs_and_circles(towards, side):
    plate = prism(0, 5, (0, -10), (40, -10), Arc((50, 0), (40, 10)), (0, 10)).cut(cylinder(8, -1, 6, (40, 0)))
    found = contours(plate, Camera.looking(towards, origin=(0, 0, 2.5)))
    [arc], [(centre, radius)] = found.arcs, found.circles
    assert len(found.lines) == 3 and length(found.lines) == pytest.approx(100)
    assert (*arc.centre, arc.radius, arc.start, arc.end - arc.start) == pytest.approx(
        (side * 40, 0, 10, 180 + side * 90, 180)
    )
    assert (*centre, radius) == pytest.approx((side * 40, 0, 4))
    assert found.bounds == pytest.approx((25 * side - 25, -10, 25 * side + 25, 10))
    assert not found.without_holes([8]).circles


def test_a_free_curve_is_followed_closely():
    plate = cq.Workplane().ellipse(30, 10).extrude(2).val()
    [curve] = contours(plate, Camera.looking("-z", origin=(0, 0, 1))).lines
    assert abs(area([curve])) == pytest.approx(math.pi * 30 * 10, rel=2e-3)


def test_a_plane_beside_the_part_is_refused():
    with pytest.raises(GeometryError, match="does not meet"):
        contours(cylinder(8, 0, 5), Camera.looking("-z", origin=(0, 0, 9)))
