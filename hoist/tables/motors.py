"""Squirrel-cage motors for 50 and 60 Hz, in IEC frames with a B5 flange."""

import math
import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cache

import numpy as np

from hoist.errors import InputError
from hoist.kinds import MINUTE
from hoist.message import Message, Verbatim, joined
from hoist.provenance import recorded_as
from hoist.tables import Listing, record_of, rows
from hoist.tables.supply import USUAL_SUPPLY, Supply

POLES = (2, 4, 6, 8)
USUAL_POLES = POLES[1:]  # two are taken only on request
# Rows: largest shaft height, safe speed in 1/min with two poles, four, and more. No source confirms them.
SAFE_SPEEDS = (
    (112, 5200, 3600, 2400), (180, 4500, 2700, 2400), (200, 4500, 2300, 1800), (math.inf, 3600, 2300, 1800),
)  # fmt: skip
# The least efficiency of class IE3 at these powers in kW, by poles. Siemens D 81.1 confirms those
# for two and four poles from 0.37 kW; no source confirms the others.
EFFICIENCY_POWERS = (0.18, 0.37, 0.75, 2.2, 5.5, 15, 37, 90, 200)
EFFICIENCIES = {
    2: (0.659, 0.738, 0.807, 0.859, 0.892, 0.919, 0.937, 0.950, 0.958),
    4: (0.699, 0.773, 0.825, 0.867, 0.896, 0.921, 0.939, 0.952, 0.960),
    6: (0.639, 0.735, 0.789, 0.843, 0.880, 0.912, 0.933, 0.949, 0.958),
    8: (0.587, 0.693, 0.750, 0.819, 0.862, 0.896, 0.918, 0.934, 0.946),
}
# Usual power factors at the same powers. They are our estimates: makers differ by 0.1 and more.
POWER_FACTORS = {
    2: (0.76, 0.78, 0.81, 0.85, 0.87, 0.88, 0.88, 0.89, 0.90),
    4: (0.67, 0.71, 0.75, 0.79, 0.82, 0.83, 0.85, 0.86, 0.87),
    6: (0.64, 0.67, 0.69, 0.72, 0.76, 0.80, 0.83, 0.84, 0.85),
    8: (0.59, 0.61, 0.63, 0.68, 0.72, 0.76, 0.79, 0.81, 0.81),
}
# The power in duty S3 over that in S1, by the cyclic duration factor: SEW's motor catalogue 26859750.
S3_POWERS = {0.15: 1.4, 0.25: 1.3, 0.4: 1.15, 0.6: 1.1}
KILOWATT = 1e6  # N·mm/s


@dataclass(frozen=True)
class Frame:
    """An IEC motor frame's dimensions, in mm. The shaft's shoulder is level with the flange face."""

    name: str
    height: float  # shaft height of this size when it is foot-mounted (B3)
    shaft_diameter: float
    shaft_length: float
    bolt_circle: float
    spigot: float
    spigot_depth: float
    flange_diameter: float
    flange_thickness: float
    hole_diameter: float
    hole_count: int
    screw: float  # nominal thread
    body_diameter: float
    length: float  # from the flange face to the fan cowl's end
    terminal_box: float  # its top, from the axis
    key_length: float
    unconfirmed: tuple[str, ...] = ()

    @property
    def hole_angles(self) -> tuple[float, ...]:
        """The angles of the flange holes, in rad from +x. The terminal box, on +y, lies between two."""
        return tuple((2 * i + 1) * math.pi / self.hole_count for i in range(self.hole_count))

    @property
    def nut_room(self) -> float:
        """Free length behind the flange at each hole: for washer, nut and the screw's end."""
        return 3 * self.screw

    @property
    def terminal_box_width(self) -> float:
        """The width of the terminal box, by a usual proportion; makers differ."""
        return self.body_diameter / 2


@dataclass(frozen=True)
class Intermittent:
    """A motor's rating for duty S3."""

    share: float  # the cyclic duration factor
    gain: float  # the rated torque over that in continuous duty
    listed: "Motor"  # the row of the table, which is for continuous duty


