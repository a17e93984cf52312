"""The form, from the spec's model: each key's label, what it accepts, and what applies if it is left out."""

from typing import Any

from pydantic import BaseModel
from pydantic.fields import FieldInfo

from hoist.files.fields import Flag, OneOf, Rule, TableOf, Within, rule_of, table_of
from hoist.files.source import plain_key
from hoist.spec import ALL_KEYS, Spec, UnitSpec
from hoist.spec.concepts import CONCEPTS, hoist_concepts, unit_concepts
from hoist.spec.gear_unit import UNIT_KEYS
from hoist.spec.schema import is_repeated, left_out
from hoistcad.serve.changing import CONCEPT
from hoistcad.text.language import Language
from hoistcad.text.titles import concept_title

Node = dict[str, Any]  # a key, or a table with its `children`
LAST = ("catalogues", "order", "name")  # they change the design least
NO_FIELDS = ("frozen",)  # a record, which nobody types


def forms(language: Language) -> dict[str, Node]:
    """The form for each kind of spec. Its main keys have short labels, since two share a row."""
    say = language.say
    hoist = {
        "load.capacity": say("Rated load"),
        "load.speed": say("Hook speed"),
        "load.lift": say("Lifting height"),
        "duty.group": say("Drive group"),
        "reeving.falls": say("Falls"),
    }
    unit = {
        "transmission.power": say("Input power"),
        "transmission.speed": say("Input speed"),
        "transmission.ratio": say("Gear ratio"),
        "transmission.life": say("Service life"),
        "transmission.overhung_load": say("Overhung load"),
    }
    return {
        "hoist": _form(Spec, hoist, hoist_concepts(), language),
        "unit": _form(UnitSpec, unit, unit_concepts(), language),
    }


def kind_of(tables: dict[str, Any]) -> str:
    return "unit" if "transmission" in map(plain_key, tables) else "hoist"


def _form(model: type[BaseModel], main: dict[str, str], concepts: list[str], language: Language) -> Node:
    names = [name for name in model.model_fields if name not in (*LAST, *NO_FIELDS)] + list(LAST)
    fields = {name: (model if name == "name" else ALL_KEYS).model_fields[name] for name in names}
    return {
        "main": [*main.items(), (CONCEPT, language.say("Kind of gearbox"))],
        "concepts": {name: _concept(name, language) for name in concepts},
        "children": [_node(name, field, language) for name, field in fields.items()],
    }


def _concept(name: str, language: Language) -> Node:
    """Its title, how many entries each list has with it, and the keys that it has no use for."""
    concept = CONCEPTS[name]
    counts = {"stage": len(concept.stages), "shaft": concept.shafts, "housing": concept.housings}
    return {
        "title": concept_title(name, language),
        "entries": {f"gearbox.{key}": count for key, count in counts.items()},
        "unused": [] if concept.bought else [f"gearbox.{key}" for key in UNIT_KEYS],
    }


def _node(name: str, field: FieldInfo, language: Language) -> Node:
    label = language.recorded(field.description or "")
    if model := table_of(field):
        return {
            "name": name,
            "label": language.recorded(name.capitalize()),
            "about": label,
            "repeated": is_repeated(field),
            "children": [_node(own, inner, language) for own, inner in model.model_fields.items()],
        }
    rule = rule_of(field)
    assert rule is not None, "each key of a spec has a rule"
    if field.is_required():
        empty = language.say("must be given")
    elif field.default is None:
        empty = language.recorded(left_out(field))
    else:
        shown = rule.show(field.default)
        empty = shown if isinstance(rule, OneOf | Flag) else language.recorded(shown)
    return _key(name, label, rule, empty, language) | {"required": field.is_required()}


def _key(name: str, label: str, rule: Rule, empty: str, language: Language) -> Node:
    node: Node = {"name": name, "label": label}
    if isinstance(rule, TableOf):
        children = [_key(plain_key(own), own, rule.item, empty, language) for own in rule.names]
        return node | {"children": children}
    if isinstance(rule, OneOf):
        node["options"] = [str(option) for option in (*rule.options, *rule.aliases)]
    elif isinstance(rule, Flag):
        node["options"] = ["true", "false"]
    has_unit = isinstance(rule, Within) and bool(rule.measure.unit.inner)
    return node | {"accepted": language.recorded(rule.accepted), "empty": empty, "unit": has_unit}
