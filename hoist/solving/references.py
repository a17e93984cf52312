"""A quantity may be another question's result, with a factor: `force = "tailgate.strut.force / 2"`."""

import math
import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any

from pydantic import BaseModel

from hoist.errors import InputError
from hoist.files.fields import ListOf, OneOf, Rule, TableOf, Text, Within, rule_of, table_of
from hoist.files.toml_file import DEEPEST
from hoist.files.units import unit_scale
from hoist.kinds import Unit
from hoist.ledger import Step

LOOKS_LIKE_ONE = re.compile(r"(?:^[- ]*|\* *)[^\W\d][\w -]*\.\w")
FORM = re.compile(r" *(-?) *(?:([\d.,]+) *\* *)?([^\W\d][^*/]*?) *(?:([*/]) *(-?[\d.,]+) *)?")
LONGEST = 200  # characters; it also bounds the work of the patterns
FACTOR = Within(-1e6, 1e6)


@dataclass(frozen=True)
class Taken:
    """A value that one question takes from another's results, in internal units, for its input `key`."""

    key: str
    text: str
    value: float
    unit: Unit

    @property
    def quantity(self) -> str | float:
        """The value as input text with its unit, in full precision and with an unambiguous decimal point."""
        return f"{self.value:.16e} {self.unit.inner}" if self.unit.inner else self.value


def take(key: str, text: str, rule: Rule | None, look_up: Callable[[str], Step]) -> Taken:
    """Evaluate a reference such as "lever.A.force / 2", and check that its unit suits the input's `rule`."""
    match = FORM.fullmatch(_plain(text))
    if not match or re.search(r"\+| - ", match[3]):
        raise InputError('a reference is one result with a factor, as in "lever.A.force / 2"')
    sign, before, name, operator, after = match.groups()
    first, second = (FACTOR.validate(_number(number or "1")) for number in (before, after))
    if operator == "/" and second == 0:
        raise InputError("it divides by zero")
    step = look_up(name)
    if isinstance(step.value, str):
        raise InputError(f"{name} is a text, not a quantity")
    if not math.isfinite(step.value):
        raise InputError(f"{name} has no finite value")
    if isinstance(rule, Within) and not _fits(step.unit, rule):
        has = f"is in {step.unit.shown}" if step.unit.shown else "is a bare number"
        raise InputError(f"{name} {has}, and {rule.measure.name} is needed here")
    value = step.value * first * (1 / second if operator == "/" else second)
    return Taken(key, text, -value if sign else value, step.unit)


def replaced(
    raw: Any, shape: type[BaseModel] | Rule | None, put: Callable[[str, str, Rule | None], Any], key: str = ""
) -> Any:
    """Copy an input table, replacing each reference to another result by `put(key, text, rule)`."""
    if key.count(".") + key.count("[") > DEEPEST:
        return raw  # no rule accepts it
    if isinstance(raw, Mapping):
        return {
            name: replaced(value, _inner(shape, name), put, f"{key}.{name}" if key else name)
            for name, value in raw.items()
        }
    if isinstance(raw, list | tuple):
        item = shape.item if isinstance(shape, ListOf) else shape
        return [replaced(each, item, put, f"{key}[{number}]") for number, each in enumerate(raw, start=1)]
    is_text = isinstance(raw, str) and len(raw) <= LONGEST
    if is_text and not isinstance(shape, Text | OneOf) and LOOKS_LIKE_ONE.search(_plain(raw)):
        return put(key, raw, shape if isinstance(shape, Rule) else None)
    return raw


def _plain(text: str) -> str:
    """Normalise spaces and the signs for minus and times. A dot between letters, as in "4 N·m", stays."""
    signs = re.sub(r"(?<![^\W\d])[×·]|[×·](?![^\W\d])", "*", text.replace("−", "-"))
    return re.sub(r"\s", " ", signs).strip()


def _inner(shape: type[BaseModel] | Rule | None, name: str) -> type[BaseModel] | Rule | None:
    if isinstance(shape, Rule):
        return shape.item if isinstance(shape, TableOf) else None
    fields = {field.alias or own: field for own, field in shape.model_fields.items()} if shape else {}
    return (rule_of(fields[name]) or table_of(fields[name])) if name in fields else None


def _number(text: str) -> float | str:
    """Read a reference's factor as a float if it has a decimal point; other text is left for the parser."""
    return float(text) if re.fullmatch(r"-?\d+\.\d+", text) else text


def _fits(unit: Unit, rule: Within) -> bool:
    if not unit.inner:
        return not rule.measure.unit.inner
    try:
        return bool(unit_scale(unit.inner, rule.measure))
    except InputError:
        return False
