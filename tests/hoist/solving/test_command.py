"""`hoist solve` as a user runs it, and invariants of all examples."""

import json
import math
import os
import re
import subprocess
import sys
import tomllib
from html import unescape
from pathlib import Path
from xml.etree import ElementTree

import pytest
from pypdf import PdfReader

from hoist.solving import solve
from hoist.solving.file import KINDS
from hoistcad.document.web import html
from hoistcad.solve.report import report
from hoistcad.solve.working import Working
from hoistcad.text.language import Language
from hoistcad.text.titles import untitled

ROOT = Path(__file__).parents[3]
EXAMPLES = sorted((ROOT / "examples" / "solve").glob("*.toml"))
MANUAL = re.findall(r"```toml\n(.*?)```", (ROOT / "docs" / "solve.md").read_text("utf-8"), re.DOTALL)
each_example = pytest.mark.parametrize("example", EXAMPLES, ids=lambda file: file.stem)

PIN = '[pin]\nforce = "2 kN"\nshear_planes = 2\ndiameter = "10 mm"\nallowed_stress = "50 MPa"\n'
DRIVE = """[drive]
motor = { speed = "1400 1/min", power = "2 kW" }
stage = [{ kind = "spur", teeth = [20, 80], efficiency = 0.9 }]
"""
MARKUP = '[bold]<b>&amp;</b> #emph[x] $x$ *a* _b_ {total} \\ "q" :smile:'


@pytest.fixture
def solved(run):
    def command(text, *options):
        Path("a.toml").write_text(text, "utf-8")
        return run("solve", "a.toml", *options)

    return command


def test_the_terminal_shows_the_givens_the_working_and_then_answers_and_checks(solved):
    status, out, err = solved(PIN)
    assert (status, err) == (0, "")
    parts = ("F = 2000 N", "V = F/n = 2000/2 = 1000 N", "4·1000/(π·10²) = 12.73 N/mm²", "Answers", "25 %")
    places = [out.index(part) for part in parts]
    assert places == sorted(places)
    assert out.endswith("The check holds.\n")


@pytest.mark.parametrize(
    ("kind", "table", "answers", "others"),
    [
        ("gear_pair", {"ratio": 4, "torque": "400 Nm", "speed": "960 rpm"},
         "required_module module required_width width teeth2", "shift1"),
        ("shaft_section", {"notch": "keyway", "material": "E335", "bending": {"amplitude": "500 Nm"}},
         "required_diameter diameter fatigue_safety", "blank_diameter"),
        ("key", {"torque": "300 Nm", "diameter": "35 mm", "material": "C45"},
         "required_bearing_length required_length length designation", "diameter form"),
        ("bolt", {"force": "50 kN", "property_class": "8.8", "safety": 2},
         "required_area thread stress", "count"),
        ("statics", {"load": [{"distributed": "1 kN/m", "span": ["0 m", "2 m"]}],
                     "support": [{"kind": "fixed", "at": "0 m"}]},
         "A.force A.moment beam.position", "load1.force"),
        ("drive", {"name": "drive", "motor": {"speed": "900 rpm"}, "output": {"speed": "300 rpm"},
                   "stage": [{"kind": "belt", "diameters": ["100 mm", "?"]}]},
         "stage1.driven_diameter", "stage1.efficiency"),
        ("drive", {"name": "drive", "motor": {"speed": "900 rpm"}, "output": {"speed": "290 rpm"},
                   "stage": [{"steps": [2, 3]}]},
         "stage1.ratio", "motor.efficiency"),
    ],
)  # fmt: skip
def test_the_answers_hold_the_sizes_and_no_default_or_resultant(kind, table, answers, others):
    working = Working(*solve({kind: table}).questions, Language())
    keys = {working.local_key(step.key) for step in working.answers}
    assert keys >= set(answers.split())
    assert not keys & set(others.split())


