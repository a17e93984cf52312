"""Specs and solve files as people save them. The expected result is always that of the clean file."""

import math
import os
import re
import threading
import tomllib
from contextlib import suppress
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from hoist.errors import InputError
from hoist.files import units
from hoist.files.fields import Within
from hoist.files.toml_file import read_source
from hoist.reading import parse_spec, read_spec
from hoist.solving import solve
from hoist.tables.rates import read_rates

SPEC = """name = "Brückenkran"
[load]
capacity = "5000 kg"
speed = "76.2 mm/s"
lift = "4.5 m"
[duty]
group = "2m"
[reeving]
rope_ends = 1
sheave_efficiency = 0.98
[rope]
construction = "6x19-IWRC"
[motor]
power = "7.456998715822702 kW"
[[gearbox.stage]]
teeth = [23, 60]
shift = [0.5, -0.25]
material = ["C45", "42CrMo4"]
[[gearbox.stage]]
rack = { dedendum = 1.3, root_radius = 0.25 }
[evaluation.weights]
mass = 2.5
"""
SOLVE = """name = "Bolzen für Brücken"
[[pin]]
name = "first pin"
force = "6 kN"
diameter = "20.5 mm"
[[pin]]
name = "second"
force = "first pin.force * 1.5"
yield_strength = "235 MPa"
safety = 1.5
[statics]
beam = true
load = [{ weight = "2 kN", at = "1 m" }]
support = [{ kind = "pin", at = "0 m" }, { kind = "roller", at = "2.5 m" }]
"""
LOAD = '[load]\ncapacity = "5 t"\nspeed = "4 m/min"\nlift = "4 m"\n'
SEEDED = settings(max_examples=300, derandomize=True, deadline=None, database=None)


def answers(path):
    solution = solve(path)
    keys = [list(answered.asked.table) for answered in solution.questions]  # as the report lists them
    return solution.name, keys, {key: step.value for key, step in solution.ledger.steps.items()}


BOTH = pytest.mark.parametrize(
    ("clean", "read"), [(SPEC, read_spec), (SOLVE, answers)], ids=["spec", "solve"]
)


@pytest.fixture(scope="module")
def saved(tmp_path_factory):
    path = tmp_path_factory.mktemp("typed") / "a.toml"

    def save(text, encoding="utf-8"):
        path.write_bytes(text.encode(encoding))
        return path

    return save


def faults(path, read=read_spec):
    with pytest.raises(InputError) as error:
        read(path)
    return [line.removeprefix(f"{path}: ") for line in str(error.value).splitlines()]


def keys_as(change):
    return lambda text: re.sub(r"\w+(?= = )|(?<=^\[)[\[\w.]+", lambda m: change(m[0]), text, flags=re.M)


def quotes_as(opening, closing):
    return lambda text: re.sub(r'"(.*?)"', rf"{opening}\1{closing}", text)


FORMS = {
    "upper-case keys": keys_as(str.upper),
    "capitalised keys": keys_as(str.title),
    "spaces in keys": keys_as(lambda key: key.replace("_", " ")),
    "spaces round keys": lambda text: re.sub(r"(\w+) = ", r'  " \1 "\t=', text),
    "spaces in headings": lambda text: re.sub(r"(?m)^(\[+)(.*?)(\]+)$", r" \1 \2 \3 ", text),
    "English quotes": quotes_as("“", "”"),
    "German quotes": quotes_as("„", "“"),
    "single quotes": quotes_as("‘", "’"),
    "guillemets": quotes_as("»", "«"),
    "one straight quote": quotes_as('"', "”"),
    "non-breaking spaces": lambda text: re.sub(r"(?<!Bolzen)(?<!für) ", "\xa0", text),
    "narrow spaces": lambda text: re.sub(r"(?<!Bolzen)(?<!für) ", "\u202f", text),
    "times sign": lambda text: text.replace("6x", "6 × ").replace("*", "×"),
    "decimal commas": lambda text: re.sub(r"(\d)\.(\d)", r"\1,\2", text.replace("0.5, -", "0.5; −")),
    "choices": lambda text: text.replace('"2m"', '" 2M "').replace('"roller"', '"Roller "'),
    "references and truth": lambda text: text.replace("first pin.f", "First Pin.F").replace("true", "TRUE"),
    "a full stop": lambda text: text.replace('"2m"', '"2m."').replace('"roller"', '"roller."'),
    "a Markdown fence": lambda text: f"```toml\n{text}```\n",
    "old Mac lines": lambda text: text.replace("\n", "\r"),
    "comments": lambda text: text.replace("\n", ' # “a” = 1,5 "\n'),
}


