"""Invariants: each language has a translation for all that the program can say, and only one."""

import ast
import csv
import json
import tomllib
from collections import defaultdict
from functools import cache
from pathlib import Path

import pytest

import assemblies
from assemblies.model import Group, Kind
from hoist.errors import NoDesignError
from hoist.reading import keys
from hoist.spec import Spec
from hoist.spec.concepts import CONCEPTS
from hoistcad import sizing
from hoistcad.text.language import LANGUAGES, SOURCE, Language, catalogue
from hoistcad.text.phrases import FIELD
from hoistcad.text.titles import glossary, untitled

ROOT = Path(__file__).parents[3]
EXAMPLES = sorted(path.stem for path in (ROOT / "examples").glob("*.toml"))
# For each call, the positions and the keywords of its arguments that a reader gets to see.
WORDED = {
    "note": (1, "text"),
    "put": (5, "source"),
    "at_least": (3, 5, "source", "hint"),
    "at_most": (3, 5, "source", "hint"),
    "formula": (1, "source"),
    "NoDesignError": (0,),
    "Part": (0, 1, 2, "name", "designation", "material"),
    "place": (2, "subassembly"),
    "join": (4, "description"),
}


@pytest.fixture(params=[code for code in LANGUAGES if code != SOURCE])
def language(request):
    return Language(request.param)


def assert_none_missing(texts, language):
    entries = [f'{json.dumps(text, ensure_ascii=False)} = ""' for text in sorted(set(texts))]
    if entries:
        pytest.fail("\n".join([f"Add to hoistcad/messages/{language.code}/:", *entries]), pytrace=False)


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
    assert_none_missing((text for text in texts_of(design) if not language.knows(text)), language)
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
def test_the_reason_why_there_is_no_design_is_known_with_its_advice(tmp_path, language):
    spec = tmp_path / "spec.toml"
    spec.write_text('[load]\ncapacity = "50 t"\nspeed = "20 m/min"\nlift = "30 m"\n')
    error = sizing.size(spec, "spur3").error
    assert "No other concept" in error
    assert language.knows(error)
    assert language.knows(error.partition(" No other concept")[0])  # as a comparison gives it


def test_the_examples_cover_every_concept(sized):
    assert {sized(example).concept for example in EXAMPLES} == set(CONCEPTS)


@pytest.mark.slow
def test_every_text_in_the_source_of_calculation_and_assemblies_is_known(language):
    texts = {text for module in modules("hoist", "assemblies") for text in worded(module)}
    assert len(texts) > 600, "the scan has lost sight of the calls"
    assert_none_missing((text for text in texts if not language.knows(FIELD.sub("7", text))), language)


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
    fields = [*Spec.model_fields.values(), *(field for _, field in keys(Spec))]
    texts = [field.description for field in fields if field.description]
    texts += [*Kind.__args__, *Group.__args__, "clearance", "transition", "interference"]
    assert_none_missing((text for text in texts if not language.knows(text)), language)


@pytest.mark.parametrize(
    "table",
    [
        "bearings",
        "bellows_couplings",
        "bronzes",
        "gear_couplings",
        "gear_materials",
        "materials",
        "motor_frames",
        "motors",
        "rope_grooves",
    ],
)
def test_the_columns_that_a_note_can_list_as_unconfirmed_are_known(table, language):
    lines = (ROOT / "hoist" / "tables" / "data" / f"{table}.csv").read_text("utf-8").splitlines()
    rows = csv.DictReader(line for line in lines if not line.startswith("#"))
    names = {name.replace("_", " ") for row in rows for name in row["unconfirmed"].split()}
    assert_none_missing((name for name in names if not language.knows(name)), language)


def test_each_pattern_is_found_again_in_its_own_text(language):
    """Numbers in an entry's fields must give that entry's translation, and no other's."""

    def filled(text):
        return FIELD.sub(lambda field: str(sum(map(ord, field[1]))), text)

    for file in (ROOT / "hoistcad" / "messages" / language.code).glob("recorded_*.toml"):
        for english, text in tomllib.loads(file.read_text("utf-8")).items():
            if "}{" not in english and any(map(str.isalpha, filled(english))):
                assert language.recorded(filled(english)) == filled(text)


def test_a_translation_has_the_fields_of_its_english(language):
    def fields(text):
        return {field[0] for field in FIELD.finditer(text)}

    messages = catalogue(language.code).items()
    assert not {english: text for english, text in messages if not text or fields(text) != fields(english)}


def test_no_text_has_two_translations(language):
    found = defaultdict(dict)
    for file in (ROOT / "hoistcad" / "messages" / language.code).glob("*.toml"):
        for english, text in tomllib.loads(file.read_text("utf-8")).items():
            found[english][file.name] = text
    assert not {english: texts for english, texts in found.items() if len(set(texts.values())) > 1}