def test_a_check_against_zero_shows_no_utilisation(solved):
    body = '[statics]\nload = [{ weight = "1 kN" }]\nsupport = [{ kind = "roller" }]\n'
    _, out, _ = solved(body, "--report", "a.html")
    assert "stays_down" in out and "%" not in out
    assert ">0 %" not in Path("a.html").read_text("utf-8").replace("\xa0", " ")


def test_a_failed_check_gives_status_1_with_a_hint_and_a_marked_report(solved):
    status, out, _ = solved(PIN.replace("50 MPa", "10 MPa"), "--report", "a.html")
    assert status == 1
    assert "(27 % over)" in out and "use a thicker pin" in out
    assert "FAILED" in out and "FAILED" in Path("a.html").read_text("utf-8")


def test_no_check_is_not_reported_as_a_pass(solved):
    status, out, _ = solved(DRIVE)
    assert status == 0 and out.endswith("Solved. Nothing was checked.\n")


def test_json_has_the_form_of_design_json(solved):
    status, out, _ = solved(DRIVE + PIN, "--json", "--report", "a.html")
    found = json.loads(out)
    assert (status, found["format"], found["ok"], found["name"]) == (0, 1, True, "a")
    assert found["values"]["output.speed"] == {"value": 350, "unit": "1/min"}
    assert found["values"]["output.power"] == {"value": 1.8, "unit": "kW"}
    (check,) = found["checks"]
    assert (check["id"], check["required"], check["ok"]) == ("pin.stress", 50, True)
    assert check["actual"] == pytest.approx(40 / math.pi)
    assert [question["kind"] for question in found["questions"]] == ["drive", "pin"]


@pytest.mark.parametrize(
    ("text", "options", "message"),
    [
        ("[pin", (), "line 1: the heading needs ]"),
        (PIN.replace("2 kN", "2 mm"), ("--report", "a.pdf"), "a.toml: line 2: pin.force"),
        (DRIVE, ("--report", "a.docx"), "must end in .pdf or .html"),
        (DRIVE, ("--lang", "fr"), '"fr" is not available'),
        (DRIVE, ("--report", "a.html", "--diagrams", "a.toml"), "it is a file, not a folder"),
    ],
)
def test_bad_input_gives_status_2_and_writes_nothing(solved, text, options, message):
    status, out, err = solved(text, *options)
    assert (status, out) == (2, "") and message in err
    assert [path.name for path in Path().iterdir()] == ["a.toml"]


def test_diagrams_lose_no_file_of_the_user(solved):
    assert solved(DRIVE, "--diagrams", "out")[0] == 0
    (diagram,) = Path("out").iterdir()
    ElementTree.parse(diagram)
    diagram.write_text("mine")
    Path("out/other.svg").write_text("other")
    assert "Kept the file" in solved(DRIVE, "--diagrams", "out")[2]
    assert "Kept the file" not in solved(DRIVE, "--diagrams", "out")[2]
    assert Path(f"{diagram}.bak").read_text() == "mine" and Path("out/other.svg").read_text() == "other"


def test_it_is_said_when_there_is_no_diagram(solved):
    assert "None of these questions has a diagram" in solved(PIN, "--diagrams", "out")[2]


def test_a_title_stays_text(solved):
    text = f"name = {json.dumps(MARKUP)}\n{PIN}"
    assert solved(text, "--report", "a.pdf", "--lang", "de")[1].startswith(MARKUP)
    assert MARKUP.replace(" ", "") in "".join(PdfReader("a.pdf").pages[0].extract_text().split())
    assert json.loads(solved(text, "--json", "--report", "a.html")[1])["name"] == MARKUP
    page = Path("a.html").read_text("utf-8")
    assert "<b>&amp;</b>" not in page and MARKUP in unescape(page)


@pytest.mark.parametrize("name", ["shear", "stage1", "torsion", "my_pin 2"])
def test_a_name_is_not_translated_and_changes_no_title(name):
    def page(name):
        table = tomllib.loads(PIN)["pin"] | {"name": name}
        return html(report(solve({"name": "A", "pin": table}), Language("de"))).decode()

    assert page(name) == page("xyzzy").replace("xyzzy", name)


