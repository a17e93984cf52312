"""The assembly drawing: of a toy machine from the sheets, and of the reference hoist from its files."""

import csv
import math
import re
from dataclasses import replace
from itertools import combinations, pairwise

import ezdxf
import manifold3d
import numpy as np
import pytest
import trimesh

from assemblies.bom import count_parts
from assemblies.fits import collect_fits
from assemblies.hardware import Fitter
from assemblies.model import Machine
from assemblies.placing import shifted
from assemblies.roles import Role
from hoist.ledger import Ledger
from hoistcad.document.torques import torque_rows
from hoistcad.drawings import unit_sheets
from hoistcad.drawings.assembly.drawing import joined
from hoistcad.drawings.assembly.hatching import styles
from hoistcad.drawings.assembly.items import items_of
from hoistcad.drawings.assembly.lists import list_sheets
from hoistcad.drawings.assembly.margin import MarginLabel, label
from hoistcad.drawings.assembly.planes import sections
from hoistcad.drawings.assembly.positions import share_out
from hoistcad.drawings.sheet import assembly_sheet
from hoistcad.drawings.sheet.marks import Stroke, TextMark
from hoistcad.drawings.sheet.view import BALLOON
from hoistcad.text.language import Language
from hoistcad.writers.drawings import write_sheets

pytestmark = pytest.mark.slow

CENTRE_DISTANCE = 230.0


@pytest.fixture(scope="module")
def toy(lazy_unit):
    """The reference hoist's output shaft twice over, without its wheel, on the frame with its screws."""
    unit = lazy_unit(language="de")
    real, machine = unit.machine, Machine("toy")
    shaft = [p for p in real.placements if p.subassembly == "Output shaft" and "wheel" not in p.part.name]
    twin = [replace(p, location=shifted(0, y=CENTRE_DISTANCE) * p.location, spins=()) for p in shaft]
    frame = [p for p in real.placements if p.part.group == "frame" and p.part.kind == "standard"][:2]
    machine.placements = [*shaft, *twin]
    Fitter(machine, "gearbox").consumable("Grease", "KP2K-20", "lithium grease", 0.1, Role.BEARING)
    machine.placements += [*frame, *(p for p in real.placements if p.part.name == "Frame")]
    bom = count_parts(machine, {})
    machine.joints = [joint for joint in real.joints if joint.hole in bom and joint.shaft in bom]
    return replace(unit, machine=machine, bom=bom, seats=collect_fits(machine, bom))


@pytest.fixture(scope="module")
def sheets(toy):
    return list(unit_sheets(toy))


@pytest.fixture(scope="module")
def gearbox(toy):
    (figure,) = sections(items_of(toy), Language())
    return figure


def read(folder):
    return [ezdxf.readfile(path) for path in sorted(folder.glob("000-assembly*.dxf"), key=lambda p: p.stem)]


def balloons(documents):
    """The numbers that stand in a circle from which a leader starts."""
    found = []
    for space in (document.modelspace() for document in documents):
        texts = [text for text in space.query("TEXT") if text.dxf.text.isdigit()]
        ends = [line.dxf.end for line in space.query("LINE[layer=='DIMENSION']")]
        for circle in space.query(f"CIRCLE[radius=={BALLOON}]"):
            centre = circle.dxf.center
            assert any(abs(centre.distance(end) - BALLOON) < 0.01 for end in ends)
            found += [int(t.dxf.text) for t in texts if centre.distance(t.dxf.insert) < BALLOON]
    return sorted(found)


def lengths(document):
    """The true value of each linear dimension."""
    return [
        dimension.get_measurement() * dimension.override().get("dimlfac")
        for dimension in document.modelspace().query("DIMENSION")
        if dimension.dimtype == 0
    ]


def texts_of(sheets):
    return [text.text for sheet in sheets for text in sheet.texts]


def test_the_sheets_are_sound(sheets, assert_sound):
    assert len(sheets) >= 3
    for sheet in sheets:
        assert_sound(sheet)


def test_each_position_has_one_balloon(toy, sheets, tmp_path):
    write_sheets(sheets, tmp_path)
    assert balloons(read(tmp_path)) == list(range(1, len(toy.bom) + 1))


