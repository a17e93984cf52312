"""Own catalogues. Expected values: our own tables, the clean file's rows, and closed forms."""

import csv
import pickle
import re
import shutil
import subprocess
import sys
from dataclasses import replace
from pathlib import Path

import pytest
from openpyxl import Workbook

import hoist
from hoist.catalogues import READERS
from hoist.errors import InputError, NoDesignError
from hoist.files.toml_file import read_source
from hoist.reading import parse_spec
from hoist.tables import rows
from hoist.tables.bearings import ANGULAR_PAIRS, BEARINGS
from hoist.tables.materials import bronze, gear_material, material
from hoist.tables.ropes import stock_diameters, wire_rope
from hoistcad.text.language import Language

EXAMPLE = Path(__file__).parents[3] / "examples" / "catalogues"
KINDS = ("motors", "bearings", "ropes", "materials")  # the lists of the example
LOAD = {"capacity": "2 t", "speed": "4 m/min", "lift": "4 m"}
STAGES = {
    "spur3": ["16MnCr5", "42CrMo4"],
    "planetary": ["16MnCr5", "16MnCr5", "42CrMo4"],
    "worm": ["16MnCr5", "CuSn12"],
}


def write(path, table, delimiter=",", encoding="utf-8"):
    with path.open("w", encoding=encoding, newline="") as file:
        csv.writer(file, delimiter=delimiter).writerows(table)
    return path


def table_of(kind):
    lines = (EXAMPLE / f"{kind}.csv").read_text("utf-8").splitlines()[1:]
    return list(csv.reader(lines, delimiter=";" if kind == "motors" else ","))


def facts(kind, path):
    """The rows without the name of their file."""
    found = [getattr(row, "row", row) for row in READERS[kind](path)]
    return re.sub(re.escape(path.name), "", repr(found))


@pytest.fixture(scope="module")
def repeated(tmp_path_factory):
    """Catalogues that repeat our tables."""
    folder = tmp_path_factory.mktemp("ours")
    keys = ["power", "frame", "speed", "starting_factor", "breakdown_factor", "mass", "inertia"]
    heading = "name,power [kW],frame,speed [rpm],starting factor,breakdown factor,mass [kg],J [kg*m^2]"
    motors = [[f"M {i}", *(row[key] for key in keys)] for i, row in enumerate(rows("motors"))]
    write(folder / "motors.csv", [heading.split(","), *motors])
    keys = [
        "designation",
        "bore",
        "outside",
        "width",
        "dynamic_rating",
        "static_rating",
        "limiting_speed",
        "mass",
    ]
    heading = "name,d [mm],D [mm],B [mm],C [N],C0 [N],nG [1/min],m [kg]"
    bearings = [[row[key] for key in keys] for row in (*rows("bearings"), *rows("angular_bearings"))]
    write(folder / "bearings.csv", [heading.split(","), *bearings])
    ropes = [wire_rope(d, "6x19-IWRC", 1960) for d in stock_diameters()]
    ropes = [[f"R {r.diameter}", r.diameter, r.construction, r.grade, r.breaking_force] for r in ropes]
    write(folder / "ropes.csv", [["name", "d [mm]", "construction", "grade", "Fmin [N]"], *ropes])
    keys = ["family", "tensile_strength", "yield_strength", "contact_limit", "root_limit", "shear_limit"]
    heading = ["name", keys[0], *(f"{key} [MPa]" for key in keys[1:]), "YW", "WML", "hardness"]
    materials = [
        [
            f"my {m.name}, melt 1.2",
            *(getattr(m, key, "") for key in (*keys, "friction_factor", "wear_factor")),
            f"{m.hardness} HV" if m.family != "bronze" else "",
        ]
        for m in (gear_material("16MnCr5"), gear_material("42CrMo4"), bronze("CuSn12"))
    ]
    write(folder / "materials.csv", [heading, *materials])
    return folder


def spec_for(concept, folder=None, **tables):
    names = [f"my {name}, melt 1.2" if folder else name for name in STAGES[concept]]
    typed = {"load": LOAD, "gearbox": {"concept": concept, "stage": [{"material": names}]}, **tables}
    if not folder:
        return parse_spec(typed)
    return parse_spec({**typed, "catalogues": {kind: f"{kind}.csv" for kind in KINDS}}, folder / "a.toml")