@BOTH
@pytest.mark.parametrize("form", FORMS)
def test_a_form_gives_the_clean_result(saved, clean, read, form):
    assert read(saved(FORMS[form](clean))) == read(saved(clean))


@BOTH
@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1252"])
def test_an_encoding_gives_the_clean_result(saved, clean, read, encoding):
    assert read(saved(quotes_as("„", "“")(clean).replace("\n", "\r\n"), encoding)) == read(saved(clean))


@pytest.mark.parametrize(
    ("clean", "typed"),
    [
        ("5000 kg", "5 t"),
        ("5000 kg", "5 T"),
        ("5000 kg", "49,05 kN"),
        ("5000 kg", "5 × 10³ kg"),
        ("5000 kg", f"{5000 / 0.45359237!r} lb"),
        ("76.2 mm/s", "15 ft/min"),
        ("7.456998715822702 kW", "10 hp"),
        ('"2m"', '"m5"'),
        ("6x19-IWRC", "6 x 19 iwrc"),
        ("[[gearbox.stage]]\nrack", "[[Gearbox.Stage]]\nrack"),
    ],
)
def test_a_unit_or_a_spelling_gives_the_clean_result(saved, clean, typed):
    assert clean in SPEC
    assert read_spec(saved(SPEC.replace(clean, typed))) == read_spec(saved(SPEC))


@pytest.mark.parametrize("name", ["Kran\xa0„Otto“, 2×5,0\u202ft # l’été", "a = “b”", "Halle\\West"])
@pytest.mark.parametrize("quotes", ['""', "''", "“”", ("'''", "'''")])
def test_a_users_text_stays_as_typed(saved, name, quotes):
    assert read_spec(saved(f"name = {quotes[0]}{name}{quotes[1]}\n{LOAD}")).name == name


def test_strict_toml_is_read_as_tomllib_reads_it(saved):
    odd = (
        'a."b.c".d = """x\\\n  "y" # z\n"""""\n\'e\' = [\n 1_000, # one\n 0x1F,[],{},\n]\n'
        'f=[1,2]\ng = "\\u00e4\\""\n'
        "h = 1979-05-27 07:32:00Z\ni = {j=1,k=-2e-3}\n[[l]]\n[l.m]\nn = ''\n[[l]]\n[l.m]\nn = false"
    )
    for text in (odd, *(f.read_text("utf-8") for f in Path(__file__).parents[3].glob("examples/**/*.toml"))):
        source = read_source(saved(text))
        assert (source.tables, source.faults) == (tomllib.loads(text), [])


def test_a_mapping_may_have_other_spellings_too():
    load = tomllib.loads(LOAD)["load"]
    assert parse_spec({"Load ": {key.upper(): v for key, v in load.items()}}) == parse_spec({"load": load})
    with pytest.raises(InputError, match="lift is given twice"):
        parse_spec({"load": load | {"Lift": "9 m"}})


