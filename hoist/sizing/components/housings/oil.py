"""The oil bath of a gearbox: grade, quantity, rubbing speeds and temperature."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from hoist.elements import oil
from hoist.elements.gears.kinds import SurfaceSpeed, Viscosity
from hoist.kinds import HOUR, Area, Celsius, Length, Number
from hoist.ledger import SILENT, Ledger, Remedy
from hoist.provenance import constant, scalar
from hoist.shapes import belts
from hoist.shapes.belts import Circle
from hoist.shapes.casings import OilBath
from hoist.sizing.components.service import SLOWER_MOTOR
from hoist.sizing.components.shafts.records import ShaftSet
from hoist.sizing.drive.gearing import GearTask
from hoist.sizing.tools.series import round_up
from hoist.stated import derived, dimension
from hoist.tables.seals import Seal

GRADES = (220, 320, 460)  # ISO VG: the teeth are rated with the first, and a thicker one starts badly cold
LEAST_DIP = 2.25  # modules: a whole tooth
FASTEST_DIP = constant(12.5)  # m/s; beyond it the teeth fling the oil off
AIR, HOTTEST_SUMP = constant(25.0), constant(95.0)  # °C, the reference conditions of ISO/TR 14179-1
HEAT_TRANSFER = constant(15.0)  # W/(m²·K), in still air
FIN_EFFICIENCY = constant(0.5)  # the usual allowance for cast fins
SINGLE_SHIFT_LIFE = 20_000 * HOUR  # ten years
LEAST_RUNNING_SHARE = 0.4


@dataclass(frozen=True)
class Dipping:
    """A gear that dips into the oil bath and so lubricates its mesh."""

    stage: int  # from 0
    z: float  # of its axis
    tip_diameter: float
    width: float
    module: float
    speed: float

    @property
    def wanted_level(self) -> float:
        """The oil level at which the gear dips by 1.5 tooth heights, and by at least 10 mm."""
        return self.z - self.tip_diameter / 2 + max(1.5 * LEAST_DIP * self.module, 10)


def dipping_wheels(sets: Sequence[ShaftSet]) -> list[Dipping]:
    return [
        Dipping(g.stage, 0.0, g.tip_diameter, g.teeth.width, g.teeth.module, laid.task.speed)
        for laid in sets
        for g in laid.task.gears
        if g.role == "wheel"
    ]


def size_oil_bath(
    ledger: Ledger,
    gears: Sequence[Dipping],
    level: float,
    outline: Sequence[Circle],
    width: float,
    tag: str = "",
    too_fast: str = SLOWER_MOTOR,
) -> OilBath:
    """Check the splash lubrication, and choose the oil. `outline` and `width` are the housing's inside."""
    scope = ledger.scope(f"oil{tag}")
    scope.put("level", level, Length, "z_oil", "chosen", "every mesh is wetted; Z from the output's axis")
    speeds, displaced = [], 0.0
    for gear in gears:
        stage = ledger.train_scope(f"stage{gear.stage + 1}")
        radius, source = gear.tip_diameter / 2, "splash lubrication"
        hint = "the sight glass finds no room at a level that wets this stage; give it a larger wheel"
        stage.mended_by(Remedy.LARGER_HOUSING).at_least(
            "oil_dip", level - gear.z + radius, LEAST_DIP * gear.module, source, Length, hint, "form"
        )
        speeds.append(stage.calc("tip_speed", oil.surface_speed, gear.tip_diameter, gear.speed))
        stage.at_most(
            "oil_speed",
            speeds[-1],
            FASTEST_DIP,
            source,
            SurfaceSpeed,
            too_fast,
            "form",
        )
        displaced += gear.width * SILENT.calc("", oil.dipped_area, radius, gear.z - level)

    wanted = scope.calc("wanted_viscosity", oil.wanted_viscosity, max(speeds), min(speeds))
    grade = min(GRADES, key=lambda each: abs(math.log(each / wanted)))
    scope.put("grade", grade, Viscosity, "VG", "chosen", "the nearest of 220, 320 and 460")
    litres = oil_litres(scope, belts.area(outline, below=level), width, displaced, "the gears as full discs")
    ledger.assume("The teeth are rated with ISO VG 220, the thinnest oil that is ever chosen.")
    ledger.unconfirmed("The rule for the oil's viscosity, and the speed limits of splash and seals.")
    return OilBath(level, grade, litres)