def test_each_leader_ends_on_its_part(toy, gearbox):
    items = items_of(toy)
    details = share_out(toy, items, [gearbox])
    assert details  # the frame is not in the gearbox's section
    hosts = {p.number: p.number for p in toy.bom.values()}
    (grease,) = (p.number for p in toy.bom.values() if p.part.kind == "consumable")
    bearings = [p.part for p in toy.machine.placements if p.part.name.endswith(" bearing")]
    hosts[grease] = toy.bom[bearings[-1]].number  # the one placed next to it
    for figure in (gearbox, *details):
        for number, spots in figure.balloons.items():
            shadow = manifold3d.CrossSection()
            for item in (item for item in figure.items if item.number == hosts[number]):
                for points, triangles in item.body.meshes:
                    mesh = manifold3d.Mesh64(np.array(points, order="C"), np.array(triangles, np.uint64))
                    solid = manifold3d.Manifold(mesh).transform((figure.frame.matrix @ item.place)[:3])
                    # A washer is drawn uncut, so it is seen in front of its hole too.
                    shadow += solid.project() if item.role is Role.WASHER else solid.slice(-0.004)
            dots = (manifold3d.CrossSection.square((0.2, 0.2), True).translate(spot) for spot in spots)
            assert all((shadow ^ dot).area() > 0 for dot in dots), number


def test_overall_and_mounting_dimensions_agree_with_the_solids(toy, sheets):
    solid = [p for p in toy.machine.placements if p.part.make]
    boxes = [toy.bodies[p.part].shape.moved(p.location).BoundingBox() for p in solid]
    values = [dimension.value for dimension in sheets[0].dimensions]
    for axis in "xyz":
        size = max(getattr(b, f"{axis}max") for b in boxes) - min(getattr(b, f"{axis}min") for b in boxes)
        assert any(-0.1 < value - size < 1 for value in values), axis
    (holes,) = (d for d in sheets[0].dimensions if d.kind == "diameter")
    rims = toy.bodies[solid[-1].part].shape.faces("<Z").Edges()
    mount = solid[-1].part.records[0].supports[0].mount
    centres = [e.arcCenter() for e in rims if e.IsClosed() and math.isclose(2 * e.radius(), mount.hole)]
    assert holes.value == pytest.approx(mount.thread.clearance)  # the crane's, under the soles' wider ones
    assert holes.text.startswith(f"{len(centres)}× Ø")
    for axis in "xy":
        for pitch in np.diff(sorted({round(getattr(centre, axis), 2) for centre in centres})):
            assert any(abs(value - pitch) < 0.02 for value in values)


def test_the_section_gives_the_centre_distance_and_the_seats(toy, sheets):
    assert any(d.value == pytest.approx(CENTRE_DISTANCE) for d in sheets[1].dimensions)
    turned = [seat.fit for seat in toy.seats if not seat.joint.startswith("Key")]
    assert len(turned) >= 3
    for fit in turned:
        hole = "" if fit.hole.tolerance_class == "PN" else f"{fit.hole.tolerance_class}/"
        assert f"Ø{fit.nominal:g} {hole}{fit.shaft.tolerance_class}" in texts_of(sheets[1:2])


def test_shafts_and_keys_are_uncut_and_neighbours_are_hatched_differently(gearbox):
    hatching = styles(gearbox.seen.cuts, gearbox.scale)
    assert {i.part.name for i in hatching} == {"Spacer", "Cylindrical roller bearing", "Retaining ring"}
    assert {"Output shaft", "Parallel key"} <= {item.part.name for item in gearbox.seen.spots}
    faces = {item: manifold3d.CrossSection(loops).offset(0.1) for item, loops in gearbox.seen.cuts.items()}
    touching = [(a, b) for a, b in combinations(faces, 2) if (faces[a] ^ faces[b]).area() > 0]
    assert touching and all(hatching[a] != hatching[b] for a, b in touching)


