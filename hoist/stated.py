"""Inputs of formulas that no step records: dimensions, counts, a solver's results, and short arithmetic.

Such a number is marked with its name and how it was found, which costs a search next to nothing. When a
design is finished, `record_stated` gives it a step before the first formula that uses it, with that
argument's symbol and unit. A name stands in the scope of that formula; one with a dot is a whole key.
"""

import ast
from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import cache, cached_property
from types import CodeType
from typing import Any, NamedTuple, TypeVar, cast

from hoist import maths
from hoist.entries import Check, Origin, Step
from hoist.formula import Formula, spelled
from hoist.kinds import Angle, Floats, Length, Number, Unit, unit_of
from hoist.ledger import Ledger
from hoist.provenance import Sourced, SourcedCount, agree, sourced

Value = TypeVar("Value")

# How a number was solved, where several modules use the same method.
FRAME = "the frame's beam model"
STATICS = "equilibrium"
DEFINITION = "by definition"

# A check has no argument to lend its numbers a symbol, so they go by their unit.
_LETTERS = {"N": "F", "N·mm": "T", "N/mm²": "sigma", "mm": "l", "kg": "m", "1/s": "n", "rad": "phi"}
_FUNCTIONS = {"abs": abs, "__builtins__": {}} | {name: getattr(maths, name) for name in maths.__all__}


class _Statement(NamedTuple):
    origin: Origin
    source: str  # or the text of the arithmetic
    kind: object  # of quantity; None: that of the argument
    basis: Any  # the number as it came, which may have a source already; or the arithmetic's inputs
    symbol: str = ""  # if it is to be the same wherever the number is used


def dimension(name: str, value: Value) -> Value:
    """Mark a size of a part, from the record that its solid is made of."""
    return _marked(name, value, ("chosen", "part's size", Length, value))


def laid_out(name: str, value: Value, kind: object = Length) -> Value:
    """Mark a lever, a distance or an angle between places of the layout. A product is `derived` instead."""
    return _marked(name, value, ("solved", "from the layout", kind, value))


def counted(name: str, value: Value) -> Value:
    """Mark how many of a part the design has."""
    return _marked(name, value, ("chosen", "number in the design", Number, value))


def chosen(name: str, value: Value, rule: str, kind: object = None) -> Value:
    """Mark any other choice, with its `rule`."""
    return _marked(name, value, ("chosen", rule, kind, value))


def solved(name: str, value: Value, method: str, kind: object = None, symbol: str = "") -> Value:
    """Mark the result of a model, a search or an iteration."""
    return _marked(name, value, ("solved", method, kind, value, symbol))


def derived(name: str, arithmetic: str, kind: object = None, /, **inputs: Floats) -> Floats:
    """Work out arithmetic that is too slight for a formula of its own. It is printed like any formula.

    >>> derived("mean_diameter", "(d_o + d_i) / 2", d_o=130.0, d_i=78.0)
    104.0
    """
    value = eval(_compiled(arithmetic), _FUNCTIONS, inputs)  # the text is always a literal of this package
    return _marked(name, value, ("formula", arithmetic, kind, inputs))


@cache
def _compiled(arithmetic: str) -> CodeType:
    return compile(arithmetic, "<derived>", "eval")


def _marked(name: str, value: Value, how: tuple[Any, ...]) -> Value:
    """`how` has the fields of a `_Statement`. A plain tuple is made faster."""
    number: Any
    if isinstance(value, float):
        number = Sourced(value)
    elif isinstance(value, int):
        number = SourcedCount(value)
    else:
        return value  # an array of candidates
    number.kind, number.name, number.how = "stated", name, how
    return cast(Value, number)


@dataclass(frozen=True)
class _Evaluation:
    arithmetic: str

    def __call__(self, **inputs: Floats) -> Floats:
        return eval(_compiled(self.arithmetic), _FUNCTIONS, inputs)


@dataclass(frozen=True)
class _Arithmetic(Formula):
    """The formula of a `derived` number, which has no function to read its text and units from."""

    text: str
    result: Unit
    units: tuple[tuple[str, Unit], ...]

    @cached_property
    def expression(self) -> str:
        return self.text

    @cached_property
    def unit(self) -> Unit:
        return self.result

    @cached_property
    def input_units(self) -> dict[str, Unit]:
        return dict(self.units)

    @cached_property
    def _defaults(self) -> dict[str, Any]:
        return dict.fromkeys(self.input_units)