def numbers(design):
    steps = design.ledger.steps.items()
    return {key: step.value for key, step in steps if not (isinstance(step.value, str) or step.stated)}


@pytest.fixture(scope="module")
def example():
    return hoist.size(EXAMPLE / "hoist.toml")


@pytest.mark.slow
@pytest.mark.parametrize("concept", STAGES)
def test_catalogues_that_repeat_our_rows_give_the_same_design(concept, repeated):
    own, ours = hoist.size(spec_for(concept, repeated)), hoist.size(spec_for(concept))
    assert numbers(own) == pytest.approx(numbers(ours), rel=1e-9)
    steps = own.ledger.steps
    assert steps["motor.inertia"].source == "catalogue motors.csv"
    assert steps["rope.breaking_force"].source == "catalogue ropes.csv"
    assert material(steps["stage1.material1"].value).own.file == "materials.csv"
    ratings = [step for key, step in steps.items() if key.endswith("dynamic_rating")]
    assert len(ratings) > 4 and all(step.source.startswith("catalogue bearings.csv") for step in ratings)
    assert ".csv" not in repr(ours.ledger.steps)


def test_what_a_bearings_row_leaves_out_is_ours(repeated):
    def plain(bearings):
        return {b.designation: (replace(b, own=None, unconfirmed=None), b.light, b.locates) for b in bearings}

    own = READERS["bearings"](repeated / "bearings.csv")
    found, expected = plain(own), plain((*BEARINGS, *ANGULAR_PAIRS))
    for name, (bearing, light, locates) in expected.items():
        assert vars(found[name][0]) == pytest.approx(vars(bearing))
        assert found[name][2] == locates and (bearing.kind != "ball" or found[name][1] == light)


@pytest.mark.slow
def test_changed_rows_change_the_proofs_as_closed_forms_say(example, tmp_path):
    """The same file names and row names as the example's, so a cache by name would show."""
    folder = shutil.copytree(EXAMPLE, tmp_path / "more")
    for kind, column in (("ropes", 4), ("bearings", 4), ("materials", 6)):
        heading, *body = table_of(kind)
        for row in body:
            number, _, unit = row[column].partition(" ")
            row[column] = f"{1.0001 * float(number):.6f} {unit}"
        write(folder / f"{kind}.csv", [heading, *body])
    before, after = numbers(example), numbers(hoist.size(folder / "hoist.toml"))
    assert after["rope.safety"] / before["rope.safety"] == pytest.approx(1.0001, rel=1e-8)
    exponent = 3 if example.ledger.steps["bearing1b.designation"].value[0] == "6" else 10 / 3  # ISO 281
    assert after["bearing1b.life"] / before["bearing1b.life"] == pytest.approx(1.0001**exponent, rel=1e-8)
    checks = [key for key in before if re.fullmatch(r"stage1\.root\d\.safety", key)]
    assert checks and all(after[key] / before[key] == pytest.approx(1.0001, rel=1e-8) for key in checks)
    with pytest.raises(InputError, match="unknown material"):
        material("17NiCrMo6-4")


@pytest.mark.slow
def test_a_design_is_built_in_another_process_without_its_files(tmp_path):
    folder = shutil.copytree(EXAMPLE, tmp_path / "gone")
    data = pickle.dumps(hoist.size(folder / "hoist.toml"))
    shutil.rmtree(folder)
    script = (
        "import pickle, sys, assemblies; from assemblies.substances import substance\n"
        "for p in assemblies.build(pickle.load(sys.stdin.buffer)).placements:\n"
        "    print(ascii((p.part.designation, substance(p.part.material))))"
    )
    parts = subprocess.run([sys.executable, "-c", script], input=data, capture_output=True, check=True).stdout
    assert all(f"(catalogue {kind}.csv)".encode() in parts for kind in KINDS)
    assert b"DIN 625" not in parts


