"""Reads quantities as people type them. Number and unit are split here; pint only converts."""

import math
import re
import unicodedata
from dataclasses import dataclass
from functools import cache, lru_cache
from itertools import product
from typing import Any

from hoist import kinds
from hoist.errors import InputError
from hoist.message import Message, Verbatim, joined

# A registry of our own: pint's takes long to load, and reads Nm, U, rpm and ton in ways no one here means.
DEFINITIONS = f"""
mm = [length] = _ = millimetre = millimeter = MM
um = mm / 1000 = _ = μm = micron
cm = 10 * mm
m = 1000 * mm = _ = metre = meter = M = Meter
km = 1000 * m = _ = kilometre = kilometer
inch = 25.4 * mm = in = inches
ft = 12 * inch = _ = foot = feet = FT
s = [time] = _ = sec = second = Sec = sek = Sek = Sekunde = Sekunden
ms = s / 1000
min = 60 * s = _ = minute = Min = MIN = Minute = Minuten
h = 60 * min = _ = hr = hour = Std = std = Stunde = Stunden
kg = [mass] = _ = kilogram = Kg = KG = Kilogramm
g = kg / 1000
t = 1000 * kg = _ = tonne = metric_ton = T = Tonne = Tonnen
lb = 0.45359237 * kg = _ = pound = LB = LBS = Lb
short_ton = 2000 * lb
long_ton = 2240 * lb
N = kg * m / s ** 2 = _ = newton
daN = 10 * N
kN = 1000 * N = _ = KN = kn
MN = 1000 * kN
kgf = {kinds.GRAVITY} * N = _ = kp
lbf = 4.4482216152605 * N
ozf = lbf / 16
tf = 1000 * kgf
Nm = N * m
Ncm = N * cm
daNm = daN * m
Nmm = N * mm
kNm = kN * m
Pa = N / m ** 2
kPa = 1000 * Pa
MPa = N / mm ** 2
GPa = 1000 * MPa
bar = 100 * kPa
psi = lbf / inch ** 2
ksi = 1000 * psi
J = N * m = _ = joule
kJ = 1000 * J
MJ = 1000 * kJ
W = N * m / s = _ = watt
kW = 1000 * W = _ = kilowatt = KW = kw = Kw
hp = 550 * ft * lbf / s = _ = HP = Hp
PS = 735.49875 * W
Hz = [frequency] = _ = hertz = Hertz = hz = HZ
degC = [temperature] = _ = C
V = [voltage] = _ = volt = Volt = v = VAC
kV = 1000 * V
rad = [angle] = _ = radian
deg = {math.pi / 180!r} * rad = _ = degree = Grad
rev = {2 * math.pi!r} * rad = _ = revolution = U = r
rpm = rev / min = _ = RPM = Upm
fpm = ft / min
percent = [share] = _ = Prozent
"""

LONGEST_QUANTITY = 100  # characters; it also bounds the work of the patterns below
MOST_FACTORS = 6  # of a unit, so that no product of them overflows
TIMES_TEN = re.compile(r"(?<=\d) ?[×x·⋅] ?10\^(?=[+-]?\d)")
NUMBER = re.compile(r"([+-]?)([\d.,' ]*\d[.,]?)((?:[eE][+-]?\d{1,3})?)")
QUANTITY = re.compile(r"(.*?[\d.,]) *((?:(?<= )1 ?)?/.*|(?![eE][+-]?\d)[^\W\d].*|°C?|%)?")
FACTOR = re.compile(r" *([*/·⋅×.-]?) *([^\W\d]+)(?:(?:\^|\*\*)?(-?[1-4]))?")

# In a torque, and only there, the trade writes a mass for its weight, before or after the lever.
WEIGHTS = {"kgf?|kp": "kgf", "lbs?f?|pounds?": "lbf", "ozf?": "ozf", "tf?": "tf"}
LEVERS = {"mm": "mm", "cm": "cm", "m": "m", "ft|foot|feet": "ft", "in|inch": "in"}
TIMES = r"[ .*·⋅×–-]{0,3}"


@dataclass(frozen=True)
class Measure:
    """What a quantity measures. `bridge` is another unit that will do, and what one of it counts as."""

    name: str
    unit: kinds.Unit
    bridge: tuple[str, float] | None = None

    def show(self, value: float) -> str:
        """An inner value in the unit shown to users."""
        return joined(Message("{:.10g}", value * self.unit.factor), self.unit.shown, by=" ")


