"""Invariants: a source is where the number came from, and never a step that merely has its value."""

import json
import pickle
from graphlib import TopologicalSorter

import pytest
import tomlkit

import hoist
from hoist.elements.drive import series_ratio
from hoist.elements.shaft.limits import UNLOADED
from hoist.kinds import GRAVITY, Number, Speed
from hoist.ledger import Ledger
from hoist.provenance import LIMIT, VALUE, Source, agree, recorded_as
from hoist.reading import parse_spec, read_spec
from hoist.spec.concepts import CONCEPTS
from hoist.spec.given import marked
from hoist.tables.materials import material

DESIGNS = {
    "spur3": "bridge-crane-5t",
    "spur2": "bridge-crane-5t-textbook-spur2",
    "spur4": "crane-builder-10t-slow",
    "planetary": "bridge-crane-5t-textbook-planetary",
    "worm": "trailer-winch",
    "spur-worm": "ship-lift",
    "worm-spur": "loading-plant",
    "bought": "crane-builder-5t-bought",
    "crab": "crab-5t",
    "layers": "shaft-winch",
    "inverter": "enquiry",
    "catalogues": "catalogues/hoist",
    "alone": "reducer-7.5kw",
}
# What no example has: fixed sheaves, a bought brake, an S3 rating, tapered rollers, shrunk hubs, a cooler.
VARIANTS = {
    "hoist": {
        "load": {"capacity": "1 t", "speed": "8 m/min", "lift": "6 m"},
        "reeving": {"fixed_sheaves": 1, "falls": 2},
        "motor": {"rating": "S3", "frequency": "60 Hz", "poles": 6},
        "brake": {"kind": "bought"},
    },
    "spur1": {
        "transmission": {
            **{"power": "4 kW", "speed": "1450 1/min", "ratio": 4, "life": "10000 h"},
            **{"reversing": True, "overhung_load": "12 kN", "cooling": "cooler"},
        },
        "gearbox": {"concept": "spur1", "bearings": "tapered", "hubs": "pressed"},
    },
}


def untraced(ledger):
    """The inputs of formulas, and the values and limits of checks of load, that have no source."""
    found = ledger.provenance()
    loads = [(key, found.checks[key]) for key, check in ledger.checks.items() if check.kind == "load"]
    return [
        (key, name)
        for key, sources in (*found.steps.items(), *loads)
        for name, source in sources.items()
        if source.kind == "unrecorded"
    ]


def test_of_two_equal_results_the_one_that_was_passed_is_the_source():
    ledger = Ledger()
    first, _ = (ledger.calc(key, series_ratio, 3.1, 4.7) for key in ("a.first", "a.second"))
    ledger.calc("a.total", series_ratio, first, first * 1.0)
    ledger.at_most("a.total", first, first + 0.0, "")
    found = ledger.provenance()
    assert list(found.steps["a.total"].values()) == [Source("step", "a.first"), Source("unrecorded")]
    assert found.checks["a.total"] == {VALUE: Source("step", "a.first"), LIMIT: Source("unrecorded")}


def test_a_count_is_linked_only_as_its_step_returned_it():
    ledger = Ledger()
    teeth = ledger.put("a.teeth", 4, Number, "z", "chosen", "")
    ledger.calc("a.ratio", series_ratio, teeth, 4)
    assert list(ledger.provenance().steps["a.ratio"].values()) == [("step", "a.teeth"), ("unrecorded", "")]
    assert len(range(teeth)) == 4 and type(ledger.put("b.teeth", teeth, Number, "z", "chosen", "") + 1) is int
    assert type(ledger.steps["b.teeth"].value) is int


def test_given_values_tables_and_constants_are_told_apart(examples):
    ledger = Ledger()
    spec = marked(read_spec(examples / "bridge-crane-5t.toml"), ledger.given)
    ledger.calc("a.one", series_ratio, spec.load.capacity, material("S355").yield_strength)
    ledger.calc("a.two", series_ratio, GRAVITY, UNLOADED)
    steps = ledger.provenance().steps
    assert list(steps["a.one"].values()) == [("given", "load.capacity"), ("table", "Material.yield_strength")]
    assert [source.kind for source in steps["a.two"].values()] == ["constant", "constant"]


