"""What a workshop asks of all sheets: no more paper and no more fine machining than is needed."""

from collections import defaultdict

import numpy as np
import pytest

from hoistcad.drawings import gearbox_sheets, part_sheets, unit_sheets, weldment_sheets
from hoistcad.drawings.fits import grade_of
from hoistcad.drawings.general.features import SolidFeatures
from parts.drum import drum_tube
from parts.rope_guide import bracket

pytestmark = pytest.mark.slow
CELL = 5.0  # mm
# The next smaller format has half the area, and views in line with each other fill about half of a sheet.
LEAST_FILL = 1 / 4


def fill(sheet):
    """The share of the frame that views with their dimensions, tables and texts cover."""
    covered = np.zeros(np.round(np.array(sheet.size) / CELL).astype(int), bool)
    for box in (*sheet.taken, *(view.extent for view in sheet.views)):
        left, bottom, right, top = (max(int(edge // CELL), 0) for edge in box)
        covered[left : right + 1, bottom : top + 1] = True
    return covered.sum() * CELL**2 / (sheet.inside.width * sheet.inside.height)


def too_large(sheets):
    large = [sheet for sheet in sheets if sheet.paper in ("A2", "A1", "A0")]
    assert large
    return {sheet.file: (sheet.paper, round(fill(sheet), 2)) for sheet in large if fill(sheet) < LEAST_FILL}


def test_no_sheet_of_the_reference_hoist_is_larger_than_its_content_needs(lazy_unit):
    unit = lazy_unit()
    gearbox = gearbox_sheets(unit)
    parts = [sheet for position in unit.made for sheet in part_sheets(unit, position)]
    assert not too_large([*unit_sheets(unit), *gearbox, *weldment_sheets(unit), *parts])
    assert "A0" not in {sheet.paper for sheet in (*gearbox, *parts)}


def test_the_reducer_needs_no_a0(lazy_unit):
    sheets = unit_sheets(lazy_unit("reducer-7.5kw"))
    assert not too_large(sheets) and "A0" not in {sheet.paper for sheet in sheets}


def test_no_fine_bore_is_much_longer_than_what_sits_in_it(lazy_unit):
    unit, mates = lazy_unit(), defaultdict(set)
    positions = {position.number: position for position in unit.bom.values()}

    def length(number, diameter, hollow):
        faces = SolidFeatures(unit.bodies[positions[number].part].shape).rounds
        on_axis = [face for face in faces if np.hypot(*face.foot[:2]) < 1e-3]  # and so no lightening holes
        alike = [
            face
            for face in on_axis or faces
            if abs(face.diameter - diameter) < 1e-3 and face.hollow == hollow
        ]
        return sum(face.high - face.low for face in alike)

    for seat in unit.seats:
        hole = positions.get(seat.hole_position)
        if hole and hole.part.kind == "made" and grade_of(seat.fit.hole.tolerance_class) <= 8:
            mates[hole.number, seat.fit.nominal].add(seat)
    long = set()
    for (number, diameter), seats in mates.items():
        spans = [seat.span[1] - seat.span[0] for seat in seats if seat.span]
        seated = {seat.shaft_position for seat in seats}
        needed = sum(length(mate, diameter, False) * positions[mate].quantity for mate in seated)
        if (sum(spans) or length(number, diameter, True)) > 1.25 * needed + 10:
            long.add(positions[number].part.maker)
    assert len(mates) > 30 and long <= {bracket}  # which is reamed through in one pass


@pytest.mark.parametrize("concept", ["spur3", "planetary"])
def test_the_drums_bore_is_fine_only_where_a_disc_sits(lazy_unit, assert_sound, concept):
    unit = lazy_unit("bridge-crane-5t", concept)
    position = next(p for p in unit.made if p.part.maker is drum_tube)
    seats = [seat for seat in unit.seats if seat.hole_position == position.number]
    (sheet,), tube = part_sheets(unit, position), position.part.records[0]
    classes = sorted(d.fit for d in sheet.dimensions if d.value == pytest.approx(tube.bore))
    assert seats and classes == ["H11", *["H8"] * len(seats)]
    place = next(p.location for p in unit.machine.placements if p.part is position.part).inverse
    for seat in seats:
        start, end = seat.span
        assert pytest.approx(end - start) in [d.value for d in sheet.dimensions]
        assert f"seat {end - start:g} long" in seat.joint
        disc = next(p for p in unit.machine.placements if unit.bom[p.part].number == seat.shaft_position)
        faces = SolidFeatures(unit.bodies[disc.part].shape.moved(place * disc.location)).rounds
        (rim,) = (face for face in faces if face.diameter == pytest.approx(tube.bore) and not face.hollow)
        low, high = sorted(rim.point(z)[2] for z in (rim.low, rim.high))
        assert start - 1e-6 <= low and high <= end + 1e-6 and end - start < high - low + 8
    assert_sound(sheet)
