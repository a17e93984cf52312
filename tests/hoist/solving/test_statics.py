"""Expected values: examination answers at their printed rounding, closed forms, and equilibrium itself."""

import math
from functools import cache
from itertools import combinations
from pathlib import Path
from xml.etree import ElementTree

import numpy as np
import pytest
from hypothesis import assume, given, seed, settings
from hypothesis import strategies as st

from hoist import maths
from hoist.errors import InputError
from hoist.solving import solve
from hoist.solving.statics.beam import peaks
from hoistcad.document.steps import Printer
from hoistcad.solve.diagrams.free_body import free_body
from hoistcad.solve.diagrams.statics import beam_lines, figures
from hoistcad.solve.working import Working
from hoistcad.text.language import Language
from hoistcad.text.titles import untitled

EXAMPLES = Path(__file__).parents[3] / "examples" / "solve"
MACHINES = ("ship-lift", "trailer", "tower-crane")
ROOT3 = math.sqrt(3)
PIN = {"kind": "pin", "at": 0}
WEIGHT = {"weight": "1000 N", "at": "1 m"}


@cache
def example(machine):
    return solve(EXAMPLES / f"{machine}-statics.toml")


def body(load, support, **more):
    return solve({"statics": {"load": load, "support": support, **more}})


def values(solution):
    return {key.removeprefix("statics."): step.shown for key, step in solution.ledger.steps.items()}


def failed(solution):
    return [check.id.removeprefix("statics.") for check in solution.ledger.failed]


def roller(at, **more):
    return {"kind": "roller", "at": at, **more}


@pytest.mark.parametrize(
    ("machine", "key", "answer", "digits"),
    [
        ("ship-lift", "standing.A.force_each", 2490e3, -3),
        ("ship-lift", "standing.B.force_each", 1718e3, -3),
        ("ship-lift", "standing.S.force_each", 1286e3, -3),
        ("ship-lift", "lowering.S.force_each", 1273e3, -3),
        ("ship-lift", "raising.S.force_each", 1359e3, -3),  # 4500 kN · (sin 17° + 0.01 cos 17°)
        ("trailer", "trailer.axle.force", 5416.7, 1),
        ("trailer", "trailer.prop.force", 2083.3, 1),
        ("trailer", "tailgate.strut.force", 4099.5, 1),
        ("trailer", "tailgate.C.force", 3668, 0),
        ("trailer", "pin.force", 2050, 0),
        ("trailer", "pin.required_diameter", 6.83, 2),
        ("trailer", "pin.diameter", 8, 6),
        ("trailer", "crate.ramp.friction_limit", 797, 0),
        ("trailer", "crate.ramp.friction_force", 388, 0),
        ("trailer", "crate.ramp.friction_angle", 28.8, 1),
        ("tower-crane", "sheave.axle.force", 14.1e3, -2),
        ("tower-crane", "jib.stay.force", 79.38e3, -1),
        ("tower-crane", "jib.C.force", 81.1e3, -2),
        ("tower-crane", "drum_shaft.beam.largest_moment", 500, 6),
    ],
)
def test_the_known_answers(machine, key, answer, digits):
    assert example(machine).ok
    assert round(example(machine).ledger.steps[key].shown, digits) == answer


def test_the_working_reads_as_by_hand():
    ledger = example("trailer").ledger
    step = ledger.steps["trailer.axle.force"]
    assert step.source == "ΣM(prop) = 0"
    assert str(Printer(Language(), ledger).plain(step)) == (
        "F_axle = (F_1·a_1 + F_2·a_2 + F_3·a_3)/a_axle = (5000·900 + 1500·1500 + 1000·3000)/1800 = 5417 N"
    )
    assert ledger.steps["tailgate.strut.state"].value == "in compression"
    assert ledger.steps["crate.ramp.state"].value == "does not slide"


