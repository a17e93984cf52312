"""Invariant: a frozen spec gives its design again, whatever the search would choose."""

import json
import shutil
import tomllib
from dataclasses import replace
from functools import cache
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import hoist
from hoist.elements.shaft import strength_at
from hoist.errors import HoistError, InputError
from hoist.files import units
from hoist.files.fields import Within
from hoist.freezing import frozen, frozen_text, resolved
from hoist.freezing.differences import differences, dimensions
from hoist.freezing.resolving import quantity
from hoist.reading import parse_spec, read_spec
from hoist.sizing.components.housings.rules import Proportions
from hoist.spec.concepts import hoist_concepts
from hoist.tables.materials import material

EXAMPLES = Path(__file__).parents[3] / "examples"
LIGHT = {"capacity": "500 kg", "speed": "12 m/min", "lift": "6 m"}
LOADS = {
    "planetary": {"capacity": "2 t", "speed": "12 m/min", "lift": "6 m"},
    "spur2": {"capacity": "2 t", "speed": "12 m/min", "lift": "6 m"},
    "spur3": {"capacity": "2 t", "speed": "4 m/min", "lift": "6 m"},
    "spur4": LIGHT | {"speed": "1.5 m/min"},
    "worm": LIGHT,
    "bought": LIGHT,
    "spur-worm": LIGHT | {"speed": "3 m/min"},
    "worm-spur": LIGHT | {"speed": "3 m/min"},
}
SEARCHES = (
    "concepts.spur.choosing.search",
    "concepts.planetary.gears.search",
    "concepts.worm.demand.choose_worm",
    "concepts.worm.demand.choose_stage",
    "components.shafts.choice._trials",
    "concepts.worm.shaft._trials",
    "concepts.planetary.input_shaft._candidates",
    "rigging.sheaves.holding_wheels",
    "rope_drive.drum_wall._thinnest",
)


@cache
def original(concept):
    return hoist.size(parse_spec({"load": LOADS[concept], "gearbox": {"concept": concept}}))


def again(tables):
    return hoist.size(parse_spec(tables))


def failed(design):
    return {check.id for check in design.ledger.failed}


def drift(design):
    return [text for text in design.ledger.notes.get("warnings", ()) if "frozen design" in text]


@pytest.mark.slow
@pytest.mark.parametrize("concept", hoist_concepts())
def test_the_design_comes_back_without_any_search(concept, monkeypatch):
    first = original(concept)
    assert first.ok
    for name in SEARCHES:
        monkeypatch.setattr(f"hoist.sizing.{name}", lambda *_, name=name, **__: pytest.fail(f"asked {name}"))
    text = frozen_text(first)
    second = again(tomllib.loads(text))

    values = [
        {key: s.value for key, s in each.ledger.steps.items() if not s.stated} for each in (first, second)
    ]
    assert values[0] == values[1]
    for key, check in first.ledger.checks.items():
        assert check == replace(second.ledger.checks[key], hint=check.hint)
    assert len(dimensions(first)) > 1000
    assert dimensions(first) == dimensions(second)
    assert second.ok and not drift(second)
    assert frozen_text(second) == text


@pytest.mark.slow
@pytest.mark.parametrize("example", ["shaft-winch", "loading-plant", "crab-5t", "enquiry"])
def test_an_inverter_a_thickened_wall_a_crab_and_a_gearmotor_come_back_too(sized, example):
    first = sized(example)
    assert differences(first, again(frozen(first))) == []


@pytest.mark.slow
def test_a_twin_drum_with_a_history_in_a_welded_housing_freezes_into_another_folder(run, tmp_path):
    shutil.copy(EXAMPLES / "bridge-crane-loads.csv", tmp_path / "Lasten ä.csv")
    name = 'Kran "7" \\ # = 1.250'
    (tmp_path / "a.toml").write_text(
        f"name = '{name}'\n[load]\ncapacity = '5 t'\nspeed = '4.5 m/min'\nlift = '4.5 m'\n"
        "[duty]\nhistory = 'Lasten ä.csv'\n[reeving]\nrope_ends = 2\n[production]\nquantity = 1\n",
        encoding="utf-8",
    )
    target = tmp_path / "released" / "b.toml"
    target.parent.mkdir()
    target.write_text("mine")
    status, out, _ = run("size", "a.toml", "--json", "--freeze", target)
    assert status == 0
    assert target.with_name("b.toml.bak").read_text() == "mine"
    assert read_spec(target).name == name
    status, repeated, _ = run("size", target, "--json")
    assert status == 0 and json.loads(repeated)["values"] == json.loads(out)["values"]
    recorded = parse_spec(json.loads(out)["spec"], tmp_path / "a.toml")
    assert recorded.model_dump() == read_spec(tmp_path / "a.toml").model_dump()


