"""Invariants: the report holds the whole ledger once, and its tables repeat the recorded values."""

import re
import subprocess
import sys
from collections import Counter
from dataclasses import replace

import pytest
from pypdf import PdfReader

from hoist.errors import InputError
from hoist.kinds import Number
from hoist.ledger import Ledger
from hoist.sizing.components.shafts.proof import ProvenShaft
from hoistcad import pipeline
from hoistcad.document.blocks import Beside, Checks, Figure, Heading, Items, PageBreak, Row, Steps, Table
from hoistcad.document.cells import highest
from hoistcad.model.outcome import Outcome
from hoistcad.report.outline import OTHER, outline
from hoistcad.report.whole import report
from hoistcad.text.language import LANGUAGES, Language

REFERENCE, FAILING = "bridge-crane-5t", "bridge-crane-5t-textbook"
CONCEPTS = {
    "spur3": REFERENCE,
    "spur2": "bridge-crane-5t-textbook-spur2",
    "planetary": "bridge-crane-5t-textbook-planetary",
    "worm": "trailer-winch",
    "spur-worm": "ship-lift",
    "worm-spur": "loading-plant",
}
NAME = '=1+1 #read("x") O\'Neil <b>Größe'
TOO_HEAVY = f"name = '''{NAME}'''\n[load]\ncapacity = '50 t'\nspeed = '60 m/min'\nlift = '30 m'\n"


@pytest.fixture
def outcome(sized):
    def of(example):
        design = sized(example)
        return Outcome(example, design.concept, design.ledger, design.defaults, design=design)

    return of


@pytest.fixture
def too_heavy(tmp_path, monkeypatch):
    """A spec with no design. Advice on other concepts takes long, and is tested elsewhere."""
    monkeypatch.setattr("hoist.sizing.alternatives.advice", lambda *_: "")
    (tmp_path / "heavy.toml").write_text(TOO_HEAVY, "utf-8")
    return tmp_path / "heavy.toml"


def parts(document):
    """The blocks of the first page, of the chapters with the appendix, and of the ranked list."""
    blocks, ranking = document.blocks, document.language.say("All checks by utilisation")
    end = blocks.index(PageBreak())
    chapters, listed, within = [], [], False
    for block in blocks[end:]:
        if isinstance(block, Heading) and block.level == 1:
            within = block.text == ranking
        (listed if within else chapters).append(block)
    return blocks[:end], chapters, listed


def checks_in(blocks):
    return [check for block in blocks if isinstance(block, Checks) for check in block.checks]


def rows_of(document, caption):
    table = next(b for b in document.blocks if isinstance(b, Table) and b.caption.startswith(caption))
    return [row.cells if isinstance(row, Row) else row for row in table.rows]


def pdf_text(path):
    return " ".join(" ".join(page.extract_text() for page in PdfReader(path).pages).split())


@pytest.mark.slow
@pytest.mark.parametrize("code", LANGUAGES)
@pytest.mark.parametrize("concept", CONCEPTS)
def test_every_step_check_and_note_is_there_once(outcome, concept, code):
    sized, language = outcome(CONCEPTS[concept]), Language(code)
    document, ledger = report(sized, language), sized.ledger
    _, chapters, listed = parts(document)
    steps = [step.key for block in document.blocks if isinstance(block, Steps) for step in block.steps]
    assert (sized.concept, Counter(steps)) == (concept, Counter(list(ledger.steps)))
    for blocks in (chapters, listed):
        assert Counter(check.id for check in checks_in(blocks)) == Counter(list(ledger.checks))
    notes = [text for block in chapters if isinstance(block, Items) for text in block.texts]
    assert Counter(notes) == Counter(language.recorded(t) for texts in ledger.notes.values() for t in texts)
    assert OTHER not in outline(ledger)
    # The sketch, four plots of the drive, and one of each shaft.
    shafts = [each for each in ledger.exhibits.values() if isinstance(each, ProvenShaft)]
    assert sum(isinstance(block, Figure) for block in chapters) == 5 + len(shafts)


def test_an_element_that_no_chapter_names_is_not_lost():
    ledger = Ledger()
    ledger.put("novelty.size", 2.0, Number, "a", "chosen", "")
    ledger.at_most("loose", 1, 2, "")
    chapters = parts(report(Outcome("x", "spur3", ledger), Language()))[1]
    steps = [step.key for block in chapters if isinstance(block, Steps) for step in block.steps]
    assert (steps, [check.id for check in checks_in(chapters)]) == (["novelty.size"], ["loose"])


def test_the_first_page_ranks_the_highest_loads(outcome):
    sized = outcome(REFERENCE)
    document = report(sized, Language())
    first = parts(document)[0]
    shares = [check.utilisation for check in checks_in(first)]
    loads = sorted((c.utilisation for c in sized.ledger.checks.values() if c.kind == "load"), reverse=True)
    assert len(shares) >= 10 and shares == loads[: len(shares)]
    assert document.verdict.tone == "good" and isinstance(first[0], Beside)


def test_a_failed_design_opens_with_all_its_failures(outcome):
    sized = outcome(FAILING)
    document, failed = report(sized, Language()), sized.ledger.failed
    assert failed and set(checks_in(parts(document)[0])[: len(failed)]) == set(failed)
    assert (document.verdict.tone, "Do not manufacture" in document.verdict.text) == ("bad", True)


def test_a_narrow_failure_does_not_read_100_percent():
    ledger = Ledger()
    ledger.at_most("a.pressure", 100.1, 100, "")
    ledger.at_most("a.room", 1, 1, "", kind="room")
    assert (highest(ledger.checks.values()).text, highest(ledger.checks.values()).tone) == ("101 %", "bad")


