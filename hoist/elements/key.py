"""Flank pressure of round-ended parallel keys under a torque of one direction, after DIN 6892 method C."""

from bisect import bisect_left
from typing import NamedTuple

from hoist.errors import InputError
from hoist.formula import formula
from hoist.kinds import Length, Number, Stress, Torque
from hoist.ledger import SILENT, Ledger
from hoist.maths import minimum
from hoist.provenance import magnitude
from hoist.stated import dimension, solved
from hoist.tables.keys import KeySize, key_for

SOURCE = "DIN 6892, method C"

KEY_YIELD = 410.0  # bright steel C45+C in the thickness of the largest keys, 16 to 40 mm; thinner is stronger
LOAD_SHARE = {1: 1.0, 2: 0.75}  # φ by the number of keys: two never bear evenly
# f_L. Up to 1.5 is quoted for a few peaks; a hoist's starts and stops are many. Brittle parts have 1.
DUCTILE_PEAK_FACTOR = 1.3
HINT = "use a longer key, two keys, a thicker shaft or a stronger hub"


@formula("l_tr", SOURCE)
def bearing_length(l: Length, b: Length, d: Length) -> Length:
    """Length of a parallel key that carries the torque.

    The round ends carry nothing, and beyond 1.3 d the shaft's twist unloads the far end.
    """
    return minimum(l - b, 1.3 * d)


@formula("p", SOURCE)
def flank_pressure(
    T: Torque, d: Length, h: Length, t_1: Length, l_tr: Length, i: Number, phi: Number
) -> Stress:
    """Pressure on the key's flank in the hub."""
    return 2 * T / (d * (h - t_1) * l_tr * i * phi)


@formula("p_zul", SOURCE)
def allowed_pressure(R_e: Stress) -> Stress:
    """Permissible flank pressure."""
    return 0.9 * R_e


@formula("p_max,zul", SOURCE)
def allowed_peak_pressure(f_L: Number, p_zul: Stress) -> Stress:
    """Permissible flank pressure of a key under the peak torque."""
    return f_L * p_zul


@formula("f_W", "DIN 6892")
def reversal_factor(N_W: Number) -> Number:
    """Share of its capacity that a key keeps if its torque reverses N_W times."""
    return minimum(2 / N_W**0.1, 1)


@formula("h_tr", SOURCE)
def bearing_height(h: Length, t_1: Length) -> Length:
    """Height of a key's flank that stands out of the shaft."""
    return h - t_1


@formula("l_tr,min", "force over area")
def least_bearing_length(T: Torque, d: Length, h_tr: Length, p_zul: Stress, i: Number, phi: Number) -> Length:
    """Length of a key's flank at which the pressure just reaches the allowed one."""
    return 2 * T / (d * h_tr * p_zul * i * phi)


@formula("l_min", "geometry")
def least_length(l_trmin: Length, l_0: Length) -> Length:
    """Least overall length of a key, whose rounded ends add l_0 to the length that carries."""
    return l_trmin + l_0


@formula("l_tr", "geometry")
def straight_length(l: Length, l_0: Length) -> Length:
    """Length of a key's straight flank: its overall length less l_0 for the rounded ends."""
    return l - l_0


@formula("p", "force over area")
def mean_pressure(T: Torque, d: Length, h_tr: Length, l_tr: Length, i: Number, phi: Number) -> Stress:
    """Mean pressure on a key's flank that carries over the height h_tr and the length l_tr."""
    return 2 * T / (d * h_tr * l_tr * i * phi)


@formula("l_tr,max", SOURCE)
def longest_bearing_length(d: Length) -> Length:
    """Greatest length of a key that DIN 6892 counts as carrying: 1.3 shaft diameters."""
    return 1.3 * d


class KeyJoint(NamedTuple):
    diameter: float  # of the shaft
    key: KeySize
    length: float
    keys: int


def prove_key(
    ledger: Ledger,
    joint: KeyJoint,
    torque: float,
    peak_torque: float,
    yield_strength: float,
    ductile: bool = True,
) -> None:
    """Check a key's flank pressure at nominal and peak torque, for the weakest of shaft, hub and key."""
    ledger.put("designation", joint.key.designation(joint.length), Number, "", "table", "DIN 6885-1")
    loads = _pressures(ledger, joint, torque, peak_torque)
    limits = _limits(ledger, yield_strength, ductile)
    for name, pressure, limit in zip(("pressure", "peak_pressure"), loads, limits, strict=True):
        ledger.at_most(name, pressure, limit, SOURCE, Stress, HINT)
    ledger.assume("Keys carry the whole torque; friction in the seat is left out.")
    ledger.unconfirmed(
        "Keys: the factor of {:g} for peaks, the yield strength of C45+C ({:g} N/mm²), and the "
        "range of standard lengths.",
        DUCTILE_PEAK_FACTOR,
        KEY_YIELD,
    )


def least_key(
    diameter: float,
    torque: float,
    peak_torque: float,
    yield_strength: float,
    count: int,
    ductile: bool = True,
) -> float | None:
    """The shortest standard length of key that carries the torques, or None if none does."""
    key = key_for(diameter)
    allowed, allowed_peak = _limits(SILENT, yield_strength, ductile)

    def long_enough(length: float) -> bool:
        pressure, peak = _pressures(SILENT, KeyJoint(diameter, key, length, count), torque, peak_torque)
        return bool(pressure <= allowed and peak <= allowed_peak)

    lengths = key.lengths  # ascending, and the pressure never rises with the length
    first = bisect_left(lengths, True, key=long_enough)
    return lengths[first] if first < len(lengths) else None


def _pressures(ledger: Ledger, joint: KeyJoint, torque: float, peak_torque: float) -> tuple[float, float]:
    diameter, key, length, count = joint
    if count not in LOAD_SHARE:
        raise InputError(f"a hub has {count} keys; DIN 6892 covers 1 or 2")
    if not length > key.width:
        raise InputError(f"a key {length:g} mm long has no flank: it must exceed its width, {key.width:g} mm")
    diameter, length = dimension("shaft_diameter", diameter), dimension("length", length)
    count = ledger.put("count", count, Number, "i", "chosen", SOURCE)
    share = ledger.put("load_share", LOAD_SHARE[count], Number, "φ", "table", SOURCE)
    bearing = ledger.calc("bearing_length", bearing_length, length, key.width, diameter)
    flanks = (diameter, key.height, key.shaft_depth, bearing, count, share)
    return (
        ledger.calc("pressure", flank_pressure, magnitude(torque), *flanks),
        ledger.calc("peak_pressure", flank_pressure, magnitude(peak_torque), *flanks),
    )


def _limits(ledger: Ledger, yield_strength: float, ductile: bool) -> tuple[float, float]:
    allowed = ledger.calc(
        "allowed_pressure",
        allowed_pressure,
        solved("yield_strength", yield_strength, "the weakest of shaft, hub and key"),
    )
    factor = ledger.put(
        "peak_factor", DUCTILE_PEAK_FACTOR if ductile else 1.0, Number, "f_L", "chosen", SOURCE
    )
    return allowed, ledger.calc("allowed_peak_pressure", allowed_peak_pressure, factor, allowed)
