"""Invariants: a shaft's drawing fixes every face of its solid once, and each figure is true of the solid."""

import math
from dataclasses import replace
from functools import cache
from itertools import pairwise

import pytest
from OCP.BRepAdaptor import BRepAdaptor_Surface

from hoist.elements.shaft.places import GROOVE_RADIUS
from hoistcad.drawings import drawer_of, shafts, sleeves
from hoistcad.drawings.shafts import chains, practice
from hoistcad.drawings.shafts.layout import packed
from hoistcad.drawings.shafts.workpiece import workpiece
from hoistcad.drawings.sheet import Rect

pytestmark = pytest.mark.slow

CRANE = "bridge-crane-5t"
UNITS = [
    (CRANE, None), (CRANE, "spur2"), (CRANE, "planetary"),
    ("trailer-winch", None), ("ship-lift", None), ("loading-plant", None),
]  # fmt: skip
DRAWN = [
    (CRANE, None, "Output shaft", "en"),
    (CRANE, None, "Input shaft", "de"),
    (CRANE, None, "Drum shaft, driven", "de"),
    (CRANE, None, "Hook block pin", "en"),
    (CRANE, "planetary", "Hollow journal", "de"),
    (CRANE, "planetary", "Sun, stage 2", "en"),
    ("trailer-winch", None, "Worm shaft", "de"),
]
each_drawing = pytest.mark.parametrize("case", DRAWN, ids=lambda case: case[2])


@pytest.fixture(scope="module")
def drawn(lazy_unit):
    @cache
    def draw(example, concept, name, language):
        unit = lazy_unit(example, concept, language)
        position = next(position for position in unit.made if position.part.name == name)
        (sheet,) = drawer_of(position).sheets(unit, position)
        return unit, position, sheet, unit.bodies[position.part].shape

    return draw


def surfaces(solid, kind):
    return [(face, BRepAdaptor_Surface(face.wrapped)) for face in solid.Faces() if face.geomType() == kind]


def cylinders(solid):
    """Diameter and distance from the axis of those that run along it."""
    found = [surface.Cylinder() for _, surface in surfaces(solid, "CYLINDER")]
    return {
        (round(2 * c.Radius(), 2), round(math.hypot(c.Location().X(), c.Location().Y()), 2))
        for c in found
        if abs(c.Axis().Direction().Z()) > 0.99
    }


def corners(solid):
    return {round(vertex.Z, 2) for vertex in solid.Vertices()}


def words(sheet):
    return " | ".join(text.text for text in sheet.texts).replace(",", ".")


def diameters(sheet):
    return {(round(d.value, 2), d.fit) for d in sheet.dimensions if d.text.startswith("Ø")}


def lengths(sheet):
    along = (d for d in sheet.dimensions if not d.view and d.kind == "linear" and d.direction == 0)
    return [tuple(round(point[0], 2) for point in d.points) for d in along]


def joined(spans):
    """The places that a tree of lengths ties to the left end. It fails on a closed chain."""
    groups = {z: {z} for span in spans for z in span}
    for a, b in spans:
        assert groups[a] is not groups[b], f"the length from {a} to {b} closes a chain"
        united = groups[a] | groups[b]
        groups.update(dict.fromkeys(united, united))
    return groups[0]


@each_drawing
def test_the_sheet_is_sound(drawn, assert_sound, case):
    assert_sound(drawn(*case)[2])


@each_drawing
def test_every_turned_diameter_of_the_solid_is_given_and_no_other(drawn, case):
    _, position, sheet, solid = drawn(*case)
    piece = workpiece(position)
    grooves = {groove.ring.groove_diameter for groove in piece.shaft.grooves}
    roots = {round(step.crown.root, 2) for step in piece.steps if step.crown and step.crown.pitch}
    turned = {d for d, offset in cylinders(solid) if not offset}
    assert {d for d, _ in diameters(sheet)} == turned - roots
    assert grooves <= {d for d, fit in diameters(sheet) if fit in ("h10", "h11", "h12")}


@each_drawing
def test_every_shoulder_of_the_solid_has_a_length(drawn, case):
    _, position, sheet, solid = drawn(*case)
    piece, fixed = workpiece(position), joined(lengths(sheet))
    faces = {
        round(face.Center().z, 2)
        for face, surface in surfaces(solid, "PLANE")
        if abs(surface.Plane().Axis().Direction().Z()) > 0.99
    }
    flanks = [(g.start, g.start + g.ring.groove_width) for g in piece.shaft.grooves]
    flanks = [{round(z, 2) for z in pair} for pair in flanks]
    floors = {round(piece.shaft.length - holes.depth, 2) for holes in piece.holes if holes.depth}
    assert floors <= faces
    assert faces - floors - set().union(*flanks) <= fixed
    assert all(len(pair & fixed) == 1 and pair <= faces for pair in flanks)
    slots = {round(z, 2) for k in piece.shaft.keyways for z in (k.start, k.start + k.length)}
    # Two seats of one nominal diameter meet without an edge, and the workshop must still know where.
    zones = {round(a.end, 2) for a, b in pairwise(piece.steps) if a.diameter == b.diameter}
    assert zones <= fixed
    assert fixed - slots - zones <= corners(solid)


