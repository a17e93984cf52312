"""A draft: a gear train with its real shafts, bearings and housing, sized quickly and not fully proven."""

from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from hoist.ledger import Remedy
from hoist.sizing.components.shafts.wheel_proof import root_share
from hoist.sizing.concepts.spur.surroundings import Surroundings
from hoist.sizing.concepts.spur.unit import SpurGearbox
from hoist.sizing.drive.gearing import GearTask
from hoist.sizing.gears.candidates import Choice, Make
from hoist.sizing.gears.demand import Demand, gear_loading, pair_utilisation
from hoist.sizing.gears.options import LEAST_WIDTH, WIDTHS
from hoist.sizing.gears.stage import pinion_shaft
from hoist.sizing.tools.aims import Measure
from hoist.sizing.tools.holds import trial
from hoist.spec.gearbox import StageSpec


@dataclass(frozen=True)
class Draft:
    choices: tuple[Choice, ...]
    box: SpurGearbox
    measure: Measure[float]
    fits: bool  # every check of the gearbox holds, but for the teeth's ratings
    strong: bool  # the teeth's ratings hold
    refaced: tuple[Choice, ...] | None  # with the narrowest faces that hold on these shafts, if any do
    least_span: float  # between input and output, for what stands at the shafts' ends

    @property
    def holds(self) -> bool:
        return self.fits and self.strong

    @property
    def span(self) -> float:
        return self.box.shafts[0].task.y


def draft(around: Surroundings[Any, Any], choices: tuple[Choice, ...], demand: Demand) -> Draft:
    task = around.task
    (box, least_span), failed = trial(around.draft, choices, demand)
    holding = [_holding_faces(task, box, i, spec) for i, spec in enumerate(around.specs)]
    strong = all(choice.pair.width in widths for choice, widths in zip(choices, holding, strict=True))
    refaced = None
    if all(holding):
        refaced = tuple(
            _refaced(choice, min(widths), strong) for choice, widths in zip(choices, holding, strict=True)
        )
    # A run-up that is too slow is mended by the motor, not by other gears.
    fits = all(check.remedy & Remedy.RUN_UP for check in failed) and box.shafts[0].task.y >= least_span
    return Draft(choices, box, around.measure(box), fits, strong, refaced, least_span)


def _refaced(choice: Choice, least: float, strong: bool) -> Choice:
    """The stage with the `least` face width. If any stage must widen, up to 1 mm is kept in reserve."""
    width = least if strong else max(least, min(choice.pair.width, least + 1))
    return replace(choice, pair=replace(choice.pair, width=width))


def _holding_faces(task: GearTask, box: SpurGearbox, index: int, spec: StageSpec) -> list[float]:
    """The face widths with which a stage holds on its real shaft: its own, or other whole millimetres."""
    stage, laid = box.stages[index], box.shafts[index]
    pair, shaft, widths = stage.pair, pinion_shaft(laid), np.array([stage.pair.width])
    if spec.width is None:
        least, most = np.ceil(
            np.maximum(np.array(WIDTHS) * stage.geometry.pitch_diameter[0], LEAST_WIDTH * pair.module)
        )
        widths = np.append(widths, np.arange(least, most + 1))
    loading = gear_loading(task, box.drive, box.torques[index], laid.task.speed, shaft, box.walls[index])
    steels = stage.materials[0].name, stage.materials[1].name
    make, share = Make(steels, stage.finishes), root_share(box.shafts[index + 1])
    used = pair_utilisation(task, replace(pair, width=widths), make, loading, share)
    return [float(width) for width in widths[used <= 1]]