@pytest.mark.parametrize(
    ("load", "support", "moment", "position"),
    [
        ({"distributed": "2 kN/m", "span": [0, "4 m"]}, [PIN, roller("4 m")], 2000 * 4**2 / 8, 2000),
        ({"distributed": [0, "2 kN/m"], "span": [0, "3 m"]}, [PIN, roller("3 m")], 2e3 / ROOT3, 3e3 / ROOT3),
        ({"distributed": "100 kg/m", "span": [0, "2 m"]}, [{"kind": "fixed", "at": 0}], 981 * 2**2 / 2, 0),
        ({"moment": "800 Nm", "at": "1 m"}, [roller(0), {"kind": "pin", "at": "4 m"}], 800 * 3 / 4, 1000),
        ({"force": ["5 N", "-60 N"], "at": "2 m"}, [{"kind": "fixed", "at": "3 m"}], 60, 3000),
    ],
)  # fmt: skip
def test_a_beams_largest_moment_is_that_of_the_handbook(load, support, moment, position):
    found = values(body([load], support))
    assert (found["beam.largest_moment"], found["beam.position"]) == pytest.approx((moment, position))


def test_a_mass_on_two_ropes_follows_the_law_of_sines():
    ropes = [{"kind": "rope", "angle": "30 deg"}, {"kind": "rope", "direction": [-1, 1]}]
    found = values(body([{"weight": "10 kg"}], ropes))
    sines = [math.sin(math.radians(angle)) for angle in (45, 60, 105)]
    assert [found["A.force"], found["B.force"]] == pytest.approx([98.1 * s / sines[2] for s in sines[:2]])


@pytest.mark.parametrize(("friction", "failures"), [(0.26, []), (0.25, []), (0.24, ["A.no_sliding"])])
def test_a_ladder_needs_half_its_run_over_its_rise(friction, failures):
    supports = [{"kind": "surface", "at": 0, "friction": friction}, roller(["2 m", "4 m"], direction="left")]
    assert failed(body([{"weight": "20 kg", "at": ["1 m", "2 m"]}], supports)) == failures


@pytest.mark.parametrize(
    ("slope", "friction", "failures"),
    [("49 %", 0.5, []), ("51 %", 0.5, ["A.no_sliding"]), ("-59 %", 1, []), ("-61 %", 1, ["A.no_tipping"])],
)
def test_a_block_slides_beyond_its_friction_and_tips_beyond_its_edge(slope, friction, failures):
    base = {"kind": "surface", "at": 0, "friction": friction, "width": "600 mm"}
    solution = body([{"weight": "1 t", "at": [0, "500 mm"]}], [base], slope=slope)
    assert failed(solution) == failures
    assert (values(solution)["A.state"] == "slides") == ("A.no_sliding" in failures)


def test_a_sledge_is_pulled_at_an_angle():
    supports = [{"kind": "surface", "friction": 0.3}, {"kind": "rope", "angle": "30 deg"}]
    found = values(body([{"weight": "1000 N"}], supports, motion="right"))
    pull = 300 / (ROOT3 / 2 + 0.3 / 2)
    assert (found["B.force"], found["A.normal_force"]) == pytest.approx((pull, 1000 - pull / 2))
    assert found["A.friction_force"] == pytest.approx(pull * ROOT3 / 2)


def test_a_roller_that_lifts_off_and_a_rope_that_would_push_fail():
    assert failed(body([WEIGHT], [roller(0), roller("0.5 m")])) == ["A.stays_down"]
    assert failed(body([WEIGHT], [roller(0), roller("1 m")])) == []  # just unloaded
    assert failed(body([WEIGHT], [PIN, {"kind": "rope", "at": "2 m", "to": [0, "-1 m"]}])) == ["B.stays_taut"]


@pytest.mark.parametrize(
    ("load", "support", "reason"),
    [
        (WEIGHT, [PIN, {"kind": "pin", "at": "2 m"}], "indeterminate.* 4 unknowns.* settles 3.* A and B"),
        (WEIGHT, [roller(0), roller("2 m"), roller("3 m")], "indeterminate.* settles 2"),
        (WEIGHT, [PIN], r"mechanism.* through \(0, 0\) mm.* 1000 N·m"),
        (WEIGHT, [{"kind": "pin", "at": "3 m"}, roller("5 m", direction="left")], r"\(3000, 0\).* 2000 N"),
        ({"force": ["30 N", "-5 N"], "at": "1 m"}, [roller(0), roller("2 m")], "mechanism.* 30 N .* along x"),
        ({"weight": "1 N"}, [PIN], r"load\[1\].at: missing"),
        ({"at": 0}, [PIN], "no load"),
        (WEIGHT | {"force": "1 N"}, [PIN], "weight and force"),
        (WEIGHT | {"angle": "5 deg"}, [PIN], "a weight takes no angle"),
        ({"force": "1 N", "at": 0, "angle": 0, "to": "1 m"}, [PIN], "keep one"),
        ({"force": "1 N", "at": 0, "direction": "uphill"}, [PIN], "needs a slope"),
        ({"distributed": "1 N/m", "span": ["1 m", 0]}, [PIN], "rising span"),
        (WEIGHT, [PIN, {"kind": "rope", "at": "1 m"}], "needs its other end"),
        (WEIGHT, [PIN, {"kind": "link", "at": "1 m", "to": "1 m"}], "no length"),
        (WEIGHT, [PIN, roller("2 m", friction=0.1)], "motion: missing"),
        (WEIGHT, [PIN, roller("2 m", name="A")], "share the symbol F_A"),
        (WEIGHT, [PIN, roller("2 m", name="beam")], "recorded under that name"),
        (WEIGHT, [PIN, roller("2 m", name="<b>")], "a letter and then"),
        (WEIGHT, [], "support: found 0"),
    ],
)  # fmt: skip
def test_a_body_is_refused_with_the_reason(load, support, reason):
    with pytest.raises(InputError, match=reason):
        body([load], support)