@pytest.mark.slow
def test_freezing_makes_its_folder_and_spares_the_history(run, tmp_path):
    history = Path(shutil.copy(EXAMPLES / "bridge-crane-loads.csv", tmp_path / "h.csv"))
    (tmp_path / "a.toml").write_text(
        "[load]\ncapacity = '5 t'\nspeed = '4.5 m/min'\nlift = '4.5 m'\n[duty]\nhistory = 'h.csv'\n"
    )
    assert run("size", "a.toml", "--freeze", "new/b.toml")[0] == 0
    assert run("size", "a.toml", "--freeze", "h.csv")[0] == 2
    assert history.read_bytes() == (EXAMPLES / "bridge-crane-loads.csv").read_bytes()


@pytest.mark.slow
def test_own_catalogues_are_found_from_the_frozen_files_folder(tmp_path):
    design = hoist.size(EXAMPLES / "catalogues" / "hoist.toml")
    (tmp_path / "b.toml").write_text(frozen_text(design, tmp_path), encoding="utf-8")
    assert read_spec(tmp_path / "b.toml").catalogues.stock == design.spec.catalogues.stock


@pytest.mark.slow
def test_a_failing_design_is_marked(run, tmp_path):
    spec = "[load]\n" + "".join(f'{key} = "{value}"\n' for key, value in LIGHT.items())
    (tmp_path / "a.toml").write_text(f'{spec}[rope]\ndiameter = "3 mm"\n[gearbox]\nconcept = "worm"\n')
    assert run("size", "a.toml", "--freeze", "b.toml")[0] == 1
    assert (tmp_path / "b.toml").read_text("utf-8").startswith("# FAILED")
    assert "rope.diameter" in failed(hoist.size(tmp_path / "b.toml"))


@pytest.mark.slow
def test_a_spec_that_gives_another_design_is_not_handed_out():
    design = original("worm")
    other = replace(design, rope_drive=replace(design.rope_drive, drum_torque=999.0))
    with pytest.raises(HoistError, match=r"give another: rope_drive\.drum_torque"):
        frozen_text(other)


@pytest.mark.slow
def test_changed_rules_keep_the_pinned_sizes_and_name_the_others(monkeypatch):
    first = original("spur3")
    tables = frozen(first)
    usual = Proportions.for_stage
    monkeypatch.setattr(Proportions, "for_stage", lambda *stage: replace(usual(*stage), wall=12.0))
    assert differences(first, again(tables)) == []

    monkeypatch.setattr("hoist.sizing.rope_drive.layout.CLAMP_ROOM", (0.0, 60.0))
    (sizes,) = drift(again(tables))
    assert f"drum.length {first.rope_drive.tube.length:g} mm → " in sizes


@pytest.mark.slow
def test_a_frozen_design_keeps_the_limit_of_its_spread_angle():
    headroom = original("spur3").ledger.steps["reeving.headroom"].value
    design = again(changed("spur3", {"reeving.spread": f"{1.1 * headroom + 150:.0f} mm"}))
    assert design.ledger.steps["reeving.spread_angle"].shown > 45
    assert "reeving.spread_angle" in failed(design)


def test_a_worm_s_keys_are_rated_with_the_worm_s_steel():
    """In a worm this thick, the core of the steel is weaker than the brake's hub."""
    gearbox = {"concept": "worm", "stage": [{"module": "6.3 mm"}]}
    first = hoist.size(parse_spec({"load": LIGHT, "gearbox": gearbox}))
    for design in (first, again(frozen(first))):
        shaft = design.unit.layout.boxes[0].shafts[0]
        worm = shaft.task.gears[0]
        assert (
            shaft.sizes.seats["brake"].strength == strength_at(material(worm.material), worm.tip_diameter)[1]
        )


