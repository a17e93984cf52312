"""Every relation of a drive train, solved for each of its values.

There are relations for the whole train as well as for each stage, in case too little is known of a stage.
"""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from typing import Any

from hoist.elements import drive, motor, train
from hoist.elements.gears import involute, planetary
from hoist.elements.worm.friction import driving_efficiency
from hoist.solving.drive.network import Way, way
from hoist.solving.drive.question import IN_THE_ROPE, Question, StageTable

RATIO, EFFICIENCY, TRAIN_EFFICIENCY = "drive.ratio", "drive.efficiency", "drive.train_efficiency"
MOTOR_EFFICIENCY = "motor.efficiency"
REFERRED = "referred_"
PLANETARY = {"ring": planetary.carrier_ratio, "carrier": planetary.ring_ratio, "sun": train.fixed_sun_ratio}
Function = Callable[..., Any]


@dataclass(frozen=True)
class ShaftKeys:
    """The result keys of a shaft's speed, torque and power. `load` is a prefix for torque and power.

    After a sheave there is only rope, and no shaft. Speed and torque are then `referred`: those of a
    drum that would pull the rope there directly.
    """

    scope: str
    load: str = ""
    referred: bool = False

    @property
    def _turning(self) -> str:
        return f"{self.scope}.{REFERRED if self.referred else ''}"

    @property
    def speed(self) -> str:
        return f"{self._turning}speed"

    @property
    def torque(self) -> str:
        return f"{self._turning}{self.load}torque"

    @property
    def power(self) -> str:
        return f"{self.scope}.{self.load}power"

    @property
    def input_power(self) -> str:
        return f"{self.scope}.{self.load}input_power"


class Drum(ShaftKeys):
    """The result keys of a drum ahead of a sheave: the output's speed and torque, but a power of its own."""

    @property
    def power(self) -> str:
        return "output.drum_power"


DRUM = Drum("output")
MOTOR, REQUIRED, OUTPUT = ShaftKeys("motor"), ShaftKeys("motor", "required_"), ShaftKeys("output")


@dataclass(frozen=True)
class StageLink:
    """A stage with the shafts before and after it. A drum's or a wheel's losses count as one more stage."""

    scope: str
    place: str
    stage: StageTable
    before: ShaftKeys
    after: ShaftKeys

    @property
    def ratio(self) -> str:
        return f"{self.scope}.ratio"

    @property
    def efficiency(self) -> str:
        return f"{self.scope}.efficiency"


def links(question: Question, first: ShaftKeys = MOTOR) -> list[StageLink]:
    """The stages of a drive in the order of the power flow. Shaft k is the one after stage k."""
    parts = [(f"stage{k}", f"stage[{k}]", stage) for k, stage in enumerate(question.stage, start=1)]
    turning = sum(stage.kind not in IN_THE_ROPE for stage in question.stage)
    reeved = turning < len(parts)
    after = [ShaftKeys(f"shaft{k}", referred=k > turning) for k in range(1, len(parts) + 1)]
    if question.output.efficiency is not None or (reeved and not turning):
        drum = StageTable(kind="bearing", efficiency=question.output.efficiency)
        parts.insert(turning, ("output", "output", drum))
        after.insert(turning, ShaftKeys("output"))
        turning += 1
    if reeved:
        after[turning - 1] = DRUM
    shafts = [first, *after[:-1], ShaftKeys("output", referred=reeved)]
    return [StageLink(*part, shafts[k], shafts[k + 1]) for k, part in enumerate(parts)]


def ways(question: Question, first: ShaftKeys) -> list[Way]:
    """All the formulas that apply to this drive, in the order in which an engineer would try them.

    With REQUIRED as the `first` shaft, the motor's torque and power are kept apart from those the load needs.
    """
    chain = links(question, first)
    spans = [(link.before, link.after, link.ratio, link.efficiency) for link in chain]
    last = chain[-1].after if chain else OUTPUT
    spans.append((first, last, RATIO, TRAIN_EFFICIENCY))
    ratios = [link for link in chain if link.stage.changes_speed] or chain[:1]
    factors = [link.scope for link in chain]
    motors = dict.fromkeys((MOTOR, first))
    return [
        *(found for link in chain for found in _stage(link)),
        *_product([link.scope for link in ratios], "ratio", RATIO, train.same_ratio, _ratios),
        *_product(factors, "efficiency", TRAIN_EFFICIENCY, train.same_efficiency, _efficiencies),
        *_efficiencies(EFFICIENCY, MOTOR_EFFICIENCY, TRAIN_EFFICIENCY),
        *_load(last),
        *(found for a, b, i, _ in spans for found in _speeds(a, b, i)),
        *(found for shaft in (*motors, last) for found in _shaft(shaft)),
        *_moving(),
        *(found for span in spans for found in _torques(*span)),
        *(found for a, b, _, eta in spans for found in _powers(a.power, b.power, eta)),
        *(found for link in chain[:-1] for found in _shaft(link.after)),
        *(found for shaft in motors for found in _powers(shaft.input_power, shaft.power, MOTOR_EFFICIENCY)),
        *_powers(first.input_power, OUTPUT.power, EFFICIENCY),
    ]


