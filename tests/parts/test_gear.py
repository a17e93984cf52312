import math
from dataclasses import replace

import cadquery as cq
import manifold3d
import numpy as np
import pytest
from OCP.BRepAdaptor import BRepAdaptor_Curve, BRepAdaptor_Surface
from OCP.BRepTools import BRepTools
from OCP.TopAbs import TopAbs_REVERSED

import parts
from hoist.errors import InputError
from hoist.shapes import GearBody, Teeth, Web
from hoist.tables.keys import key_for
from parts.gear import RECESS_FILLET, gear, mesh_phase
from parts.kernel.meshing import mesh


def plain(teeth):
    return gear(teeth, GearBody(teeth.module, 2 * teeth.module, 0, teeth.width))


def depth_in_cutter(teeth, points, roll):
    """Signed distance to a rack that has rolled on by `roll`: a sharp wedge, offset by the corner radius."""
    m, alpha, beta = teeth.module, teeth.pressure_angle, teeth.helix_angle
    radius, corner = m * teeth.count / 2 / math.cos(beta), teeth.root_radius * m
    datum = radius + teeth.shift * m - teeth.thinning / 2 / math.tan(alpha)
    turned = (points[:, :1] + 1j * points[:, 1:2]) * np.exp(1j * roll)
    along = (turned.imag - radius * roll) * math.cos(beta) - (points[:, 2:] - teeth.width / 2) * math.sin(
        beta
    )
    reach = teeth.dedendum * m - corner
    x = abs(along % (math.pi * m) - math.pi * m / 2)
    x -= math.pi * m / 4 - reach * math.tan(alpha) - corner / math.cos(alpha)
    y = turned.real - datum + reach
    flank, up_flank = x * math.cos(alpha) - y * math.sin(alpha), x * math.sin(alpha) + y * math.cos(alpha)
    return np.where((x > 0) & (up_flank < 0), np.hypot(x, y), np.maximum(flank, -y)) - corner


def distance_to_envelope(teeth, points):
    """The closest that the cutter ever comes: zero on the generated surface, and only there."""
    rolls = np.linspace(-1, 1, 3001) * min(1.5, 30 / teeth.count) - np.arctan2(points[:, 1:2], points[:, :1])
    nearest = np.take_along_axis(rolls, depth_in_cutter(teeth, points, rolls).argmin(axis=1)[:, None], 1)
    return depth_in_cutter(teeth, points, nearest + np.linspace(-1e-3, 1e-3, 201)).min(axis=1)


def points_on(face, teeth):
    surface = BRepAdaptor_Surface(face.wrapped)
    u0, u1, v0, v1 = BRepTools.UVBounds_s(face.wrapped)
    grid = [surface.Value(u, v).Coord() for u in np.linspace(u0, u1, 6) for v in np.linspace(v0, v1, 41)]
    return np.array([point for point in grid if -1e-6 <= point[2] <= teeth.width + 1e-6])


@pytest.mark.slow
@pytest.mark.parametrize(
    "teeth",
    [
        Teeth(0.5, 30, 5),
        Teeth(2, 94, 30, thinning=0.1),
        Teeth(16, 8, 100),  # deep undercut
        Teeth(16, 17, 100),  # on the verge of it
        Teeth(16, 14, 100, shift=0.6, thinning=0.3, chamfer=2),
        Teeth(16, 120, 200, shift=-0.4, dedendum=1.4, root_radius=0.39),
        Teeth(4, 20, 40, shift=1.0, tip_diameter=94, root_radius=0),
        Teeth(4, 20, 40, pressure_angle=math.radians(25), root_radius=0.25),
        Teeth(3, 23, 45, shift=0.3, helix_angle=math.radians(15), thinning=0.1, chamfer=0.5),
        Teeth(16, 9, 240, helix_angle=math.radians(-30)),
    ],
)
def test_flanks_and_root_are_the_envelope_of_the_cutter_within_5_micrometres(teeth):
    solid = plain(teeth)
    faces = [face for face in solid.Faces() if face.geomType() == "BSPLINE"]
    assert len(faces) == 3 * teeth.count
    points = np.vstack([points_on(face, teeth) for face in faces[2 :: teeth.count]])
    assert len(points) > 200
    assert abs(distance_to_envelope(teeth, points)).max() < 0.005
    assert teeth.count > 30 or solid.isValid()


def test_span_over_three_teeth_is_the_closed_form_less_the_thinning():
    m, z, x, thinning, alpha = 5, 24, 0.2, 0.12, math.radians(20)
    span = m * math.cos(alpha) * (2.5 * math.pi + z * (math.tan(alpha) - alpha)) + 2 * x * m * math.sin(alpha)
    edges = plain(Teeth(m, z, 10, x, thinning=thinning)).faces("<Z").outerWire().Edges()
    near = [edge for edge in edges if abs(math.atan2(edge.Center().y, edge.Center().x)) < 2.7 * math.pi / z]
    y = [
        point.y
        for edge in near
        if edge.Center().Length > 58
        for point in edge.positions(np.linspace(0, 1, 99))
    ]
    assert max(y) - min(y) == pytest.approx(span - thinning * math.cos(alpha), abs=0.003)


