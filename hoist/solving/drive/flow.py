"""The data for the diagram of a drive's energy flow, in internal units. None means unknown."""

from collections.abc import Mapping
from dataclasses import dataclass

from hoist.solving.drive.relations import EFFICIENCY, OUTPUT, RATIO, TRAIN_EFFICIENCY, ShaftKeys, StageLink


@dataclass(frozen=True)
class Part:
    """One element in the energy flow diagram (motor, stage, output or whole train), with its output shaft."""

    kind: str
    efficiency: float
    ratio: float | None
    speed: float | None
    torque: float | None


@dataclass(frozen=True)
class Flow:
    """The data for a drive's energy flow diagram. `power` is what the motor draws for this load."""

    power: float | None
    parts: tuple[Part, ...]
    force: float | None
    velocity: float | None


def flow_of(values: Mapping[str, float], chain: list[StageLink], first: ShaftKeys) -> Flow | None:
    """A drive's energy flow, or None if its losses are unknown. Stages of unknown efficiency are merged."""
    if EFFICIENCY not in values or TRAIN_EFFICIENCY not in values:
        return None

    def part(kind: str, efficiency: str, ratio: str, shaft: ShaftKeys) -> Part:
        speed, torque = (None, None) if shaft.referred else map(values.get, (shaft.speed, shaft.torque))
        return Part(kind, values[efficiency], values.get(ratio), speed, torque)

    parts = [part("train", TRAIN_EFFICIENCY, RATIO, OUTPUT)]
    if chain and all(link.efficiency in values for link in chain):
        parts = []
        for link in chain:
            kind = "output" if link.scope == "output" else link.stage.kind
            parts.append(part(kind, link.efficiency, link.ratio, link.after))
    motor = part("motor", "motor.efficiency", "", first)
    power, force, velocity = map(values.get, (first.input_power, "output.force", "output.velocity"))
    return Flow(power, (motor, *parts), force, velocity)
