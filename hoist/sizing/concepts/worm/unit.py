"""The record of a hoist with a worm stage."""

from collections.abc import Iterator
from dataclasses import dataclass

from hoist.comparing.cost import Toothing, flank_area, thread_area
from hoist.shapes.worms import WormWheel
from hoist.sizing.components.estimates.items import is_hardened
from hoist.sizing.concepts.interface import Pins
from hoist.sizing.concepts.pins import pinned_housing, pinned_shaft, pinned_stage
from hoist.sizing.concepts.worm.estimate import measure_worm_boxes
from hoist.sizing.concepts.worm.gearing import Gearing
from hoist.sizing.concepts.worm.layout import GearboxLayout
from hoist.sizing.concepts.worm.rating import WormStage
from hoist.sizing.drive.inertia import Train
from hoist.sizing.drive.torques import Drive
from hoist.sizing.gears.stage import Stage
from hoist.sizing.tools.aims import Measure
from hoist.spec import Spec
from hoist.spec.gearbox import GearboxSpec, StageSpec


@dataclass(frozen=True)
class WormUnit:
    gearing: Gearing
    layout: GearboxLayout
    wheel: WormWheel
    train: Train  # as measured on these parts

    @property
    def drive(self) -> Drive:
        return self.gearing.drive

    @property
    def stages(self) -> tuple[WormStage | Stage, ...]:
        return self.gearing.stages

    @property
    def rivals(self) -> None:
        return None

    def estimate(self, spec: Spec) -> Measure[float]:
        return measure_worm_boxes(self.layout, self.wheel, spec)

    def pins(self, asked: GearboxSpec) -> Pins:
        boxes, outboard = self.layout.boxes, self.layout.outboard
        gearbox = asked.pinning(
            stage=tuple(
                _pinned_worm(asked.given_stage(each.index), each)
                if isinstance(each, WormStage)
                else pinned_stage(asked, each)
                for each in self.gearing.stages
            ),
            shaft=tuple(pinned_shaft(laid) for box in boxes for laid in box.shafts),
            housing=tuple(pinned_housing(box.housing.wall) for box in boxes),
        )
        return Pins(gearbox, self.layout.brake, outboard.rigging, outboard)

    def toothings(self) -> Iterator[Toothing]:
        for stage in self.gearing.stages:
            if isinstance(stage, WormStage):
                pair, thread = stage.pair, self.wheel.pair.thread
                yield Toothing(
                    "worm", thread_area(thread.diameter, thread.length), is_hardened(stage.steel.name)
                )
                yield Toothing("worm", flank_area(pair.teeth, pair.module, pair.width), False)
            else:
                yield from stage.toothings()


def _pinned_worm(asked: StageSpec, stage: WormStage) -> StageSpec:
    pair = stage.pair
    return asked.pinning(
        teeth=(pair.thread.starts, pair.teeth),
        module=pair.module,
        width=pair.width,
        shift=(0.0, pair.shift),
        material=(stage.steel.name, stage.bronze.name),
        diameter_factor=asked.diameter_factor or round(pair.thread.diameter_factor, 6),
    )
