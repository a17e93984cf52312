"""The table [statics]: a body's loads and supports."""

import cmath
import math
import re
import unicodedata
from dataclasses import dataclass
from string import ascii_uppercase
from typing import Annotated, Any, Self

from pydantic import StrictBool, model_validator

from hoist import kinds
from hoist.errors import InputError
from hoist.files import units
from hoist.files.fields import Count, ListOf, OneOf, Rule, Table, Text, Within
from hoist.solving.statics.body import tag_of, unit

MOST_LOADS = 40
MOST_SUPPORTS = 12
RESERVED = re.compile(r"beam|slope|(load|point|axis)\d+", re.IGNORECASE)
# As seen on the page, whatever the slope.
ON_THE_PAGE = {"down": -1j, "up": 1j, "left": -1 + 0j, "right": 1 + 0j}
WAYS = OneOf((*ON_THE_PAGE, "uphill", "downhill"))
AIMS = ("direction", "angle", "to")
# The keys that each kind takes, besides its name and its place.
LOADS = {"weight": (), "force": AIMS, "moment": (), "distributed": ("span", "direction", "angle")}
SUPPORTS = {
    "pin": (),
    "fixed": (),
    "roller": ("direction", "angle", "friction"),
    "surface": ("direction", "angle", "friction", "width"),
    "link": AIMS,
    "rope": AIMS,
}


@dataclass(frozen=True)
class OneOrTwo(Rule):
    """Reads a single value, or a list of two."""

    one: Rule
    each: Rule
    two: str

    @property
    def accepted(self) -> str:
        each = "" if self.each is self.one else f", each {self.each.accepted}"
        return f"{self.one.accepted}, or a list {self.two}{each}"

    def read(self, raw: object) -> Any:
        return (ListOf(self.each, (2,)) if isinstance(raw, list | tuple) else self.one).read(raw)


class Slope(Within):
    """Reads a slope as an angle, or as a gradient in per cent."""

    @property
    def accepted(self) -> str:
        return f"{super().accepted}, or a gradient in %"

    def read(self, raw: object) -> float:
        if isinstance(raw, str) and raw.strip().endswith("%"):
            return math.atan(Within(-1000, 1000).read(raw.strip()[:-1]) / 100)
        return super().read(raw)


def _name(text: str) -> str:
    tag = tag_of(text)  # it becomes the name of a formula's argument
    plain = tag.isidentifier() and unicodedata.is_normalized("NFKC", tag)
    if not plain or not re.fullmatch(r"[^\W\d_][\w -]*", text):
        raise InputError
    if RESERVED.fullmatch(text):
        raise InputError("results are recorded under that name")
    return text


NAME = Text("a letter and then letters, digits, spaces, - or _", 20, _name)
LENGTH = Within(-1e6, 1e6, units.LENGTH)
FORCE = Within(-1e9, 1e9, units.FORCE)
INTENSITY = Within(0, 1e6, units.Measure("a load per length", kinds.plain("N/mm"), ("kg/mm", kinds.GRAVITY)))
PLACE = OneOrTwo(LENGTH, LENGTH, "[x, y]")
Pair = tuple[float, float]


def point(place: float | Pair | None) -> complex:
    return complex(*place) if isinstance(place, tuple) else complex(place or 0.0)


def way(word: str, slope: float) -> complex:
    """The unit vector for a word such as "down" or "uphill", in axes whose x runs along the slope."""
    if word in ON_THE_PAGE:
        return unit(ON_THE_PAGE[word] * cmath.rect(1, -slope))
    return complex(1 if (word == "uphill") == (slope > 0) else -1)


class Placed(Table):
    """The input keys that loads and supports have in common: name, position and direction."""

    name: Annotated[str | None, NAME] = None
    at: Annotated[float | Pair | None, PLACE] = None
    direction: Annotated[str | Pair | None, OneOrTwo(WAYS, Within(-1e9, 1e9), "[x, y]")] = None
    angle: Annotated[float | None, Within(-360, 360, units.ANGLE)] = None
    to: Annotated[float | Pair | None, PLACE] = None

    def aim(self, slope: float) -> complex | None:
        """A vector, of any length, in the direction given for a load or a support; None if none is given."""
        if isinstance(self.direction, str):
            return way(self.direction, slope)
        if self.direction is not None:
            return complex(*self.direction)
        if self.angle is not None:
            return cmath.rect(1, self.angle)
        return None if self.to is None else point(self.to) - point(self.at)

    def _only(self, what: str, *keys: str) -> None:
        given = {key for key, value in self if value is not None}
        if stray := sorted(given - {"name", *keys}):
            raise InputError(f"{what} takes no {' or '.join(stray)}; accepted: name, {', '.join(keys)}")
        if len(aims := [key for key in AIMS if key in given]) > 1:
            raise InputError(f"{' and '.join(aims)} each give the direction; keep one")
        if (aim := self.aim(0.0)) is not None and abs(aim) < 1e-9:
            raise InputError(f"{aims[0]} gives no direction: the line has no length")


