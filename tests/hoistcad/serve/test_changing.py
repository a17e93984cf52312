"""Invariants: a field changes its own key and what must go with it, and the user's comments stay."""

import tomllib
from pathlib import Path

import pytest

from hoist.errors import InputError
from hoist.freezing.pins import pinned
from hoist.reading import keys
from hoist.spec import ALL_KEYS
from hoistcad.serve.calculation import calculate
from hoistcad.serve.changing import changed
from hoistcad.serve.draft import Draft
from hoistcad.serve.form import forms
from hoistcad.serve.places import values_in
from hoistcad.serve.sized import sized_values
from hoistcad.text.language import Language

TEXT = """# For the paint shop.
[load]
capacity = "1 t"    # agreed by phone
speed = "6 m/min"
lift = "4 m"

[drum]
wall = "9 mm"       # tube in stock
"""


def change(text, *changes, sized=None):
    draft = Draft(Path("hoist.toml"), text)
    for place, value in changes:
        draft = changed(draft, place, value, sized or {})
    return draft.text


def test_a_new_value_changes_nothing_else_in_the_text():
    assert change(TEXT, ("load.capacity", " 2 t ")) == TEXT.replace("1 t", "2 t")


def test_a_comment_stays_above_its_table():
    text = TEXT.replace("[drum]", "[gearbox]\n\n# As the last one.\n[drum]")
    edited = change(text, ("gearbox.concept", "spur2"), ("gearbox.stage[2].width", "30 mm"))
    new = 'concept = "spur2"\n\n[[gearbox.stage]]\n\n[[gearbox.stage]]\nwidth = "30 mm"\n'
    assert edited == text.replace("[gearbox]\n", f"[gearbox]\n{new}")


def test_comments_within_a_list_outlast_its_values():
    old = "teeth = [\n  20,  # in stock\n  100,\n]\n"
    edited = change(f"{TEXT}[[gearbox.stage]]\n{old}", ("gearbox.stage[1].teeth", "21; 99"))
    assert edited.endswith("]]\n# teeth = [\n#   20,  # in stock\n#   100,\n# ]\nteeth = [21, 99]\n")


def test_a_stage_is_added_to_a_text_that_ends_in_a_comment():
    text = f'{TEXT}[[gearbox.stage]]\nwidth = "20 mm"\n# to be continued'
    edited = change(text, ("gearbox.stage[2].width", "30 mm"))
    assert tomllib.loads(edited)["gearbox"]["stage"] == [{"width": "20 mm"}, {"width": "30 mm"}]
    assert "# to be continued" in edited


def test_a_line_that_is_left_out_becomes_a_comment_if_it_has_one():
    assert change(TEXT, ("drum.wall", "")).endswith('# wall = "9 mm"       # tube in stock\n')


@pytest.mark.parametrize(
    ("place", "typed", "value"),
    [
        ("name", "1.50", "1.50"),
        ("reeving.falls", "4", 4),
        ("reeving.sheave_efficiency", "0,97", "0,97"),
        ("drum.idle_bearing", "6208", "6208"),
        ("brake.data.mass", "8 kg", "8 kg"),
        ("gearbox.stage[2].teeth", "21, 80", [21, 80]),
        ("gearbox.stage[1].shift", "0,3; -0.1", ["0,3", -0.1]),
        ("gearbox.stage[3].rack.dedendum", "1.3", 1.3),
        ("gearbox.shaft[2].seat[1].part", "wheel", "wheel"),
        ("cost.rates.machine_hour", "95", 95),
        ("evaluation.points.spur_worm.mass", "3", 3),
        ("order.company", 'A "B" \\ C\n[load]', 'A "B" \\ C\n[load]'),
    ],
)
def test_a_key_is_entered_at_its_place_and_leaves_no_trace_when_cleared(place, typed, value):
    entered = change(TEXT, (place, typed))
    before, after = (dict(values_in(tomllib.loads(text))) for text in (TEXT, entered))
    assert after == before | {place: value}
    assert change(entered, (place, "")).split() == TEXT.split()


