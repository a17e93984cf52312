"""Invariants of the assembly notes: each piece is fitted once, in a workable order, with its torque."""

import re
from collections import Counter
from dataclasses import replace
from functools import cache
from io import BytesIO

import cadquery as cq
import numpy as np
import pytest
from pypdf import PdfReader

import assemblies
import hoist
from assemblies.bom import count_parts
from assemblies.fits import collect_fits
from assemblies.model import Tightening
from assemblies.roles import Role
from assemblies.solids import matrix
from hoist.reading import parse_spec
from hoist.sizing.bolts import full_torque
from hoist.spec.order import OrderSpec
from hoistcad.document.pdf import pdf
from hoistcad.document.settings import setting_rows
from hoistcad.document.torques import torque_of, torque_rows
from hoistcad.fitting import assembly_notes
from hoistcad.fitting.order import planned, stages_of
from hoistcad.graphics.pictures.ballooned import ballooned
from hoistcad.graphics.pictures.scene import Figure, PaintedPiece
from hoistcad.graphics.pictures.surfaces import surface
from hoistcad.model.unit import BuiltUnit
from hoistcad.sizing import outcome_of
from parts import brake, winch
from parts.ring import retaining_ring

pytestmark = pytest.mark.slow

CRANE = "bridge-crane-5t"
MACHINES = [
    (CRANE, None), (CRANE, "spur2"), (CRANE, "planetary"), ("crane-builder-10t-slow", None),
    ("shaft-winch", None), ("ship-lift", None), ("loading-plant", None), ("trailer-winch", None),
    ("crane-builder-5t-bought", None), ("crab-5t", None), ("reducer-7.5kw", None),
]  # fmt: skip


def unbuilt(design):
    machine = assemblies.build(design)
    bom = count_parts(machine, {})
    return BuiltUnit(outcome_of(design, "toy"), machine, {}, bom, collect_fits(machine, bom), "en")


@pytest.fixture(scope="module")
def unit_of(sized):
    return cache(lambda example=CRANE, concept=None: unbuilt(sized(example, concept)))


def text_of(unit):
    pages = PdfReader(BytesIO(pdf(assembly_notes(unit, pictured=False)))).pages
    return re.sub(r"\s+", " ", " ".join(page.extract_text() for page in pages))


def steps_of(unit, chosen):
    """The numbers of the steps in which the chosen pieces are fitted."""
    steps = [step for stage in stages_of(unit) for step in stage.steps]
    pieces = unit.machine.placements
    return [n for n, step in enumerate(steps) for piece in step.pieces if chosen(pieces[piece])]


def with_role(*roles, group="gearbox"):
    return lambda p: p.part.role in roles and p.part.group == group


@pytest.mark.parametrize(("example", "concept"), MACHINES)
def test_each_piece_has_one_step_and_each_screw_its_proof_s_torque(unit_of, example, concept):
    unit = unit_of(example, concept)
    pieces, ledger = unit.machine.placements, unit.outcome.ledger
    assert not [p.part.name for p in planned(unit).loose.values()]
    order = [piece for stage in stages_of(unit) for step in stage.steps for piece in step.pieces]
    assert sorted(order) == list(range(len(pieces)))
    fitted = {pieces[piece].part: rank for rank, piece in reversed(list(enumerate(order)))}
    assert all(fitted[p.screwed.holds] < order.index(n) for n, p in enumerate(pieces) if p.screwed)

    listed = Counter()
    for row in torque_rows(unit):
        listed[row.position] += row.quantity
    screws = {p.number: p.quantity for part, p in unit.bom.items() if part.material == "8.8"}
    assert listed == screws
    joints = [p.screwed for p in pieces if p.screwed]
    proved = {
        key.removesuffix(".tightening_torque") for key in ledger.steps if key.endswith(".tightening_torque")
    }
    assert proved <= {scope for joint in joints for scope in joint.proofs}
    for joint in joints:
        share = 0.5 if joint.tightening is Tightening.LIGHT else 1
        assert torque_of(joint, ledger) == pytest.approx(share * full_torque(joint.screws))
        assert not (joint.tightening is Tightening.LIGHT and joint.proofs)


