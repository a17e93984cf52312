"""`hoist compare`: with made-up findings in place of the builds, and the real comparison read back."""

import csv
import json
import math
import os
import sys
from dataclasses import replace
from functools import partial
from pathlib import Path

import pytest
import trimesh
from pypdf import PdfReader

from hoist.comparing.cost import Bill, MadeItem
from hoist.comparing.records import Measurements
from hoist.ledger import Ledger
from hoistcad.compare import command
from hoistcad.compare.box import morphological_box, path_of
from hoistcad.compare.measuring import ratio_error, tightest_check
from hoistcad.compare.processes import Failure, run_all
from hoistcad.compare.records import Findings
from hoistcad.model.alternatives import Listed
from hoistcad.system.publishing import publish
from hoistcad.text.language import Language

pytestmark = pytest.mark.slow

SPEC = '[load]\ncapacity = "1 t"\nspeed = "6 m/min"\nlift = "4 m"\n'
STAGES = (("spur", 4.0), ("spur", 5.0))
MEASURED = Measurements(
    (900, 800, 500), 500, 100, 50, 80, 70, 220, 0.95, 20, 0.01, STAGES, "stage1.root", 0.9, 10, False, 0.5, 0
)


def failed_check():
    ledger = Ledger()
    ledger.at_least("stage3.pitting", 0.5, 1.1, "ISO 6336-2")
    return tuple(ledger.failed)


@pytest.fixture
def changes(monkeypatch, tmp_path):
    """All concepts come out alike, but for what a test enters here: a Failure, or fields of its Findings."""
    entered = {}

    def result(concept, stage):
        if isinstance(entered.get(concept), Failure):
            return entered[concept]
        (stage / "build").mkdir()
        (stage / "build" / "sketch.svg").write_text("<svg/>")
        found = Findings(
            concept, stage / "build", checks=9, measurements=MEASURED, bill=Bill([MadeItem("steel", 100)], [])
        )
        return replace(found, **entered.get(concept, {}))

    monkeypatch.setattr(
        command, "run_all", lambda jobs, *_: {c: result(c, job.args[2]) for c, job in jobs.items()}
    )
    (tmp_path / "a.toml").write_text(SPEC)
    return entered


def document(folder="outputs/a"):
    return json.loads(Path(folder, "comparison.json").read_text("utf-8"))


def test_the_study_s_points_give_its_values_and_its_winner(run, changes, examples):
    status, out, _ = run("compare", examples / "bridge-crane-5t-study-points.toml", "--out", "o")
    found = document("o")
    assert [round(each["technical_value"], 3) for each in found["concepts"]] == [0.625, 0.797, 0.859]
    assert (status, found["winner"], "0.859" in out, "3*" in out) == (0, "spur3", True, True)
    assert all(point["overridden"] for each in found["concepts"] for point in each["points"].values())
    # By hand: spur3 has one point less for manufacture, whose weight is 5.
    assert found["grounds"].endswith("It loses in: Manufacturing effort −5.") and "It loses in" in out


def test_the_evaluation_report_gives_the_study_s_sums_and_marks_the_given_points(run, changes, examples):
    run("compare", examples / "bridge-crane-5t-study-points.toml", "--out", "o", "--lang", "de")
    printed = " ".join(page.extract_text() for page in PdfReader("o/evaluation.pdf").pages)
    assert "16 40 51 55 64" in printed  # the weights, the study's three sums, and the ideal
    for text in (printed, Path("o/evaluation.html").read_text("utf-8")):
        assert all(each in text for each in ("0,625", "0,797", "0,859", "3* · 5 = 15", "Punktvergabe"))
        assert "In Punkten mal Gewicht" in text


def test_the_evaluation_report_comes_only_when_asked_for_and_even_without_a_winner(run, changes):
    changes.update(planetary=Failure('#read("x")'), spur2={"failed": failed_check()})
    run("compare", "a.toml", "--concepts", "planetary,spur2", "--only", "report")
    printed = PdfReader("outputs/a/evaluation.pdf").pages[0].extract_text()
    assert "none wins" in printed and '#read("x")' in printed and "stage3.pitting" in printed
    run("compare", "a.toml", "--only", "tables")
    assert not list(Path("outputs/a").glob("evaluation.*"))


