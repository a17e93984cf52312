"""A worm stage, alone or with a spur stage: its ratio, its efficiency, and the load on each shaft."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Generic, NamedTuple, TypeVar

from hoist.elements import drive as formulas
from hoist.elements.gears.efficiency import FROM_OUTPUT
from hoist.kinds import Speed, Torque
from hoist.ledger import Ledger
from hoist.provenance import NEUTRAL, recorded_as, scalar
from hoist.sizing.components.shafts.records import COUPLING, FRONT, REAR, End, ShaftTask
from hoist.sizing.components.shafts.turning import TEMPERED_HUB_YIELD
from hoist.sizing.concepts.worm.box import worm_gears
from hoist.sizing.concepts.worm.rating import WormEfficiency, WormStage
from hoist.sizing.concepts.worm.stage import worm_efficiency, worm_forces
from hoist.sizing.drive.gearing import GearDrive, GearTask
from hoist.sizing.gears.stage import (
    SEAL_EFFICIENCY,
    SEALS,
    SHAFT_EFFICIENCY,
    Stage,
    stage_efficiency,
    stage_gears,
)
from hoist.stated import counted, solved

LIFTING = -1  # the drum's sense of turning about X, with the rope on its -Y side
LINK = "gear"  # the coupling between two boxes holds the braked load, which no bellows may

AnyDrive = TypeVar("AnyDrive", bound=GearDrive, covariant=True)
ItsDrive = TypeVar("ItsDrive", bound=GearDrive)
OuterEnds = tuple[tuple[End, ...], tuple[End, ...]]  # of the drive's input shaft, and of its output shaft


@dataclass(frozen=True)
class Gearing(Generic[AnyDrive]):
    """The stages at the rated load. `torques` and `speeds` are each stage's input, then the last output."""

    worm: WormStage
    spur: Stage | None
    running: WormEfficiency
    drive: AnyDrive
    torques: tuple[float, ...]
    speeds: tuple[float, ...]

    @property
    def stages(self) -> tuple[WormStage | Stage, ...]:
        return stages_in_order(self.worm, self.spur)


AnyGearing = Gearing[GearDrive]


class Losses(NamedTuple):
    """What the stages lose. `torques` are each stage's input, then the last output."""

    torques: list[float]
    shares: list[float]  # each stage's efficiency
    running: WormEfficiency
    efficiency: float


def losses(
    ledger: Ledger,
    task: GearTask,
    stages: Sequence[WormStage | Stage],
    torque: float,
    speed: float,
    total: float,
) -> Losses:
    """Find the losses stage by stage, from the output's torque and speed and the efficiency behind it."""
    torques = [torque]
    shares: list[float] = []
    for stage in reversed(stages):
        speed *= _ratio(stage)
        if isinstance(stage, WormStage):
            torques[0] = recorded_as(f"{stage.name}.wheel_torque", torques[0])
            running = worm_efficiency(
                ledger, stage, torques[0], solved(f"{stage.name}.asked_speed", speed, FROM_OUTPUT)
            )
            share = running.lifting
        else:
            share = _spur_efficiency(ledger, task, stage, torques[0] / _ratio(stage), speed)
        scope = ledger.train_scope(stage.name)
        if isinstance(stage, Stage):
            torques[0] = solved(f"{stage.name}.output_torque", torques[0], FROM_OUTPUT)
        torques.insert(0, scope.calc("input_torque", formulas.input_torque, torques[0], _ratio(stage), share))
        shares.insert(0, share)
        last = not stage.index and not task.spec.gearbox.efficiency
        key = "gearbox.efficiency" if last else f"{stage.name}.efficiency_to_drum"
        total = ledger.calc(key, formulas.series_efficiency, total, share)
    return Losses(torques, shares, running, total)


def total_ratio(ledger: Ledger, worm: WormStage, spur: Stage | None) -> float:
    return scalar(
        ledger.calc("gearbox.ratio", formulas.series_ratio, worm.ratio, _ratio(spur) if spur else NEUTRAL)
    )


