"""Invariants of the drawings of gears, rings, worm wheels and carriers."""

import math

import numpy as np
import pytest

from hoistcad.drawings import drawer_of, gears, part_sheets
from hoistcad.drawings.sheet.geometry import Rect
from hoistcad.drawings.sheet.marks import Area
from hoistcad.drawings.toothed import toothings
from hoistcad.drawings.views import Camera, pieces_of, section
from parts.worm_wheel import worm_rim

pytestmark = pytest.mark.slow

MACHINES = [
    ("bridge-crane-5t", None, "en"),
    ("bridge-crane-5t", "planetary", "de"),
    ("trailer-winch", None, "de"),
]


@pytest.fixture(scope="module", params=MACHINES, ids=lambda each: "-".join(filter(None, each)))
def drawn(request, lazy_unit):
    unit = lazy_unit(*request.param)
    positions = [position for position in unit.made if gears.draws(position)]
    assert len(positions) >= 2
    assert all(drawer_of(position) is gears for position in positions)
    return unit, [(position, *part_sheets(unit, position)) for position in positions]


def test_the_sheets_are_sound(drawn, assert_sound):
    for _, sheet in drawn[1]:
        assert_sound(sheet)


def test_every_length_and_diameter_is_on_the_solid(drawn):
    unit, sheets = drawn
    for position, sheet in sheets:
        body = unit.bodies[position.part]
        corners = np.array([vertex.toTuple() for vertex in body.shape.Vertices()])
        circles = [edge.arcCenter() for edge in body.shape.Edges() if edge.geomType() == "CIRCLE"]
        radii = [*np.hypot(*corners.T[:2]), *(math.hypot(centre.x, centre.y) for centre in circles)]
        levels = list(corners[:, 2])
        if position.part.make.func is worm_rim:
            # The throat's bottom and the middle plane have no corner: take them from a slice.
            ring = section(pieces_of(body), Camera()).cuts[None]
            radii.append(round(max(np.hypot(*loop.T).max() for loop in ring), 1))
            levels.append((min(levels) + max(levels)) / 2)
        linear = [d for d in sheet.dimensions if d.kind == "linear"]
        assert len(linear) >= 5
        for d in linear:
            ends = [point[d.direction == 90] for point in d.points]
            if d.text.startswith("Ø"):
                ends, known = [d.value / 2], radii
            elif sheet.views[-1].box.grown(0.01).holds(Rect.around(np.array(d.anchors))):
                known = levels
            else:
                ends, known = np.abs(ends), [*radii, *np.abs(corners[:, :2]).ravel()]
            for end in ends:
                assert np.abs(np.subtract(known, end)).min() < 0.002, (position.label, d.text)


def test_every_fit_of_a_part_is_on_its_sheet(drawn):
    unit, sheets = drawn
    for position, sheet in sheets:
        texts = {text.text for text in sheet.texts}
        for seat in unit.seats:
            for number, limits in (
                (seat.hole_position, seat.fit.hole),
                (seat.shaft_position, seat.fit.shaft),
            ):
                if number == position.number:
                    assert f"{sheet.language.number(limits.nominal)} {limits.tolerance_class}" in texts


def test_the_hatching_ends_at_the_roots_of_the_teeth(drawn):
    unit, sheets = drawn
    for position, sheet in sheets:
        for toothing in toothings(unit, position):
            side = sheet.views[-1]
            loops = [loop for m in sheet.marks if isinstance(m, Area) and m.spacing for loop in m.loops]
            points = (np.vstack(loops) - side.at((0, 0))) / side.scale
            if position.part.make.func is worm_rim:
                reach, root = np.abs(points[np.abs(points[:, 0]) < 1e-6, 1]).max(), toothing.cut.root_diameter
            else:
                reach = np.abs(points[:, 1]).min() if toothing.count < 0 else np.abs(points[:, 1]).max()
                root = abs(toothing.flanks.root_diameter)
            assert 2 * reach == pytest.approx(root, rel=0.003), position.label


def test_a_hub_may_not_be_longer_than_its_place_on_the_shaft(drawn):
    for position, sheet in drawn[1]:
        if position.part.make.func.__name__ == "gear":
            (length,) = (d.value for d in sheet.dimensions if d.text.endswith(" −0.1"))
            assert length == pytest.approx(drawn[0].bodies[position.part].shape.BoundingBox().zlen, abs=0.01)
