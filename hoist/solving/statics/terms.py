"""Builds printable equations of equilibrium for a body, with one term for each force that acts on it."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple

from hoist.formula import Formula
from hoist.kinds import Angle, Force, Length, Torque, Unit, unit_of
from hoist.ledger import Ledger, Step
from hoist.solving.statics.body import NIL, Action, cross, dot

RESIDUE = 1e-12  # of the largest term: what rounding leaves of a sum that is zero
TRIGONOMETRY = {"sin": math.sin, "cos": math.cos}


class Factor(NamedTuple):
    name: str
    value: float
    unit: Unit
    function: str = ""

    def __str__(self) -> str:
        return f"{self.function}({self.name})" if self.function else self.name

    def of(self, value: float) -> float:
        return TRIGONOMETRY[self.function](value) if self.function else value


@dataclass(frozen=True)
class Term:
    """One term of an equation: a sign and a product of factors, of which the force or couple comes first."""

    positive: bool
    factors: tuple[Factor, ...]

    def __neg__(self) -> "Term":
        return replace(self, positive=not self.positive)

    def times(self, positive: bool, *factors: Factor) -> "Term":
        return Term(self.positive == positive, (*self.factors, *factors))


@dataclass(frozen=True)
class Quotient:
    """A sum of terms, optionally divided by another, which can be both evaluated and printed."""

    above: tuple[Term, ...]
    below: tuple[Term, ...] = ()
    absolute: bool = False

    @property
    def factors(self) -> dict[str, Factor]:
        return {factor.name: factor for term in (*self.above, *self.below) for factor in term.factors}

    @property
    def inputs(self) -> dict[str, float]:
        return {name: factor.value for name, factor in self.factors.items()}

    def __call__(self, **values: float) -> float:
        value = _total(self.above, values)
        if self.below:
            divisor = _total(self.below, values)
            value = value / divisor if divisor else math.nan  # only the printer's rounded inputs give zero
        return abs(value) if self.absolute else value + 0.0

    def __str__(self) -> str:
        text = f"({_text(self.above)}) / ({_text(self.below)})" if self.below else _text(self.above)
        return f"abs({text})" if self.absolute else text


def _total(terms: Iterable[Term], values: dict[str, float]) -> float:
    parts = [
        math.prod(
            (factor.of(values[factor.name]) for factor in term.factors), start=1 if term.positive else -1
        )
        for term in terms
    ]
    total = math.fsum(parts)
    return total if abs(total) > RESIDUE * max(map(abs, parts), default=0.0) else 0.0


def _text(terms: Iterable[Term]) -> str:
    ordered = sorted(terms, key=lambda term: not term.positive)
    signed = (f"{'+' if term.positive else '-'} {' * '.join(map(str, term.factors))}" for term in ordered)
    return " ".join(signed).removeprefix("+ ")


@dataclass(frozen=True)
class _Composed(Formula):
    function: Quotient
    result: Unit

    @cached_property
    def unit(self) -> Unit:
        return self.result

    @cached_property
    def input_units(self) -> dict[str, Unit]:
        return {name: factor.unit for name, factor in self.function.factors.items()}

    @cached_property
    def expression(self) -> str:
        return str(self.function)


def record(ledger: Ledger, key: str, symbol: str, quotient: Quotient, kind: object, source: str) -> float:
    if not quotient.above:
        return ledger.put(key, 0.0, kind, symbol, "solved", source)
    used, inputs = _Composed(symbol, source, quotient, unit_of(kind)), quotient.inputs
    value, key = quotient(**inputs), ledger.prefix + key
    ledger.steps[key] = Step(key, symbol, value, used.unit, source, "formula", used, inputs)
    return value


def acute(direction: complex, axis: complex = 1) -> float:
    return math.atan2(abs(cross(axis, direction)), abs(dot(axis, direction)))


def known_cosine(angle: float, known: Iterable[tuple[str, float]], sine_first: bool = False) -> Factor | None:
    """Write an angle's cosine as the cosine or sine of a `known` angle; None if none of them fits."""
    for name, value in known:
        ways = [("cos", value), ("sin", math.pi / 2 - value)]
        for function, same in reversed(ways) if sine_first else ways:  # at 45°, both fit
            if abs(angle - same) < RESIDUE:
                return Factor(name, value, unit_of(Angle), function)
    return None


def _own(action: Action) -> Term:
    kind = Torque if action.direction is None else Force
    return Term(True, (Factor(action.symbol.replace(",", "_"), action.value, unit_of(kind)),))


def along(action: Action, axis: complex) -> list[Term]:
    """The term that a force adds to the sum of forces along `axis`; none for a couple or a normal force."""
    if action.direction is None or abs(share := dot(action.direction, axis)) < NIL:
        return []
    angle = acute(action.direction, axis)
    if angle < NIL:
        return [_own(action).times(share > 0)]
    own = _own(action)
    between = Factor(f"delta{own.factors[0].name[1:]}", angle, unit_of(Angle), "cos")
    return [own.times(share > 0, known_cosine(angle, action.angles.items(), axis == 1j) or between)]


def about(action: Action, pivot: complex, size: float) -> list[Term]:
    """The terms that a force or a couple adds to the sum of moments about `pivot`, with arms a and h."""
    if action.direction is None:
        return [_own(action)]
    if abs(action.lever(pivot)) < NIL * size:
        return []
    arm = action.at - pivot
    return [
        term.times(distance > 0, Factor(f"{letter}_{action.tag}", abs(distance), unit_of(Length)))
        for axis, letter, distance in ((1j, "a", arm.real), (1, "h", -arm.imag))
        if abs(distance) > RESIDUE * size
        for term in along(action, axis)
    ]


def solved_for(own: Sequence[Term], others: Sequence[Term]) -> Quotient:
    """Solve an equation of equilibrium for the unknown whose terms are `own`; `others` are known terms."""
    below = [replace(term, factors=term.factors[1:]) for term in own]
    above = [-term for term in others]
    divisor = Quotient(tuple(below))
    if divisor(**divisor.inputs) < 0:
        above, below = [-term for term in above], [-term for term in below]
    return Quotient(tuple(above), tuple(below) if below[0].factors else ())