def test_the_name_of_a_support_is_not_translated():
    supports = [
        {"name": "shear", "kind": "pin", "at": "0 m"},
        {"name": "my_guide", "kind": "roller", "at": "2 m"},
    ]
    solution = solve({"statics": {"load": [{"weight": "1 kN", "at": "1 m"}], "support": supports}})
    working = Working(solution.questions[0], Language("de"))
    assert working.title("statics.shear.force").startswith("shear: ")
    assert working.title("statics.my_guide.force").startswith("my_guide: ")


def test_the_report_holds_the_input_that_is_no_step(solved):
    solved(DRIVE, "--report", "a.html")
    page = unescape(Path("a.html").read_text("utf-8"))
    assert '{ kind = "spur", teeth = [20, 80], efficiency = 0.9 }' in page


@pytest.mark.slow
def test_powers_and_roots_stay_true_in_an_encoding_without_their_letters(tmp_path):
    (file := tmp_path / "a.toml").write_text('[shaft]\ntorque = "60 N*m"\nallowed_stress = "40 MPa"\n')
    command = [sys.executable, "-m", "hoistcad", "solve", file]
    out = subprocess.run(command, capture_output=True, env=os.environ | {"PYTHONIOENCODING": "cp1252"}).stdout
    assert rb"\u221b(16" in out and b"20^4" in out and b"?" not in out


def loaded_by(*arguments):
    script = "import atexit, sys, hoistcad.cli as c; atexit.register(lambda: print(*sys.modules)); c.main()"
    done = subprocess.run([sys.executable, "-c", script, *arguments], capture_output=True, check=True)
    return set(done.stdout.decode(errors="replace").split())


@pytest.mark.slow
def test_solving_loads_no_cad_and_other_commands_do_not_load_it(tmp_path):
    file = ROOT / "examples" / "solve" / "trailer-statics.toml"
    assert not loaded_by("solve", file, "--report", tmp_path / "a.html") & {"cadquery", "OCP", "assemblies"}
    assert not loaded_by("--version") & {"hoist.solving", "hoistcad.solve", "hoistcad.document"}


def test_the_examples_and_the_manual_have_every_kind_of_question():
    for texts in (MANUAL, [file.read_text("utf-8") for file in EXAMPLES]):
        assert {table for text in texts for table in tomllib.loads(text)} >= set(KINDS)


@pytest.mark.slow
@pytest.mark.parametrize("block", MANUAL, ids=range(len(MANUAL)))
def test_each_example_of_the_manual_is_answered(solved, block):
    status, out, err = solved(block)
    assert status in (0, 1) and not err and "\nAnswers\n" in out


@pytest.mark.slow
@each_example
def test_each_question_of_an_example_has_answers_and_its_diagrams(run, example):
    status, out, _ = run("solve", example, "--json", "--diagrams", "out")
    found = json.loads(out)
    assert status == (0 if found["ok"] else 1)
    for question in found["questions"]:
        assert question["answers"] and set(question["answers"]) <= set(found["values"])
    for diagram in Path().glob("out/*"):
        assert ElementTree.parse(diagram).getroot().tag.endswith("svg")


@pytest.mark.slow
@each_example
def test_the_german_report_of_an_example_has_no_untranslated_text(example, monkeypatch):
    """`say` raises for a text that it lacks; `recorded` and the titles would leave it English."""
    german, unknown, recorded = Language("de"), set(), Language.recorded

    def watched(language, text):
        unknown.update([] if language.knows(text) else [text])
        return recorded(language, text)

    monkeypatch.setattr(Language, "recorded", watched)
    solution = solve(example)
    html(report(solution, german))
    for answered in solution.questions:
        working, ledger = Working(answered, german), answered.ledger
        for key in (*ledger.steps, *ledger.checks):
            words = untitled(working.glossary_key(key), german)
            unknown |= {word for word in words if len(word) > 1 and word not in KINDS}  # a letter is a name
        for check in ledger.checks.values():
            german.recorded(check.hint)
    assert not unknown