@pytest.mark.parametrize(
    "text",
    [
        'load = { capacity = "1 t", speed = "6 m/min", lift = "4 m" }\nreeving = { rope_ends = 1 }\n',
        'load.capacity = "1 t"\nreeving.rope_ends = 1\nload.speed = "6 m/min"\nload.lift = "4 m"\n',
        "[Load]\nCapacity = „1 t“ # laut Anfrage\nspeed = 6 m/min\nlift = '4 m'\n[reeving]\nRope Ends = 1\n",
    ],
    ids=["inline", "dotted", "as typed"],
)
def test_other_ways_to_write_a_spec_are_edited_too(text):
    changes = ("load.capacity", "2 t"), ("load.tackle", "20 kg"), ("reeving.rope_ends", "")
    edited = change(text, *changes)
    spec = Draft(Path("hoist.toml"), edited).spec()
    assert (spec.load.capacity, spec.load.tackle, spec.load.lift) == (2000, 20, 4000)
    assert not spec.reeving.model_fields_set
    assert edited.count("#") == text.count("#")


@pytest.mark.parametrize("text", ["[load\n", "load = 5\n"])
def test_a_text_that_cannot_take_the_key_is_refused(text):
    with pytest.raises(InputError, match="Mend it under Text"):
        change(text, ("load.lift", "5 m"))


@pytest.mark.parametrize("place", ["load", "load.colour", "load[1].lift", "gearbox.stage.teeth", "a b"])
def test_only_the_keys_of_a_spec_are_entered(place):
    with pytest.raises(InputError, match="no key of a spec"):
        change(TEXT, (place, "1"))


def test_another_concept_drops_the_parts_of_the_former(examples):
    draft = Draft(Path("unit.toml"), (examples / "reducer-7.5kw.toml").read_text("utf-8"))
    switched = changed(draft, "gearbox.concept", "spur3", {})
    assert switched.spec().model_dump() == draft.spec().for_concept("spur3").model_dump()
    assert changed(draft, "gearbox.concept", "spur2", {}) == draft


def test_a_group_takes_the_place_of_the_mean_load(examples):
    text = change((examples / "bridge-crane-5t.toml").read_text("utf-8"), ("duty.group", "3m"))
    assert tomllib.loads(text)["duty"] == {"standard": "DIN 15020", "group": "3m"}


@pytest.mark.slow
@pytest.mark.parametrize("example", ["tower-crane", "enquiry"])
def test_each_sized_value_can_be_pinned_alone_and_to_the_last_bit(example, examples, sized):
    def value_at(spec, place):
        return dict(values_in(_listed(spec.model_dump(warnings=False))))[place]

    design = sized(example)
    draft = Draft(examples / "spec.toml", (examples / f"{example}.toml").read_text("utf-8"))
    offered = sized_values(design, Language())
    exact = {place: value["exact"] for place, value in offered.items() if "exact" in value}
    assert len(exact) > 10
    assert not exact.keys() & dict(values_in(draft.source().tables)).keys()
    for place, text in exact.items():
        assert value_at(changed(draft, place, text, exact).spec(), place) == value_at(pinned(design), place)


def _listed(tables):
    if isinstance(tables, dict):
        return {key: _listed(value) for key, value in tables.items()}
    return [_listed(each) for each in tables] if isinstance(tables, tuple) else tables


def test_a_fault_has_its_place_and_the_readers_words_in_the_pages_language():
    text = change(TEXT, ("load.speed", "6 kg"), ("gearbox.stage[2].width", "30"))
    faults = calculate(Draft(Path("hoist.toml"), text), Language("de")).news["faults"]
    assert [fault["places"][0] for fault in faults] == ["load.speed", "gearbox.stage[2].width"]
    assert faults[0]["line"] == 4
    assert faults[0]["text"] == (
        'load.speed: gefunden: "6 kg", aber kg ist keine Einheit für eine Geschwindigkeit; '
        "zulässig: eine Geschwindigkeit von 0,1 bis 300 m/min"
    )


def _nodes(node, prefix=""):
    for child in node.get("children", ()):
        yield prefix + child["name"], child
        yield from _nodes(child, f"{prefix}{child['name']}.")


def test_the_forms_have_every_key():
    found = {place for form in forms(Language()).values() for place, _ in _nodes(form)}
    assert {key for key, _ in keys(ALL_KEYS) if not key.startswith("frozen.")} <= found


def test_the_forms_are_translated():
    unknown = []

    class Watched(Language):
        def recorded(self, english):
            unknown.extend([] if self.knows(english) else [english])
            return super().recorded(english)

    forms(Watched("de"))
    assert not unknown
