"""Invariants: each language has a translation for all that the program can say, and only one."""

import ast
import csv
import json
import re
from collections import defaultdict
from functools import cache
from pathlib import Path
from string import Formatter

import pytest
from babel.messages.pofile import read_po

import assemblies
import hoist
from assemblies.model import Group, Kind
from hoist.errors import NoDesignError
from hoist.message import Message
from hoist.reading import keys, parse_spec, read_spec
from hoist.spec import ALL_KEYS
from hoist.spec.concepts import hoist_concepts
from hoist.spec.schema import left_out
from hoistcad import sizing
from hoistcad.text.language import LANGUAGES, SOURCE, Language, catalogue
from hoistcad.text.titles import glossary, untitled

ROOT = Path(__file__).parents[3]
EXAMPLES = sorted(path.stem for path in (ROOT / "examples").glob("*.toml"))
FIELD = re.compile(r"\{[^}]*\}")
# Points between digits that are no decimal points: in a standard's number or clause, and in a screw's class.
NO_DECIMALS = re.compile(r"FEM \d\.\d+|(DIN|ISO|EN|VDI) [\d:-]+, [\d.]+$|\b(8\.8|10\.9)$")
# For each call, the positions and the keywords of its arguments that a reader gets to see.
WORDED = {
    "note": (1, "template"),
    "warn": (0,),
    "assume": (0,),
    "unconfirmed": (0,),
    "not_checked": (0,),
    "put": (5, "source"),
    "at_least": (3, 5, "source", "hint"),
    "at_most": (3, 5, "source", "hint"),
    "formula": (1, "source"),
    "NoDesignError": (0,),
    "Message": (0,),
    "Part": (0, 1, 2, "name", "designation", "material"),
    "place": (2, "subassembly"),
    "join": (4, "description"),
}


@pytest.fixture(params=[code for code in LANGUAGES if code != SOURCE])
def language(request):
    return Language(request.param)


def assert_none_missing(texts, language):
    entries = [f'msgid {json.dumps(text, ensure_ascii=False)}\nmsgstr ""' for text in sorted(set(texts))]
    if entries:
        pytest.fail("\n\n".join([f"Add to {file_of(language)}:", *entries]), pytrace=False)


def file_of(language):
    return ROOT / "hoistcad" / "text" / "messages" / language.code / "messages.po"


def unknown(texts, language):
    """The templates and the plain texts within these texts that have no translation."""
    for text in texts:
        if isinstance(text, Message) and not language.knows(text):
            yield from unknown([text.template, *(v for v in text.values if isinstance(v, str))], language)
        elif not language.knows(text):
            yield text


@cache
def modules(*packages):
    return [ast.parse(path.read_text("utf-8")) for name in packages for path in (ROOT / name).rglob("*.py")]


def calls(module):
    for node in ast.walk(module):
        if isinstance(node, ast.Call):
            yield getattr(node.func, "attr", None) or getattr(node.func, "id", None), node


def wordings(node, assigned):
    """The texts that an expression can give, with `{name}` for each value that is put in."""
    match node:
        case ast.Constant(value=str(text)):
            yield text
        case ast.JoinedStr():
            yield "".join(
                piece.value if isinstance(piece, ast.Constant) else f"{{{field_name(piece.value)}}}"
                for piece in node.values
            )
        case ast.IfExp():
            yield from wordings(node.body, assigned)
            yield from wordings(node.orelse, assigned)
        case ast.BinOp(op=ast.Add()):
            for left in list(wordings(node.left, assigned)) or ["{first}"]:
                yield from (left + right for right in list(wordings(node.right, assigned)) or ["{last}"])
        case ast.Name(id=name):
            for value in assigned.get(name, ()):
                yield from wordings(value, {**assigned, name: ()})


def field_name(node):
    names = (getattr(inner, "attr", None) or getattr(inner, "id", None) for inner in ast.walk(node))
    return next(filter(None, names), "value").lower()


def worded(module):
    assigned = defaultdict(list)
    for node in ast.walk(module):
        if isinstance(node, ast.Assign) and isinstance(node.targets[0], ast.Name):
            assigned[node.targets[0].id].append(node.value)
    for name, call in calls(module):
        arguments = dict(enumerate(call.args)) | {keyword.arg: keyword.value for keyword in call.keywords}
        for place in WORDED.get(name, ()):
            yield from wordings(arguments.get(place), assigned)


