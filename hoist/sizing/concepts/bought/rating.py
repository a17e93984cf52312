"""Sets the hoist's loads against a gear unit's ratings."""

from typing import NamedTuple

from hoist.elements import gear_unit as formulas
from hoist.elements.steelwork import EXCEPTIONAL_SAFETY, REGULAR_SAFETY
from hoist.kinds import MINUTE, Force, Length, Mass, Number, Speed, Torque
from hoist.ledger import Ledger, Origin
from hoist.message import Message
from hoist.provenance import recorded_as
from hoist.sizing.components.service import Service
from hoist.sizing.concepts.bought.service_factor import find_service_factor
from hoist.sizing.drive.torques import Drive
from hoist.sizing.frame.drum_layout import Rider
from hoist.sizing.tools.record import put_size
from hoist.spec.gearbox import GearboxSpec
from hoist.tables.gear_units import CATALOGUE, EMERGENCY, PEAK, GearUnit

# Where a unit does not state them: the lowest speed at which makers rate, and four poles on 60 Hz.
USUAL_SPEED, USUAL_MAX_SPEED = 1400 / MINUTE, 1800 / MINUTE
IDLE_OVER_RATED = 1.08  # a unit that is rated at a motor's speed also takes that motor idling
USUAL = "usual for gear units"
STRONGER = "take a stronger gear unit, or use more falls (up to 12)"
GENTLER = "take a stronger gear unit, or a motor no stronger than needed"


class Demand(NamedTuple):
    """The loads on a gear unit with the rated load on the hook. The factors are multiples of its torque."""

    torque: float
    speed: float  # at the input
    idle_speed: float  # there, with the empty hook: about the mean of lifting and lowering
    service_factor: float
    peak_factor: float
    stop_factor: float
    rider: Rider

    @classmethod
    def of(cls, ledger: Ledger, service: Service, drive: Drive, rider: Rider) -> "Demand":
        """The ledger gets the service factor."""
        speeds, task = (drive.speed, drive.braking.load.field_speed), service.task
        factors = find_service_factor(ledger, task, drive), service.peak_factor, service.stop_factor
        return cls(task.rope_drive.drum_torque, *speeds, *factors, rider)


def _speeds(unit: GearUnit) -> tuple[float, float]:
    """The input speed of the ratings, and the highest one."""
    rated = unit.speed or USUAL_SPEED
    return rated, unit.max_speed or max(USUAL_MAX_SPEED, IDLE_OVER_RATED * rated)


def record_unit(ledger: Ledger, unit: GearUnit, asked: GearboxSpec) -> None:
    """Record the unit's data with their source."""
    origin: Origin = "given" if asked.rated_torque else "table"
    source = "spec" if asked.rated_torque else unit.own.source if unit.own else CATALOGUE
    if unit.name:
        ledger.put("designation", unit.name, Number, "", origin, source)
    for key, value, kind, symbol in (
        ("ratio", unit.ratio, Number, "i"),
        ("rated_torque", unit.torque, Torque, "T_N"),
        ("rated_overhung_load", unit.overhung_load, Force, "F_Ra"),
        ("bore", unit.bore, Length, "d"),
        ("mass", unit.mass, Mass, "m"),
    ):
        ledger.put(key, value, kind, symbol, origin, source)
    put_size(ledger, "kind", unit.kind, Number, "", asked.kind, "the row's, or else parallel-shaft")
    rated, highest = _speeds(unit)
    if unit.speed:
        ledger.put("rated_speed", rated, Speed, "n_N", origin, source)
    else:
        ledger.put("rated_speed", rated, Speed, "n_N", "chosen", USUAL)
    if unit.max_speed and not asked.max_speed:
        ledger.put("max_speed", highest, Speed, "n_max", origin, source)
    else:
        put_size(ledger, "max_speed", highest, Speed, "n_max", asked.max_speed, USUAL)
    if source == CATALOGUE:
        ledger.unconfirmed("The gear unit's ratings, which are second hand. Have its maker confirm them.")


def prove_rating(ledger: Ledger, unit: GearUnit, demand: Demand) -> None:
    torque, rider, (rated_speed, highest) = demand.torque, demand.rider, _speeds(unit)
    unit_torque = recorded_as("rated_torque", unit.torque)
    hint = "choose more motor.poles or a smaller ratio, or give the gearbox.max_speed that the maker allows"
    ledger.at_most("input_speed", demand.idle_speed, highest, "the unit's highest speed", Speed, hint, "form")

    speeds = recorded_as("rated_speed", rated_speed), demand.speed
    rated = ledger.calc("allowed_torque", formulas.torque_at_speed, unit_torque, *speeds)
    needed = ledger.calc("required_torque", formulas.required_torque, demand.service_factor, torque)
    ledger.at_most("torque", needed, rated, formulas.SELECTION, Torque, STRONGER)

    peak = ledger.calc("allowed_peak", formulas.allowed_peak, PEAK, unit_torque)
    # The drive's peak is no less than a share of the stall's torque, so its check covers the stall.
    stall = ledger.calc("allowed_stall", formulas.allowed_stall, peak, REGULAR_SAFETY, EXCEPTIONAL_SAFETY)
    stop = ledger.calc("allowed_emergency", formulas.allowed_peak, EMERGENCY, unit_torque)
    for key, factor, allowed, hint in (
        ("peak_torque", demand.peak_factor, peak, GENTLER),
        ("emergency_torque", demand.stop_factor, stop, "take a stronger gear unit, or a weaker brake"),
    ):
        acting = ledger.calc(key, formulas.raised_torque, factor, torque)
        ledger.at_most(
            key, acting, allowed, Message("{:.3g} × the rated torque", allowed / unit.torque), Torque, hint
        )

    on_shaft = (
        rider.force,
        rider.moment,
        recorded_as("hub_length", rider.hub_length),
        recorded_as("bore", rider.bore),
    )
    load = ledger.calc("overhung_load", formulas.overhung_load, demand.service_factor, *on_shaft)
    allowed = ledger.calc(
        "allowed_overhung_load",
        formulas.overhung_load_at_speed,
        recorded_as("rated_overhung_load", unit.overhung_load),
        *speeds,
    )
    ledger.at_most("overhung_load", load, allowed, formulas.SELECTION, Force, STRONGER)
    ledger.unconfirmed(
        "That the gear unit bears {:g} times its rated torque in a start, {:g} in an emergency stop, "
        "and {:.3g} once when the motor stalls.",
        *(PEAK, EMERGENCY, stall / unit.torque),
    )
    ledger.assume("The gear unit's ratings cover its hollow shaft, its lug and the motor's flange.")
    ledger.not_checked("The gear unit's thermal rating.")
