"""Invariants: the summary keeps to its pages and hides no failure, and each link has its target."""

import re
from collections import Counter
from dataclasses import replace
from io import BytesIO
from pathlib import Path

import pytest
from pypdf import PdfReader

from hoist.spec.order import OrderSpec
from hoistcad.document.blocks import Checks, Document, Proof, Steps
from hoistcad.document.cells import Reader
from hoistcad.document.pdf import pdf
from hoistcad.document.references import printed_steps
from hoistcad.document.steps import Printer
from hoistcad.document.web import html
from hoistcad.graphics.sketches import sketch
from hoistcad.report.front import front, verdict
from hoistcad.report.outline import outline
from hoistcad.report.summary import DETAILS, MOST_PAGES, summary
from hoistcad.report.whole import report
from hoistcad.sizing import outcome_of
from hoistcad.text.language import Language
from hoistcad.writers.report import summary_pdf

NAME = '=1+1 #read("x") <b>Größe $x$'
COMPANY, NUMBER = "*Kran* & #emph[Co] <i>", "#page $24$ @a"
ALONE = "reducer-7.5kw"
EXAMPLES = Path(__file__).parents[3] / "examples"


def both(design, code="en"):
    """The outcome and its full report, without the plots."""
    outcome = outcome_of(design, "x")
    return outcome, report(replace(outcome, design=None, spec=design.spec), Language(code))


def pages_of(file):
    return [" ".join(page.extract_text().split()) for page in PdfReader(BytesIO(file)).pages]


@pytest.mark.slow
@pytest.mark.parametrize(("example", "code"), [("crab-5t", "de"), (ALONE, "en")])
def test_it_keeps_to_its_pages_and_the_user_s_words_stay_text(sized, example, code):
    design = sized(example)
    spec = design.spec.pinning(name=NAME, order=OrderSpec(company=COMPANY, number=NUMBER, revision="_B*"))
    pages = pages_of(summary_pdf(*both(replace(design, spec=spec), code)))
    say = Language(code).say
    assert len(pages) <= MOST_PAGES and NAME in pages[0] and say("Signature") in pages[-1]
    assert f"{say('Company')}: {COMPANY}" in pages[0]
    assert all(f"{say('Order number')}: {NUMBER} · {say('Revision')}: _B*" in page for page in pages)
    for heading in ("Requirements", "Governing proofs", "Forces on the supports", "What was not checked"):
        assert say(heading) in " ".join(pages)


@pytest.mark.parametrize("example", ["bridge-crane-5t", "trailer-winch", ALONE])
def test_each_element_shows_its_most_utilised_check(sized, example):
    outcome, whole = both(sized(example))
    proofs = {b.check.id: b for b in summary(outcome, whole, None, DETAILS[0]).blocks if isinstance(b, Proof)}
    for element in (each for elements in outline(outcome.ledger).values() for each in elements):
        if loads := [check for check in element.checks if check.kind == "load"]:
            shown = [check.utilisation for check in loads if check.id in proofs]
            assert max(shown) == max(check.utilisation for check in loads)
    stage = next(proof for key, proof in proofs.items() if key.startswith("stage1."))
    assert stage.check.actual in [step.value for step in stage.steps if step.formula]


def test_failed_checks_come_first(sized):
    outcome, whole = both(sized("bridge-crane-5t-textbook"))
    first = summary(outcome, whole, None, DETAILS[0]).blocks[1]
    assert isinstance(first, Checks) and set(first.checks) == set(outcome.ledger.failed)


@pytest.mark.slow
def test_each_link_of_the_page_leads_to_the_step_that_it_cites(sized):
    outcome, whole = both(sized(ALONE), "de")
    page, found = html(whole).decode(), outcome.ledger.provenance()
    targets = re.findall(r' id="step(\d+)"><span><small>(\d+)<', page)
    assert targets == [(str(n), str(n)) for n in range(1, len(outcome.ledger.steps) + 1)]
    links = re.findall(r'href="#step(\d+)">.*?\[(\d+)\]</a>', page)
    cited = {
        s.name
        for each in (*found.steps.values(), *found.checks.values())
        for s in each.values()
        if s.kind == "step"
    }
    assert set(links) == {(str(whole.step_numbers[key]),) * 2 for key in cited}
    assert all(f">{key}</small>" in page for key in outcome.ledger.checks)


def test_a_pdf_has_a_check_s_id_as_text_and_links_to_its_steps(sized):
    outcome, whole = both(sized("bridge-crane-5t"))
    ledger = outcome.ledger
    longest = max(ledger.checks.values(), key=lambda check: len(check.id))
    steps = [ledger.steps[key] for key in ("rope.diameter", "rope.min_diameter")]
    file = pdf(replace(whole, blocks=[Checks([ledger.checks["rope.diameter"], longest]), Steps(steps)]))
    assert longest.id in pages_of(file)[0]
    assert len(PdfReader(BytesIO(file)).pages[0]["/Annots"]) == 2  # to the value and to the limit
    for link in PdfReader(BytesIO(file)).pages[0]["/Annots"]:
        left, bottom, right, top = link.get_object()["/Rect"]
        assert 5 < right - left < 200 and 7 <= top - bottom < 10  # pt: over one line of 7 pt


@pytest.mark.slow
@pytest.mark.parametrize(("example", "code"), [("bridge-crane-5t", "de"), ("trailer-winch", "en")])
def test_an_input_is_cited_with_the_symbol_that_its_step_is_printed_with(sized, example, code):
    ledger = sized(example).ledger
    found = ledger.provenance()
    printer = Printer(Language(code), ledger, found)
    printed = {key: printer.printed(step) for key, step in ledger.steps.items()}
    renamed = 0
    for key, sources in found.steps.items():
        cited = printer.cited_symbols(ledger.steps[key], printed[key])
        for name, source in sources.items():
            if source.kind == "step" and (there := printed[source.name].symbol):
                here = printed[key].inputs.get(name, printed[key].symbol)
                assert here == there or cited[name].split(" = ")[-1] == there, key
                assert name not in printed[key].inputs or cited[name].split(" = ")[0] == here, key
                renamed += here != there
    assert renamed > 100


@pytest.mark.slow
@pytest.mark.parametrize("code", ["en", "de"])
@pytest.mark.parametrize("example", ["bridge-crane-5t", "crab-5t", "enquiry", "shaft-winch", ALONE])
def test_the_report_s_first_page_is_one_page(sized, example, code):
    design, language = sized(example), Language(code)
    outcome = outcome_of(design, "x")
    picture = sketch(design, language, legend=False)
    blocks = list(front(outcome, design.spec, picture, Reader(outcome.ledger, language)))
    whole = Document("x", "x", language, blocks, verdict(outcome, language), "x", outcome.ledger)
    assert any(isinstance(block, Checks) for block in blocks) and len(pages_of(pdf(whole))) == 1


@pytest.mark.slow
@pytest.mark.parametrize("example", sorted(path.stem for path in EXAMPLES.glob("*.toml")))
def test_each_cited_step_is_printed_once_and_so_is_a_target(sized, example):
    outcome, whole = both(sized(example))
    found = outcome.ledger.provenance()
    sources = (source for each in (*found.steps.values(), *found.checks.values()) for source in each.values())
    printed = Counter(step.key for step in printed_steps(whole.blocks))
    assert {printed[source.name] for source in sources if source.kind == "step"} == {1}
