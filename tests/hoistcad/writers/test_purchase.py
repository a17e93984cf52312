"""Blanks against the documented allowances, worked by hand, and the list against the bill of materials."""

import math
import tomllib
from dataclasses import replace
from functools import partial
from pathlib import Path

import cadquery as cq
import openpyxl
import pytest

import assemblies
import hoist
from assemblies.model import Machine, Part
from assemblies.roles import Role
from hoist.ledger import Ledger
from hoist.reading import parse_spec
from hoistcad.model import cutting, weldments
from hoistcad.model.outcome import Outcome
from hoistcad.model.purchase import purchase_rows
from hoistcad.model.stock import THICKNESSES, blank_of
from hoistcad.model.unit import complete
from hoistcad.writers import tables
from parts.brake import hood
from parts.drum_end import pierced


def ring(outside, bore, length):
    return cq.Workplane().circle(outside / 2).circle(bore / 2).extrude(length).val()


def bar(diameter, length):
    return cq.Solid.makeCylinder(diameter / 2, length)


def unit_of(parts, language="en"):
    machine = Machine("Toy")
    for index, part in enumerate(parts):
        machine.place(part, cq.Location(1000 * index, 0, 0))
    return complete(machine, Outcome("Toy", "spur3", Ledger(), quantity=10), language, lambda *_: None)


@pytest.mark.parametrize(
    ("make", "material", "role", "name", "designation"),
    [
        (partial(bar, 41, 300), "C45", Role.SHAFT, "Round bar", "Ø50 × 305"),  # 41 + 2 (2 + 0.3) = 45.6
        (partial(bar, 19, 50), "C45", Role.PIN, "Round bar", "Ø24 × 55"),
        (partial(ring, 228, 201, 595), "S355", Role.DRUM, "Tube or ring", "Ø240 / Ø195 × 600"),
        (partial(ring, 120, 60, 40), "S355", Role.OTHER, "Round bar", "Ø125 × 45"),
        (partial(ring, 200, 40, 20), "S355", Role.OTHER, "Plate", "Ø205 × 25"),
        (partial(ring, 200, 40, 20), "16MnCr5", Role.GEAR, "Round bar", "Ø210 × 25, not yet hardened"),
        (partial(cq.Solid.makeBox, 200, 15, 100), "S355", Role.PLATE, "Plate or flat bar", "205 × 105 × 15"),
        (partial(cq.Solid.makeBox, 200, 100, 14), "S355", Role.PLATE, "Plate or flat bar", "205 × 105 × 20"),
        (partial(cq.Solid.makeBox, 91, 103, 1), "fibre", Role.GASKET, "Gasket sheet", "105 × 95 × 1"),
        (partial(cq.Solid.makeBox, 100, 100, 10), "GG-25", Role.COVER, "Casting",
         "Part, to drawing spur3-001; finished 0.72 kg"),
    ],
)  # fmt: skip
def test_a_blank_is_the_part_with_its_allowances(make, material, role, name, designation):
    (row,) = purchase_rows(unit_of([Part("Part", "", material, "made", "drum", make, role=role)]))
    assert (row["name"], row["designation"], row["kind"]) == (name, designation, "raw stock")


def test_a_cup_is_no_tube_and_a_stepped_plate_is_machined():
    cup = Part("Cup", "", "C45", "made", "drum", lambda: ring(100, 90, 50).fuse(bar(100, 5)).clean())
    step = cq.Solid.makeBox(200, 100, 10).fuse(cq.Solid.makeBox(50, 100, 15)).clean()
    rows = purchase_rows(unit_of([cup, Part("Step", "", "C45", "made", "drum", lambda: step)]))
    assert [row["designation"] for row in rows] == ["205 × 105 × 20", "Ø105 × 55"]


def test_equal_things_share_a_row_and_the_quantities_add_up():
    def washer(group, size=12, material="steel"):
        return Part("Washer", f"ISO 7089 - {size}", material, "standard", group, partial(ring, 24, 13, 2))

    spacers = [Part("Spacer", f"{n}", "C45", "made", "drum", partial(ring, 19, 10, n)) for n in (17, 18)]
    washers = [washer("gearbox"), washer("gearbox"), washer("frame"), washer("frame", 8)]
    unit = unit_of([*washers, washer("frame", material="brass"), *spacers])
    rows = [tuple(row.values())[:6] for row in purchase_rows(unit)]
    assert rows == [
        ("Washer", "ISO 7089 - 8", "steel", 1, 10, "5"),
        ("Washer", "ISO 7089 - 12", "steel", 3, 30, "1, 4"),
        ("Washer", "ISO 7089 - 12", "brass", 1, 10, "6"),
        ("Round bar", "Ø24 × 25", "C45E+QT EN ISO 683-1", 2, 20, "2, 3"),
    ]
    assert sum(row[3] for row in rows) == sum(position.quantity for position in unit.bom.values())