def test_a_spec_that_buys_its_gears_is_compared_with_making_them(run, changes, examples):
    for spec, concepts in (("a.toml", 3), (examples / "enquiry.toml", 4)):
        assert run("compare", spec, "--only", "tables", "--out", "out")[0] == 0
        assert len(document("out")["concepts"]) == concepts
    assert Path("out/bought").is_dir()


def test_an_inverter_leaves_no_error_of_the_ratio(sized):
    inverted, direct = (sized(name).unit.drive for name in ("enquiry", "crane-builder-5t-bought"))
    inverted = replace(inverted, ratio=1.05 * inverted.required_ratio)
    assert ratio_error(inverted) == 0 and ratio_error(replace(inverted, inverter=None)) == pytest.approx(0.05)
    assert ratio_error(direct) == pytest.approx(86 / 84.27 - 1, abs=0.005)  # the builder's figures


def test_a_tie_is_named_and_goes_to_the_cheapest(run, changes):
    changes["spur2"] = {"bill": Bill([MadeItem("steel", 99)], [])}
    run("compare", "a.toml")
    found = document()
    assert (found["winner"], len(found["leaders"]), "tie" in found["conclusion"]) == ("spur2", 3, True)


def test_failed_concepts_are_shown_and_cannot_win_whatever_their_points(run, changes):
    changes.update(planetary=Failure("out of memory"), spur2={"failed": failed_check()})
    Path("a.toml").write_text(SPEC + "[evaluation.points]\nspur2.safety = 4\nspur3.manufacture = 0")
    status, out, _ = run("compare", "a.toml", "--lang", "de")
    planetary, spur2, spur3 = document()["concepts"]
    assert (status, document()["winner"], planetary["mass_kg"]) == (1, "spur3", None)
    assert spur2["technical_value"] > spur3["technical_value"]
    assert "Nicht erfüllt: stage3.pitting" in spur2["reason"]
    assert "out of memory" in out and "It fails stage3.pitting" in out
    assert "out of memory" in Path("outputs/a/planetary/FAILED.txt").read_text()


def test_the_result_says_whose_the_given_stages_are(run, changes, examples):
    assert "stages apply to spur3 alone" in run("compare", examples / "bridge-crane-5t-textbook.toml")[1]


def test_alternatives_reach_the_json_and_the_page_names_the_spec_without_its_folder(run, changes, tmp_path):
    changes["spur3"] = {"alternatives": (Listed(1, 70, 5e7, 900, (), ("mass",), chosen=True),)}
    run("compare", tmp_path / "a.toml", "--concepts", "spur2,spur3", "--only", "viewer")
    unsearched, (only,) = (each["alternatives"] for each in document()["concepts"])
    assert (unsearched, only["mass_kg"], only["size_m3"], only["chosen"]) == (None, 70, 0.05, True)
    page = Path("outputs/a/index.html").read_text("utf-8")
    assert ">a.toml<" in page and tmp_path.name not in page


def test_a_new_comparison_removes_the_last_but_nothing_of_the_user_s(run, changes, tmp_path):
    run("compare", "a.toml", "--concepts", "planetary,spur2,spur3,worm")
    folder = Path("outputs/a")
    (folder / "spur2/notes.txt").write_text("mine")
    (folder / "index.html").write_text("edited")
    (tmp_path / "rebuilt").mkdir()
    (tmp_path / "rebuilt/bom.csv").write_text("of a later build")
    publish(tmp_path / "rebuilt", folder / "worm")
    assert "index.html.bak" in run("compare", "a.toml", "--concepts", "spur3")[2]
    left = {path.relative_to(folder).as_posix() for path in folder.glob("*/[!.]*")}
    assert left == {"spur2/notes.txt", "spur3/sketch.svg", "worm/bom.csv"}
    assert not (folder / "planetary").exists()


@pytest.mark.parametrize(
    ("option", "value", "message"),
    [
        ("--concepts", "spur3,belt", '"belt" is not a concept'),
        ("--concepts", ",", "no concept"),
        ("--lang", "fr", "en or de"),
    ],
)
def test_a_bad_option_is_refused_before_any_work(run, option, value, message):
    status, _, printed = run("compare", "any.toml", option, value)
    assert (status, message in printed, list(Path().iterdir())) == (2, True, [])