def test_the_lists_hold_every_position_and_fit_of_a_whole_hoist(lazy_unit):
    unit = lazy_unit(language="de")
    texts = texts_of(list_sheets(replace(unit, seats=unit.seats * 2), 1))  # too many for one sheet
    start = texts.index("Pos")
    assert texts[start : start + 5] == [
        "Pos",
        "Me",
        "Benennung",
        "Sachnummer/Norm-Kurzbezeichnung",
        "Bemerkung",
    ]
    pairs = set(pairwise(texts))
    assert all((str(p.number), str(p.quantity)) in pairs for p in unit.bom.values())
    assert sum(bool(re.fullmatch(r"[\d,]+ [A-Z]+\d*/.+", text)) for text in texts) >= 2 * len(unit.seats)
    assert all((row.size, row.torque) in pairs for row in torque_rows(unit))
    assert ("Statische Prüflast", "6250 kg") in pairs


def test_a_failed_design_is_marked_on_every_sheet(toy, sheets):
    ledger = Ledger()
    ledger.at_most("overload", 2, 1, "a test")
    failed = list(unit_sheets(replace(toy, outcome=replace(toy.outcome, ledger=ledger), language="en")))
    assert all("FAILED DESIGN: not for manufacture" in texts_of([sheet]) for sheet in failed)
    assert not any(sheet.overlaps() for sheet in failed)
    assert "Checks that fail: overload" in texts_of(failed)
    assert not any("NICHT ERFÜLLT" in text for text in texts_of(sheets))


def test_leaders_do_not_cross_however_crowded(toy):
    sheet = assembly_sheet(toy, "", "A2", 1)
    points = np.random.default_rng(1).uniform(0, 40, (60, 2))
    label(
        sheet.view((0, 0, 40, 40), (300, 220)),
        [MarginLabel([p], n) for n, p in enumerate(points.tolist(), 1)],
    )
    leaders = [mark.points for mark in sheet.marks if isinstance(mark, Stroke)]

    def straddles(one, other):
        (dx, dy), offsets = one[1] - one[0], other - one[0]
        return np.prod(dx * offsets[:, 1] - dy * offsets[:, 0]) < 0

    assert len(leaders) == 60 and not sheet.overlaps()
    assert not any(straddles(a, b) and straddles(b, a) for a, b in combinations(leaders, 2))


def test_joining_keeps_every_segment():
    lines = [np.array(line, float) for line in ([(1, 0), (2, 0)], [(1, 0), (0, 0)], [(2, 1), (2, 0)])]
    (line,) = joined(lines)
    assert sorted([line.tolist(), line[::-1].tolist()])[0] == [[0, 0], [1, 0], [2, 0], [2, 1]]


@pytest.fixture(scope="module", params=["spur2", "spur3", "planetary"])
def built(request, compared):
    folder = compared / request.param
    return folder, read(folder / "drawings")


def test_each_position_of_the_reference_hoist_has_one_balloon(built):
    folder, documents = built
    with (folder / "bom.csv").open(encoding="utf-8") as file:
        assert balloons(documents) == [int(row["position"]) for row in csv.DictReader(file)]


def test_the_reference_hoist_measures_what_its_model_does(built):
    folder, documents = built
    values = lengths(documents[0])
    for size in 1000 * trimesh.load_scene(folder / "assembly.glb").extents:
        assert any(abs(value - size) < 2 for value in values)  # rounded up, against a thinned mesh


def test_the_reference_hoists_files_pass_the_audit_and_no_texts_overlap(built):
    assert len(built[1]) >= 3
    for document in built[1]:
        audit = document.audit()
        assert not audit.errors and not audit.fixes
        frozen = {e.dxf.geometry for e in document.query("DIMENSION[layer=='DIMENSION_DATA']")}
        texts = [e.dxf for block in document.blocks if block.name not in frozen for e in block.query("TEXT")]
        marks = [TextMark(t.text, (t.insert.x, t.insert.y), t.height, angle=t.rotation) for t in texts]
        assert not [(a.text, b.text) for a, b in combinations(marks, 2) if a.box.meets(b.box)]


def test_every_dxf_of_a_build_has_the_figures_of_its_pdf(built, assert_alike):
    sheets = sorted((built[0] / "drawings").glob("*.dxf"))
    assert len(sheets) > 40
    for path in sheets:
        assert_alike(path)