def record_stated(ledger: Ledger) -> None:
    """Give a step to each marked number that a formula or a check of this finished ledger uses."""
    recorder = _Recorder(ledger)
    for step in ledger.steps.values():
        recorder.add(step)
    places = {key: place for place, key in enumerate(recorder.steps)}
    ends = {_scope(key): place for key, place in places.items()}
    ledger.checks.update({key: recorder.linked(check) for key, check in ledger.checks.items()})
    # What only a check uses comes last in its scope.
    order = sorted(recorder.steps, key=lambda key: places.get(key, ends.get(_scope(key), len(places))))
    ledger.steps.clear()
    ledger.steps.update((key, recorder.steps[key]) for key in order)


class _Recorder:
    def __init__(self, ledger: Ledger) -> None:
        self.ledger = ledger
        self.steps: dict[str, Step] = {}
        self._links: dict[int, Floats] = {}  # by the identity of a marked number, which is recorded once

    def add(self, step: Step) -> None:
        if step.formula and step.passed and _any_stated(*step.passed):
            units, passed = step.formula.input_units, step.formula.arguments(*step.passed)
            linked = {name: self._link(passed[name], step.key, name, units[name]) for name in passed}
            step = replace(step, passed=((), linked))
        self.steps[step.key] = step

    def linked(self, check: Check) -> Check:
        value, limit = check.passed
        if not (_is_stated(value) or _is_stated(limit)):
            return check
        letter, unit = _LETTERS.get(check.unit.inner, "x"), check.unit
        bound = f"{letter}_min" if check.sense == "at least" else f"{letter}_max"
        sides = self._link(value, check.id, letter, unit), self._link(limit, check.id, bound, unit)
        return replace(check, passed=sides)

    def _link(self, number: Floats, user: str, argument: str, unit: Unit) -> Floats:
        """The number, marked as its step's."""
        if not _is_stated(number):
            return number
        if id(number) not in self._links:
            self._links[id(number)] = self._record(number, user, argument, unit)
        return self._links[id(number)]

    def _record(self, number: Floats, user: str, argument: str, unit: Unit) -> Floats:
        how = _Statement(*number.how)
        if _is_stated(how.basis):
            return self._link(how.basis, user, argument, unit)
        if self.ledger.source_of(how.basis, user).kind != "unrecorded":
            return how.basis
        key = number.name if "." in number.name else f"{_scope(user)}.{number.name}"
        if (held := self._step(key)) and not agree(held.value, number):  # a namesake, such as another part's
            held = self._step(key := f"{user}.{key.rpartition('.')[2]}")
        if held:
            return sourced("step", key, number)
        symbol = how.symbol or spelled(argument, unit)
        if how.origin == "formula":
            self.steps[key] = self._arithmetic(key, symbol, number, unit, how)
        else:
            self.steps[key] = Step(key, symbol, number.real, unit, how.source, how.origin, stated=True)
        return sourced("step", key, number)

    def _arithmetic(self, key: str, symbol: str, value: float, unit: Unit, how: _Statement) -> Step:
        inputs: Mapping[str, Floats] = how.basis
        linked, units = {}, {}
        for name, number in inputs.items():
            kind = number.how[2] if _is_stated(number) else None
            linked[name] = self._link(number, key, name, unit_of(kind) if kind else unit)
            source = self.ledger.source_of(linked[name], key, self._step)
            giver = self._step(source.name) if source.kind == "step" else None
            units[name] = giver.unit if giver else unit_of(Angle if name in _angles(how.source) else Number)
        if symbol in (spelled(name, units[name]) for name in inputs):
            base, mark, subscript = symbol.partition("_")
            symbol = f"{base}′{mark}{subscript}"
        used = _Arithmetic(symbol, DEFINITION, _Evaluation(how.source), how.source, unit, (*units.items(),))
        numbers = {name: float(number) for name, number in inputs.items()}
        return Step(key, symbol, float(value), unit, DEFINITION, "formula", used, numbers, ((), linked), True)

    def _step(self, key: str) -> Step | None:
        return self.steps.get(key) or self.ledger.steps.get(key)


def _scope(key: str) -> str:
    return key.rpartition(".")[0]


def _is_stated(number: object) -> bool:
    return getattr(number, "kind", None) == "stated"


def _any_stated(args: tuple[Floats, ...], kwargs: Mapping[str, Floats]) -> bool:
    return any(map(_is_stated, args)) or any(map(_is_stated, kwargs.values()))


@cache
def _angles(arithmetic: str) -> set[str]:
    calls = (node for node in ast.walk(ast.parse(arithmetic)) if isinstance(node, ast.Call))
    return {ast.unparse(call.args[0]) for call in calls if ast.unparse(call.func) in ("sin", "cos", "tan")}