def texts_of(design):
    ledger = design.ledger
    yield from design.defaults.values()
    for step in ledger.steps.values():
        yield from (text for text in (step.source, step.value) if isinstance(text, str))
    for check in ledger.checks.values():
        yield from (check.source, check.hint)
    for notes in ledger.notes.values():
        yield from notes
    try:
        machine = assemblies.build(design)
    except NoDesignError as error:
        yield str(error)
        return
    for placement in machine.placements:
        part = placement.part
        yield from (part.name, part.designation, part.material, placement.subassembly)
    yield from (joint.description for joint in machine.joints)


def assert_translated(design, language):
    texts = set(texts_of(design))
    assert_none_missing(unknown(texts, language), language)
    plain = {text for text in texts if type(text) is str} - set(catalogue(language.code))
    assert not [t for t in plain if re.search(r"\d\.\d", NO_DECIMALS.sub("", t))], "make each a Message"
    ledger = design.ledger
    assert not {word: key for key in (*ledger.steps, *ledger.checks) for word in untitled(key, language)}


@pytest.mark.slow
@pytest.mark.parametrize("example", EXAMPLES)
def test_every_text_and_key_of_an_example_is_known(example, sized, language):
    assert_translated(sized(example), language)


def test_every_text_and_key_of_a_planetary_machine_is_known(sized, language):
    """The textbook's planetary example fails a check, so it has no parts."""
    assert_translated(sized("bridge-crane-5t", "planetary"), language)


@pytest.mark.slow
def test_every_text_and_key_of_a_bought_brake_is_known(language):
    load = {"capacity": "1 t", "speed": "8 m/min", "lift": "6 m"}
    spec = parse_spec({"load": load, "brake": {"kind": "bought"}})
    assert_translated(hoist.size(spec, "worm"), language)


@pytest.mark.slow
def test_every_text_and_key_of_fixed_sheaves_is_known(language):
    load = {"capacity": "1 t", "speed": "8 m/min", "lift": "6 m"}
    assert_translated(hoist.size(parse_spec({"load": load, "reeving": {"fixed_sheaves": 1}})), language)


@pytest.mark.slow
def test_every_text_and_key_of_tapered_rollers_and_shrunk_hubs_is_known(language):
    load = {"capacity": "1 t", "speed": "8 m/min", "lift": "6 m"}
    gearbox = {"concept": "worm-spur", "bearings": "tapered", "hubs": "pressed"}
    spec = parse_spec({"load": load, "gearbox": gearbox, "drum": {"coupling_hub": "pressed"}})
    assert_translated(hoist.size(spec), language)


@pytest.mark.slow
def test_the_reason_why_there_is_no_design_is_known_with_its_advice(tmp_path, language):
    spec = tmp_path / "spec.toml"
    spec.write_text('[load]\ncapacity = "50 t"\nspeed = "60 m/min"\nlift = "30 m"\n')
    error = sizing.size(spec, "spur3").error
    assert "No other concept" in error
    assert language.knows(error)
    assert language.knows(
        sizing.size_spec(read_spec(spec), "", "spur3", advise=False).error
    )  # in a comparison


def test_the_examples_cover_every_concept(sized):
    assert {sized(example).concept for example in EXAMPLES} == set(hoist_concepts())


@pytest.mark.slow
def test_every_text_in_the_source_of_calculation_and_assemblies_is_known(language):
    texts = {text for module in modules("hoist", "assemblies") for text in worded(module)}
    assert len(texts) > 600, "the scan has lost sight of the calls"
    templates = {
        text
        for module in modules("hoistcad")
        for name, call in calls(module)
        if name == "Message"
        for text in wordings(call.args[0], {})
    }
    # An f-string with words is reported here too, since no entry has its field names. Make it a Message.
    assert_none_missing(unknown(texts | templates, language), language)


def test_every_key_in_the_source_has_a_term(language):
    words = {
        word.rstrip("123")
        for module in modules("hoist", "assemblies")
        for name, call in calls(module)
        if name in ("calc", "put", "at_least", "at_most", "scope")
        for key in wordings(call.args[0], {})
        for word in key.split(".")
        if word.isidentifier()
    }
    terms = {name.rstrip("#") for table in glossary(language.code).values() for name in table}
    assert len(words) > 400, "the scan has lost sight of the calls"
    assert_none_missing((word for word in words - terms if untitled(f"shaft1.{word}", language)), language)