NO_UNIT = Measure("a number", kinds.unit_of(kinds.Number))
SHARE = Measure("a number", kinds.unit_of(kinds.Number), ("%", 0.01))
ANGLE = Measure("an angle", kinds.unit_of(kinds.Angle))
LENGTH = Measure("a length", kinds.unit_of(kinds.Length))
HEIGHT = Measure("a length", kinds.Unit("mm", "m", 1e-3))
ROUGHNESS = Measure("a roughness", kinds.unit_of(kinds.Microns))
LOAD = Measure("a mass or a force", kinds.unit_of(kinds.Mass), ("N", 1 / kinds.GRAVITY))
FORCE = Measure("a force or a mass", kinds.unit_of(kinds.Force), ("kg", kinds.GRAVITY))
STRESS = Measure("a stress", kinds.unit_of(kinds.Stress))
TORQUE = Measure("a torque", kinds.unit_of(kinds.Torque))
ENERGY = Measure("an energy", kinds.Unit("N·mm", "J", 1e-3))
POWER = Measure("a power", kinds.unit_of(kinds.Power))
SPEED = Measure("a speed of rotation", kinds.unit_of(kinds.Speed), ("rev/s", 1.0))
FREQUENCY = Measure("a frequency", kinds.plain("Hz"))
VOLTAGE = Measure("a voltage", kinds.plain("V"))
TEMPERATURE = Measure("a temperature", kinds.plain("°C"))
VELOCITY = Measure("a speed", kinds.unit_of(kinds.Velocity))
TIME = Measure("a time", kinds.unit_of(kinds.Time))
DURATION = Measure("a time", kinds.unit_of(kinds.Duration))
INERTIA = Measure("a moment of inertia", kinds.unit_of(kinds.Inertia))


def read_quantity(
    text: str, measure: Measure, largest: float, unit: str = "", decimal: str = "", least: float = 0.0
) -> float:
    """The value of `text` in the inner unit. `unit` stands in where the text has none.

    "5.000 kg" may be 5 or 5000 kg. It is refused unless the larger reading is above `largest`, or the
    `decimal` mark is known. `least` serves only to suggest a missing unit.

    >>> read_quantity("4,5 m/min", VELOCITY, largest=5000)
    75.0
    >>> read_quantity("85,5 %", SHARE, largest=1)
    0.855
    """
    number, written = split_quantity(text)
    small, large = _readings(number, decimal)
    unit = written or unit
    if not unit and measure.unit.inner and small != 0:
        meant = Verbatim(f"{number} {_likely_unit(small, measure, least, largest)}")
        raise InputError(Message('it needs a unit, as in "{}"', meant))
    scale = unit_scale(unit, measure) if unit else 1.0
    if large != small and abs(large) * scale <= largest:
        plain = f"{small:.10g}"
        plain += "0" if re.search(r"\.\d{3}$", plain) else ""  # a fourth digit settles it
        one, other = f"{plain} {unit}".strip(), f"{large:.10g} {unit}".strip()
        raise InputError(
            Message('it can be read in two ways; write "{}" or "{}"', *map(Verbatim, (one, other)))
        )
    # Rounded so that 4.5 m is 4500 mm to the last digit. The inner unit keeps every digit, for frozen specs.
    value = small if scale == 1 else float(f"{small * scale:.15g}")
    if not math.isfinite(value):
        raise InputError("it is too large")
    return value


def _likely_unit(number: float, measure: Measure, least: float, largest: float) -> str:
    """The unit shown to users, or its neighbour if only that brings the number into range."""
    shown = measure.unit.shown
    other = {"kg": "t", "m": "mm", "mm": "m", "kW": "W", "m/min": "m/s", "s": "ms", "h": "min"}.get(shown)
    if other and not least <= abs(number) / measure.unit.factor <= largest:
        return other if least <= abs(number) * unit_scale(other, measure) <= largest else shown
    return shown


def split_quantity(text: str) -> tuple[str, str]:
    """The number and the unit, as text.

    >>> split_quantity("1 400 1/min")
    ('1 400', '1/min')
    """
    if len(text) > LONGEST_QUANTITY and len(text := text.strip()) > LONGEST_QUANTITY:
        raise InputError(f"it is longer than {LONGEST_QUANTITY} characters")
    match = QUANTITY.fullmatch(re.sub("^–", "-", TIMES_TEN.sub("e", tidy(text))))
    if not match:
        raise InputError("it is not a number with a unit")
    return match[1], match[2] or ""


