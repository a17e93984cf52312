"""Invariants: what the user gave is repeated in their words, and nothing else is marked as given."""

import io
import pickle
import tomllib

import pytest
from rich.console import Console

import hoist
from hoist.files.aliases import both_names
from hoist.files.fields import OneOf, rule_of
from hoist.freezing import frozen_text, resolved
from hoist.ledger import Ledger
from hoist.reading import keys, parse_spec
from hoist.sizing.rope_drive.duty import classify
from hoist.spec import Spec
from hoistcad.commands.summary import show_sizing
from hoistcad.document.cells import Reader
from hoistcad.document.steps import Printer
from hoistcad.model.outcome import Outcome
from hoistcad.report.requirements import requirements
from hoistcad.text.language import LANGUAGES, Language
from hoistcad.writers import design_json

LOAD = {"capacity": "1 t", "speed": "6 m/min", "lift": "4 m"}
ISO = {"standard": "ISO 4301", "group": "M5"}
ALIASES = [
    (key, words, name)
    for key, field in keys(Spec)
    if isinstance(rule := rule_of(field), OneOf)
    for words, name in rule.aliases.items()
]


def classified(duty):
    spec = pickle.loads(pickle.dumps(parse_spec({"load": LOAD, "duty": duty})))  # as a comparison sends it
    classify(ledger := Ledger(), spec)
    return Outcome("Hoist", "spur3", ledger, spec=spec)


@pytest.mark.parametrize(("key", "words", "name"), ALIASES)
def test_every_alias_is_written_back_and_reported_with_its_equivalent(key, words, name):
    table, field = key.split(".")
    spec = parse_spec({"load": LOAD, table: {field: words}})
    assert getattr(getattr(spec, table), field) == name
    assert resolved(spec)[table][field] == words
    for code in LANGUAGES:
        assert f"{words} ({name})" in repr(list(requirements(spec, "", Reader(Ledger(), Language(code)))))


def test_the_summary_the_report_and_the_json_have_both_names():
    outcome = classified(ISO)
    show_sizing(Console(file=(out := io.StringIO()), width=120), outcome)
    assert "group M5 (2m), ISO 4301 (FEM 1.001)" in out.getvalue()
    for language in map(Language, LANGUAGES):
        assert Reader(outcome.ledger, language).amount("duty.group") == "M5 (2m)"  # front page and drawing
        step = outcome.ledger.steps["duty.standard"]
        assert Printer(language).printed(step).results == ("ISO 4301 (FEM 1.001)",)
    document = design_json.document(outcome)
    assert document["values"]["duty.group"] == {"value": "2m", "unit": "", "alias": "M5"}
    assert document["spec"]["duty"].items() >= ISO.items()


@pytest.mark.parametrize(
    ("duty", "named"),
    [
        ({"standard": "ISO 4301", "cubic_mean": 0.6, "daily_time": "6 h"}, "M6 (3m)"),
        ({"standard": "ISO 4301"}, "M5 (2m)"),
        ({"standard": "FEM 1.001", "group": "2m"}, "2m"),
    ],
)
def test_a_group_is_named_as_by_the_users_standard(duty, named):
    assert both_names(classified(duty).ledger.steps["duty.group"].value) == named


@pytest.mark.slow
def test_a_frozen_spec_keeps_the_words(tmp_path):
    tables = {
        "load": LOAD,
        "duty": ISO,
        "rope": {"construction": "rotation-resistant"},
        "gearbox": {
            "stage": [{"material": ["16MnCr5", "C45E"]}],
            "shaft": [{}, {}, {}, {"material": "C45E"}],
        },
    }
    design = hoist.size(parse_spec(tables))
    assert both_names(design.ledger.steps["stage1.material2"].value) == "C45E (C45)"
    frozen = tomllib.loads(frozen_text(design, tmp_path))
    assert frozen["duty"].items() >= ISO.items()
    assert frozen["rope"]["construction"] == "rotation-resistant"
    assert frozen["gearbox"]["stage"][0]["material"] == ["16MnCr5", "C45E"]
    assert frozen["gearbox"]["shaft"][3]["material"] == "C45E"


@pytest.mark.slow
@pytest.mark.parametrize("concept", ["spur3", "planetary", "spur-worm"])
def test_no_default_is_marked_as_given(concept):
    steps = hoist.size(parse_spec({"load": LOAD | {"capacity": "5 t"}}), concept).ledger.steps
    assert [key for key, step in steps.items() if step.origin == "given"] == []