class Load(Placed):
    weight: Annotated[float | None, Within(0, 1e9, units.FORCE)] = None
    force: Annotated[float | Pair | None, OneOrTwo(FORCE, FORCE, "[F_x, F_y]")] = None
    moment: Annotated[float | None, Within(-1e9, 1e9, units.TORQUE)] = None
    distributed: Annotated[float | Pair | None, OneOrTwo(INTENSITY, INTENSITY, "[start, end]")] = None
    span: Annotated[Pair | None, ListOf(LENGTH, (2,))] = None

    @model_validator(mode="after")
    def _of_one_kind(self) -> Self:
        found = [kind for kind in LOADS if getattr(self, kind) is not None]
        if len(found) != 1:
            raise InputError(f"found {' and '.join(found) or 'no load'}; accepted: one of {', '.join(LOADS)}")
        kind = found[0]
        if kind == "distributed":
            self._only("a distributed load", kind, *LOADS[kind])
            if self.span is None or not self.span[1] - self.span[0] > 1e-3:
                raise InputError('a distributed load needs a rising span, as in span = ["0 m", "2 m"]')
            if not abs(point(self.distributed)) > 1e-12:
                raise InputError("the distributed load is zero; leave it out")
        elif isinstance(self.force, tuple):
            self._only("a force in components", kind, "at")
        else:
            self._only(f"a {kind}", kind, "at", *LOADS[kind])
        return self


class BodySupport(Placed):
    kind: Annotated[str, OneOf(tuple(SUPPORTS), {"hinge": "pin", "strut": "link", "wheel": "roller"})]
    friction: Annotated[float | None, Within(0, 5)] = None
    width: Annotated[float | None, Within(1e-3, 1e6, units.LENGTH)] = None
    count: Annotated[int | None, Count(1, 1000)] = None

    @model_validator(mode="after")
    def _complete(self) -> Self:
        self._only(f"a {self.kind} support", "kind", "at", "count", *SUPPORTS[self.kind])
        if self.kind in ("link", "rope") and self.aim(0.0) is None:
            raise InputError(
                f"a {self.kind} needs its other end as to, or a direction or an angle towards it"
            )
        if self.kind == "surface" and self.friction is None:
            raise InputError("a surface needs its friction; without any, it is a roller")
        return self


class Question(Table):
    slope: Annotated[float, Slope(-89, 89, units.ANGLE)] = 0.0
    motion: Annotated[str | None, WAYS] = None
    beam: StrictBool | None = None
    load: tuple[Load, ...] = ()
    support: tuple[BodySupport, ...] = ()

    @property
    def loads(self) -> dict[str, Load]:
        return {load.name or f"load{number}": load for number, load in enumerate(self.load, start=1)}

    @property
    def supports(self) -> dict[str, BodySupport]:
        return dict(zip(self._support_names, self.support, strict=True))

    @property
    def _support_names(self) -> list[str]:
        return [
            support.name or letter for support, letter in zip(self.support, ascii_uppercase, strict=False)
        ]

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        for key, parts, most in ("load", self.load, MOST_LOADS), ("support", self.support, MOST_SUPPORTS):
            if not 0 < len(parts) <= most:
                raise InputError(f"{key}: found {len(parts)}; accepted: a list of 1 to {most} tables")
        names = [*filter(None, (load.name for load in self.load)), *self._support_names]
        tags = [tag_of(name) for name in names]
        for name, tag in zip(names, tags, strict=True):
            if sum(tag in (other, *(other + end for end in "xyNR")) for other in tags) > 1:
                raise InputError(f"two loads or supports would share the symbol F_{tag}; rename {name}")
        placed: dict[str, Placed] = {f"load[{i}]": each for i, each in enumerate(self.load, start=1)}
        placed |= {f"support[{i}]": each for i, each in enumerate(self.support, start=1)}
        unplaced = [
            key for key, each in placed.items() if each.at is None and not getattr(each, "span", None)
        ]
        if 0 < len(unplaced) < len(placed):
            raise InputError("\n".join(f"{key}.at: missing; give all a place, or none" for key in unplaced))
        words = {"motion": self.motion} | {f"{key}.direction": each.direction for key, each in placed.items()}
        for key, word in words.items():
            if word in ("uphill", "downhill") and not self.slope:
                raise InputError(f"{key}: {word} needs a slope; on the level, write left or right")
        return self