@pytest.mark.parametrize(
    ("clean", "typed", "line", "end"),
    [
        ('"5000 kg"', "5000", 3, 'write: capacity = "5000 kg"'),
        ('"5000 kg"', "5", 3, 'write: capacity = "5 t"'),
        ('"4.5 m"', "4,5 # hook", 5, 'write: lift = "4,5 m" # hook'),
        ('"4.5 m"', '"4500"', 5, 'write: lift = "4500 mm"'),
        ('"4.5 m"', "4.5 m", 5, 'write: lift = "4.5 m"'),
        ("rack = {", "width = 30\nrack = {", 20, 'write: width = "30 mm"'),
        ("[duty]", 'LIFT = "9 m"\n[duty]', 6, "load.lift is given twice, first in line 5"),
        ("[duty]", "[LOAD]", 6, "load is given twice, first in line 2"),
        ("[0.5, -0.25]", "[0,5, 0]", 17, "two ways"),
        ("[duty]", "[production]\nquantity = 1.000\n[duty]", 7, 'write "1" or "1000"'),
        ("0.98", "0,9,8", 10, "not a number"),
        ("mass", "mas", 22, "did you mean mass?"),
        ('group = "2m"', 'history = "logs\\tag.csv"', 7, "write / between folders"),
        ('"4.5 m"', '"4.5 m', 5, "one quote at each end"),
        ("[load]", "[load", 2, "needs ] at its end"),
        ("[23, 60]", "[23, 60", 16, "missing"),
    ],
)
def test_a_fault_has_its_line_and_its_remedy(saved, clean, typed, line, end):
    (fault,) = faults(saved(SPEC.replace(clean, typed)))
    assert fault.startswith(f"line {line}: ") and end in fault


def test_all_faults_of_a_spec_come_at_once(saved):
    rows = [
        ("[load]", "load.speed: missing"),
        ("capacity = 5 t", "needs quotes"),
        ('lift = "4 m', "one quote at each end"),
        ("[brake]", None),
        ("factor = 0", "brake.factor"),
        ('dead_time = "1 s"', "shorter than the stopping time"),
        ('stopping_time = "0.5 s"', None),
        ("[gearbox]", None),
        ("stage = [", None),
        ("  { teeth = [20, 60] },", None),
        ("  { teeth = [2, 60] },", "at least 5"),
        ('  { modul = "2 mm" },', "did you mean module?"),
        ("]", None),
        ("[evaluation.weights]", None),
        ("mass = -1", "mass: found -1"),
        ("ratio = nan", "ratio: found NaN"),
        ("safety = ", "a value is missing"),
    ]
    found = faults(saved("\n".join(row for row, _ in rows)))
    expected = [(number, part) for number, (_, part) in enumerate(rows, start=1) if part]
    for fault, (number, part) in zip(found, expected, strict=True):
        assert fault.startswith(f"line {number}: ") and part in fault


def test_a_bad_key_brings_no_false_fault_of_its_neighbours(saved):
    text = '[duty]\ncubic_meen = 0.5\ndaily_time = "2 h"\n[gearbox]\nconcept = "planet"\n'
    assert len(faults(saved(LOAD + text + "[[gearbox.stage]]\nteeth = [20, 40, 100]"))) == 2


def test_all_faults_of_a_solve_file_come_at_once(saved):
    text = SOLVE.replace("pin.force", "pin.forse").replace('"2.5 m"', "2.5").replace("beam", "beem")
    text += '[[key]]\nname = "a.b"\n[boltt]\n[shaft]\nname = "second"\n'
    found = faults(saved(text), solve)
    for start in (
        "line 8: second.force: found",
        "line 12: statics.beem: unknown key",
        "line 14: statics.support[2].at: found 2.5",
        "line 16: key.name",
        "line 17: boltt: unknown table",
        "line 18: second: its results would be mixed",
    ):
        assert any(fault.startswith(start) for fault in found), start
    assert any(fault.endswith('{ kind = "roller", at = "2.5 mm" }]') for fault in found)


@pytest.mark.slow
@pytest.mark.parametrize(
    "value",
    [
        *("nan", "inf", "-inf", "0", "-5", "1e999", "true", "1979-05-27", "9" * 5000, "0x" + "f" * 5000),
        *(
            f'"{text}"'
            for text in ("nan kg", "inf kg", "0 kg", "-5 t", "9**9**9 kg", "5 kg**9**9", "1e308 t")
        ),
        *(f'"{text}"' for text in ("1 " * 2000, "1" * 900_000 + " kg", "5 t" + "*km4/um4" * 12)),
        *("[" * 100_000, "{a=" * 100_000, "[" + "1," * 400_000 + "]", "“" * 200_000, " " * 900_000),
        "1\n" + "a." * 400_000 + "a = 1",
        "1\n" + "".join(f"k{n} = 1\n" for n in range(5000)),
    ],
    ids=lambda value: value[:16],
)
def test_a_value_past_all_reason_is_refused_in_few_words(saved, value):
    found = faults(saved(LOAD.replace('"5 t"', value)))
    assert len(found) <= 101 and max(map(len, found)) < 400 and found[0].startswith("line ")


