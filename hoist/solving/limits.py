"""The limit for a single element's stress (an allowed stress, or a strength and a safety), and its check."""

import math
from collections.abc import Callable
from dataclasses import dataclass
from typing import Annotated

from hoist.elements import strength as formulas
from hoist.elements.shaft.steel import LARGEST_BLANK, steel_at
from hoist.errors import InputError
from hoist.files import units
from hoist.files.fields import Table, Text, Within
from hoist.kinds import Length, Number, Stress
from hoist.ledger import SILENT, Ledger, Value
from hoist.solving.sizes import Series, Sizes, choose, next_size
from hoist.tables.materials import family_names, material

GIVEN = "given"
FORCE = Within(-1e9, 1e9, units.FORCE)  # a reaction comes with a sign, which does not matter here
MOMENT = Within(-1e8, 1e8, units.TORQUE)
SIZE = Within(0.1, 2000, units.LENGTH)
STRESS = Within(0.1, 5000, units.STRESS)
SAFETY = Within(1, 100)
STEELS = [
    name for family in ("structural", "quenched-tempered", "case-hardened") for name in family_names(family)
]


@dataclass(frozen=True)
class StressKind:
    """A kind of stress (normal, shear or pressure): its result key, its symbol and its formulas."""

    key: str
    letter: str
    allowed: Callable[[float, float], float]
    safety: Callable[[float, float], float]


NORMAL = StressKind("stress", "σ", formulas.allowed_stress, formulas.stress_safety)
SHEAR = StressKind("stress", "τ", formulas.allowed_shear, formulas.shear_safety)
PRESSURE = StressKind("pressure", "p", formulas.allowed_pressure, formulas.pressure_safety)


@dataclass(frozen=True)
class Limit:
    """The limit for a stress, as far as it is given. A strength without a safety gives no allowed stress."""

    kind: StressKind
    allowed: float | None = None
    strength: float | None = None
    safety: float | None = None

    def judge(self, ledger: Ledger, stress: float, hint: str) -> None:
        """Check the safety if a strength is known, and otherwise the stress against the allowed one."""
        if self.strength:
            safety = ledger.calc("safety", self.kind.safety, self.strength, stress)
            ledger.at_least("safety", safety, self.safety or 1.0, formulas.SOURCE, hint=hint)
            if not self.safety:
                ledger.assume("No safety is asked for, so the check fails only below 1.")
        elif self.allowed:
            ledger.at_most(self.kind.key, stress, self.allowed, formulas.SOURCE, Stress, hint)
        else:
            ledger.not_checked("The stress, because no limit is given for it.")


def one_limit(question: Table, keys: tuple[str, ...], needed: bool) -> None:
    """Require that at most one of `keys` states the stress limit, and exactly one if `needed` for sizing."""
    given = [key for key in keys if getattr(question, key) is not None]
    safety = getattr(question, "safety", None)
    if len(given) > 1:
        raise InputError(f"{given[1]}: {given[0]} is given too; keep one of them")
    if safety and given in ([], [keys[0]]):
        raise InputError(f"safety: it applies to a strength; give one of {', '.join(keys[1:])}")
    if needed and not given:
        raise InputError(
            f"{keys[0]}: missing; to find the size, give it, or a safety and one of {', '.join(keys[1:])}"
        )
    if needed and not safety and given != [keys[0]]:
        raise InputError(f"safety: missing; it is needed to find the size from {given[0]}")


def not_both(question: Table, one: str, other: str) -> None:
    if getattr(question, one) is not None and getattr(question, other) is not None:
        raise InputError(f"{other}: {one} is given too; keep one of them")


def load(ledger: Ledger, key: str, value: float, kind: object, symbol: str) -> float:
    """Record and return the magnitude of a given load, and refuse a load of zero."""
    if abs(value) < 1e-9:
        raise InputError(f"{key}: it is zero, so there is nothing to size or check")
    return ledger.put(key, abs(value), kind, symbol, "given", GIVEN)


def given_or_default(ledger: Ledger, key: str, given: Value | None, default: Value, symbol: str) -> Value:
    """Record and return a count or a choice of the input file, or its default if it is left out."""
    if given:
        return ledger.put(key, given, Number, symbol, "given", GIVEN)
    return ledger.put(key, default, Number, symbol, "chosen", "default")


