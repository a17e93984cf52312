"""From a TOML file to a validated model, or to one message that says what is wrong and where."""

import difflib
import re
from collections.abc import Iterator, Mapping
from os import PathLike
from pathlib import Path
from typing import Any, TypeVar

from pydantic import BaseModel, ValidationError
from pydantic.fields import FieldInfo

from hoist.files.fields import OneOf, as_typed, rule_of, table_of
from hoist.files.source import MOST_FAULTS, Source, plain_key
from hoist.files.toml_file import read_source
from hoist.message import Message, Verbatim
from hoist.spec import AnySpec, Spec, UnitSpec
from hoist.spec.rope_drive import DEFAULT_GROUP

Model = TypeVar("Model", bound=BaseModel)
NEITHER = "a hoist needs these keys; a gear unit on its own has [transmission] in place of [load]"


def read_spec(path: str | PathLike[str]) -> AnySpec:
    """The spec in a TOML file."""
    return spec_in(read_source(path))


def spec_in(source: Source) -> AnySpec:
    """The spec in a TOML text that has been scanned."""
    return _spec(source.tables, source)


def parse_spec(mapping: Mapping[str, Any], file: Path | None = None) -> AnySpec:
    """The spec in a mapping shaped like the TOML file. `file` is named in errors, and locates a history."""
    return _spec(mapping, Source(file))


def _spec(mapping: Mapping[str, Any], source: Source) -> AnySpec:
    tables = list(map(plain_key, mapping)) if isinstance(mapping, Mapping) else ["load"]
    if "transmission" in tables:
        faults = [
            "found both [load] and [transmission]; accepted: [load] for a hoist, or [transmission] for a "
            "gear unit on its own"
            if name == "load"
            else f"{name}: found beside [transmission]; accepted: in a hoist, with [load]"
            for name in tables
            if name in Spec.model_fields and name not in UnitSpec.model_fields
        ]
        if faults:
            source.refuse(("", "", line) for line in faults)
        return _validated(UnitSpec, mapping, source)
    if "load" in tables:
        return _validated(Spec, mapping, source)
    if not source.faults and set(tables) <= UnitSpec.model_fields.keys():  # it may be meant for either
        return _validated(Spec, {"load": {}, **mapping}, source, NEITHER)
    return _validated(Spec, {"load": {}, **mapping}, source)  # so that each missing key is named


def validate(model: type[Model], mapping: Mapping[str, Any], file: Path | None = None) -> Model:
    """`mapping` as a `model`. The InputError has one line for each fault."""
    return _validated(model, mapping, Source(file))


def _validated(model: type[Model], mapping: Mapping[str, Any], source: Source, *more: str) -> Model:
    context = {"folder": source.file.parent if source.file else Path(), "confined": source.confined}
    mapping, found, faults = respelt(mapping, model), None, []
    try:
        found = model.model_validate(mapping, context=context)
    except ValidationError as error:
        faults = error.errors(include_url=False)[: MOST_FAULTS + 1]
        faults += _disagreements(model, mapping, faults, context)
    lines = [line for fault in faults for line in _explain(model, fault)]
    source.refuse(("", "", line) for line in (*lines, *more))
    assert found is not None, "a fault is left out only for one of the syntax"
    return found


def respelt(raw: Any, model: type[BaseModel]) -> Any:
    """A copy with the model's spelling of each key. A second spelling of one key stays, to be refused."""
    if isinstance(raw, list | tuple):
        return [respelt(each, model) if isinstance(each, Mapping) else each for each in raw]
    if not isinstance(raw, Mapping):
        return raw
    known = {plain_key(name): name for name in model.model_fields}
    table = {}
    for key, value in raw.items():
        name = known.get(plain_key(key), key)
        name = key if name in raw or name in table else name
        inner = table_of(model.model_fields[name]) if name in model.model_fields else None
        table[name] = respelt(value, inner) if inner else value
    return table