GRID = st.integers(-8, 8).map(lambda i: 250 * i)
DEGREES = st.one_of(st.sampled_from([0, 90, 180, -90]), st.integers(-179, 180))
AMOUNT = st.integers(1, 9000)
HELD_BY = [["fixed"], ["pin", "roller"], ["rope", "pin"], ["surface", "link"], ["link", "roller", "rope"]]


def heading(degrees):
    return np.array([math.cos(math.radians(degrees)), math.sin(math.radians(degrees))])


def wrench(at, force):
    return np.array([*force, at[0] * force[1] - at[1] * force[0]])


@st.composite
def bodies(draw):
    """A file's table, with its loads as (x, wrench) and its supports as (x, y, direction)."""
    slope, straight, moving = draw(st.sampled_from([0, 0, 20, -35])), draw(st.booleans()), draw(st.booleans())
    table = {"slope": f"{slope} deg", "beam": None, "load": [], "support": []} | (
        {"motion": "right"} if moving else {}
    )
    loads, places = [], []
    for kind in draw(
        st.lists(st.sampled_from(["weight", "force", "moment", "distributed"]), min_size=1, max_size=4)
    ):
        x, y, size, angle = draw(GRID), 0 if straight else draw(GRID), draw(AMOUNT), draw(DEGREES)
        entry = {"at": [f"{x} mm", f"{y} mm"]}
        if kind == "moment":
            entry["moment"] = f"{size - 4000} Nm"
            loads.append((x, np.array([0, 0, 1000.0 * (size - 4000)])))
        elif kind == "distributed":
            last = draw(AMOUNT)
            entry = {
                kind: [f"{size} N/m", f"{last} N/m"],
                "span": [f"{x} mm", f"{x + 1000} mm"],
                "angle": f"{angle} deg",
            }
            for start in range(0, 1000, 250):  # two Gauss points are exact for a linear load
                for s in start + 125 * (1 + np.array([-1, 1]) / math.sqrt(3)):
                    force = (size + (last - size) * s / 1000) / 8 * heading(angle)
                    loads.append((x + s, wrench((x + s, 0), force)))
        else:
            entry |= {kind: f"{size} N"} | ({"angle": f"{angle} deg"} if kind == "force" else {})
            loads.append((x, wrench((x, y), size * heading(angle if kind == "force" else -90 - slope))))
        table["load"].append(entry)
    for kind in draw(st.sampled_from(HELD_BY)):
        x, y, angle = draw(GRID), 0 if straight else draw(GRID), draw(DEGREES)
        entry = {"kind": kind, "at": [f"{x} mm", f"{y} mm"]}
        entry |= {} if kind in ("pin", "fixed") else {"angle": f"{angle} deg"}
        entry |= {"friction": 0.3} if kind == "surface" or (kind == "roller" and moving) else {}
        table["support"].append(entry)
        places.append((x, y, heading(angle)))
    return table, loads, places


