"""Covers, discs, the drum and sheaves. Their dimensions are measured against the solids and the design."""

import math
import re

import cadquery as cq
import numpy as np
import pytest

from hoistcad.drawings import drum, finished, sheave, turned
from hoistcad.drawings.turned.features import features_of
from hoistcad.drawings.turned.profile import profile_of
from hoistcad.text.language import Language
from parts.kernel.primitives import turned as revolved

pytestmark = pytest.mark.slow


@pytest.fixture(scope="module", params=[("spur3", "en"), ("planetary", "de")], ids=lambda param: param[0])
def drawn(request, lazy_unit):
    """By drawer: the solid, the position and the sheet of one part for each part function."""
    unit = lazy_unit(concept=request.param[0], language=request.param[1])
    found = {}
    for drawer in (turned, drum, sheave):
        positions = {p.part.make.func: p for p in reversed(unit.made) if drawer.draws(p)}.values()
        found[drawer] = [(unit.bodies[p.part].shape, p, *finished(drawer.sheets(unit, p))) for p in positions]
        assert found[drawer]
    return unit, found


def diameters(sheet):
    return {round(d.value, 3): d.fit for d in sheet.dimensions if d.kind == "linear" and "Ø" in d.text}


def test_the_sheets_are_sound(drawn, assert_sound):
    for parts in drawn[1].values():
        for _, _, sheet in parts:
            assert_sound(sheet)


def test_the_profile_of_a_cup():
    profile = profile_of(revolved((0, 0), (20, 0), (20, 29), (19, 30), (15, 30), (12, 5), (0, 5)))
    assert [(band.diameter, band.inner) for band in profile.cylinders] == [(40, False)]
    assert [(band.start, band.normal[0]) for band in profile.planes] == [
        ((0, 0), -1),
        ((5, 0), 1),
        ((30, 15), 1),
    ]
    assert [band.end for band in profile.chamfers] == [(30, 19)]
    assert [(band.start, band.inner) for band in profile.cones] == [((5, 12), True)]


def test_every_fit_on_a_diameter_is_stated(drawn):
    unit, found = drawn
    for _, position, sheet in (part for parts in found.values() for part in parts):
        texts, own = " ".join(text.text for text in sheet.texts), {}
        for seat in unit.seats:
            for number, limits in (
                (seat.hole_position, seat.fit.hole),
                (seat.shaft_position, seat.fit.shaft),
            ):
                if number == position.number:
                    own.setdefault(limits.nominal, []).append(limits.tolerance_class)
        for nominal, classes in own.items():
            assert any(f"Ø{sheet.language.number(nominal)} {name}" in texts for name in classes), sheet.file


def test_the_dimensions_fix_every_face_across_the_axis(drawn):
    for solid, _, sheet in drawn[1][turned]:
        lengths = [d for d in sheet.dimensions if d.view == sheet.views[-1].name and d.direction == 0]
        stated = {round(z, 3) for d in lengths if d.kind == "linear" for z, _ in d.points}
        corners = {round(vertex.Z, 3) for vertex in solid.Vertices()}
        box = solid.BoundingBox()
        rings = [f for f in solid.Faces() if f.geomType() == "PLANE" and f.BoundingBox().ylen > box.ylen / 5]
        assert {round(f.Center().z, 3) for f in rings if f.BoundingBox().zlen < 1e-3} <= stated, sheet.file
        assert stated <= corners, sheet.file


def test_a_diameter_is_one_of_the_solid(drawn):
    for solid, _, sheet in drawn[1][turned] + drawn[1][sheave]:
        corners = np.array([2 * math.hypot(vertex.X, vertex.Y) for vertex in solid.Vertices()])
        for diameter in diameters(sheet):
            assert abs(corners - diameter).min() < 1e-3, sheet.file
        assert max(diameters(sheet)) == pytest.approx(corners.max(), abs=1e-3)


