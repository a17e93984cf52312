"""What a key of a user's file accepts. Each rule annotates a pydantic field, reads it and describes it."""

import json
import math
import re
from abc import ABC, abstractmethod
from collections.abc import Callable, Collection, Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, Self, get_args

from pydantic import BaseModel, ConfigDict, Field
from pydantic.fields import FieldInfo
from pydantic_core import core_schema

from hoist.errors import InputError
from hoist.files.aliases import Alias
from hoist.files.source import MOST_FAULTS, plain_key, suggestion
from hoist.files.toml_values import Written
from hoist.files.units import LOAD, NO_UNIT, SHARE, Measure, read_quantity, tidy
from hoist.ledger import ROUNDING
from hoist.message import Message, Verbatim, joined


class Table(BaseModel):
    """A table of a TOML file."""

    model_config = ConfigDict(frozen=True, extra="forbid")

    def pinning(self, **sizes: object) -> Self:
        """A copy in which these keys count as given. They are not checked again."""
        return self.model_copy(update=sizes)


def optional(description: str) -> Any:
    """The field of a key that is None when it is left out."""
    return Field(default=None, description=description)


@dataclass(frozen=True)
class LeftOut:
    """Tells the reference what an optional key comes to, where that is not "sized"."""

    text: str


def as_typed(raw: object) -> str:
    """A value roughly as it stands in the file."""
    try:
        text = json.dumps(raw, ensure_ascii=False, default=str, skipkeys=True)
    except (ValueError, RecursionError):
        return "a value too large to show"
    text = re.sub("[\x85\u2028\u2029]", " ", text)  # a fault has one line
    return text if len(text) <= 60 else f"{text[:57]}..."


class Rule(ABC):
    """Reads one value. `read` raises InputError, with the reason if `accepted` does not make it plain."""

    @property
    @abstractmethod
    def accepted(self) -> str: ...

    @abstractmethod
    def read(self, raw: object) -> Any: ...

    def show(self, value: Any) -> str:
        return str(value)

    def validate(self, raw: object) -> Any:
        try:
            return self.read(raw)
        except InputError as error:
            found = Verbatim(as_typed(raw))
            refused = Message("{}, but {}", found, str(error)) if str(error) else found
            raise InputError(Message("found {}; accepted: {}", refused, self.accepted)) from None

    def __get_pydantic_core_schema__(self, source: Any, handler: Any) -> core_schema.CoreSchema:
        schema = core_schema.no_info_plain_validator_function(self.validate)
        return (
            core_schema.nullable_schema(schema) if type(None) in getattr(source, "__args__", ()) else schema
        )


@dataclass(frozen=True)
class Within(Rule):
    """A number or a quantity. The limits are in the measure's shown unit, the result in its inner one.

    A number that must lie between 0 and 1 is a share, and may be written in per cent. A share that can
    exceed 1 is declared with the measure SHARE.
    """

    low: float
    high: float
    measure: Measure = NO_UNIT

    def __post_init__(self) -> None:
        if self.measure is NO_UNIT and 0 <= self.low < self.high <= 1:
            object.__setattr__(self, "measure", SHARE)

    @property
    def accepted(self) -> str:
        span = Message("{} from {:.10g} to {:.10g}", self.measure.name, self.low, self.high)
        text = joined(span, Verbatim(self.measure.unit.shown), by=" ")
        if self.measure == SHARE:
            return Message("{}, or {:.10g} to {:.10g} %", text, 100 * self.low, 100 * self.high)
        return text

    def read(self, raw: object) -> float:
        low, high = (limit / self.measure.unit.factor for limit in (self.low, self.high))
        if isinstance(raw, bool) or not isinstance(raw, str | int | float):
            raise InputError
        if not isinstance(raw, str) and not abs(raw) < 1e99:  # nan too
            raise InputError
        decimal = "" if isinstance(raw, str) else "."
        largest = max(high, -low)
        if self.measure is LOAD and high >= 1e5 and re.search(r"\d{3}[.,]\d\d0", str(raw)):
            largest = max(largest, 999_999)  # "250.000 kg" is past the range, but hardly means 250 kg
        value = read_quantity(str(raw), self.measure, largest, decimal=decimal, least=low)
        if not low - ROUNDING * abs(low) <= value <= high + ROUNDING * abs(high):
            raise InputError
        return value

    def show(self, value: float) -> str:
        return self.measure.show(value)


@dataclass(frozen=True)
class Count(Rule):
    """A whole number."""

    low: int
    high: int

    @property
    def accepted(self) -> str:
        return Message("a whole number from {} to {}", self.low, self.high)

    def read(self, raw: object) -> int:
        value = Within(self.low, self.high).read(
            raw.text.replace("_", "") if isinstance(raw, Written) else raw
        )
        if not value.is_integer():
            raise InputError
        return int(value)