def _stage(link: StageLink) -> Iterator[Way]:
    stage, i, scope = link.stage, link.ratio, link.scope
    if stage.kind == "planetary":
        yield way(i, PLANETARY[stage.fixed or "ring"], f"{scope}.sun_teeth", f"{scope}.ring_teeth")
    elif stage.teeth:
        first, second = f"{scope}.driving_teeth", f"{scope}.driven_teeth"
        yield way(
            i, involute.gear_ratio if stage.kind in ("spur", "helical") else train.tooth_ratio, first, second
        )
        yield way(first, train.driving_teeth, second, i)
        yield way(second, train.driven_teeth, first, i)
    elif stage.diameters:
        first, second = f"{scope}.driving_diameter", f"{scope}.driven_diameter"
        yield way(i, train.pulley_ratio, first, second)
        yield way(first, train.driving_pulley, second, i)
        yield way(second, train.driven_pulley, first, i)
    if stage.friction and not isinstance(stage.efficiency, float):
        yield way(link.efficiency, driving_efficiency, f"{scope}.lead_angle", f"{scope}.friction")


def _product(
    scopes: Sequence[str], name: str, total: str, same: Function, pair: Callable[..., Iterator[Way]]
) -> Iterator[Way]:
    """The formulas that multiply the stages' ratios or efficiencies, two at a time, to the `total`."""
    if not scopes:
        return
    so_far = f"{scopes[0]}.{name}"
    if len(scopes) == 1:
        yield way(total, same, so_far)
        yield way(so_far, same, total)
    for scope in scopes[1:]:
        product = total if scope == scopes[-1] else f"{scope}.{name}_so_far"
        yield from pair(product, so_far, f"{scope}.{name}")
        so_far = product


def _ratios(both: str, first: str, second: str) -> Iterator[Way]:
    yield way(both, drive.series_ratio, first, second)
    yield way(first, train.remaining_ratio, both, second)
    yield way(second, train.remaining_ratio, both, first)


def _efficiencies(both: str, first: str, second: str) -> Iterator[Way]:
    yield way(both, drive.series_efficiency, first, second)
    yield way(first, train.remaining_efficiency, both, second)
    yield way(second, train.remaining_efficiency, both, first)


def _speeds(a: ShaftKeys, b: ShaftKeys, i: str) -> Iterator[Way]:
    yield way(b.speed, drive.reduced_speed, a.speed, i)
    yield way(a.speed, train.input_speed, b.speed, i)
    yield way(i, drive.speed_ratio, a.speed, b.speed)


def _torques(a: ShaftKeys, b: ShaftKeys, i: str, eta: str) -> Iterator[Way]:
    yield way(b.torque, drive.output_torque, a.torque, i, eta)
    yield way(a.torque, drive.input_torque, b.torque, i, eta)
    yield way(i, train.torque_ratio, a.torque, b.torque, eta)
    yield way(eta, train.torque_efficiency, a.torque, b.torque, i)


def _powers(before: str, after: str, eta: str) -> Iterator[Way]:
    yield way(after, train.output_power, before, eta)
    yield way(before, drive.input_power, after, eta)
    yield way(eta, train.power_efficiency, before, after)


def _shaft(shaft: ShaftKeys) -> Iterator[Way]:
    yield way(shaft.torque, motor.shaft_torque, shaft.power, shaft.speed)
    yield way(shaft.power, train.shaft_power, shaft.torque, shaft.speed)
    yield way(shaft.speed, train.shaft_speed, shaft.power, shaft.torque)


def _load(last: ShaftKeys) -> Iterator[Way]:
    """The formulas of the load: a stroke, a weight on a slope, and the rim of a drum or a wheel."""
    v, s, t, d = "output.velocity", "output.stroke", "output.time", "output.diameter"
    force, weight, slope = "output.force", "output.weight", "output.slope"
    yield way(v, train.stroke_velocity, s, t)
    yield way(t, train.stroke_time, s, v)
    yield way(s, train.stroke_length, v, t)
    yield way(force, train.downhill_force, weight, slope)
    yield way(slope, train.climbing_slope, force, weight)
    yield way(weight, train.climbing_weight, force, slope)
    yield way(v, train.rim_velocity, d, last.speed)
    yield way(last.speed, train.rim_speed, v, d)
    yield way(d, train.rim_diameter, v, last.speed)
    yield way(last.torque, train.rim_torque, force, d)
    yield way(force, train.rim_force, last.torque, d)
    yield way(d, train.lever_diameter, last.torque, force)


def _moving() -> Iterator[Way]:
    force, v = "output.force", "output.velocity"
    yield way(OUTPUT.power, train.moving_power, force, v)
    yield way(force, train.moving_force, OUTPUT.power, v)
    yield way(v, train.moving_velocity, OUTPUT.power, force)