def tidy(text: str) -> str:
    """Plain spaces, signs and exponents in place of typographic ones."""
    text = re.sub(r"(?<=\d)(?=[⁰¹²³⁴-⁹⁻½¼¾])", "^", text)  # 10³ must not turn into 103
    text = unicodedata.normalize("NFKC", text.replace("º", "°")).replace("−", "-").replace("’", "'")
    return " ".join("".join(c for c in text if unicodedata.category(c) != "Cf").split())


def unit_scale(unit: str, measure: Measure) -> float:
    """What one of `unit` is in the measure's inner unit."""
    found = _unit(_as_torque(unit) if measure == TORQUE else unit)
    for target, factor in filter(None, ((measure.unit.inner, 1.0), measure.bridge)):
        if target and found.dimensionality == _unit(target).dimensionality:
            return float(found.to(_unit(target).units).magnitude) * factor
    if measure.unit.inner:
        raise InputError(Message("{} is not a unit of {}", Verbatim(unit), measure.name))
    raise InputError("it takes no unit other than %" if measure == SHARE else "it takes no unit")


@lru_cache(maxsize=256)
def _as_torque(unit: str) -> str:
    """A weight on a lever as a force on it. Any other unit stays.

    >>> _as_torque("ft-lbs"), _as_torque("kgm"), _as_torque("kgm2")
    ('lbf*ft', 'kgf*m', 'kgm2')
    """
    text = tidy(unit)
    for (weight, force), (lever, length) in product(WEIGHTS.items(), LEVERS.items()):
        either = f"(?:(?:{weight}){TIMES}(?:{lever})|(?:{lever}){TIMES}(?:{weight}))"
        if re.fullmatch(rf"{either}\.?", text, re.IGNORECASE):
            return f"{force}*{length}"
    return unit


def _readings(number: str, decimal: str) -> tuple[float, float]:
    """The smaller and the larger value that the digits can mean; mostly the same."""
    match = NUMBER.fullmatch(number)
    values = []
    if match:
        sign, digits, exponent = match.groups()
        for point, groups in ((".", ", '"), (",", ". '")):
            parts = re.fullmatch(
                rf"(\d*|[1-9]\d{{0,2}}([{groups}])\d{{3}}(?:\2\d{{3}})*)(?:[{point}](\d*))?", digits
            )
            if parts:
                whole = re.sub(r"\D", "", parts[1])
                values.append((point, float(f"{sign}0{whole}.{parts[3] or 0}{exponent}")))
    if not values or not all(math.isfinite(value) for _, value in values):
        raise InputError(Message("{} is not a number", Verbatim(number)))
    kept = [value for point, value in values if point == decimal] or [value for _, value in values]
    return min(kept, key=abs), max(kept, key=abs)


@lru_cache(maxsize=1024)
def _unit(text: str) -> Any:
    registry = _registry()
    rest = re.sub(r"^1 ?/", "/", tidy(text).replace("°", "deg").replace(" per ", "/")).removesuffix(".")
    rest = re.sub("%|^per cent$", "percent", rest)
    rest = re.sub(r"^kg(?=c?m)", "kg*", rest)  # in kgm², the exponent is the metre's alone
    result = registry.Quantity(1.0)
    for _ in range(MOST_FACTORS):
        if not rest:
            break
        match = FACTOR.match(rest)
        if match and match[2].lower() in ("ton", "tons", "to"):
            raise InputError(
                Message("{} is ambiguous; write t (1000 kg) or short_ton (2000 lb)", Verbatim(match[2]))
            )
        if not match or not registry.parse_unit_name(match[2]):
            raise InputError(Message("the unit {} is unknown", Verbatim(text)))
        power = int(match[3] or 1) * (-1 if match[1] == "/" else 1)
        result = result * registry.Quantity(1.0, registry.get_name(match[2])) ** power
        rest = rest[match.end() :]
    if rest:
        raise InputError(Message("the unit {} is unknown", Verbatim(text)))
    return result


@cache
def _registry() -> Any:
    import pint  # slow to import, and `hoist fit` or `--help` never need it

    return pint.UnitRegistry(DEFINITIONS.splitlines())