def oil_litres(ledger: Ledger, section: float, width: float, displaced: float, by: str) -> float:
    """The oil that fills this `section` and `width`, less the volume `displaced` `by` the parts in it."""
    section = ledger.put("section", section, Area, "A", "solved", "the housing's outline")
    displaced = ledger.put("displaced", displaced, oil.Litres, "V_gears", "solved", by)
    return round_up(
        ledger.calc("quantity", oil.quantity, section, dimension("inside_width", width), displaced) * 1e-6,
        0.05,
    )


def check_seal(ledger: Ledger, seal: Seal, speed: float, too_fast: str = SLOWER_MOTOR) -> None:
    rubbing = ledger.calc("rubbing_speed", oil.surface_speed, seal.shaft, speed)
    allowed = ledger.calc("allowed_speed", oil.allowed_seal_speed, seal.shaft)
    ledger.mended_by(Remedy.SLOWER_SHAFT).at_most(
        "speed",
        rubbing,
        allowed,
        "NBR lip",
        SurfaceSpeed,
        too_fast,
    )
    if seal.unconfirmed:
        ledger.unconfirmed("Outside diameters, oversizes and widths of the shaft seals.")


class Sump(NamedTuple):
    """The dimensions of a housing that count for its cooling. Outline and width are those of its inside."""

    outline: Sequence[Circle]
    width: float
    wall: float
    fins: float = 0.0  # area


def check_sump(
    ledger: Ledger, task: GearTask, loss: float, sump: Sump, tag: str = "", steady: float = 0.0
) -> float:
    """The steady temperature of the oil, from the power lost at the rated load.

    `steady` is the share of the loss that does not follow the load.
    """
    scope = ledger.scope(f"oil{tag}")
    area = cooling_area(scope, sump)
    mean, share = record_duty(scope, task, steady)
    heat = AIR, loss, mean, share, HEAT_TRANSFER, area
    temperature: float = scope.calc("temperature", oil.sump_temperature, *heat)
    hint = "the housing cannot shed its heat: lower the speed or the duty, or plan an oil cooler"
    scope.at_most("sump", temperature, HOTTEST_SUMP, "the life of oil and seals", Celsius, hint)
    ledger.assume(
        "The sump is in a steady state in still air of {:g} °C, with {:g} W/(m²·K). Lowering loses as much "
        "as lifting. Spur gears' churning is left out, as is what ribs and feet shed.",
        AIR,
        HEAT_TRANSFER,
    )
    return temperature


def cooling_area(scope: Ledger, sump: Sump) -> float:
    outline, width, wall, fins = sump
    source = "the housing's outline"
    area = scope.calc(
        "cooling_area",
        oil.cooling_area,
        scope.put("side_area", belts.area(outline, wall), Area, "A_side", "solved", source),
        scope.put("perimeter", belts.perimeter(outline, wall), Length, "U", "solved", source),
        derived(
            "outside_width", "b_i + 2 * s", b_i=dimension("inside_width", width), s=dimension("wall", wall)
        ),
    )
    if fins:
        fins = scope.put("fin_area", fins, Area, "A_fins", "solved", "the fins' flanks")
        area = scope.calc("finned_area", oil.finned_area, area, fins, FIN_EFFICIENCY)
        scope.unconfirmed("That cooling fins count with {:g} of their area.", FIN_EFFICIENCY)
    return scalar(area)


def record_duty(ledger: Ledger, task: GearTask, steady: float = 0.0) -> tuple[float, float]:
    """Record and return the mean power loss over that at rated load, and the share of the time running."""
    mean = steady + (1 - steady) * sum(time * load for time, load in task.duty.spectrum)
    share = min(max(task.duty.life / SINGLE_SHIFT_LIFE, LEAST_RUNNING_SHARE), 1.0)
    source = "life over 20 000 h, from 0.4 to 1"
    if task.duty.running_share > share:
        share, source = task.duty.running_share, "the duty"
    return (
        ledger.put("mean_load", mean, Number, "k_load", "solved", "load spectrum, with idle losses in full"),
        ledger.put("running_share", share, Number, "k_run", "chosen", source),
    )
