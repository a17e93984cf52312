"""The thermal rating of a gear unit that runs without a pause, and the oil cooler that it may need."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from hoist.elements import oil
from hoist.elements import transmission as formulas
from hoist.kinds import Celsius, Power
from hoist.ledger import Ledger
from hoist.message import Message, Verbatim
from hoist.provenance import NEUTRAL, constant, recorded_as, scalar, tabled
from hoist.shapes.casings import Housing
from hoist.shapes.pots import Pot
from hoist.sizing.components.housings.fins import fin_area
from hoist.sizing.components.housings.oil import AIR, HEAT_TRANSFER, HOTTEST_SUMP, Sump, cooling_area
from hoist.sizing.components.shafts.records import ShaftSet
from hoist.spec.transmission import COOLER, NATURAL, TransmissionSpec
from hoist.stated import derived, dimension, laid_out

COOLED_SUMP = constant(80.0)  # °C that a cooler is rated at, and chosen to keep
COOLERS = tuple(1e6 * kw for kw in (0.5, 1, 1.6, 2.5, 4, 6.3, 10, 16, 25, 40))  # the heat that they shed
WORTH_NO_COOLER = 1.5  # times the mass of a unit with its cooler, which needs power and care
WARM_VISCOSITY = {220: 33.0, 320: 43.0, 460: 56.0}  # mm²/s of mineral oil of each grade, at 80 °C


@dataclass(frozen=True)
class Cooler:
    """A bought oil-to-air cooler with its own pump. It draws from the drain and returns to the filler."""

    power: float  # the heat that it sheds at these temperatures
    oil: float = COOLED_SUMP
    air: float = AIR

    @property
    def mass(self) -> float:
        """An estimate: the pump with its motor, and a block that grows with the heat."""
        return 12 + 2.5e-6 * self.power


class Heat(NamedTuple):
    temperature: float  # of the oil
    excess: float  # the loss over what the housing sheds unaided
    cooler: Cooler | None


def rate_heat(
    ledger: Ledger,
    housing: Housing | Pot,
    sets: Sequence[ShaftSet],
    tag: str = "",
    *,
    asked: TransmissionSpec,
    cooling: str | None,
) -> Heat:
    """Check the oil's temperature in a box of spur gears, with the losses of load and churning."""
    first, last, scope = sets[0].task, sets[-1].task, ledger.scope(f"oil{tag}")
    loaded = scope.calc("load_loss", oil.loss, first.torque, first.speed, last.torque, last.speed)
    churned = scope.put(
        "churning_loss", _churning(ledger, housing, sets), Power, "P_GW", "solved", "all gears"
    )
    loss = ledger.calc(f"gearbox.loss{tag}", formulas.total_loss, loaded, churned)
    ledger.assume(
        "Gears churn oil of {:g} °C. That loss counts for the heat, and not in the torques.", COOLED_SUMP
    )
    ledger.unconfirmed("ISO/TR 14179-1: the coefficients of the churning loss.")
    return balance_heat(scope, housing, loss, churned, asked, cooling)


def balance_heat(
    scope: Ledger,
    housing: Housing | Pot,
    loss: float,
    idle: float,
    asked: TransmissionSpec,
    cooling: str | None,
) -> Heat:
    """Check the oil's steady temperature under this `loss`, of which `idle` does not follow the load.

    `cooling` is the one that the sizing tries. Without one, a cooler is added if it is needed.
    """
    fins = fin_area(housing) if isinstance(housing, Housing) else 0.0
    area = cooling_area(scope, Sump(housing.outline, housing.width, housing.wall, fins))
    shed = scope.calc("shed_heat", formulas.shed_heat, HEAT_TRANSFER, area, HOTTEST_SUMP, AIR)
    scope.calc(
        "thermal_rating",
        formulas.thermal_rating,
        asked.power,
        shed,
        idle,
        derived("load_dependent_loss", "P_V - P_0", P_V=loss, P_0=idle),
    )
    cooler = None
    if cooling == COOLER or (loss > shed and cooling != NATURAL):
        needed = loss - formulas.shed_heat(HEAT_TRANSFER, area, COOLED_SUMP, AIR)
        cooler = Cooler(next((each for each in COOLERS if each >= needed), COOLERS[-1]))
        rating = scope.put(
            "cooler_power", cooler.power, Power, "P_c", "chosen", "keeps the oil at 80 °C or less"
        )
        scope.unconfirmed("The mass of the oil cooler.")
        heat = (
            AIR,
            loss,
            HEAT_TRANSFER,
            area,
            rating,
            derived("cooler_span", "theta_c - theta_air", theta_c=cooler.oil, theta_air=cooler.air),
        )
        temperature = scope.calc("temperature", formulas.cooled_temperature, *heat)
    else:
        temperature = scope.calc(
            "temperature", oil.sump_temperature, AIR, loss, NEUTRAL, NEUTRAL, HEAT_TRANSFER, area
        )
    key = "transmission.speed" if idle > loss / 2 else "transmission.power"
    hint = Message("the housing cannot shed its heat: lower {}", Verbatim(key))
    if asked.cooling == NATURAL:
        hint = Message("{}, or leave out transmission.cooling", hint)
    scope.at_most("sump", temperature, HOTTEST_SUMP, "the life of oil and seals", Celsius, hint)
    scope.assume(
        "The sump is in a steady state in still air of {:g} °C, with {:g} W/(m²·K). What ribs, flanges and "
        "feet shed is left out.",
        *(AIR, HEAT_TRANSFER),
    )
    return Heat(scalar(temperature), loss / shed, cooler)


def _churning(ledger: Ledger, housing: Housing | Pot, sets: Sequence[ShaftSet]) -> float:
    bath, total = housing.fittings.oil, 0.0
    for laid in sets:
        for gear in (gear for gear in laid.task.gears if gear.tip_diameter / 2 > -bath.level):
            scope, teeth = ledger.train_scope(f"stage{gear.stage + 1}.{gear.role}_churning"), gear.teeth
            helix = recorded_as("helix_angle", abs(teeth.helix_angle))
            nu = tabled("viscosity at 80 °C", WARM_VISCOSITY[int(bath.grade)])
            dip = scope.calc(
                "dip_factor", formulas.dip_factor, laid_out("oil_level", bath.level), gear.tip_diameter
            )
            drag = scope.calc(
                "tooth_drag",
                formulas.tooth_drag,
                derived("transverse_module", "m_n / cos(beta)", m_n=teeth.module, beta=helix),
                helix,
            )
            sizes = laid.task.speed, gear.tip_diameter, dimension("face_width", teeth.width)
            total += scope.calc("loss", formulas.churning_loss, dip, nu, *sizes, drag)
    return total