@pytest.mark.parametrize("read", [read_spec, solve])
def test_a_file_has_at_most_a_megabyte(saved, read):
    assert "limit of 1 MB" in faults(saved(LOAD.ljust(1_000_001, "#")), read)[0]


def test_a_file_of_a_megabyte_is_read(saved):
    assert read_spec(saved(LOAD.ljust(1_000_000, "#"))) == read_spec(saved(LOAD))


@pytest.mark.skipif(not hasattr(os, "mkfifo"), reason="needs a named pipe")
def test_an_endless_pipe_is_not_read_to_its_end(tmp_path):
    def pour():
        with suppress(BrokenPipeError), pipe.open("wb", buffering=0) as end:
            while True:
                end.write(b"#" * 65536)

    os.mkfifo(pipe := tmp_path / "pipe")
    threading.Thread(target=pour, daemon=True).start()
    assert "limit of 1 MB" in faults(pipe)[0]


def test_questions_are_limited_in_number_and_in_depth():
    pins = [{"name": f"p{n}", "force": f"p{n + 1}.force", "diameter": "9 mm"} for n in range(501)]
    with pytest.raises(InputError, match="at most 500"):
        solve({"pin": pins})
    with pytest.raises(InputError, match="more than 40 questions wait"):
        solve({"pin": pins[:300]})


PIECES = [
    *"0159.,' -+eE*/^×·²⁻°%\xa0",
    "999",
    "10",
    "kg",
    "t",
    "km",
    "um",
    "min",
    "N",
    "nan",
    "inf",
    "**",
    "per",
]
MEASURES = [each for each in vars(units).values() if isinstance(each, units.Measure)]


@pytest.mark.slow
@SEEDED
@given(
    st.lists(st.sampled_from(PIECES)).map("".join) | st.text() | st.floats() | st.integers(),
    st.sampled_from(["", " kg", " m", " m/min", " rpm"]),
    st.sampled_from(MEASURES),
)
def test_any_quantity_gives_a_value_or_our_own_error(raw, unit, measure):
    with suppress(InputError):
        assert math.isfinite(units.read_quantity(f"{raw}{unit}", measure, largest=1e6))
    with suppress(InputError):
        assert 0.999 < Within(1, 1000, measure).validate(raw) * measure.unit.factor < 1000.001


@pytest.mark.slow
@BOTH
@settings(SEEDED, max_examples=150)
@given(
    st.lists(
        st.tuples(st.integers(0, 400), st.integers(0, 3), st.text("[]{}\"'“=,;.#\n\\ a1\x01", max_size=3))
    )
)
def test_any_slip_of_the_hand_gives_a_result_or_our_own_error(saved, clean, read, slips):
    for at, cut, typed in slips:
        clean = clean[:at] + typed + clean[at + cut :]
    try:
        read(path := saved(clean))
    except InputError as error:
        assert all(line.startswith(f"{path}: ") for line in str(error).splitlines())


@pytest.mark.parametrize("capacity", ["250.000 kg", "500,000 lb"])
def test_a_capacity_past_the_range_is_not_read_as_a_thousandth(capacity):
    with pytest.raises(InputError, match="two ways"):
        parse_spec({"load": {"capacity": capacity, "speed": "4 m/min", "lift": "6 m"}})


def test_a_table_of_rates_has_at_most_a_megabyte(tmp_path):
    (path := tmp_path / "rates.csv").write_text("name,value" + "\n" * 1_000_000)
    with pytest.raises(InputError, match="limit of 1 MB"):
        read_rates(path)