@pytest.mark.slow
def test_the_users_text_stays_as_it_is_in_german(example):
    german, ledger = Language("de"), example.ledger
    texts = [text for notes in ledger.notes.values() for text in notes]
    texts += [text for step in ledger.steps.values() for text in (step.source, str(step.value))]
    assert not [text for text in texts if ".csv" in text and not german.knows(text)]
    motor = replace(READERS["motors"](EXAMPLE / "motors.csv")[0].own, name="Motor 5.5, steel")
    assert german.recorded(motor.label) == "Motor 5.5, steel (Katalog motors.csv)"


def number_or_text(cell):
    return float(cell.replace(",", ".")) if re.fullmatch(r"[\d.,]+", cell) else cell


@pytest.mark.parametrize("kind", KINDS)
@pytest.mark.parametrize("form", ["german", "utf-16", "reversed", "units in cells", "row of units", "xlsx"])
def test_each_saved_form_equals_the_clean_file(kind, form, tmp_path):
    (heading, *body), path = table_of(kind), tmp_path / "saved.csv"
    names, units = zip(
        *(re.fullmatch(r"(.*?)(?: \[(.*)\])?", cell).groups("") for cell in heading), strict=True
    )
    if form == "german":
        body = [[row[0], *(cell.replace(".", ",") for cell in row[1:])] for row in body]
        write(
            path,
            [["Lagerliste"], [], heading, [], *body, [""] * len(heading), ["Summe", "12"]],
            ";",
            "cp1252",
        )
    elif form == "utf-16":
        write(path, [heading, *body], "\t", "utf-16")
    elif form == "reversed":
        write(
            path,
            [["Preis [€]", *heading[::-1]], *(["1.200,50", *row[::-1]] for row in body)],
            ";",
            "utf-8-sig",
        )
    elif form == "units in cells":
        write(path, [names, *([f"{c} {u}" for c, u in zip(row, units, strict=True)] for row in body)])
    elif form == "row of units":
        write(path, [names, units, *body])
    else:
        book = Workbook()
        for row in (heading, *body):
            book.active.append([number_or_text(cell) for cell in row])
        book.save(path := tmp_path / "saved.xlsx")
    assert facts(kind, path) == facts(kind, EXAMPLE / f"{kind}.csv")


def test_german_headings_with_symbols(tmp_path):
    heading = "Kurzzeichen;Bohrung d in mm;Außendurchmesser D in mm;Breite B in mm;Dynamische Tragzahl (N);"
    heading += "Statische Tragzahl C0 (kN);Grenzdrehzahl [min-1];Gewicht [g]"
    (path := tmp_path / "a.csv").write_text(f"{heading}\n6309-2Z;45;100;25;55.300;31,5;9.500;830", "utf-8")
    (b,) = READERS["bearings"](path)
    found = b.bore, b.outside, b.dynamic_rating, b.static_rating, b.limiting_speed * 60, b.mass
    assert found == pytest.approx((45, 100, 55_300, 31_500, 9500, 0.83))


@pytest.mark.parametrize(
    ("kind", "column", "cell", "message"),
    [
        ("motors", 1, "nan", "power"),
        ("motors", 1, "400", "plausible"),
        ("motors", 2, "1500", "no rated speed"),
        ("motors", 3, "133X", "frame"),
        ("motors", 1, "", "power"),
        ("motors", 6, "4O", "inertia"),
        ("bearings", 1, "21", "bore"),
        ("bearings", 2, "20", "outside diameter"),
        ("bearings", 4, "900", "dynamic rating"),
        ("bearings", 7, "-1", "mass"),
        ("ropes", 2, "6x19", "classes"),
        ("ropes", 3, "1800", "grade"),
        ("ropes", 4, "400 kN", "breaking force"),
        ("materials", 3, "1900", "yield strength"),
        ("materials", 4, "60 HRC", "hardness"),
        ("materials", 6, "880", "root limit"),
    ],
)
def test_every_bad_row_is_named(kind, column, cell, message, tmp_path):
    table = table_of(kind)
    table[1][column] = table[2][column] = cell
    with pytest.raises(InputError, match=rf"line 2: .*{message}.*\n.*line 3: .*{message}"):
        READERS[kind](write(tmp_path / "a.csv", table))


