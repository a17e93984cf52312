"""The ratios that spur stages reach, and what to do about one beyond them."""

import numpy as np

from hoist.errors import NoDesignError
from hoist.message import Message, joined
from hoist.sizing.gears.candidates import STAGE_RATIOS
from hoist.sizing.gears.demand import Demand
from hoist.spec.gearbox import StageSpec
from hoist.tables.motors import POLES

MOST_FALLS = 8


def ratio_range(specs: tuple[StageSpec, ...]) -> tuple[float, float]:
    ranges = [STAGE_RATIOS if s.teeth is None else (s.teeth[1] / s.teeth[0],) * 2 for s in specs]
    return float(np.prod([r[0] for r in ranges])), float(np.prod([r[1] for r in ranges]))


def refuse_unreachable(demand: Demand, specs: tuple[StageSpec, ...]) -> None:
    least, most = ratio_range(specs)
    ratio = demand.drive.required_ratio
    if least < most and not least <= ratio <= most:
        change = _for_less_ratio(demand) if ratio > most else "fewer falls or poles, or a larger drum"
        raise NoDesignError(
            "the gearbox needs a ratio of {:.1f}, and these {} stages reach {:.1f} to {:.1f}; choose {}",
            *(ratio, len(specs), least, most, change),
        )


def _for_less_ratio(demand: Demand) -> str:
    """The advice on how to need a smaller ratio, without the options that are already at their limit."""
    task = demand.task
    ways = {
        "more falls": task.rope_drive.falls < MOST_FALLS,
        "more poles": task.poles < max(POLES),
        "a smaller drum": task.spec.drum.diameter is not None,
        "a higher load.speed": True,
    }
    return Message("{} or another concept", joined(*(way for way, possible in ways.items() if possible)))
