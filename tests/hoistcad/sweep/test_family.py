"""Invariant: a variant is the spec that one gets by typing its values into the file."""

import openpyxl
import pytest

from hoist.errors import InputError
from hoist.files.fields import TableOf, rule_of
from hoist.files.toml_file import read_source
from hoist.reading import keys, parse_spec, read_spec
from hoist.spec import Spec
from hoistcad.sweep.changes import changed
from hoistcad.sweep.family import read_family
from hoistcad.sweep.keys import find_key


def specs(file, *vary, variants=None):
    family, base = read_family(vary, variants), read_source(file).tables
    return [parse_spec(changed(base, dict(zip(family.keys, v.values, strict=True))), file) for v in family]


@pytest.fixture
def crane(examples):
    return examples / "bridge-crane-5t.toml"


@pytest.fixture
def textbook(examples):
    return examples / "bridge-crane-5t-textbook.toml"


def test_every_key_of_the_spec_can_be_named():
    for key, field in keys(Spec):
        if not isinstance(rule_of(field), TableOf):
            for table in ("stage", "shaft", "seat", "housing"):
                key = key.replace(f".{table}.", f".{table}[1].")
            assert str(find_key(key)) == key
    assert str(find_key("Gearbox.Stage.2.Helix angle")) == "gearbox.stage[2].helix_angle"
    assert find_key("evaluation.points.spur-worm.mass").path[2] == "spur-worm"


def test_the_last_key_changes_fastest(crane):
    found = specs(crane, "load.capacity=1t,2000 kg", "reeving.falls=2,4")
    pairs = [(spec.load.capacity, spec.reeving.falls) for spec in found]
    assert pairs == [(1000, 2), (1000, 4), (2000, 2), (2000, 4)]


@pytest.mark.parametrize("typed", ["4.5m,6m", "4,5 m; 6 m", '"4,5 m",6m', "4,5m;6m;"])
def test_decimal_commas(crane, typed):
    assert [spec.load.lift for spec in specs(crane, f"load.lift={typed}")] == [4500, 6000]


def test_stage_keys_and_lists(crane, textbook):
    one, two = specs(crane, "gearbox.stage[2].teeth=[20,81],[21, 83]", "gearbox.stage.2.shift=[0,5; -0,2]")
    assert [stage.teeth for stage in one.gearbox.stage] == [None, (20, 81)]
    assert (two.gearbox.stage[1].teeth, two.gearbox.stage[1].shift) == ((21, 83), (0.5, -0.2))
    assert specs(textbook, "gearbox.stage[1].teeth[2]=61")[0].gearbox.stage[0].teeth == (23, 61)


def test_what_a_value_replaces(textbook):
    base = read_spec(textbook)
    assert specs(textbook, "gearbox.concept=Spur3,spur2") == [base, base.for_concept("spur2")]
    assert specs(textbook, "drum.diameter=auto")[0].drum.diameter is None
    assert specs(textbook, "duty.group=3m")[0].duty.cubic_mean is None
    assert specs(textbook, "duty.cubic_mean=0.6")[0].duty.daily_time == base.duty.daily_time


@pytest.mark.parametrize(
    ("vary", "cause"),
    [
        (["load.capacty=1t"], "did you mean capacity"),
        (["capacity=1t"], "did you mean load.capacity"),
        (["load=1t"], "this is a table"),
        (["load.capacity.x=1t"], "unknown key"),
        (["gearbox.stage.module=2mm"], r"stage\[1\]"),
        (["gearbox.stage[0].module=2mm"], "count from 1"),
        (["load.capacity"], "KEY=V1"),
        (["load.capacity=1t,,2t"], "empty value"),
        (["load.lift=4,5m,6m"], "two ways"),
        (["load.lift=4m", "Load.Lift=5m"], "twice"),
        ([f"{key}={'1,' * 50}" for key in ("safety.root", "safety.rope", "safety.pitting")], "125000"),
        ([], "nothing is varied"),
    ],
)
def test_refusals(vary, cause):
    with pytest.raises(InputError, match=cause):
        read_family(vary)


def test_a_german_csv_and_a_workbook_agree(crane, tmp_path):
    (tmp_path / "v.csv").write_text("Baureihe\nload.capacity (t);load.lift\n3,2;6 m\n500 kg;\n")
    book = openpyxl.Workbook()
    for row in (["load.capacity [t]", "load.lift"], [3.2, "6 m"], ["500 kg"]):
        book.active.append(row)
    book.save(tmp_path / "v.xlsx")
    for name in ("v.csv", "v.xlsx"):
        found = specs(crane, variants=tmp_path / name)
        assert [(spec.load.capacity, spec.load.lift) for spec in found] == [(3200, 6000), (500, 4500)]


def test_faults_of_a_file(tmp_path):
    file = tmp_path / "v.csv"
    file.write_text("safety.root,safety.rope\n1,5,6\n2,6\n")
    assert [variant.fault[:13] for variant in read_family((), file)] == ["v.csv, line 2", ""]
    for heading in ("load.lift,load.sped", "load.sped"):
        file.write_text(f"{heading}\n4 m\n")
        with pytest.raises(InputError, match=r"line 1: load\.sped: unknown key \(did you mean speed"):
            read_family((), file)


def test_a_decimal_comma_that_spills_into_an_empty_cell_is_refused(tmp_path):
    (file := tmp_path / "v.csv").write_text("load.lift [m],load.speed [m/min]\n6,8\n4,5,\n")
    with pytest.raises(InputError, match=r"line 3: .*decimal comma"):
        read_family((), file)


def test_variants_on_a_second_sheet_are_not_lost(tmp_path):
    book, file = openpyxl.Workbook(), tmp_path / "v.xlsx"
    for row in (["gearbox.concept"], ["spur2"]):
        book.active.append(row)
    (other := book.create_sheet("More")).append(["For the offer"])
    book.save(file)
    assert read_family((), file).size == 1
    other.append(["planetary"])
    book.save(file)
    with pytest.raises(InputError, match="sheet More, row 2: found data"):
        read_family((), file)


def test_the_example(crane, examples):
    found = specs(crane, "gearbox.concept=spur2,spur3", variants=examples / "variants.csv")
    assert [spec.load.capacity for spec in found[::2]] == [1000, 2000, 3200, 5000]


def test_shares_in_per_cent_and_bare_designations(crane, tmp_path):
    (file := tmp_path / "variants.csv").write_text("gearbox.efficiency [%]\n80\n85.5\n")
    for found in specs(crane, "gearbox.efficiency=80%;85,5 %"), specs(crane, variants=file):
        assert [spec.gearbox.efficiency for spec in found] == [0.8, 0.855]
    with pytest.raises(InputError, match="two ways"):
        specs(crane, "gearbox.efficiency=85,5%")
    assert [spec.drum.idle_bearing for spec in specs(crane, "drum.idle_bearing=6208,6209")] == [
        "6208",
        "6209",
    ]


@pytest.mark.parametrize(("unit", "plain"), [("", 0.8), (" [%]", 80)])
def test_a_workbooks_per_cent_format_is_read_as_shown(crane, tmp_path, unit, plain):
    book, file = openpyxl.Workbook(), tmp_path / "v.xlsx"
    for cell in (f"gearbox.efficiency{unit}", 0.855, plain):
        book.active.append([cell])
    book.active["A2"].number_format = "0.0%"
    book.save(file)
    assert [spec.gearbox.efficiency for spec in specs(crane, variants=file)] == [0.855, 0.8]
