"""Numbers as they are printed, with as many digits as a pocket calculator needs to get the printed result."""

import math
from collections.abc import Mapping
from decimal import Decimal

import numpy as np

from hoist.formula import Formula
from hoistcad.document import tree
from hoistcad.document.tree import Node, Numeral, Power, Word
from hoistcad.text.language import Language

DIGITS = 4
EXACT = 6  # a value that ends within so many digits is printed whole
ALL = 17  # enough digits to tell any two floats apart
PLAIN = range(-4, 7)  # the powers of ten that are written out
TINY = 1e-9  # below this, a value may be what binary arithmetic left of a zero
ZERO = Decimal("0.0000")  # a zero that the printed numbers give only to so many places


def rounded(value: float, digits: int = DIGITS) -> Decimal:
    """The value rounded to significant digits. Written without a power of ten, it keeps all whole digits."""
    if not math.isfinite(value) or value == 0:
        return Decimal(value + 0.0)
    whole = Decimal(f"{value:.{max(digits, 13) - 1}e}").normalize()
    if len(whole.as_tuple().digits) <= max(digits, EXACT):
        return whole
    if whole.adjusted() in PLAIN:
        digits = max(digits, whole.adjusted() + 1)
    return Decimal(f"{value:.{digits - 1}e}")


def numeral(value: Decimal, language: Language, degrees: bool = False) -> Node:
    if value.is_nan():
        return Word("?")
    if value < 0:
        return tree.negated(numeral(-value, language, degrees))
    if value.is_infinite():
        return Numeral("∞")
    if not value or degrees or value.adjusted() in PLAIN:
        return Numeral(f"{value:f}".replace(".", language.decimal_mark), degrees)
    return _scientific(value, language)


def constant(value: float, language: Language) -> Node:
    """A constant of a formula, printed with all its digits."""
    exact = Decimal(repr(value)).normalize()
    is_round = exact >= 10**6 and len(exact.as_tuple().digits) == 1
    return _scientific(exact, language) if is_round else numeral(exact, language)


def cleared(value: float) -> float:
    return 0.0 if abs(value) < TINY else value


def settle(
    formula: Formula,
    inputs: Mapping[str, float],
    scales: Mapping[str, float],
    value: float,
    factors: list[float],
) -> tuple[dict[str, Decimal], list[Decimal]]:
    """A formula's inputs and results, rounded so that the printed inputs give the printed results."""
    if 0 < abs(value) < TINY and _is_noise(formula, inputs, value):
        value = 0.0
    results = [_result(value * factor) for factor in factors]
    clean = {name: cleared(number) for name, number in inputs.items()}
    for digits in range(DIGITS, ALL + 1):
        for tried in (inputs,) if clean == inputs else (clean, inputs):
            numbers = {name: rounded(number * scales[name], digits) for name, number in tried.items()}
            got = _evaluate(formula, {name: float(number) / scales[name] for name, number in numbers.items()})
            if value == 0 and abs(got) >= TINY:
                if all(abs(got * factor) < 4e-5 for factor in factors):
                    return numbers, [ZERO for _ in factors]
            elif all(_gives(got * factor, result) for factor, result in zip(factors, results, strict=True)):
                return numbers, results
    return numbers, results


def _result(value: float) -> Decimal:
    """A result rounded for printing, with one more digit if it lies nearly midway between two roundings."""
    result = rounded(value)
    return result if _gives(value, result, 0.49) else rounded(value, len(result.as_tuple().digits) + 1)


def _gives(got: float, result: Decimal, margin: float = 0.499) -> bool:
    """Whether `got` rounds to `result`, and is clear of a tie, which calculators round either way."""
    if not result.is_finite():
        return math.isnan(got) if result.is_nan() else got == result
    if not result:
        return abs(got) < TINY
    last = min(int(result.as_tuple().exponent), result.adjusted() + 1 - DIGITS)
    last = min(last, 0) if result.adjusted() in PLAIN else last
    return abs(got - float(result)) < margin * 10.0**last


def _is_noise(formula: Formula, inputs: Mapping[str, float], value: float) -> bool:
    """Whether a tiny result is only floating-point error: it changes with the inputs' last binary digits."""
    perturbed = {
        name: cleared(number) * (1 + 1e-13 * i) for i, (name, number) in enumerate(inputs.items(), 1)
    }
    return not math.isclose(_evaluate(formula, perturbed), value, rel_tol=1e-3)


def _evaluate(formula: Formula, inputs: Mapping[str, float]) -> float:
    with np.errstate(all="ignore"):
        return float(formula.function(**{name: np.float64(number) for name, number in inputs.items()}))


def _scientific(value: Decimal, language: Language) -> Node:
    exponent = value.adjusted()
    power, mantissa = Power(Numeral("10"), numeral(Decimal(exponent), language)), value.scaleb(-exponent)
    return power if str(mantissa) == "1" else tree.chain(numeral(mantissa, language), tree.TIMES, power)