def test_the_set_for_a_frame_or_carriage_names_every_piece_and_weighs_as_they_do(sized):
    design = sized("crab-5t")
    frame, carriage = design.frame.frame, design.crab.carriage
    parts = {p.part.role: p.part for p in assemblies.build(design).placements}

    def pieces(role):
        text = blank_of(assemblies.bom.Position(1, parts[role], 1, None), None, "").designation
        for heading, _, listed in (group.rpartition(": ") for group in text.split("; ")):
            for count, _, sizes in (each.partition(" off ") for each in listed.split(", ")):
                yield from [(heading, [float(size) for size in sizes.split(" × ")])] * int(count)

    def assert_cut_from_stock(role, sizes):
        plates = sorted((*s, float(head.split()[1])) for head, s in pieces(role) if len(s) == 2)
        assert len(plates) == len(sizes)
        for (*outline, thickness), (*cut, least) in zip(plates, sorted(sizes), strict=True):
            assert outline == pytest.approx(cut, abs=0.01)
            assert thickness == min(each for each in (*THICKNESSES, 60, 70, 80) if each >= least - 0.005)

    lengths = [sizes[0] for _, sizes in pieces(Role.FRAME) if len(sizes) == 1]
    assert len(lengths) == len(frame.members)
    assert 0 <= sum(m.length for m in frame.members) - sum(lengths) <= 2 * cutting.ROOT_GAP * len(lengths)
    caps = [cutting.cap_size(member) for member in frame.members for end in member.butts if end is None]
    of_frame = [*caps, *(cutting.cut_size(piece.block) for piece in cutting.pieces_of(frame))]
    of_carriage = cutting.carriage_plates(carriage)
    assert_cut_from_stock(Role.FRAME, of_frame)
    assert_cut_from_stock(Role.CARRIAGE, of_carriage)
    assert 1 < sum(map(math.prod, of_frame)) / sum(block.volume for block in frame.plates) < 1.4
    assert 1 < sum(map(math.prod, of_carriage)) / sum(block.volume for block in carriage.plates) < 1.1


@pytest.mark.slow
@pytest.mark.parametrize("concept", ["spur3", "spur2", "planetary"])
def test_the_pieces_of_each_weldment_hold_its_solid(concept):
    example = Path(__file__).parents[3] / "examples" / "bridge-crane-5t.toml"
    spec = tomllib.loads(example.read_text("utf-8"))
    spec["production"], spec["gearbox"] = {"quantity": 1}, {"concept": concept}
    placed = assemblies.build(hoist.size(parse_spec(spec))).placements
    welded = {p.part for p in placed if p.part.welds and p.part.role is not Role.FRAME}
    assert len(welded) > 5
    for part in welded:
        pieces = weldments.pieces_of(part)
        raw = sum(math.prod(p) if len(p) == 3 else math.pi / 4 * p.diameter**2 * p.length for p in pieces)
        assert 1 < raw / part.make().Volume() < 4, part.name
        text = blank_of(assemblies.bom.Position(1, part, 1, None), None, "x-001").designation
        assert "to drawing x-001" in text and text.count(" off ") >= 2


def test_the_brakes_cover_is_spun_from_sheet_also_with_a_hole(sized):
    placed = assemblies.build(sized("bridge-crane-5t")).placements
    cover = next(p.part for p in placed if p.part.maker is hood)
    brake = cover.records[0]
    rows = purchase_rows(
        unit_of([cover, replace(cover, name="Pierced", make=partial(pierced, cover.make, 18))])
    )
    assert {row["name"] for row in rows} == {"Thin sheet"}
    diameter, thickness = map(float, rows[-1]["designation"].removeprefix("Ø").split(" × "))
    d, h = 2 * brake.radius, cover.make().BoundingBox().zlen
    assert (diameter, thickness) == (pytest.approx(math.sqrt(d**2 + 4 * d * h) + 10, abs=8), brake.hood)


def test_a_row_of_the_workbook_is_high_enough_for_its_text(tmp_path):
    texts = ("short", "a long designation " * 12, "起重機" * 20, "piece, " * 400)
    parts = [Part("Thing", text, "steel", "bought", "motor", partial(bar, 5, 5)) for text in texts]
    tables.write(unit_of(parts), tmp_path, lambda *_: None)
    book = openpyxl.load_workbook(tmp_path / "tables.xlsx")
    for title, column in (("Bill of materials", "D"), ("Purchases", "B")):
        sheet = book[title]
        for cell in sheet[column][4:8]:
            height, letters = sheet.row_dimensions[cell.row].height, len(cell.value.encode("gbk"))
            assert letters / sheet.column_dimensions[column].width <= height / 15
            assert height < (20 if cell.value == "short" else 409)


def test_a_fill_of_grease_is_ordered_by_its_mass():
    grease = Part("Grease", "KP2K-20", "lithium grease", "consumable", "drum", None, 0.15)
    pin = Part("Pin", "", "steel", "bought", "drum", partial(bar, 5, 5))
    assert purchase_rows(unit_of([pin, grease]))[-1]["designation"] == "KP2K-20; 0.15 kg each"