@pytest.mark.parametrize(
    ("kind", "change", "message"),
    [
        ("ropes", lambda t: [*t, [t[1][0].upper(), *t[2][1:]]], "line 7: .* listed in line 2"),
        ("ropes", lambda t: t[:1], "0 rows"),
        ("ropes", lambda t: t[1:], "no heading"),
        ("ropes", lambda t: [t[0], *[t[1]] * 5001], "5001 rows"),
        ("ropes", lambda t: [*t, ["x" * 100] * 20_000], "2 MB"),
        ("ropes", lambda t: [t[0], [*t[1], "5"]], "more cells"),
        ("ropes", lambda t: [[*row, row[1]] for row in t], "columns 2 and 7"),
        ("ropes", lambda t: [row[:4] for row in t], "no column gives the breaking force"),
        ("motors", lambda t: [[t[0][0], "P", *t[0][2:]], *t[1:]], "power has no unit"),
        ("bearings", lambda t: [t[0], ["A-204", *t[1][1:]]], "does not tell its kind"),
        ("bearings", lambda t: [t[0], ["NJ 204", *t[1][1:]]], r"none of its rows .* \(NJ 204\)"),
        ("materials", lambda t: [t[0], ["16 MnCr5", *t[1][1:]]], "one of our materials"),
    ],
)
def test_a_bad_file_is_refused(kind, change, message, tmp_path):
    with pytest.raises(InputError, match=message):
        READERS[kind](write(tmp_path / "a.csv", change(table_of(kind))))


@pytest.mark.parametrize(
    ("tables", "error", "message"),
    [
        ({"motor": {"poles": 8}}, InputError, "no row of .*motors.csv"),
        ({"motor": {"power": "5 kW"}}, InputError, "no row of .*motors.csv"),
        ({"rope": {"grade": 1770}}, InputError, 'construction = "6x36-IWRC" with grade = 1960'),
        ({"rope": {"construction": "6x36-IWRC", "diameter": "11 mm"}}, InputError, "of 11 mm"),
        ({"load": {**LOAD, "speed": "40 m/min"}}, NoDesignError, "7.5 kW.*rows of motors.csv"),
        ({"load": {**LOAD, "capacity": "60 t"}}, NoDesignError, "up to 16 mm.*ropes.csv"),
        ({"gearbox": {"concept": "worm"}}, NoDesignError, "bearings.csv"),
    ],
)
def test_our_tables_never_step_in(tables, error, message):
    with pytest.raises(error, match=message):
        hoist.size(parse_spec(read_source(EXAMPLE / "hoist.toml").tables | tables, EXAMPLE / "hoist.toml"))


ROPES = (
    "name,d [mm],construction,grade,Fmin [kN],{}\nA,8,6x19-IWRC,1960,44.7,{}\nB,9,6x19-IWRC,1960,56.5,{}\n"
)


@pytest.mark.parametrize(
    ("other", "spilled"),
    [(("note", "", ""), "69,8"), (("shelf", "left", "top"), "69,8"), (("price", "3", "4"), "69,8,")],
)
def test_a_decimal_comma_that_spills_into_an_unused_column_is_refused(tmp_path, other, spilled):
    (path := tmp_path / "ropes.csv").write_text(ROPES.format(*other))
    assert [rope.breaking_force for rope in READERS["ropes"](path)] == pytest.approx([44_700, 56_500])
    path.write_text(f"{ROPES.format(*other)}C,10,6x19-IWRC,1960,{spilled}")
    with pytest.raises(InputError, match=r"line 4: .*decimal comma"):
        READERS["ropes"](path)


def test_rows_on_a_second_sheet_are_not_lost(tmp_path):
    book, (heading, first, second, *_) = Workbook(), table_of("bearings")
    book.active.append(heading)
    book.active.append(first)
    book.create_sheet("Large").append(second)
    book.save(tmp_path / "bearings.xlsx")
    with pytest.raises(InputError, match="sheet Large, row 1: found data"):
        READERS["bearings"](tmp_path / "bearings.xlsx")