@each_drawing
def test_every_fillet_of_the_solid_has_its_radius(drawn, case):
    *_, sheet, solid = drawn(*case)
    fillets = [round(surface.Torus().MinorRadius(), 2) for _, surface in surfaces(solid, "TORUS")]
    assert sorted(round(d.value, 2) for d in sheet.dimensions if d.kind == "radius") == sorted(fillets)


@each_drawing
def test_every_chamfer_of_the_solid_is_named(drawn, case):
    _, position, sheet, solid = drawn(*case)
    plain = [step for step in workpiece(position).steps if not step.crown]
    for face, _ in surfaces(solid, "CONE"):
        zs = corners(face)
        if any(step.start - 0.01 <= min(zs) and max(zs) <= step.end + 0.01 for step in plain):
            assert f"{round(max(zs) - min(zs), 2):g} × 45°" in words(sheet)


@each_drawing
def test_keyways_are_where_and_as_large_as_in_the_solid(drawn, case):
    _, position, sheet, solid = drawn(*case)
    piece = workpiece(position)
    floors = sorted(
        (face for face, s in surfaces(solid, "PLANE") if abs(s.Plane().Axis().Direction().Y()) > 0.99),
        key=lambda face: face.Center().z,
    )
    floors = [face.BoundingBox() for face in floors if face.Center().y > 0 and not piece.spline]
    assert len(floors) == len(piece.shaft.keyways)
    for floor, letter in zip(floors, "CDE", strict=False):
        width, depth, diameter = (d for d in sheet.dimensions if d.view == f"{letter}–{letter}")
        assert (round(floor.zmin, 2), round(floor.zmax, 2)) in lengths(sheet)
        assert (width.value, width.fit) == (pytest.approx(floor.xlen, abs=1e-3), "N9")
        assert diameter.value / 2 - depth.value == pytest.approx(floor.ymin, abs=1e-3)


@each_drawing
def test_the_fits_are_those_of_the_table_of_fits(drawn, case):
    unit, position, sheet, _ = drawn(*case)
    seats = [seat for seat in unit.seats if position.number in (seat.hole_position, seat.shaft_position)]
    assert seats
    for seat in seats:
        own = seat.fit.hole if seat.hole_position == position.number else seat.fit.shaft
        assert f"{seat.fit.nominal:g} {own.tolerance_class}" in words(sheet), seat.joint


def test_the_holes_of_a_journal_are_those_of_its_solid(drawn):
    _, position, sheet, solid = drawn(CRANE, "planetary", "Hollow journal", "de")
    patterns = workpiece(position).holes
    listed = {(round(h.tap_drill or h.diameter, 2), round(h.pitch_circle / 2, 2)) for h in patterns}
    assert listed == {hole for hole in cylinders(solid) if hole[1]}
    for holes in patterns:
        z = 5 if holes.face == "left" else solid.BoundingBox().zmax - 1
        for angle in map(math.radians, holes.angles):
            x = math.sin(angle) * (-1 if holes.face == "left" else 1)  # from the left, +x is on the left
            assert not solid.isInside(
                (x * holes.pitch_circle / 2, math.cos(angle) * holes.pitch_circle / 2, z)
            )
        assert f"{len(holes.points)}× " in words(sheet)


def test_the_output_shaft_states_what_its_proof_assumes(drawn):
    _, position, sheet, _ = drawn(*DRAWN[0])
    shaft, texts = workpiece(position).shaft, [text.text.strip() for text in sheet.texts]
    seats = [section for section in shaft.sections if section.tolerance]
    assert texts.count("Rz 4") == texts.count("A-B") == len(seats)
    assert {section.roughness for section in shaft.sections} == {4, 16} and "Rz 16" in texts
    assert f"R{GROOVE_RADIUS * shaft.grooves[0].ring.thickness:g}" in texts
    assert all(part in words(sheet) for part in ("ISO 6411", "(+QT)"))


def test_a_toothed_shaft_has_its_gear_data(drawn):
    assert "Span over" in words(drawn(CRANE, "planetary", "Sun, stage 2", "en")[2])