@pytest.mark.slow
def test_the_resolved_spec_leaves_the_brake_free_and_suits_a_worm():
    spec = parse_spec({"load": LIGHT, "gearbox": {"concept": "worm", "stage": [{}]}})
    tables = resolved(spec)
    assert tables["drum"]["dead_turns"] == 2 and tables["duty"]["group"] == "2m"
    assert "factor" not in tables["brake"]
    assert differences(original("worm"), again(tables)) == []


def changed(concept, changes):
    """The frozen tables with other values at some dotted paths. None takes a key out."""
    tables = frozen(original(concept))
    for path, value in changes.items():
        *parents, key = (int(word) if word.isdigit() else word for word in path.split("."))
        table = tables
        for parent in parents:
            table = table[parent]
        table.pop(key) if value is None else table.__setitem__(key, value)
    return tables


@pytest.mark.slow
@pytest.mark.parametrize(
    ("concept", "changes", "key", "value", "check"),
    [
        ("worm", {"gearbox.housing.0.wall": "5 mm"}, "housing.wall", 5, "housing.wall"),
        ("worm", {"reeving.sheave_diameter": "70 mm"}, "sheave.diameter", 70, "sheave.diameter"),
        ("worm", {"brake.torque": "5 N*m"}, "brake.torque", 5000, "brake.torque"),
        (
            "worm",
            {"drum.drive_bearing": "6004"},
            "bearing_drum_drive.designation",
            "6004",
            "bearing_drum_drive.static",
        ),
        ("worm", {"allowance.tackle": "1 kg"}, "reeving.tackle", 1, "reeving.tackle"),
        (
            "spur3",
            {"gearbox.shaft.3.bearing": "6006", "gearbox.shaft.3.seat": None},
            "shaft4.bearing_seat",
            30,
            "bearing4a.static",
        ),
    ],
)
def test_a_size_that_is_too_small_is_kept_and_fails(concept, changes, key, value, check):
    design = again(changed(concept, changes))
    assert design.ledger.steps[key].value == value
    assert check in failed(design)


@pytest.mark.slow
def test_a_short_key_is_kept_and_fails():
    seat = original("spur3").unit.shafts[3].sizes.seats["wheel"]
    shortest = seat.key.lengths[0]
    keys = {"part": "wheel", "diameter": f"{seat.diameter:g} mm", "key_length": f"{shortest:g} mm"}
    design = again(changed("spur3", {"gearbox.shaft.3.seat.0": keys}))
    assert design.unit.shafts[3].shaft.keyway("wheel").length == shortest
    assert "key4.wheel.pressure" in failed(design)


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"gearbox.shaft.1.bearing": "6399"}, r"shaft\[2\].bearing: found \"6399\""),
        ({"gearbox.shaft.1.seat.0.diameter": "10 mm"}, "slid on"),
        ({"gearbox.shaft.1.seat.1.diameter": "200 mm"}, "slid on"),
        ({"gearbox.shaft.1.seat.0.key_length": "33 mm"}, "a key of 33 mm"),
        ({"gearbox.shaft.1.seat.0.part": "brake"}, "a seat for a brake"),
        ({"gearbox.shaft.1.bearing": None}, "either with bearing"),
        ({"gearbox.shaft.0.material": "C45"}, "as the teeth are cut on this shaft"),
        ({"gearbox.shaft.0.locating_bearing": None}, "locating_bearing"),
        ({"gearbox.housing": [{}, {}]}, "found 2 housings"),
        ({"load.tackle": "20 kg"}, "one of the two"),
    ],
)
def test_sizes_that_cannot_go_together_are_refused(changes, message):
    with pytest.raises(InputError, match=message):
        again(changed("worm", changes))


@settings(derandomize=True, deadline=None, max_examples=200, database=None)
@given(
    st.sampled_from([units.LENGTH, units.HEIGHT, units.LOAD, units.TORQUE, units.POWER, units.SPEED,
                     units.VELOCITY, units.ANGLE, units.DURATION, units.INERTIA]),
    st.floats(1e-6, 1e5) | st.integers(1, 10**6).map(lambda n: n / 1000),
)  # fmt: skip
def test_a_quantity_reads_back_to_the_last_bit(measure, shown):
    rule, value = Within(0, 1e9, measure), shown / measure.unit.factor
    assert rule.read(quantity(rule, value)) == value