def stated(
    ledger: Ledger, kind: StressKind, allowed: float | None, strength: float | None, safety: float | None
) -> Limit:
    """Record and return the limit for a stress that is given as an allowed stress or as a strength."""
    if strength:
        ledger.put("strength", strength, Stress, f"{kind.letter}_lim", "given", GIVEN)
        return from_strength(ledger, kind, strength, safety)
    if allowed:
        ledger.put(f"allowed_{kind.key}", allowed, Stress, f"{kind.letter}_zul", "given", GIVEN)
    return Limit(kind, allowed)


def from_strength(ledger: Ledger, kind: StressKind, strength: float, safety: float | None) -> Limit:
    if not safety:
        return Limit(kind, strength=strength)
    ledger.put("required_safety", safety, Number, "S_min", "given", GIVEN)
    return Limit(kind, ledger.calc(f"allowed_{kind.key}", kind.allowed, strength, safety), strength, safety)


def _steel(name: str) -> str:
    try:
        found = material(name).name
    except InputError:
        raise InputError from None
    if found not in STEELS:
        raise InputError("it is not a steel")
    return found


STEEL_LIMITS = ("allowed_stress", "strength", "yield_strength", "material")


class RoundPart(Table):
    """The input keys that [shaft] and [pin] have in common."""

    diameter: Annotated[float | None, SIZE] = None
    sizes: Annotated[tuple[float, ...] | None, Sizes(SIZE)] = None
    allowed_stress: Annotated[float | None, STRESS] = None
    strength: Annotated[float | None, STRESS] = None
    yield_strength: Annotated[float | None, STRESS] = None
    material: Annotated[str | None, Text(f"one of {', '.join(STEELS)}", 40, _steel)] = None
    shear_factor: Annotated[float | None, Within(0.3, 1)] = None
    safety: Annotated[float | None, SAFETY] = None


def size_round(
    ledger: Ledger,
    part: RoundPart,
    kind: StressKind,
    series: Series,
    required: Callable[[Ledger, Limit], float | None],
) -> tuple[Limit, float | None]:
    """Size a shaft or a pin. Return its stress limit and its diameter, or None if no size is large enough."""
    not_both(part, "diameter", "sizes")
    if part.shear_factor and not (kind is SHEAR and (part.yield_strength or part.material)):
        raise InputError("shear_factor: it applies only to yield_strength or material, in shear alone")
    if part.material and not part.diameter:
        series = _strong_enough(part, kind, series, required)
    limit = _limit(ledger, part, kind, part.diameter or series.sizes[0])
    least = required(ledger, limit)
    if part.diameter:
        return limit, ledger.put("diameter", part.diameter, Length, "d", "given", GIVEN)
    assert least is not None, "one_limit lets no question be sized without a limit"
    return limit, choose(ledger, "diameter", "d", least, series)


def _strong_enough(
    part: RoundPart, kind: StressKind, series: Series, required: Callable[[Ledger, Limit], float | None]
) -> Series:
    """The first diameter that holds at its own strength (a thicker bar is weaker), or else the last one."""
    sizes = [size for size in series.sizes if size <= LARGEST_BLANK] or series.sizes
    for size in sizes:
        if next_size(required(SILENT, _limit(SILENT, part, kind, size)) or 0.0, [size]):
            break
    return Series([size], series.source)


def _limit(ledger: Ledger, part: RoundPart, kind: StressKind, diameter: float) -> Limit:
    if part.material:
        if diameter > LARGEST_BLANK:
            raise InputError(
                f"material: its strength is known up to {LARGEST_BLANK:g} mm; give yield_strength"
            )
        strength = steel_at(ledger, material(part.material), diameter).yield_strength
    elif part.yield_strength:
        strength = ledger.put("yield_strength", part.yield_strength, Stress, "R_e", "given", GIVEN)
    else:
        if kind is SHEAR and (part.allowed_stress or part.strength):
            ledger.assume("The limit in the file is taken as a shear stress.")
        return stated(ledger, kind, part.allowed_stress, part.strength, part.safety)
    if kind is SHEAR:
        if factor := part.shear_factor:
            ledger.put("shear_factor", factor, Number, "f_s", "given", GIVEN)
        else:
            factor = ledger.put("shear_factor", 1 / math.sqrt(3), Number, "f_s", "chosen", "von Mises")
        strength = ledger.calc("strength", formulas.shear_strength, factor, strength)
    return from_strength(ledger, kind, strength, part.safety)
