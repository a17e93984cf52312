"""The forces on the frame's feet, for its anchorage and for whoever designs the crane."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from hoist.elements.grillage import Array
from hoist.kinds import Force, Length
from hoist.ledger import Ledger
from hoist.sizing.frame.weldment.feet import CRANE_FLANGE
from hoist.sizing.frame.weldment.loaded import LoadedFrame
from hoist.sizing.frame.weldment.loads import Case
from hoist.sizing.frame.weldment.model import LIKELY, UNEVENNESS

Row = tuple[str, str, Array, str]  # a force's key, its symbol, its value at each support, and its source


class FootLoad(NamedTuple):
    """The extremes of the forces on one foot. They count downwards, but for the level one."""

    regular: float  # the largest in load case I
    largest: float
    least: float
    side: float
    design_down: float  # times the safety of its load case
    design_lift: float  # likewise, upwards

    @property
    def lift(self) -> float:
        return max(-self.least, 0.0)


def foot_loads(loaded: LoadedFrame) -> list[FootLoad]:
    factors, safeties, regular, _ = loaded.loading.combinations
    forces = np.tensordot(factors, loaded.analysis.reactions, (1, 1))  # by combination, model, foot and axis
    down, side = forces[..., 2], np.linalg.norm(forces[..., :2], axis=3)
    design = down * safeties[:, None, None]
    regulars, largest, sides, pressed, lifted = (
        each.max(axis=(0, 1), initial=0.0) for each in (down[regular], down, side, design, -design)
    )
    by_foot = np.transpose([regulars, largest, down.min(axis=(0, 1)), sides, pressed, lifted])
    return [FootLoad(*map(float, foot)) for foot in by_foot]


def record_feet(ledger: Ledger, loaded: LoadedFrame) -> None:
    regular, largest, least, side, *_ = np.transpose(foot_loads(loaded))
    rows = (
        ("regular_force", "F_I", regular, "load case I"),
        ("max_force", "F_max", largest, "load cases I and III"),
        ("min_force", "F_min", least, "load cases I and III"),
        ("side_force", "H_max", side, "the side pull"),
    )
    record_supports(ledger, [foot.point for foot in loaded.frame.supports], (rated_row(loaded), *rows))
    ledger.assume(
        "The frame's four feet are shimmed level within {:g} mm, on steelwork that is proven for "
        "their forces.",
        UNEVENNESS,
    )
    ledger.scope("frame").put("crane_flange", CRANE_FLANGE, Length, "t_F", "chosen", "for the bolts' length")
    ledger.assume(
        "The anchor bolts' length suits a crane flange of {:g} mm, shims included. Another thickness needs "
        "another length.",
        CRANE_FLANGE,
    )


def rated_row(loaded: LoadedFrame) -> Row:
    """The forces at rest, with the rated load at the top."""
    down = loaded.analysis.reactions[..., 2]
    return "rated_force", "F", LIKELY @ (down[:, Case.WEIGHT] + down[:, Case.TOP]), "at rest"


def record_supports(ledger: Ledger, places: Sequence[tuple[float, float]], rows: Sequence[Row]) -> None:
    """Record the place of each foot or wheel, and its forces on the crane. None has a safety in it."""
    for index, point in enumerate(places):
        own = ledger.scope(f"support{index + 1}")
        for axis, place in zip("xy", point, strict=True):
            own.put(axis, place, Length, axis, "solved", "geometry")
        for name, symbol, forces, source in rows:
            own.put(name, forces[index], Force, symbol, "solved", source)
