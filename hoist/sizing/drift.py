"""Warns where a design differs from the sizes that were recorded when it was frozen."""

import re

from hoist.kinds import Length, unit_of
from hoist.ledger import Remedy
from hoist.message import Message, Verbatim, joined
from hoist.sizing.design import AnyDesign
from hoist.sizing.rope_drive.proof import SPREAD_ANGLE

# The ledger's keys of what the spec pins, which need no second record.
PINNED = re.compile(
    r"stage\d\.(teeth|module|width|shift|material|finish|lead|pinion_mounting).*|shaft\d\.bearing_seat|housing.*\.wall"
    r"|(rope|drum|sheave)\.diameter|drum\.(pitch|wall)|reeving\.(spread|headroom)|duty\..*|motor\.control"
    r"|brake\.type|travel\.(gauge|rail)"
)


def derived_sizes(design: AnyDesign) -> dict[str, str]:
    """The lengths and designations that rules and tables gave, by key, and the spread angle if limited."""
    limited = any(check.remedy & Remedy.HEADROOM for check in design.ledger.checks.values())
    angle = design.ledger.steps[SPREAD_ANGLE] if limited else None
    return ({SPREAD_ANGLE: f"{angle.shown:.4g} deg"} if angle else {}) | {
        key: step.value if isinstance(step.value, str) else f"{step.value:.6g} mm"
        for key, step in design.ledger.steps.items()
        if step.origin in ("chosen", "table")
        and not step.stated
        and (isinstance(step.value, str) or step.unit == unit_of(Length))
        and step.value != ""
        and not PINNED.fullmatch(key)
    }


def warn_of_drift(design: AnyDesign) -> None:
    """Note which of the sizes that follow by rule are not those of the spec's frozen record."""
    record = design.spec.frozen
    if record.sizes:
        now = derived_sizes(design)
        changed = [
            Message("{} {} → {}", key, _size(old), _size(now.get(key, "–")))
            for key, old in record.sizes
            if now.get(key) != old
        ]
        if changed:
            design.ledger.warn(
                "These sizes are not those of the frozen design: {}.", joined(*changed, by="; ")
            )


def _size(written: str) -> str:
    """A size as the frozen file has it. A length or an angle gets the reader's decimal mark."""
    measured = re.fullmatch(r"(\d+\.\d+) (mm|deg)", written)
    return Message("{} {}", float(measured[1]), Verbatim(measured[2])) if measured else written
