"""Checks how far the rated load moves the frame: its deflection, and what that does to the couplings."""

import math

import numpy as np

from hoist.elements.coupling import misalignment_share
from hoist.elements.grillage import Array, transport
from hoist.kinds import Angle, Length, Percent
from hoist.ledger import Ledger
from hoist.provenance import constant, scalar
from hoist.shapes.frames import Frame
from hoist.sizing.frame.mounting import Link, Mounting
from hoist.sizing.frame.weldment.model import Motions
from hoist.sizing.frame.weldment.seats import Use
from hoist.stated import derived, laid_out

SPAN_PER_DEFLECTION = constant(750)  # as is usual for a crane's girder; no standard limits a hoist's frame
FRAME_SHARE = constant(0.5)  # of the misalignment that a coupling permits; the rest is for the fitter
HINT = "use a smaller reeving.spread, more falls (up to 12), or a larger and thus shorter drum"
MODEL = "the grillage, at the rated load"


def check_stiffness(
    ledger: Ledger, frame: Frame, mounting: Mounting, uses: list[Use], moved: Motions
) -> None:
    """`uses` are those of the stands. The machine counts as aligned under its own weight."""
    sag = ledger.put("deflection", moved.sag.max(), Length, "w", "solved", MODEL)
    ledger.at_most("deflection", sag, _most_sag(frame), "1/750 of the span", Length, HINT)
    couplings, tilted = _misaligned(mounting, uses, moved.stands)
    for number, (link, apart) in enumerate(zip(mounting.links, couplings, strict=True), 1):
        _check_coupling(ledger.scope(f"coupling{number}"), link, *(np.abs(each).max() for each in apart))
    if math.isfinite(mounting.tilt_limit):
        tilt = ledger.put("tilt", np.abs(tilted).max(), Angle, "φ", "solved", MODEL)
        ledger.at_most("tilt", tilt, mounting.tilt_limit, "what the gears' rating counts", Angle, HINT)


def gauged(frame: Frame, mounting: Mounting, uses: list[Use], moved: Motions) -> tuple[Array, Array]:
    """The motions that are checked, each over its limit, and the matrix that adds them up to utilisations.

    They are linear in `moved`, and keep its leading axes. Then come the motion, and the model and lift.
    """
    couplings, tilted = _misaligned(mounting, uses, moved.stands)
    motions, checks = [moved.sag / _most_sag(frame), tilted / mounting.tilt_limit], [0, 1]
    for check, (link, (offset, angle)) in enumerate(zip(mounting.links, couplings, strict=True), 2):
        size = link.coupled.coupling
        motions += offset / (FRAME_SHARE * size.offset), angle / (FRAME_SHARE * size.angle)
        checks += check, check
    return np.stack(motions, axis=-2), np.eye(checks[-1] + 1)[checks]


def _most_sag(frame: Frame) -> float:
    span = laid_out("span", np.ptp([foot.point for foot in frame.supports], axis=0).max())
    return scalar(derived("allowed_deflection", "l / k", l=span, k=SPAN_PER_DEFLECTION))


def _misaligned(
    mounting: Mounting, uses: list[Use], stands: Array
) -> tuple[list[tuple[Array, Array]], Array]:
    """The offset and the angle at each coupling, and the first pedestal's tilt against the drum.

    Each has two components across its axis, and is given as a complex number.
    """
    motors, gearboxes, pedestals = (
        [stands[..., i, :] for i, use in enumerate(uses) if use is wanted]
        for wanted in (Use.MOTOR, Use.GEARBOX, Use.PEDESTAL)
    )
    drum = _drum_motion(pedestals, mounting.bearings)
    chain, couplings = [*motors, *gearboxes, drum if gearboxes else pedestals[0]], []
    for link, before, behind in zip(mounting.links, chain, chain[1:], strict=False):
        pose, level = link.pose, 0 if link.pose.across else 1
        moved = (behind - before) @ transport((pose.x, pose.y, pose.z))
        couplings.append((moved[..., level] + 1j * moved[..., 2], moved[..., 3 + level] + 1j * moved[..., 5]))
    tilted = pedestals[0] - drum
    return couplings, tilted[..., 4] + 1j * tilted[..., 5]


def _drum_motion(pedestals: list[Array], bearings: tuple[float, float]) -> Array:
    """The motion of the line through both bearings."""
    near, far = (
        motion @ transport((x, 0.0, 0.0))[:, :3] for motion, x in zip(pedestals, bearings, strict=True)
    )
    slope = (far - near) / (bearings[1] - bearings[0]) * (0, 1, 1)
    return np.concatenate([near - slope * bearings[0], slope[..., [0, 2, 1]] * (0, -1, 1)], axis=-1)


def _check_coupling(ledger: Ledger, link: Link, offset: float, angle: float) -> None:
    size = link.coupled.coupling
    offset = ledger.put("offset", offset, Length, "e", "solved", MODEL)
    angle = ledger.put("angle", angle, Angle, "α", "solved", MODEL)
    ledger.put("permitted_offset", size.offset, Length, "ΔK_r", "table", size.name)
    ledger.put("permitted_angle", size.angle, Angle, "ΔK_w", "table", size.name)
    used = ledger.calc("misalignment", misalignment_share, offset, size.offset, angle, size.angle)
    ledger.at_most("misalignment", used, FRAME_SHARE, "half of what the coupling permits", Percent, HINT)