def test_bearings_go_on_before_a_split_housing_closes_and_after_a_pot_does(unit_of):
    split, pot = unit_of(), unit_of(CRANE, "spur2")
    bearing, lid = with_role(Role.BEARING), with_role(Role.LID)
    assert max(steps_of(split, bearing)) < min(steps_of(split, lid))
    assert max(steps_of(pot, with_role(Role.GEAR))) < min(steps_of(pot, lid)) < min(steps_of(pot, bearing))


def test_a_shaft_is_stacked_from_its_shoulder_outwards(unit_of):
    unit = unit_of()
    pieces, stacked = unit.machine.placements, 0
    for step in stages_of(unit)[0].steps:
        own = [pieces[n] for n in step.pieces]
        if own and own[-1].part.maker is retaining_ring:
            places = [p.location.toTuple()[0][0] for p in own]
            assert places in (sorted(places), sorted(places, reverse=True))
            stacked += 1
    assert stacked == 8


def test_the_supports_pass_before_the_brake_and_the_gears_have_grease_before_the_rope(unit_of):
    unit = unit_of(CRANE, "planetary")
    order = [
        with_role(Role.RING_GEAR),
        with_role(Role.PEDESTAL, group="frame"),
        lambda p: p.part.maker is brake.carrier,
        lambda p: p.part.shown_at is Role.RING_GEAR,
        lambda p: p.part.rope,
    ]
    found = [number for chosen in order for number in steps_of(unit, chosen)]
    assert len(found) == 7 and found == sorted(found)


def test_the_coupling_between_a_gear_unit_s_two_housings_has_its_step():
    drive = {"power": "7.5 kW", "speed": "1450 1/min", "ratio": 100}
    unit = unbuilt(hoist.size(parse_spec({"transmission": drive, "gearbox": {"concept": "worm-spur"}})))
    assert len(steps_of(unit, with_role(Role.COUPLING))) == 1 and not planned(unit).loose


def test_a_level_wind_is_in_place_before_the_rope(unit_of):
    unit = unit_of("shaft-winch")
    assert (
        steps_of(unit, lambda p: p.part.maker is winch.level_wind)[0]
        < steps_of(unit, lambda p: p.part.rope)[0]
    )


@pytest.mark.parametrize(
    ("code", "phrases"),
    [
        (
            "en",
            ("test with 6250 kg", "test with 5500 kg", "friction of 0.12", "Least gap, warm"),
        ),
        ("de", ("Statische Prüfung mit 6250 kg", "Reibungszahl 0,12", "Kleinster Spalt, warm")),
    ],
)
def test_the_notes_give_the_test_loads_and_keep_the_user_s_text(sized, code, phrases):
    design, words = sized(CRANE), "#panic() *Brake* $x$ <b> {a}"
    spec = design.spec.model_copy(update={"name": words, "order": OrderSpec(company="Brake", author=words)})
    text = text_of(replace(unbuilt(replace(design, spec=spec)), language=code))
    assert text.startswith(words) and ": Brake · " in text and f": {words}" in text
    assert not [phrase for phrase in phrases if phrase not in text]


def test_a_brake_that_is_too_weak_for_the_static_test_is_named(sized):
    unit = unbuilt(sized(CRANE))
    steps, warning = unit.outcome.ledger.steps, "not proven to hold the static test load"
    assert warning not in text_of(unit)
    steps["brake.torque"] = replace(steps["brake.torque"], value=1.2 * steps["brake.lowering_torque"].value)
    assert warning in text_of(unit)


def work_of(unit):
    return " ".join(step.text for stage in stages_of(unit) for step in stage.steps)


def assert_in_order(text, *phrases):
    places = [text.index(phrase) for phrase in phrases]
    assert places == sorted(places)