@pytest.mark.parametrize(("example", "concept"), UNITS)
def test_every_shaft_of_every_concept_is_fixed_once(lazy_unit, example, concept):
    unit = lazy_unit(example, concept)
    positions = [position for position in unit.made if shafts.draws(position)]
    assert len(positions) >= 5 and all(drawer_of(position) is shafts for position in positions)
    for piece in (shafts.with_shoulders(workpiece(position), unit) for position in positions):
        spans = [*chains.lengths(piece), *chains.depths(piece)]
        fixed = joined([(round(a[0], 2), round(b[0], 2)) for a, b, _ in spans])
        assert {round(z, 2) for z in piece.shaft.edges} <= fixed
        assert len(fixed) == len(spans) + 1
        assert all(practice.roughness(section) <= section.roughness for section in piece.shaft.sections)


def test_a_ring_is_placed_from_the_shoulder_that_its_stack_lies_against(drawn):
    _, position, sheet, _ = drawn(*DRAWN[0])
    piece = workpiece(position)
    wheel = next(step for step in piece.steps if step.is_a("wheel seat"))
    assert (round(wheel.end, 2), round(piece.shaft.groove("rear ring").start, 2)) in lengths(sheet)


@pytest.mark.parametrize(("example", "concept"), [(CRANE, None), ("loading-plant", None)])
def test_a_shaft_s_links_of_the_end_play_are_on_its_drawing_with_their_tolerances(
    lazy_unit, example, concept
):
    unit = lazy_unit(example, concept)
    for laid in (housed.laid for housed in unit.machine.load_path.shafts):
        piece = shafts.with_shoulders(workpiece(unit.made_from(laid.shaft)), unit)
        drawn = {(round(abs(a[0] - b[0]), 3), w.get("tolerance")) for a, b, w in chains.lengths(piece)}
        links = {
            k.key: k for k in unit.outcome.ledger.exhibits[f"{laid.task.name}.axial.floating_room"].links
        }
        between, groove = links["shoulders"], links["groove_place"]
        assert (round(between.nominal, 3), between.deviations[0][0]) in drawn
        assert (round(groove.nominal, 3), groove.deviations[0]) in drawn


def test_a_failed_design_keeps_its_warning_free(lazy_unit, assert_sound, monkeypatch):
    unit = replace(lazy_unit(), language="de")
    monkeypatch.setattr(type(unit.outcome), "ok", False)
    position = next(position for position in unit.made if position.part.name == "Output shaft")
    assert_sound(shafts.sheets(unit, position)[0])


@pytest.mark.parametrize("name", ["Spacer", "Seal sleeve", "Guide sleeve", "Guide rod", "Thrust button"])
def test_plain_parts_agree_with_their_solids(drawn, assert_sound, name):
    _, position, sheet, solid = drawn(CRANE, "planetary", name, "de")
    assert drawer_of(position) is sleeves
    assert_sound(sheet)
    assert {d for d, _ in diameters(sheet)} == {d for d, _ in cylinders(solid)}
    assert any(fit for _, fit in diameters(sheet))
    assert lengths(sheet) == [(0, max(corners(solid)))]


def test_boxes_are_packed_apart_or_not_at_all():
    room, taken = Rect(0, 0, 100, 50), [Rect(60, 0, 100, 20)]
    first, second = packed(room, taken, [(55, 50), (40, 25)])
    assert not first.meets(second) and not second.meets(taken[0]) and room.holds(second)
    assert packed(room, taken, [(55, 50), (40, 31)]) is None


def test_a_collar_that_a_seal_runs_on_is_ground_free_of_lead(drawn):
    _, position, sheet, _ = drawn(CRANE, None, "Drum shaft, driven", "en")
    steps = workpiece(position).steps
    seat, collar = (next(s.diameter for s in steps if s.is_a(kind)) for kind in ("seal seat", "collar"))
    assert f"free of lead: Ø{seat:g} h11. Ø{collar:g} h11." in words(sheet).replace(" | ", " ")


def test_the_title_block_ends_a_long_designation_with_a_whole_clause(drawn):
    _, position, sheet, _ = drawn(CRANE, None, "Input shaft", "en")
    texts = [text.text for text in sheet.finish().texts if sheet.block.holds(text.box)]
    designation = position.part.designation
    shown = " ".join(text for text in texts if len(text) > 12 and text in designation)
    assert designation.startswith(f"{shown}; ")


def test_the_note_on_a_seal_seat_tells_it_from_a_bearing_seat_of_its_diameter(drawn):
    unit, _, sheet, _ = drawn(*DRAWN[0])
    (seat,) = (s for s in unit.outcome.design.unit.shafts[-1].shaft.sections if "seal" in s.role)
    assert f"free of lead: Ø{seat.diameter:g} {seat.tolerance}." in words(sheet).replace(" | ", " ")