def _disagreements(root: type[BaseModel], mapping: Any, faults: list[Any], context: Any) -> list[Any]:
    """Faults between good keys, which pydantic does not look for in a table that has a bad one.

    The bad keys are taken out of `mapping`. What may only follow from their absence is not reported.
    """
    doubted: list[tuple[Any, str]] = []
    for fault in faults:
        table, name = _table_and_key(root, fault)
        field = table.model_fields.get(name)
        rule = field and rule_of(field)
        if fault["type"] == "extra_forbidden" or (rule and fault["type"] == "value_error"):
            holder = mapping
            for part in fault["loc"][:-1]:
                holder = holder[part]
            if isinstance(holder, dict):
                holder.pop(name, None)
            for meant in [name] if field else _meant(root, table, name):
                meant_field = table.model_fields.get(meant)
                # A choice, or a whole table, can change what all the others mean.
                governs = not meant_field or isinstance(rule_of(meant_field), OneOf | None)
                doubted.append((fault["loc"][:-1], "" if governs else rf"\b{re.escape(meant)}\b"))
    try:
        root.model_validate(mapping, context=context)
    except ValidationError as error:
        reported = {fault["loc"] for fault in faults}
        return [
            fault
            for fault in error.errors(include_url=False)[:MOST_FAULTS]
            if fault["type"] == "value_error"
            and fault["loc"] not in reported
            and not any(
                place[: len(fault["loc"])] == fault["loc"] and re.search(word, fault["msg"])
                for place, word in doubted
            )
        ]
    return []


def defaults_used(spec: AnySpec) -> dict[str, str]:
    """Each key that was left out and has a fixed default, with that value. Sized keys are not among them."""
    used = dict(_defaults(spec, ""))
    if isinstance(spec, UnitSpec):
        if not spec.transmission.peak_factor:
            return {"transmission.peak_factor": Message("{:g}", spec.transmission.peak)} | used
        return used
    if not (spec.duty.group or spec.duty.cubic_mean or spec.duty.history):
        used["duty.group"] = DEFAULT_GROUP
    if spec.reeving.rope_ends != 1:  # given, or chosen in place of the default
        used.pop("reeving.rope_ends", None)
    return used


def keys(model: type[BaseModel], prefix: str = "") -> Iterator[tuple[str, FieldInfo]]:
    """Every dotted key of a model that holds a value, with its field."""
    for name, field in model.model_fields.items():
        if inner := table_of(field):
            yield from keys(inner, f"{prefix}{name}.")
        else:
            yield prefix + name, field


def _defaults(table: BaseModel, prefix: str) -> Iterator[tuple[str, str]]:
    for name, field in type(table).model_fields.items():
        value = getattr(table, name)
        if rule := rule_of(field):
            if value is not None and name not in table.model_fields_set:
                yield prefix + name, rule.show(value)
        elif isinstance(value, BaseModel):
            yield from _defaults(value, f"{prefix}{name}.")
        else:
            for number, each in enumerate(value or (), start=1):
                yield from _defaults(each, f"{prefix}{name}[{number}].")


def _table_and_key(root: type[BaseModel], fault: Mapping[str, Any]) -> tuple[type[BaseModel], str]:
    *parents, name = [part for part in fault["loc"] if isinstance(part, str)] or [""]
    table = root
    for parent in parents:
        table = table_of(table.model_fields[parent]) or table
    return table, name


def _explain(root: type[BaseModel], fault: Mapping[str, Any]) -> list[str]:
    key = "".join(f"[{part + 1}]" if isinstance(part, int) else f".{part}" for part in fault["loc"])[1:]
    table, name = _table_and_key(root, fault)
    found = f"found {as_typed(fault['input'])}"
    match fault["type"]:
        case "extra_forbidden" if plain_key(name) in table.model_fields:
            message = f"{plain_key(name)} is given twice"
        case "extra_forbidden":
            meant = " or ".join(_meant(root, table, name))
            hint = f" (did you mean {meant}?)" if meant else ""
            message = f"unknown key{hint}; accepted: {', '.join(table.model_fields)}"
        case "missing":
            rule = rule_of(table.model_fields[name])
            message = Message("missing; accepted: {}", rule.accepted) if rule else "missing"
        case "value_error":
            message = str(fault["ctx"]["error"])
        case "model_type":
            message = f"{found}; accepted: a table of keys"
        case "tuple_type":
            message = f"{found}; accepted: a list of tables, each headed [[{key}]]"
        case _:
            message = f"{found}; {fault['msg']}"
    lines = message.split("\n") if "\n" in message else [message]  # a single line stays translatable
    return [Message("{}: {}", Verbatim(key), line) if key else line for line in lines]


def _meant(root: type[BaseModel], table: type[BaseModel], name: str) -> list[str]:
    """The key of this table that `name` misspells, or the table in which it belongs."""
    name = plain_key(name)
    elsewhere = [key for key, _ in keys(root) if key.rpartition(".")[2] == name]
    return difflib.get_close_matches(name, table.model_fields, 1, 0.85 if elsewhere else 0.6) or elsewhere
