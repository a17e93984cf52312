"""The keys of a spec by their places, such as `gearbox.stage[2].teeth`, and their values as texts."""

import re
from collections.abc import Iterator, Mapping
from contextlib import suppress
from typing import Any

import tomlkit
from pydantic import BaseModel
from tomlkit.exceptions import TOMLKitError

from hoist.errors import InputError
from hoist.files.fields import Count, Flag, ListOf, OneOf, Rule, TableOf, Within, rule_of, table_of
from hoist.files.source import plain_key
from hoist.files.toml_values import Written
from hoist.message import Message, Verbatim
from hoist.spec import ALL_KEYS
from hoist.spec.schema import is_repeated

Steps = list[str | int]  # the names on the way to a key, and the numbers of entries, from 1
STEP = re.compile(r"(\w+)(?:\[([1-9]\d?)\])?")
BARE = re.compile(r"[-+]?\d[\d.eE+-]*|true|false")


def steps_of(place: str) -> Steps:
    """The way to a place.

    >>> steps_of("gearbox.stage[2].teeth")
    ['gearbox', 'stage', 2, 'teeth']
    """
    return [step for name, n in STEP.findall(place) for step in ([name, int(n)] if n else [name])]


def content_at(place: str) -> Rule | type[BaseModel]:
    """The rule of the key at this place, or the model of the table."""
    content: Rule | type[BaseModel] | None = ALL_KEYS
    for part in place.split("."):
        name, number = match.groups() if (match := STEP.fullmatch(part)) else ("", None)
        if isinstance(content, TableOf) and name in map(plain_key, content.names) and not number:
            content = content.item
        elif isinstance(content, type) and (field := content.model_fields.get(name)):
            content = rule_of(field) or table_of(field)
            if bool(number) != bool(table_of(field) and is_repeated(field)):
                content = None
        else:
            content = None
    if content is None:
        raise InputError(Message("{} is no key of a spec", Verbatim(place)))
    return content


def rule_at(place: str) -> Rule:
    if not isinstance(rule := content_at(place), Rule):
        raise InputError(Message("{} is no key of a spec", Verbatim(place)))
    return rule


def required_in(place: str) -> list[str]:
    """The keys without which the table at this place cannot be."""
    model = content_at(place)
    fields = model.model_fields if isinstance(model, type) else {}
    return [f"{place}.{name}" for name, field in fields.items() if field.is_required()]


def values_in(tables: Mapping[str, Any], prefix: str = "") -> Iterator[tuple[str, Any]]:
    """Each value in a file's tables, with its place."""
    for key, value in tables.items():
        place = prefix + plain_key(key)
        if isinstance(value, Mapping):
            yield from values_in(value, f"{place}.")
        elif isinstance(value, list) and value and all(isinstance(each, Mapping) for each in value):
            for number, each in enumerate(value, 1):
                yield from values_in(each, f"{place}[{number}].")
        else:
            yield place, value


def typed(value: Any) -> str:
    """A value of the file as its field shows it.

    >>> typed([34, 125]), typed(True), typed("4.5 m")
    ('34; 125', 'true', '4.5 m')
    """
    if isinstance(value, list):
        return "; ".join(map(typed, value))
    if isinstance(value, Written):
        return value.text
    return str(value).lower() if isinstance(value, bool) else str(value)


def value_of(text: str, rule: Rule) -> Any:
    """A field's text as a value of the file. What the rule will refuse is kept, for the reader to explain.

    >>> value_of("34, 125", ListOf(Count(1, 500), (2,))), value_of("0,5", Within(0, 1))
    ([34, 125], '0,5')
    """
    text = text.strip()
    if isinstance(rule, ListOf):
        # A comma between digits may be a decimal mark.
        comma = r",(?!\d)" if isinstance(rule.item, Within) else ","
        items = re.split(";" if ";" in text else f"/|{comma}", text.strip("[]"))
        return [value_of(item.strip(' "'), rule.item) for item in items if item.strip()]
    if isinstance(rule, Within | Count | Flag | OneOf) and BARE.fullmatch(text):
        with suppress(TOMLKitError):
            return tomlkit.value(text)
    return text