@pytest.mark.parametrize(("example", "concept"), MACHINES)
def test_what_a_step_demands_can_be_ordered_and_has_its_value(unit_of, example, concept):
    unit = unit_of(example, concept)
    work, names = work_of(unit), {part.name for part in unit.bom}
    demands = {
        "its rectifier": "Brake rectifier", "Clip the tail": "Rope grip", "with shim rings": "Shim rings",
        "lay shims": "Alignment shims", "Shim pads": "Levelling shims", "linings bonded": "Lining adhesive",
        "Bond the rod": "Retaining compound", "thread sealant": "Thread sealant",
        "Grease the drum's groove": "Rope grease",
    }  # fmt: skip
    assert {name for words, name in demands.items() if words in work} == names & set(demands.values())
    assert "Thread locker" in names and "–" not in work
    steps = unit.outcome.ledger.steps
    assert work.count("Accept up to") == sum(key.endswith(".greatest_play") for key in steps)
    assert ("on the DC side of" in work) == ("brake.dead_time" in steps)
    assert ("must never run on the mains" in work) == ("inverter.torque_limit" in steps)
    assert ("crane flange of 20 mm" in work) == ("Shim pads" in work)


def test_each_brake_of_a_crab_has_its_rectifier(unit_of):
    bom = unit_of("crab-5t").bom
    assert sum(p.quantity for part, p in bom.items() if part.name == "Brake rectifier") == 3


def test_work_and_tests_come_in_a_safe_order(unit_of):
    unit = unit_of()
    assert_in_order(
        text_of(unit),
        *("its own axial play", "Accept up to", "Fit the covers with their oiled"),
        *(
            "bellows coupling is one piece",
            "Slide the motor",
            "lay shims",
            "on the DC side of",
            "Wind the rope",
        ),
        *("Without load, run into each", "bed the linings in", "tighten the rope's clamps again"),
        *("Static test with", "Dynamic test with", "Calibrate the pin", "Lower the rated load into"),
    )
    assert [value for name, value in setting_rows(unit) if "DC side" in name] == ["0.05 s"]
    assert "Housing lid" in text_of(unit_of(CRANE, "spur2")).partition("what they clamp settles")[2]


def test_the_pin_s_reading_is_the_weight_of_the_rated_load_less_the_drum_s_fall(unit_of):
    unit = unit_of()
    reeving, steps = unit.machine.load_path.reeving, unit.outcome.ledger.steps
    runs = np.array([np.subtract(fall.end, fall.start)[1:] for fall in reeving.falls])
    upwards = abs(runs[:, 1]) / np.linalg.norm(runs, axis=1)
    tension = (5000 + reeving.drive.tackle) * 9.81 / upwards.sum()
    reading = steps["limiter.rated_force"].value
    assert reading == pytest.approx(tension * upwards[1:].sum(), rel=1e-3)
    assert reading < steps["limiter.trip_force"].value / 1.09


def test_a_gear_unit_has_no_rope_and_no_test_load(unit_of):
    unit = unit_of("reducer-7.5kw")
    assert setting_rows(unit) == []
    assert "CLP" in (text := text_of(unit)) and not re.search("rope|hook|Static test", text)


def test_each_part_that_is_seen_has_one_balloon_whose_leader_ends_on_it():
    points, triangles = cq.Solid.makeBox(10, 10, 10).tessellate(1)
    box = surface([(np.array([p.toTuple() for p in points]), np.array(triangles))])

    def at(x, y):
        return PaintedPiece(box, matrix(cq.Location((x, y, 0))), (0.5, 0.5, 0.5))

    figure = Figure((at(0, 0), at(30, 0), at(60, 0), at(60, 20), at(90, 0)))
    svg = ballooned(figure, [7, 8, 8, 9], "Boxes", (0, -1, 0))  # 9 is behind an 8, and the last has no number
    assert re.findall(r">(\d+)</text>", svg) == ["7", "8"]
    width = float(re.search(r'<image[^>]* width="([\d.]+)"', svg)[1])
    first, second = (100 * float(x) / width for x in re.findall(r'<circle cx="([\d.]+)"[^>]* r="2.2"', svg))
    assert 0 < first < 10 and (30 < second < 40 or 60 < second < 70)