@dataclass(frozen=True)
class OneOf(Rule):
    """One of a few names or numbers. Case, spaces and hyphens do not matter. An alias keeps its words."""

    options: Collection[str | int] = field(hash=False)  # may still grow, as the concepts do
    aliases: Mapping[str, str] = field(default_factory=dict, hash=False)

    @property
    def accepted(self) -> str:
        return Verbatim(", ".join(map(str, (*self.options, *self.aliases))))

    def read(self, raw: object) -> str | int:
        known = {_folded(words): Alias.of(name, words) for words, name in self.aliases.items()} | {
            _folded(option): option for option in self.options
        }
        if not isinstance(raw, str | int | float) or (isinstance(raw, int) and abs(raw) > 1e99):
            raise InputError
        if _folded(raw) not in known:
            raise InputError
        return known[_folded(raw)]


@dataclass(frozen=True)
class Flag(Rule):
    """Yes or no."""

    @property
    def accepted(self) -> str:
        return "true or false"

    def read(self, raw: object) -> bool:
        if _folded(raw) not in ("true", "false"):
            raise InputError
        return _folded(raw) == "true"

    def show(self, value: bool) -> str:
        return "true" if value else "false"


def _folded(raw: object) -> str:
    text = tidy(str(raw)).casefold().replace("×", "x").removesuffix(".0").removesuffix(".")
    return text[:1] + "".join(c for c in text[1:] if c not in " -_–")


def as_text(raw: object) -> object:
    """A bare number as its digits, for a key that takes a name such as 6208. Anything else stays."""
    if isinstance(raw, Written):
        return raw.text if math.isfinite(raw) else raw
    if isinstance(raw, int | float) and not isinstance(raw, bool) and abs(raw) < 1e15:
        return f"{raw:.15g}"
    return raw


@dataclass(frozen=True)
class Text(Rule):
    """One line of text, or a bare number. `check` may refuse it, or give its proper spelling."""

    what: str
    longest: int = 120
    check: Callable[[str], Any] = str

    @property
    def accepted(self) -> str:
        return Message("{}, as one line of 1 to {} characters", self.what, self.longest)

    def read(self, raw: object) -> Any:
        raw = raw if self.check is Path else as_text(raw)
        text = raw.strip() if isinstance(raw, str) else ""
        if not 0 < len(text) <= self.longest:
            raise InputError
        if any(c < " " for c in text):
            backslash = "in double quotes a backslash starts an escape; write / between folders"
            raise InputError(backslash if self.check is Path else "")
        if self.check not in (str, Path):  # a name to be looked up, not the user's own words
            text = re.sub(r"\s", " ", text)
        return self.check(raw if isinstance(raw, str) and raw == text else text)  # an OwnName keeps its row


@dataclass(frozen=True)
class ListOf(Rule):
    """A short list, read into a tuple."""

    item: Rule
    lengths: tuple[int, ...]

    @property
    def accepted(self) -> str:
        return Message("a list of {}, each {}", joined(*self.lengths, by=" or "), self.item.accepted)

    def read(self, raw: object) -> tuple[Any, ...]:
        if not isinstance(raw, list | tuple) or len(raw) not in self.lengths:
            raise InputError
        return tuple(self.item.read(each) for each in raw)


@dataclass(frozen=True)
class TableOf(Rule):
    """A table with any of some keys, whose values follow one rule. It is read into frozen pairs."""

    names: Collection[str] = field(hash=False)
    item: Rule
    what: str = ""  # stands for the names where they are too many to list

    @property
    def accepted(self) -> str:
        return f"a table with any of {self.what or ', '.join(self.names)}, each {self.item.accepted}"

    def read(self, raw: object) -> tuple[tuple[str, Any], ...]:
        if not isinstance(raw, Mapping):
            raise InputError(f"found {as_typed(raw)}; accepted: {self.accepted}")
        known = {plain_key(name): name for name in self.names}
        pairs: dict[str, Any] = {}
        faults: list[str] = []
        for key, value in raw.items():
            name = known.get(plain_key(key))
            if len(faults) > MOST_FAULTS:
                break
            if name is None:
                meant = suggestion(plain_key(key), self.names)
                faults.append(f"{key}: unknown key{meant}; accepted: {', '.join(self.names)}")
            elif name in pairs:
                faults.append(f"{key}: {name} is given twice")
            else:
                try:
                    pairs[name] = self.item.validate(value)
                except InputError as error:
                    faults += [f"{name}: {line}" for line in str(error).split("\n")]
        if faults:
            raise InputError("\n".join(faults))
        return tuple(pairs.items())

    def validate(self, raw: object) -> Any:
        return self.read(raw)  # which names the key at fault


def rule_of(field: FieldInfo) -> Rule | None:
    """What a field accepts."""
    return next((extra for extra in field.metadata if isinstance(extra, Rule)), None)


def table_of(field: FieldInfo) -> type[BaseModel] | None:
    """The model of a field that is a table, an optional table or a list of tables."""
    for kind in (field.annotation, *get_args(field.annotation)):
        if isinstance(kind, type) and not get_args(kind) and issubclass(kind, BaseModel):
            return kind
    return None
