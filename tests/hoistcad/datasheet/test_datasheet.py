"""The data sheet's text against the spec and the ledger. A small box stands in for every solid."""

from io import BytesIO

import cadquery as cq
import pytest
from PIL import Image
from pypdf import PdfReader

import assemblies
import hoist
from assemblies.bom import count_parts, record_totals
from assemblies.envelope import record_envelope
from assemblies.model import Machine, Part
from assemblies.roles import Role
from assemblies.solids import make_bodies
from hoist.ledger import Ledger
from hoist.reading import parse_spec
from hoistcad.datasheet import datasheet
from hoistcad.document.pdf import pdf
from hoistcad.model.outline import outline_phrases
from hoistcad.model.unit import BuiltUnit
from hoistcad.sizing import outcome_of

pytestmark = pytest.mark.slow

BOX = Part("Box", "", "steel", "made", "frame", lambda: cq.Solid.makeBox(10, 20, 30))


def pages(design, language, failing=False):
    toy, machine, outcome = Machine("Toy"), assemblies.build(design), outcome_of(design, "toy")
    toy.place(BOX)
    body = make_bodies(toy)[BOX]
    bodies = {p.part: body for p in machine.placements if p.part.kind != "consumable"}
    bom = count_parts(machine, bodies)
    record_totals(bom, outcome.ledger)
    record_envelope(machine, bodies, outcome.ledger)
    if failing:
        outcome.ledger.at_least("toy.safety", 1, 2, "none")
    Image.new("RGB", (40, 30)).save(picture := BytesIO(), "PNG")
    document = datasheet(BuiltUnit(outcome, machine, bodies, bom, [], language), picture.getvalue())
    return [" ".join(page.extract_text().split()) for page in PdfReader(BytesIO(pdf(document))).pages]


def test_the_longest_sheet_has_two_pages_and_keeps_the_users_text():
    order = {"company": '#read("x") *Kran* $a$ ' + "W" * 38, "author": "<b>" * 13, "number": "_a_/" * 6}
    load = {"capacity": "2 t", "speed": "8 m/min", "creep_speed": "0.8 m/min", "lift": "6 m"}
    spec = {"name": "Laufkatze " * 12, "order": order, "load": load, "mounting": {"kind": "crab"}}
    design = hoist.size(parse_spec(spec | {"reeving": {"falls": 4}, "motor": {"poles": 4}}))
    first, second = pages(design, "de", failing=True)
    assert all(text.replace(" ", "") in first.replace(" ", "") for text in order.values())
    values = {key: step.value for key, step in design.ledger.steps.items()}
    for text in ("2000 kg", "0,8 m/min", f"höchster Haken {values['travel.headroom']:.0f} mm"):
        assert text in first
    assert f"{values['support3.max_force'] / 1000:.1f}".replace(".", ",") in second
    assert all(word in second for word in ("400 V", "Bremswiderstand", "Fahrmotor"))
    assert f"Bemessungsstrom, geschätzt {values['motor.rated_current']:.2g} A".replace(".", ",") in second
    assert "Anlaufstrom" not in second  # the inverter limits it
    assert all("NICHT BESTANDEN" in page for page in (first, second))
    assert f"highest hook {values['travel.headroom']:.0f} mm below the rails" in outline_phrases(
        design, False
    )


def test_a_gear_units_sheet_has_its_ratings_and_shaft_ends(sized):
    design = sized("reducer-7.5kw")
    (page,) = pages(design, "en")
    ends = design.unit.shafts[0].shaft.sections[0], design.unit.shafts[-1].shaft.sections[-1]
    assert all(f"Ø{end.diameter:g} {end.tolerance} × {end.length:g}" in page for end in ends)
    for text in ("7.5 kW", "1450 1/min", "49.39 N·m", f"{design.unit.housing.centre_height:g} mm", "CLP"):
        assert text in page
    assert "FAILED" not in page


def test_the_overall_size_is_the_box_round_the_placed_solids_above_the_foundation():
    machine, ledger = Machine("Toy"), Ledger()
    machine.place(BOX)
    machine.place(BOX, cq.Location((100.2, 0, 0), (1, 0, 0), 90))  # its Y from -30 to 0
    machine.place(
        Part("Screw", "", "8.8", "standard", "frame", BOX.make, role=Role.SCREW), cq.Location(0, 0, -9)
    )
    record_envelope(machine, make_bodies(machine), ledger)
    assert [step.value for step in ledger.steps.values()] == [111, 50, 30]


def test_the_terminal_gives_falls_mass_and_main_dimensions(run, examples, sized):
    design = sized("bridge-crane-5t")
    out = " ".join(run("size", examples / "bridge-crane-5t.toml")[1].split())
    length, width, _ = design.frame.frame.envelope.size
    assert "falls 4" in out
    assert f"about {design.whole.mass:.0f} kg, frame {length:.0f} × {width:.0f} mm, highest hook" in out