def geared(
    ledger: Ledger, worm: WormStage, spur: Stage | None, lost: Losses, drive: ItsDrive, lossless: bool = False
) -> Gearing[ItsDrive]:
    """Record each shaft's nominal torque and speed. A hoist's textbook estimate is `lossless`."""
    stages, (torques, shares, running, _) = stages_in_order(worm, spur), lost
    first = ledger.train_scope(stages[0].name)
    torque = first.put("torque", drive.torque, Torque, "T", "solved", "the drive's operating point")
    speeds = [first.put("speed", drive.speed, Speed, "n", "solved", "the drive's operating point")]
    for stage, share in zip(stages, shares, strict=True):
        scope = ledger.train_scope("gearbox.output_shaft" if stage is stages[-1] else "stage2")
        torque = scope.calc(
            "torque", formulas.output_torque, torque, _ratio(stage), NEUTRAL if lossless else share
        )
        speeds.append(scope.calc("speed", formulas.reduced_speed, speeds[-1], _ratio(stage)))
    torques[0] = max(torques[0], drive.lifting_torque)
    return Gearing(worm, spur, running, drive, tuple(torques), tuple(speeds))


def shaft_tasks(
    ledger: Ledger, gearing: AnyGearing, stage: WormStage | Stage, ends: OuterEnds, link: float
) -> tuple[ShaftTask, ShaftTask]:
    """The loads and ends of a stage's two shafts. `link` is the least end diameter between two gearboxes."""
    i, drive, alone = stage.index, gearing.drive, len(gearing.stages) == 1
    if i == 0:
        inputs = ends[0]
    else:  # a worm's front end faces the spur box, and a spur box's rear faces the worm wheel
        inputs = (End(COUPLING, FRONT if stage is gearing.worm else REAR, TEMPERED_HUB_YIELD, link),)
    if i or alone:
        (output,) = ends[1]
    else:
        output = End(COUPLING, FRONT if stage is gearing.worm else REAR, TEMPERED_HUB_YIELD, link)

    # Under a wheel that turns about -X, a right-hand worm turns about +Y and is pushed that way.
    wheel_spin = -LIFTING if gearing.spur and gearing.spur.index else LIFTING
    if isinstance(stage, WormStage):
        forces = worm_forces(ledger, stage, gearing.torques[i + 1], gearing.running)
        gears, y = worm_gears(stage, forces, -stage.pair.thread.hand * wheel_spin), 0.0
        located = FRONT if gears[0].force[2] > 0 else REAR
    else:
        turning = wheel_spin if i else gearing.worm.pair.thread.hand * wheel_spin
        gears = stage_gears(ledger, stage, turning, gearing.torques[i])
        y, located = round(stage.geometry.centre_distance, 6), REAR
    least_peak = 0.0 if i else drive.input_peak
    return (
        ShaftTask(
            2 * i + 1, y, gears[:1], inputs, gearing.speeds[i], gearing.torques[i], least_peak, located
        ),
        ShaftTask(2 * i + 2, 0.0, gears[1:], (output,), gearing.speeds[i + 1], gearing.torques[i + 1]),
    )


def stages_in_order(worm: WormStage, spur: Stage | None) -> tuple[WormStage | Stage, ...]:
    return (worm,) if spur is None else (spur, worm) if worm.index else (worm, spur)


def _ratio(stage: WormStage | Stage) -> float:
    return stage.ratio if isinstance(stage, WormStage) else scalar(stage.geometry.ratio)


def _spur_efficiency(ledger: Ledger, task: GearTask, stage: Stage, torque: float, speed: float) -> float:
    """The efficiency of a spur stage, with the bearings and seals of its two shafts."""
    scope = ledger.train_scope(stage.name)
    supports = scope.calc(
        "support_efficiency",
        formulas.support_efficiency,
        SHAFT_EFFICIENCY,
        counted("shaft_count", 2),
        SEAL_EFFICIENCY,
        SEALS,
    )
    mesh = stage_efficiency(ledger, task, stage, torque, speed)
    return scalar(scope.calc("box_efficiency", formulas.series_efficiency, supports, mesh))
