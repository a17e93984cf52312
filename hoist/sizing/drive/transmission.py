"""The task and the drive of a gear unit on its own, which its spec gives outright."""

import math
from dataclasses import dataclass

from hoist.elements import transmission as formulas
from hoist.kinds import Duration, Force, Number, PerHour, Power, Speed
from hoist.ledger import Ledger, Remedy
from hoist.provenance import NEUTRAL, recorded_as
from hoist.sizing.drive.gearing import GearDrive
from hoist.sizing.tools.aims import AIMS, Aim
from hoist.sizing.tools.record import put_size
from hoist.spec import UnitSpec
from hoist.spec.transmission import TransmissionSpec
from hoist.tables.drive_groups import Spectrum

RATIO_TOLERANCE = 0.03  # usual between a gear unit's nominal ratio and its exact one
HOISTS_WEAR = 0.16  # of the peak torque: the steady one that wears flanks as a usual hoist's short life does


@dataclass(frozen=True)
class SteadyUsage:
    """Running without a pause, at the nominal power."""

    life: float
    starts_per_hour: float
    spectrum: Spectrum = ((1.0, 1.0),)
    cubic_mean: float = NEUTRAL
    running_share: float = 1.0


@dataclass(frozen=True)
class UnitTask:
    """The `GearTask` of a gear unit on its own."""

    spec: UnitSpec
    blend: Aim | None = None  # in place of the spec's objective
    outer_shafts = 0
    loose_ratio = True

    @property
    def aim(self) -> Aim:
        return self.blend or AIMS[self.spec.gearbox.objective]

    @property
    def duty(self) -> SteadyUsage:
        return SteadyUsage(self.spec.transmission.life, self.spec.transmission.starts_per_hour)

    @property
    def gear_growth(self) -> float:
        asked = self.spec.transmission
        return max(math.cbrt(asked.application_factor / asked.peak / HOISTS_WEAR), 1.0)

    @property
    def reversing(self) -> bool:
        return self.spec.transmission.reversing

    @property
    def output_speed(self) -> float:
        return self.spec.transmission.speed / self.spec.transmission.wanted_ratio

    @property
    def output_torque(self) -> float:
        return float(formulas.shaft_torque(self.spec.transmission.power, self.output_speed))


def record_task(ledger: Ledger, asked: TransmissionSpec) -> None:
    """Record what the spec asks, and how it is understood."""
    scope = ledger.scope("transmission")
    for key, value, kind, symbol in (
        ("power", asked.power, Power, "P"),
        ("speed", asked.speed, Speed, "n_1"),
        ("life", asked.life, Duration, "L_h"),
        ("starts_per_hour", asked.starts_per_hour, PerHour, "z"),
        ("application_factor", asked.application_factor, Number, "K_A"),
        ("peak_factor", asked.peak, Number, "f_max"),
        ("overhung_load", asked.overhung_load or 0.0, Force, "F_R"),
    ):
        put_size(scope, key, value, kind, symbol, key in asked.model_fields_set or None, "default")
    if asked.output_speed:
        wanted = scope.put("output_speed", asked.output_speed, Speed, "n_2", "given", "spec")
        scope.calc("ratio", formulas.speed_ratio, asked.speed, wanted)
    else:
        scope.put("ratio", asked.wanted_ratio, Number, "i", "given", "spec")
    scope.calc("torque", formulas.shaft_torque, asked.power, asked.speed)
    ledger.assume(
        "The unit runs at the nominal power for its whole life, level on rigid ground. The application "
        "factor counts for the fatigue of gears, shafts, keys and housing; the bearings' life is that at "
        "the nominal load. An overhung load rises with the torque."
    )
    ledger.assume(
        "The housing is proven with the safeties of FEM 1.001: those of case I on the load times the "
        "application factor, and those of case III on the peak."
    )


def drive_unit(ledger: Ledger, task: UnitTask, efficiency: float, ratio: float | None) -> GearDrive:
    """The drive of gears with this efficiency and ratio, which is checked. Without one, take the wanted."""
    asked = task.spec.transmission
    torque = recorded_as("transmission.torque", float(formulas.shaft_torque(asked.power, asked.speed)))
    if ratio:
        miss = ledger.calc(
            "gearbox.ratio_deviation",
            formulas.deviation,
            ratio,
            recorded_as("transmission.ratio", asked.wanted_ratio),
        )
        hint = "the teeth miss the ratio: change them, or leave them out"
        ledger.mended_by(Remedy.RATIO).at_most(
            "gearbox.ratio_deviation", miss, RATIO_TOLERANCE, "usual for gear units", hint=hint, kind="form"
        )
    return GearDrive(
        speed=asked.speed,
        torque=torque,
        required_ratio=asked.wanted_ratio,
        efficiency=efficiency,
        load_factor=1.0,
        application_factor=asked.application_factor,
        peak_factor=asked.peak,
        input_peak=asked.peak * torque,
        ratio=ratio or asked.wanted_ratio,
        output_torque=torque * (ratio or asked.wanted_ratio) * efficiency,
    )