@pytest.mark.slow
def test_every_message_of_the_outputs_is_in_the_catalogue(language):
    texts = {
        text
        for module in modules("hoistcad")
        for name, call in calls(module)
        if name == "say" and call.args
        for text in wordings(call.args[0], {})
    }
    assert texts
    assert_none_missing(texts - set(catalogue(language.code)), language)


def test_the_specs_descriptions_and_the_kinds_of_part_and_fit_are_known(language):
    fields = [*ALL_KEYS.model_fields.values(), *(field for _, field in keys(ALL_KEYS))]
    texts = [field.description for field in fields if field.description]
    texts += [*Kind.__args__, *Group.__args__, "clearance", "transition", "interference"]
    assert_none_missing((text for text in texts if not language.knows(text)), language)


@pytest.mark.parametrize(
    "table",
    [
        "bearings",
        "bellows_couplings",
        "brakes",
        "bronzes",
        "former_bellows_couplings",
        "gear_couplings",
        "gear_materials",
        "materials",
        "motor_frames",
        "motors",
        "rope_grooves",
        "tapered_bearings",
        "thin_bearings",
    ],
)
def test_the_columns_that_a_note_can_list_as_unconfirmed_are_known(table, language):
    lines = (ROOT / "hoist" / "tables" / "data" / f"{table}.csv").read_text("utf-8").splitlines()
    rows = csv.DictReader(line for line in lines if not line.startswith("#"))
    names = {name.replace("_", " ") for row in rows for name in row["unconfirmed"].split()}
    assert_none_missing((name for name in names if not language.knows(name)), language)


def test_a_translation_has_the_fields_of_its_english(language):
    def fields(text):
        found = [field[1:] for field in Formatter().parse(text) if field[1] is not None]
        return {(name or str(place), *form) for place, (name, *form) in enumerate(found)}

    messages = catalogue(language.code).items()
    assert not {english: text for english, text in messages if fields(text) != fields(english)}


def test_each_entry_has_one_translation(language):
    with file_of(language).open("rb") as file:
        entries = [entry for entry in read_po(file, abort_invalid=True) if entry.id]
    assert not [entry.id for entry in entries if not entry.string or entry.fuzzy]
    written = file_of(language).read_text("utf-8").count("\nmsgid ") - 1  # without the header
    assert written == len(entries), "a text is entered twice"


@pytest.mark.slow
def test_no_entry_is_stale(language):
    """Each entry is a text of the source, a page or a table, or else a name that a template makes."""
    source = modules("hoist", "assemblies", "parts", "hoistcad")
    nodes = [node for module in source for node in ast.walk(module)]
    texts = {node.value for node in nodes if isinstance(node, ast.Constant) and isinstance(node.value, str)}
    texts |= {node.arg for node in nodes if isinstance(node, ast.arg)}  # a formula's are printed as symbols
    for table in (ROOT / "hoist" / "tables" / "data").glob("*.csv"):
        cells = [cell for row in csv.reader(table.read_text("utf-8").splitlines()) for cell in row]
        texts |= {text for cell in cells for text in (cell, *cell.split())}
    texts |= {*ALL_KEYS.model_fields, *(left_out(field) for _, field in keys(ALL_KEYS))}  # in the live form
    texts |= {text.replace("_", " ") for text in texts}
    texts |= {text[:1].upper() + text[1:] for text in texts}
    pages = "".join(page.read_text("utf-8") for page in (ROOT / "hoistcad").rglob("templates/*.html"))
    frames = [text.split("{}") for text in texts if text.count("{}") == 1]

    def used(entry):
        name = entry.removeprefix("parts list: ").removeprefix("_")  # a column's heading, or a subscript
        return (
            name in texts
            or any(f"{quote}{entry}{quote}" in pages for quote in "\"'")
            or any(entry.removeprefix(start).removesuffix(end) in texts for start, end in frames)
            or (
                entry.startswith("_") and any(text.endswith(entry.partition(",")[0]) for text in texts)
            )  # a subscript
        )

    assert not [entry for entry in catalogue(language.code) if not used(entry)]
