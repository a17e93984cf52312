"""Kinds of quantity: the unit that each has inside the program, and the one it is shown in.

Inside, everything is a plain float in N, mm, s and rad; only masses are in kg. A formula annotates its
arguments and its result with these names, and that is where the record of a calculation gets its units.
"""

import math
from dataclasses import dataclass
from typing import Annotated, Any, TypeAlias

from hoist.provenance import constant

# A float or a numpy array. A type checker cannot follow broadcasting over mixed arguments.
Floats: TypeAlias = Any

GRAVITY = constant(9.81)  # m/s², so that kg times GRAVITY is N
MINUTE = 60.0
HOUR = 3600.0


@dataclass(frozen=True)
class Unit:
    """A quantity's two units: it is calculated in `inner`, and multiplied by `factor` to be `shown`."""

    inner: str
    shown: str
    factor: float = 1.0


def plain(unit: str) -> Unit:
    """A unit that is shown as it is calculated."""
    return Unit(unit, unit)


def unit_of(kind: object) -> Unit:
    """The unit of a kind of quantity, such as `Length` or `Torque`."""
    for extra in getattr(kind, "__metadata__", ()):
        if isinstance(extra, Unit):
            return extra
    raise TypeError(f"{kind!r} is not a kind of quantity")


Number = Annotated[Floats, plain("")]
Percent = Annotated[Floats, Unit("", "%", 100.0)]
Angle = Annotated[Floats, Unit("rad", "deg", 180 / math.pi)]
Length = Annotated[Floats, plain("mm")]
Microns = Annotated[Floats, plain("µm")]  # roughness and deviations, as the standards' formulas take them
Area = Annotated[Floats, plain("mm²")]
Volume = Annotated[Floats, plain("mm³")]
SecondMoment = Annotated[Floats, plain("mm⁴")]  # of area
Force = Annotated[Floats, plain("N")]
Stress = Annotated[Floats, plain("N/mm²")]
Torque = Annotated[Floats, Unit("N·mm", "N·m", 1e-3)]  # bending moments too
Power = Annotated[Floats, Unit("N·mm/s", "kW", 1e-6)]
Speed = Annotated[Floats, Unit("1/s", "1/min", MINUTE)]  # revolutions, not radians
Velocity = Annotated[Floats, Unit("mm/s", "m/min", 0.06)]
Time = Annotated[Floats, plain("s")]
Duration = Annotated[Floats, Unit("s", "h", 1 / HOUR)]
Celsius = Annotated[Floats, plain("°C")]
Expansion = Annotated[Floats, Unit("1/K", "10⁻⁶/K", 1e6)]
Mass = Annotated[Floats, plain("kg")]
Inertia = Annotated[Floats, plain("kg·m²")]
PerHour = Annotated[Floats, plain("1/h")]