def reactions(table, places, found):
    """From the recorded numbers and the file alone."""
    for name, support, (x, y, aim) in zip("ABC", table["support"], places, strict=False):
        own = {key[2:]: value for key, value in found.items() if key.startswith(f"{name}.")}
        if support["kind"] in ("pin", "fixed") or (support["kind"] == "surface" and "force_x" in own):
            force = np.array([own["force_x"], own["force_y"]])
        elif "friction" in support:
            track = np.array([aim[1], -aim[0]])
            if "motion" in table:
                track *= -np.sign(track @ heading(-float(table["slope"].split()[0])))
            force = own["normal_force"] * aim + own["friction_force"] * track
        else:
            force = own["force"] * aim * (-1 if own.get("state") == "in compression" else 1)
        assert np.hypot(*force) == pytest.approx(abs(own["force"]))
        yield x, wrench((x, y), force) + np.array([0, 0, 1000 * own.get("moment", 0)])


@pytest.mark.slow
@seed(7)
@settings(deadline=None, max_examples=150, database=None)
@given(bodies())
def test_reactions_are_in_equilibrium_and_the_working_is_true(case):
    table, loads, places = case
    # Friction at rest is recorded without its sense. Only a slanting surface has components that tell it.
    assume(table["support"][0]["kind"] != "surface" or abs(places[0][2].prod()) > 1e-9)
    try:
        solution = solve({"statics": table})
    except InputError as error:
        assert any(word in str(error) for word in ("mechanism", "indeterminate", "across the track"))
        assume(False)
    found = values(solution)
    acting = [*loads, *reactions(table, places, found)]
    scale = sum(np.abs(each) @ [1, 1, 1e-3] for _, each in acting)
    assert np.abs(sum(each for _, each in acting)) @ [1, 1, 1e-3] <= 1e-9 * scale

    for step in solution.ledger.steps.values():
        if step.formula:
            worked = eval(step.formula.expression, dict(vars(maths)), dict(step.inputs))
            assert worked == pytest.approx(step.value, abs=1e-6 * scale)

    pieces = solution.ledger.exhibits["statics"].pieces
    for piece in pieces:
        fx, fy, turning = sum(each for x, each in acting if x < piece.end)
        got = [line(piece.end - piece.start) for line in (piece.tension, piece.shear, piece.moment / 1000)]
        assert got == pytest.approx([-fx, fy, (fy * piece.end - turning) / 1000], abs=1e-8 * scale)
    if pieces:
        sampled = max(abs(p.moment(s)) for p in pieces for s in np.linspace(0, p.end - p.start, 200))
        assert 1000 * found["beam.largest_moment"] == pytest.approx(sampled, rel=1e-3, abs=1e-6 * scale)
        assert max(abs(peak.value) for peak in peaks(pieces, "moment")) >= sampled - 1e-6 * scale


def crowded():
    loads = [{"force": f"{i + 1} kN", "at": f"{20 * i} mm", "angle": f"{-50 - 15 * i} deg"} for i in range(6)]
    loads += [{"distributed": ["1 kN/m", "3 kN/m"], "span": [0, "4 m"]}, {"moment": "1 kNm", "at": "1 m"}]
    links = [
        {"kind": "link", "at": f"{i} m", "angle": f"{40 + 45 * i} deg", "name": f"Stütze {i}"}
        for i in (0, 1, 4)
    ]
    return body(loads, links)


@pytest.mark.parametrize("machine", [*MACHINES, None])
def test_no_label_of_a_diagram_covers_another_and_all_is_translated(machine):
    solution, german = example(machine) if machine else crowded(), Language("de")
    for answered in (each for each in solution.questions if each.asked.kind == "statics"):
        ledger, (exhibit,) = answered.ledger, answered.ledger.exhibits.values()
        written = free_body(exhibit, german).texts
        assert not [(a, b) for (a, one), (b, other) in combinations(written, 2) if one.meets(other)]
        assert sum(text in "FM" for text, _ in written) == len(exhibit.loads + exhibit.reactions)
        charts = beam_lines(exhibit.pieces, german).axes if exhibit.pieces else []
        boxes = [text.get_window_extent() for chart in charts for text in chart.texts]
        assert not any(one.overlaps(other) for one, other in combinations(boxes, 2))
        assert all(ElementTree.fromstring(svg).tag.endswith("svg") for *_, svg in figures(exhibit, german))

        texts = [step.source for step in ledger.steps.values()] + ledger.notes["assumptions"]
        assert not [text for text in texts if not german.knows(text)]
        keys = map(Working(answered, german).glossary_key, (*ledger.steps, *ledger.checks))
        assert {word for key in keys for word in untitled(key, german)} <= {"statics", "X"}