def test_each_default_is_among_the_requirements(outcome):
    sized = outcome(REFERENCE)
    table = next(block for block in report(sized, Language()).blocks if isinstance(block, Table))
    marked = {row.cells[1] for row in table.rows if row.cells[-1] == "default"}
    assert marked and marked == {key for key in sized.defaults if not key.startswith(("cost", "evaluation"))}


@pytest.mark.slow
@pytest.mark.parametrize("concept", ["spur3", "planetary"])
def test_the_gear_table_obeys_the_gear_formulas(outcome, concept):
    rows = rows_of(report(outcome(CONCEPTS[concept]), Language()), "Gear data")
    by_symbol = {row[1].text: row[3:] for row in rows if row[1]}
    assert len(by_symbol["z"]) == 6
    for teeth, module, diameter in zip(by_symbol["z"], by_symbol["m_n"], by_symbol["d"], strict=True):
        cosine = float(teeth.replace("−", "-")) * float(module) / float(diameter.replace("−", "-"))
        assert 0.9 < abs(cosine) < 1 + 1e-5  # d = z·m_n / cos β


def test_every_bearing_with_a_life_has_it_in_the_table(outcome):
    sized = outcome(REFERENCE)
    lives = [s.shown for key, s in sized.ledger.steps.items() if re.fullmatch(r"bearing\w+\.life", key)]
    printed = [row[5] for row in rows_of(report(sized, Language()), "Bearing lives") if row[5] != "–"]
    numbers = sorted(float(re.sub(r"\s", "", text)) for text in printed)
    assert len(lives) > 8 and numbers == pytest.approx(sorted(lives), rel=5e-3)


@pytest.mark.parametrize("concept", ["spur3", "worm"])
def test_a_shaft_s_printed_loads_balance_its_recorded_reactions(outcome, concept):
    sized = outcome(CONCEPTS[concept])
    steps, rows = sized.ledger.steps, rows_of(report(sized, Language()), "Loads")
    for column, axis in ((2, "x"), (3, "y")):
        loads = sum(float(row[column].replace("−", "-")) for row in rows if row[column])
        borne = sum(steps[f"shaft1.case1.{end}.reaction_{axis}"].value for end in ("locating", "floating"))
        assert loads and loads == pytest.approx(-borne, rel=1e-4)


@pytest.mark.parametrize("concept", CONCEPTS)
def test_a_load_check_without_a_unit_is_a_safety_as_the_first_page_says(outcome, concept):
    checks = (c for c in outcome(CONCEPTS[concept]).ledger.checks.values() if c.kind == "load")
    assert not [check.id for check in checks if not check.unit.shown and check.sense != "at least"]


def test_the_user_s_name_is_not_translated(outcome):
    sized = outcome(REFERENCE)
    named = replace(sized.design, spec=sized.design.spec.model_copy(update={"name": "Brake"}))
    assert report(replace(sized, design=named), Language("de")).title == "Brake"


@pytest.mark.slow
def test_without_a_design_the_report_says_why_and_keeps_the_file_in_its_way(too_heavy, tmp_path):
    (tmp_path / "r.PDF").write_text("mine")
    sized, backup = pipeline.size_and_report(too_heavy, "spur3", tmp_path / "r.PDF", "de")
    text = pdf_text(tmp_path / "r.PDF")
    assert (sized.design, backup.read_text()) == (None, "mine")
    assert NAME in text and "NICHT BESTANDEN" in text and "Seiltrieb" in text
    assert Language("de").recorded(sized.error)[1:25] in text


@pytest.mark.slow
def test_a_build_without_a_design_still_gets_its_report(too_heavy, tmp_path):
    written = pipeline.build(too_heavy, "spur3", tmp_path / "out")
    assert set(written.files) == {"FAILED.txt", "design.json", "report.html", "report.pdf"}
    assert "&lt;b&gt;Größe" in (tmp_path / "out/report.html").read_text("utf-8")


def test_an_unknown_suffix_is_refused_before_the_spec_is_read(tmp_path):
    with pytest.raises(InputError, match=r"must end in \.pdf or \.html"):
        pipeline.size_and_report(tmp_path / "none.toml", None, tmp_path / "r.docx", "en")


@pytest.mark.slow
@pytest.mark.parametrize("with_report", [False, True])
def test_sizing_loads_no_cad_and_the_report_only_on_demand(examples, tmp_path, with_report):
    options = ["--report", tmp_path / "r.html", "--lang", "de"] if with_report else []
    command = [sys.executable, "-X", "importtime", "-m", "hoistcad", "size", examples / "trailer-winch.toml"]
    done = subprocess.run([*command, *options], capture_output=True, encoding="utf-8")
    loaded = {line.rpartition("|")[2].strip() for line in done.stderr.splitlines()}
    assert done.returncode == 0 and not loaded & {"cadquery", "OCP", "assemblies"}
    assert ("hoistcad.document" in loaded, (tmp_path / "r.html").exists()) == (with_report, with_report)


@pytest.mark.slow
@pytest.mark.parametrize("concept", ["planetary", "spur2", "spur3"])
def test_a_built_report_has_its_picture_and_its_lists(compared, concept):
    page = (compared / concept / "report.html").read_text("utf-8")
    assert "Bill of materials" in page and "H7/" in page and "No geometry was built" not in page
    assert PdfReader(compared / concept / "report.pdf").pages[0].images
