"""The kind and the symbol of each value of a drive, and how it is recorded."""

from hoist.kinds import Angle, Force, Length, Number, Power, Speed, Time, Torque, Velocity, unit_of
from hoist.ledger import Ledger
from hoist.message import Message, joined
from hoist.solving.drive.network import Derivation
from hoist.solving.symbols import calc_as

QUANTITIES: dict[str, tuple[object, str]] = {
    "speed": (Speed, "n"),
    "torque": (Torque, "T"),
    "power": (Power, "P"),
    "input_power": (Power, "P_el"),
    "drum_power": (Power, "P_D"),
    "referred_speed": (Speed, "n_red"),
    "referred_torque": (Torque, "T_red"),
    "ratio": (Number, "i"),
    "ratio_so_far": (Number, "i"),
    "efficiency": (Number, "η"),
    "efficiency_so_far": (Number, "η"),
    "train_efficiency": (Number, "η_G"),
    "diameter": (Length, "D"),
    "force": (Force, "F"),
    "velocity": (Velocity, "v"),
    "stroke": (Length, "s"),
    "time": (Time, "t"),
    "weight": (Force, "G"),
    "slope": (Angle, "α"),
    "driving_teeth": (Number, "z_1"),
    "driven_teeth": (Number, "z_2"),
    "sun_teeth": (Number, "z_1"),
    "ring_teeth": (Number, "z_3"),
    "driving_diameter": (Length, "d_1"),
    "driven_diameter": (Length, "d_2"),
    "lead_angle": (Angle, "γ_m"),
    "friction": (Number, "μ"),
}
REQUIRED, ASKED_PREFIX = "required_", "asked_"


def kind_of(key: str) -> object:
    return _quantity(key)[0]


def shown(key: str, value: float) -> str:
    """Format a drive's value for a message, in the unit shown to users."""
    unit = unit_of(kind_of(key))
    return joined(Message("{:.5g}", value * unit.factor), unit.shown, by=" ")


def record(ledger: Ledger, sheet: Derivation, key: str, prefix: str = "") -> None:
    """Record one value of a solved drive, unless it is recorded. `prefix` goes before its key's last part."""
    name = key.replace(".", f".{prefix}")
    if ledger.prefix + name in ledger.steps:
        return
    kind, symbol = kind_of(key), _symbol(key)
    if given := sheet.givens.get(key):
        ledger.put(name, given.value, kind, symbol, given.origin, given.source)
    else:
        found = sheet.taken[key]
        calc_as(ledger, name, symbol, found.function, *(sheet.values[each] for each in found.inputs))


def _quantity(key: str) -> tuple[object, str]:
    return QUANTITIES[key.partition(".")[2].removeprefix(REQUIRED)]


def _symbol(key: str) -> str:
    scope, _, name = key.partition(".")
    symbol = _quantity(key)[1]
    if name.startswith(REQUIRED):
        return f"{symbol},req" if "_" in symbol else f"{symbol}_req"
    if scope.startswith("shaft"):
        return f"{symbol}{',' if '_' in symbol else '_'}{scope.removeprefix('shaft')}"
    if scope == "output" and name in ("speed", "torque", "power"):
        return f"{symbol}_L"
    index = {"motor": "M", "drive": "tot"}.get(scope)
    return f"{symbol}_{index}" if index and "_" not in symbol else symbol