def test_a_marked_spec_is_the_same_spec(examples):
    spec = read_spec(examples / "bridge-crane-5t-textbook.toml")
    copy = marked(spec, {})
    assert copy == spec and repr(copy) == repr(spec) and type(spec.load.capacity) is float
    assert copy.model_dump(exclude_unset=True) == spec.model_dump(exclude_unset=True)


@pytest.mark.parametrize("value", [0.1, 17])
def test_a_mark_survives_pickling_and_shows_nowhere(value):
    number = pickle.loads(pickle.dumps(Ledger().put("a.size", value, Number, "s", "chosen", "")))
    assert (number.kind, number.name) == ("step", "a.size")
    assert number == value and hash(number) == hash(value)
    for written in (repr, str, json.dumps, lambda each: tomlkit.dumps({"size": each})):
        assert written(number) == written(value)


def test_a_mark_that_the_kept_ledger_does_not_bear_out_is_no_link(examples):
    ledger = Ledger()
    fork = ledger.fork()
    changed, dropped = (fork.calc(key, series_ratio, 2.0, 3.0) for key in ("a.changed", "a.dropped"))
    ledger.calc("a.changed", series_ratio, 2.0, 3.5)
    ledger.calc("a.total", series_ratio, changed, dropped)
    other = marked(read_spec(examples / "bridge-crane-5t.toml"), {})
    ledger.at_most("a.total", other.load.capacity, changed, "")
    found = ledger.provenance()
    assert {*found.steps["a.total"].values(), *found.checks["a.total"].values()} == {Source("unrecorded")}


def test_a_pickled_design_keeps_its_sources(sized):
    ledger = sized("reducer-7.5kw").ledger
    assert pickle.loads(pickle.dumps(ledger)).provenance() == ledger.provenance()


def test_a_number_that_is_worked_out_twice_counts_only_if_both_agree():
    ledger = Ledger()
    ledger.put("a.speed", 24.5, Speed, "n", "solved", "")
    ledger.calc("a.slower", series_ratio, recorded_as("a.speed", 24.5), recorded_as("a.speed", 24.6))
    assert [source.kind for source in ledger.provenance().steps["a.slower"].values()] == [
        "step",
        "unrecorded",
    ]


def test_each_concept_of_a_hoist_has_its_example():
    assert set(CONCEPTS) - set(DESIGNS) == {"spur1"}  # which stands alone only, and is among the variants


@pytest.mark.slow
@pytest.mark.parametrize("concept", DESIGNS)
def test_each_input_has_a_source_and_each_cited_step_has_the_number(sized, concept):
    ledger = sized(DESIGNS[concept]).ledger
    assert untraced(ledger) == []
    found = ledger.provenance()
    for key, step in ledger.steps.items():
        for name, source in found.steps[key].items():
            if source.kind == "step":
                assert agree(ledger.steps[source.name].value, step.inputs.get(name, step.value)), key
    # No step rests on itself, so each can be followed back to values that are given, tabled or chosen.
    cited = {key: [s.name for s in each.values() if s.kind == "step"] for key, each in found.steps.items()}
    assert len(list(TopologicalSorter(cited).static_order())) == len(ledger.steps)
    for key, check in ledger.checks.items():
        for side, number in ((VALUE, check.actual), (LIMIT, check.required)):
            source = found.checks[key][side]
            assert source.kind != "step" or agree(ledger.steps[source.name].value, number), key


@pytest.mark.slow
@pytest.mark.parametrize("variant", VARIANTS)
def test_each_input_of_the_rarer_parts_has_a_source(variant):
    assert untraced(hoist.size(parse_spec(VARIANTS[variant])).ledger) == []


@pytest.mark.parametrize("concept", ["spur3", "planetary", "worm", "alone"])
def test_a_stage_s_peak_torque_follows_from_the_peak_factor(sized, concept):
    ledger = sized(DESIGNS[concept]).ledger
    key = "stage1.peak_wheel_torque" if concept == "worm" else "stage1.peak_torque"
    factor, torque = ledger.provenance().steps[key].values()
    assert factor == ("step", "transmission.peak_factor" if concept == "alone" else "load.peak_factor")
    assert ledger.steps[key].value == pytest.approx(
        ledger.steps[factor.name].value * ledger.steps[torque.name].value
    )
