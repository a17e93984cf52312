"""A recorded step as it is printed: formula, formula with the numbers put in, and result."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from decimal import Decimal

from hoist.formula import Formula
from hoist.kinds import Unit
from hoist.ledger import Ledger, Step
from hoist.provenance import Provenance
from hoistcad.document import as_text, digits
from hoistcad.document.angles import RADIAN, needs_radians
from hoistcad.document.parsing import tree_of
from hoistcad.document.symbols import InputSymbols, shown, step_symbol
from hoistcad.document.tree import Name, Node
from hoistcad.text.language import Language

# Numbers are put in without their units. A unit that is not made of these is named with the step.
USUAL = {"N", "mm", "s", "kg", "K", "C", RADIAN}


@dataclass(frozen=True)
class Printed:
    """A calculation step, ready to print. A step without a formula has only symbol and results.

    The first result is in the unit that the formula gives, the last one in the unit shown to users.
    """

    symbol: str
    formula: Node | None
    numbers: Node | None
    results: tuple[str, ...]
    remark: str = ""
    inputs: Mapping[str, str] = field(default_factory=dict)  # the symbols, by the formula's arguments


@dataclass(frozen=True)
class Plain:
    """A calculation step as plain texts of one line each. A part that the step lacks is empty."""

    symbol: str
    formula: str
    numbers: str
    result: str
    remark: str

    def __str__(self) -> str:
        line = " = ".join(filter(None, (self.symbol, self.formula, self.numbers, self.result)))
        return f"{line}  {self.remark}" if self.remark else line


class Printer:
    """Formats calculation steps. With the `ledger` that recorded them, inputs get earlier steps' symbols."""

    def __init__(
        self, language: Language, ledger: Ledger | None = None, provenance: Provenance | None = None
    ) -> None:
        self.language, self._inputs = language, InputSymbols(ledger, provenance)

    def cited_symbols(self, step: Step, printed: Printed) -> dict[str, str]:
        """How each input is cited: by its symbol, and by that of its step too where the two differ."""
        cited = dict(printed.inputs)
        for name, symbol in self._inputs.of_steps(step, self.language).items():
            own = cited.get(name, printed.symbol)
            if symbol and symbol != own:
                cited[name] = f"{own} = {symbol}" if name in cited else symbol
        return cited

    def plain(self, step: Step) -> Plain:
        printed = self.printed(step)
        formula, numbers = (as_text.render(n) if n else "" for n in (printed.formula, printed.numbers))
        return Plain(printed.symbol, formula, numbers, " = ".join(printed.results), printed.remark)

    def printed(self, step: Step) -> Printed:
        if isinstance(step.value, str):
            return Printed("", None, None, (self.language.named(step.value),))
        if step.formula:
            return self._calculated(step, step.formula, step.value)
        units = _units(step.unit, radians=False)
        value = digits.cleared(step.value)
        results = [
            amount(digits.rounded(value * factor), unit, self.language) for unit, factor in units.items()
        ]
        return Printed(step_symbol(step, self.language), None, None, tuple(results))

    def _calculated(self, step: Step, formula: Formula, value: float) -> Printed:
        language, radians = self.language, needs_radians(formula)
        inputs = formula.input_units
        degrees = {name: unit.inner == RADIAN and not radians for name, unit in inputs.items()}
        scales = {name: unit.factor if degrees[name] else 1.0 for name, unit in inputs.items()}
        units = _units(step.unit, radians)
        numbers, results = digits.settle(formula, step.inputs, scales, value, list(units.values()))
        symbols = self._inputs.symbols(step, language)
        leaves = {name: digits.numeral(number, language, degrees[name]) for name, number in numbers.items()}
        return Printed(
            shown(step.symbol, step, language),
            tree_of(formula, {name: Name(symbol) for name, symbol in symbols.items()}, language),
            tree_of(formula, leaves, language),
            tuple(amount(result, unit, language) for result, unit in zip(results, units, strict=True)),
            self._remark({symbols[name]: unit for name, unit in inputs.items()}, radians),
            symbols,
        )

    def _remark(self, inputs: dict[str, Unit], radians: bool) -> str:
        unusual: dict[str, list[str]] = {}
        for symbol, unit in inputs.items():
            if not set(re.findall("[a-zA-Zµ]+", unit.inner)) <= USUAL or unit.inner.startswith("kg·"):
                unusual.setdefault(unit.inner, []).append(symbol)
        say = self.language.say
        remarks = [
            say("({symbols} in {unit})", symbols=", ".join(s), unit=unit) for unit, s in unusual.items()
        ]
        return " ".join([say("(angles in rad)"), *remarks] if radians else remarks)


def plain(step: Step, language: Language, ledger: Ledger | None = None) -> Plain:
    """One calculation step as plain text for the terminal. For many steps, keep a `Printer`."""
    return Printer(language, ledger).plain(step)


def amount(value: Decimal, unit: str, language: Language) -> str:
    number = as_text.render(digits.numeral(value, language)).replace(" ", "")
    if unit == "deg":
        return f"{number}°"
    return f"{number}·{unit}" if unit.startswith("10") else f"{number} {unit}".strip()


def _units(unit: Unit, radians: bool) -> dict[str, float]:
    """The units that a result is printed in, with their factors."""
    if unit.inner == RADIAN and not radians:
        return {unit.shown: unit.factor}
    if unit.shown.startswith("10"):  # a number that large has its power of ten anyway
        return {unit.inner: 1.0}
    return {unit.inner: 1.0, unit.shown: unit.factor}
