"""Numbers, checks and fits in words, for people."""

import math

from hoist.elements.fits import Fit, Limits
from hoist.files.aliases import both_names
from hoist.kinds import Unit
from hoist.ledger import Check

CURRENCY = "EUR"  # of the package's rates


def amount(value: float | str, unit: Unit, digits: int = 4) -> str:
    """A calculated value as text, in the unit shown to users, with at least `digits` significant digits."""
    if isinstance(value, str):
        return both_names(value)
    shown = value * unit.factor
    text = f"{shown:.0f}" if 10 ** (digits - 1) <= abs(shown) < 1e9 else f"{shown:.{digits}g}"
    return f"{text} {unit.shown}".strip()


def comparison(check: Check) -> str:
    """A check's value and limit, such as `1.18, at least 1.1`, with the digits to show a narrow failure."""
    for digits in range(4, 12):
        actual, required = (amount(value, check.unit, digits) for value in (check.actual, check.required))
        if check.ok or actual != required:
            break
    return f"{actual}, {check.sense} {required}"


def shortfall(check: Check) -> str:
    """By how much a failed check fails: as a share of its limit, or in its unit where the limit is zero."""
    miss, word = abs(check.actual - check.required), "short" if check.sense == "at least" else "over"
    if math.isnan(miss):
        return "could not be computed"
    if check.required == 0 or math.isinf(miss):
        return f"{amount(miss, check.unit)} {word}"
    percent = 100 * miss / abs(check.required)
    return f"{percent:.0f} % {word}" if percent >= 10 else f"{percent:.2g} % {word}"


def failure(check: Check) -> str:
    return f"{check.id}: {comparison(check)} ({shortfall(check)})"


def fit_lines(fit: Fit | Limits) -> list[str]:
    """The deviations and the limit sizes of a fit or of a single class."""
    sides = (fit.hole, fit.shaft) if isinstance(fit, Fit) else (fit,)
    lines = [f"{fit.nominal:g} " + "/".join(limits.tolerance_class for limits in sides)]
    for limits in sides:
        deviations = (limits.lower, limits.upper)
        decimals = 3 + max(len(f"{value:g}".partition(".")[2]) for value in deviations)
        least, most = (f"{fit.nominal + value / 1000:.{decimals}f}" for value in deviations)
        lower, upper = (f"{value:+g}" if value else "0" for value in deviations)
        name = f"{limits.side} {limits.tolerance_class}"
        lines.append(f"  {name:<11}{upper:>6} / {lower + ' µm':<11} {least} to {most} mm")
    if isinstance(fit, Fit):
        low, high = fit.min_clearance, fit.max_clearance
        play = {
            "clearance": f"{low:g} to {high:g} µm of clearance",
            "transition": f"from {abs(low):g} µm of interference to {high:g} µm of clearance",
            "interference": f"{abs(high):g} to {abs(low):g} µm of interference",
        }
        lines.append(f"  {fit.type} fit: {play[fit.type]}")
    return lines