@pytest.mark.slow
@pytest.mark.parametrize(
    "teeth", [Teeth(12, 12, 120, root_radius=0), Teeth(2, 17, 20), Teeth(3, 14, 50, helix_angle=0.4)]
)
def test_the_volume_is_that_of_the_end_face_s_polygon_times_the_width(teeth):
    """The shoelace formula; twisting changes nothing, by Cavalieri's principle."""
    solid, area = plain(teeth), -math.pi * teeth.module**2 / 4
    for edge in solid.faces("<Z").outerWire().Edges():
        curve = BRepAdaptor_Curve(edge.wrapped)
        along = np.linspace(curve.FirstParameter(), curve.LastParameter(), 300)
        x, y, _ = np.array([curve.Value(t).Coord() for t in along]).T
        swept = (x[:-1] @ y[1:] - x[1:] @ y[:-1]) / 2
        area += swept if edge.wrapped.Orientation() == TopAbs_REVERSED else -swept  # seen from above
    assert solid.Volume() == pytest.approx(area * teeth.width, rel=1e-4)


def test_tip_chamfer_is_at_45_degrees():
    solid = parts.spur_gear(4, 12, 20, 15, chamfer=1)
    for z, radius in ((0, 27), (1, 28), (19, 28), (20, 27)):
        reach = max(math.hypot(v.X, v.Y) for v in solid.Vertices() if abs(v.Z - z) < 1e-6)
        assert reach == pytest.approx(radius, abs=1e-3)


@pytest.mark.slow
def test_hub_web_holes_and_keyways_have_their_closed_form_volumes():
    teeth, key = Teeth(4, 50, 40), key_for(40)
    solid = gear(teeth, GearBody(40, 64, -5, 60, key, 2, web=Web(12, 164, 5, 20)))
    hub = math.pi * (32**2 - 20**2) * 20
    fillets = 2 * math.pi * (32 + 82) * (1 - math.pi / 4) * (RECESS_FILLET * 14) ** 2  # Pappus
    recess = math.pi * (82**2 - 32**2) * 14 - fillets
    half = key.width / 2
    slot = key.width * (20 + key.hub_depth) - half * math.sqrt(400 - half**2) - 400 * math.asin(half / 20)
    change = hub - 2 * recess - 5 * math.pi * 100 * 12 - 2 * slot * 60
    assert solid.Volume() - gear(teeth, GearBody(40, 64, 0, 40)).Volume() == pytest.approx(change, rel=1e-5)
    assert not solid.isInside((0, 20 + key.hub_depth - 0.01, 0))
    assert solid.isInside((0, 20 + key.hub_depth + 0.01, 0))


@pytest.mark.slow
@pytest.mark.parametrize("helix", [0, 0.25])
def test_a_pair_turns_freely_until_its_backlash_is_used_up(helix):
    m, z1, z2, thinning, direction = 3, 15, 28, 0.15, 0.7

    def body(count, shift, hand):
        made = mesh(plain(Teeth(m, count, 10, shift, hand * helix, thinning)))
        return manifold3d.Manifold(manifold3d.Mesh64(made.vertices, made.triangles.astype(np.uint64)))

    pinion, wheel, pitch_radius = body(z1, 0.3, 1), body(z2, -0.3, -1), m * z2 / 2 / math.cos(helix)
    distance = pitch_radius * (1 + z1 / z2)

    def overlap(angle, play):
        turn = mesh_phase(z1, z2, angle, direction) + play * thinning / math.cos(helix) / pitch_radius
        centre = (distance * math.cos(direction), distance * math.sin(direction), 0)
        placed = wheel.rotate((0, 0, math.degrees(turn))).translate(centre)
        return (pinion.rotate((0, 0, math.degrees(angle))) ^ placed).volume()

    # The pair's backlash is twice the thinning: a play of 1 each way.
    for angle in np.linspace(0, 2 * math.pi / z1, 6):
        assert overlap(angle, -0.8) == overlap(angle, 0) == overlap(angle, 0.8) == 0
        assert min(overlap(angle, -1.25), overlap(angle, 1.25)) > 0.01


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"module": 0}, "module"),
        ({"module": math.nan}, "module"),
        ({"teeth": 4}, "number of teeth"),
        ({"teeth": 20.5}, "number of teeth"),
        ({"bore": 36}, "bore"),
        ({"teeth": 10, "bore": 5, "shift": 1.2}, "point"),
        ({"teeth": 5, "bore": 1, "shift": -0.9}, "severs"),
        ({"root_radius": 0.6}, "root radius"),
        ({"chamfer": 4}, "chamfer"),
        ({"bore": 30, "keyway": True}, "keyway"),
        ({"bore": 20, "web": True}, "no room"),
        ({"hub_length": 5}, "cover the teeth"),
    ],
)
def test_impossible_gears_are_refused(change, message):
    with pytest.raises(InputError, match=message):
        parts.spur_gear(**{"module": 2, "teeth": 20, "width": 10, "bore": 10} | change)


@pytest.mark.slow
def test_a_hub_that_shows_nowhere_may_have_any_diameter():
    teeth, body = Teeth(2, 20, 10), GearBody(20, 25, 0, 10, bore_chamfer=1)
    volumes = [gear(teeth, replace(body, hub_diameter=hub)).Volume() for hub in (0, 25, 100)]
    assert volumes == pytest.approx([volumes[1]] * 3)


def test_the_package_keeps_its_modules_reachable():
    assert parts.gear.gear is parts.bored_gear
    assert parts.shaft.shaft is parts.stepped_shaft
    assert isinstance(parts.spur_gear(module=2, teeth=94, width=30, bore=20), cq.Solid)