@dataclass(frozen=True)
class Motor:
    """A motor's rated values, in N·mm/s, 1/s, kg and kg·m². The factors are multiples of the rated torque."""

    power: float
    poles: int
    speed: float
    frame: Frame
    mass: float
    inertia: float
    starting_factor: float
    breakdown_factor: float
    unconfirmed: tuple[str, ...] = ()
    own: Listing | None = None
    supply: Supply = USUAL_SUPPLY
    intermittent: Intermittent | None = None
    inverter_fed: bool = False
    forced_fan: bool = False
    encoder: bool = False
    doubtful_inertia: float = 0.0  # how much lighter than its estimate the rotor may be
    sure_starting_share: float = 1.0  # of an estimated starting torque

    @property
    def synchronous_speed(self) -> float:
        return recorded_as("motor.synchronous_speed", 2 * self.supply.frequency / self.poles)

    @property
    def least_inertia(self) -> float:
        """The rotor's inertia, or the low bound of an estimated one."""
        return self.inertia - self.doubtful_inertia

    @property
    def continuous_torque(self) -> float:
        """The torque that the motor can give all the time at its rated speed."""
        return self.torque / (self.intermittent.gain if self.intermittent else 1.0)

    @property
    def torque(self) -> float:
        """The rated torque, in N·mm."""
        return recorded_as("motor.rated_torque", self.power / (2 * math.pi * self.speed))

    @property
    def designation(self) -> str:
        """The text to order the motor by, with the values that the calculation relies on."""
        duty = Verbatim(f"S3-{100 * self.intermittent.share:g} %" if self.intermittent else "S1")
        rating = Message(
            "IEC {} B5, {:g} kW {}, {} poles, {}, {:.0f} 1/min",
            *(self.frame.name, self.power / KILOWATT, duty, self.poles),
            *(self.supply.designation, self.speed * MINUTE),
        )
        torques = Message(
            "starting torque {:.3g} and breakdown torque {:.3g} × rated, rotor {:.3g} kg·m²",
            *(self.starting_factor, self.breakdown_factor, self.inertia),
        )
        extras = joined(
            Message("for inverter duty, class F, with thermistors") if self.inverter_fed else "",
            Message("with forced fan") if self.forced_fan else "",
            Message("with incremental encoder") if self.encoder else "",
        )
        return joined(self.own.label if self.own else "", rating, torques, extras, by="; ")

    @property
    def efficiency(self) -> float:
        """The motor's efficiency at rated power. No check depends on it."""
        return round(self._usual(EFFICIENCIES), 3)

    @property
    def power_factor(self) -> float:
        """An estimate of cos φ at rated power. No check depends on it."""
        return round(self._usual(POWER_FACTORS), 2)

    def _usual(self, table: Mapping[int, Sequence[float]]) -> float:
        return float(np.interp(np.log(self.power / KILOWATT), np.log(EFFICIENCY_POWERS), table[self.poles]))

    @property
    def safe_speed(self) -> float:
        height = int(re.split(r"\D", self.frame.name)[0])
        two, four, more = next(speeds for highest, *speeds in SAFE_SPEEDS if height <= highest)
        return {2: two, 4: four}.get(self.poles, more) / 60


FRAMES = tuple(record_of(Frame, row) for row in rows("motor_frames"))


def frame(name: str) -> Frame:
    """The IEC motor frame of this name.

    >>> frame("132M").shaft_diameter
    38.0
    """
    for row in FRAMES:
        if row.name == name:
            return row
    raise InputError(f"there is no motor frame {name!r}; the frames are {', '.join(f.name for f in FRAMES)}")


def _motor(row: dict[str, str], supply: Supply) -> Motor:
    """On 60 Hz a motor keeps its slip in 1/min, and its torque factors."""
    faster = 2 * MINUTE * (supply.frequency - USUAL_SUPPLY.frequency) / int(row["poles"])
    power = round(float(row["power_60" if faster else "power"]) * KILOWATT, 3)
    speed = (float(row["speed"]) + faster) / MINUTE
    return record_of(Motor, row, power=power, speed=speed, frame=frame(row["frame"]), supply=supply)


@cache
def motors(poles: int, supply: Supply = USUAL_SUPPLY) -> tuple[Motor, ...]:
    """The motors with this number of poles, by ascending power."""
    if poles not in POLES:
        raise InputError(f"there are no motors with {poles} poles; the table has 2, 4, 6 and 8")
    return tuple(_motor(row, supply) for row in rows("motors") if int(row["poles"]) == poles)