def test_a_fault_of_the_spec_that_only_sizing_finds_is_bad_input(run):
    Path("a.toml").write_text(SPEC + '[duty]\nhistory = "missing.csv"')
    status, _, printed = run("compare", "a.toml", "--concepts", "spur3")
    assert (status, "missing.csv: no such file" in printed, Path("outputs/a").exists()) == (2, True, False)


class Fatal:
    """Ends the process that unpickles it, as a crash of the CAD kernel would."""

    def __reduce__(self):
        return os._exit, (7,)


def test_a_job_that_raises_or_dies_does_not_stop_the_others(tmp_path, monkeypatch):
    monkeypatch.setenv("HOIST_JOBS", "2")
    jobs = {"dies": Fatal(), "raises": math.sqrt, "exits": partial(sys.exit), "works": callable}
    results = run_all(jobs, lambda *state: None, tmp_path)
    assert "status 7" in results["dies"].reason and "no result" in results["exits"].reason
    assert results["raises"].reason.startswith("TypeError")
    assert results["works"] is True


def test_the_tightest_check_is_a_proof_of_the_drive_train_unless_one_fails():
    ledger = Ledger()
    ledger.at_most("drum.room", 1, 1, "", kind="room")
    ledger.at_most("bearing_hook.static", 1, 1, "")
    ledger.train_scope("stage1").at_most("pinion_root_diameter", 1, 1, "", kind="form")
    ledger.train_scope("stage1").at_most("root", 0.8, 1, "")
    assert tightest_check(ledger).id == "stage1.root"
    ledger.at_most("brake.torque", 1.2, 1, "")
    assert tightest_check(ledger).id == "brake.torque"


@pytest.mark.parametrize(
    ("example", "path", "gears"),
    [
        ("bridge-crane-5t", "spur spur spur trough oil parallel fast", 6),
        ("crane-builder-10t-slow", "spur spur spur spur trough oil parallel fast", 8),
        ("trailer-winch", "worm none none trough oil across fast", 2),
        ("ship-lift", "spur worm none troughs oil across fast", 4),
    ],
)
def test_a_design_has_one_path_through_the_box_and_all_its_gears_are_costed(sized, example, path, gears):
    box = morphological_box({"it": path_of(sized(example))}, Language("de"))
    assert [option.key for feature in box for option in feature.options if option.concepts] == path.split()
    assert sum(gear.count for gear in sized(example).unit.toothings() if gear.area > 0) == gears


def test_the_real_comparison_agrees_with_the_files_of_its_concepts(compared):
    found = document(compared)
    assert (
        found["winner"] in [each["concept"] for each in found["concepts"]] == ["planetary", "spur2", "spur3"]
    )
    for each in found["concepts"]:
        folder = compared / each["concept"]
        with (folder / "bom.csv").open(encoding="utf-8-sig", newline="") as file:
            bom = list(csv.DictReader(file))
        assert each["mass_kg"] == pytest.approx(
            sum(int(r["quantity"]) * float(r["mass_kg"]) for r in bom), rel=1e-3
        )
        assert each["measurements"]["made_pieces"] == sum(
            int(r["quantity"]) for r in bom if r["kind"] == "made"
        )
        assert each["ok"] and all((compared / name).is_file() for name in each["files"])
        (built,) = (
            design for design in (*each["alternatives"], each["beaten"]) if design and design["chosen"]
        )
        measures = ("mass_kg", "size_m3", "cost")
        others = [design for design in each["alternatives"] if design is not built]
        assert any(all(d[m] <= built[m] for m in measures) for d in others) == bool(each["beaten"])
        assert built["mass_kg"] == pytest.approx(each["measurements"]["gearbox_mass"], rel=0.1)
        # What hangs below the hoist adds to the height alone.
        x, y, z = trimesh.load_mesh(folder / "assembly.stl", process=False).extents
        assert each["measurements"]["envelope"][:2] == pytest.approx([x, y], abs=2)
        assert each["measurements"]["envelope"][2] < z
    (housings,) = (feature["options"] for feature in found["box"] if feature["key"] == "housing")
    taken = {concept: option["key"] for option in housings for concept in option["concepts"]}
    assert taken == {"planetary": "drum", "spur2": "pot", "spur3": "trough"}