def test_a_cover_states_the_sizes_of_its_design(drawn):
    ((_, position, sheet),) = (p for p in drawn[1][turned] if p[1].part.make.func.__name__.endswith("_cover"))
    cover = position.part.make.args[0]
    sizes = cover.spigot, cover.nose, cover.cavity, 2 * cover.radius, cover.o_ring.groove_diameter
    assert {round(size, 3) for size in sizes} <= set(diameters(sheet))
    lengths = {round(d.value, 3) for d in sheet.dimensions}
    assert {round(x, 3) for x in (cover.spigot_length, cover.thickness, cover.o_ring.groove_width)} <= lengths
    assert any(d.value == pytest.approx(cover.spigot_length) and " −0" in d.text for d in sheet.dimensions)


def test_the_holes_listed_are_those_of_the_solid(drawn):
    for solid, position, sheet in drawn[1][turned]:
        rims = [edge for edge in solid.Edges() if edge.geomType() == "CIRCLE"]
        drilled = {
            (*np.round(e.arcCenter().toTuple(), 2).tolist(), round(2 * e.radius(), 2))
            for e in rims
            if abs(e.normal().z) > 0.999 and math.hypot(e.arcCenter().x, e.arcCenter().y) > 1e-3
        }
        listed = set()
        for holes in features_of(position.part, Language(), {}).holes:
            for index in range(len(holes.points)):
                x, y = np.round(holes.centre(index), 2).tolist()
                listed.add((x, y))
                ends = [z for *at, z, size in drilled if at == [x, y] and size == round(holes.diameter, 2)]
                assert ends, sheet.file
                if depth := re.search(r"([\d.]+) deep(, from the far face)?$", holes.text):
                    assert max(ends) - min(ends) == pytest.approx(float(depth[1]), abs=0.02), sheet.file
        assert listed == {hole[:2] for hole in drilled}, sheet.file


def test_the_drum_has_the_groove_and_the_holes_that_are_drawn(drawn):
    ((solid, position, sheet),) = drawn[1][drum]
    tube, holes = position.part.make.args
    bore, root, outside = sorted(diameters(sheet))
    radii = [math.hypot(vertex.X, vertex.Y) for vertex in solid.Vertices()]
    assert (bore, outside) == pytest.approx((2 * min(radii), 2 * max(radii)), abs=1e-3)
    # The sheet's up is the solid's -x.
    (radius,) = (d for d in sheet.dimensions if d.kind == "radius")
    z, up = radius.points[0]
    assert 2 * (up - radius.value) == pytest.approx(root)
    assert solid.distance(cq.Vertex.makeVertex(-up, 0, z)) == pytest.approx(radius.value, abs=0.01)
    along = [d for d in sheet.dimensions if d.kind == "linear" and d.view == "A–A" and not d.direction]
    lengths = [d.value for d in along if d.points[0][1] < 0]  # the seats are measured above the axis
    assert sum(lengths[:-1]) == pytest.approx(lengths[-1]) == max(vertex.Z for vertex in solid.Vertices())
    angles = [d.value for d in sheet.dimensions if d.kind == "angle"]
    drilled = sorted({math.degrees(angle) for _, angle, _ in holes})
    assert angles == pytest.approx([drilled[0], drilled[-1]])
    assert {f"{round(angle, 2):g}°" for angle in drilled} <= {t.text.replace(",", ".") for t in sheet.texts}
    assert pytest.approx(tube.pitch) in [d.value for d in sheet.dimensions if d.view == "Z"]


def test_the_sheave_has_the_groove_that_is_drawn(drawn):
    ((solid, _, sheet),) = drawn[1][sheave]
    (radius,) = (d for d in sheet.dimensions if d.kind == "radius")
    z, up = radius.points[0]
    assert solid.distance(cq.Vertex.makeVertex(0, up, z)) == pytest.approx(radius.value, abs=1e-3)
    widths = {round(d.value, 3) for d in sheet.dimensions if d.kind == "linear" and not d.direction}
    assert widths <= {round(2 * abs(vertex.Z), 3) for vertex in solid.Vertices()}


def test_a_small_cover_is_drawn_at_full_size_and_not_enlarged_on_a_larger_sheet(lazy_unit, assert_sound):
    unit = lazy_unit(concept="spur3")
    covers = [p for p in unit.made if turned.draws(p) and "cover" in str(p.part.name).lower()]
    smallest = min(covers, key=lambda p: unit.bodies[p.part].shape.BoundingBox().xlen)
    (sheet,) = turned.sheets(unit, smallest)
    assert sheet.paper == "A3"
    assert_sound(sheet)
