"""Judges whether a worm gear is self-locking, from its lead angle and friction or from its efficiency."""

from hoist.elements import train
from hoist.elements.worm.friction import driven_efficiency, driving_efficiency
from hoist.kinds import Number
from hoist.ledger import ROUNDING, Ledger
from hoist.message import Verbatim
from hoist.solving.drive.balance import AGREEMENT
from hoist.solving.drive.relations import StageLink

LOW_EFFICIENCY = 0.4  # of a small worm gear with one start; our own figure


def check_reserve(ledger: Ledger, worms: int, reserve: float) -> None:
    """Check that the motor is still enough if the `worms` with no given efficiency have a low one."""
    hint = (
        "the motor is enough only if the worm loses little: give its efficiency, or lead_angle and friction"
    )
    ledger.at_least(
        "drive.reserve", reserve, LOW_EFFICIENCY**-worms, "a worm of low efficiency", Number, hint
    )


def self_locking(ledger: Ledger, link: StageLink, efficiency: float | None) -> None:
    """Record whether a worm stage is self-locking. `efficiency` is None if unknown or only a default."""
    scope, angle, friction = ledger.scope(link.scope), link.stage.lead_angle, link.stage.friction
    if angle and friction:
        source = "lead angle and friction"
        if efficiency and efficiency > driving_efficiency(angle, friction) * (1 + AGREEMENT):
            key = f"{link.place}.efficiency"
            ledger.warn(
                "{} is higher than lead angle and friction allow. It is used for the flow of power, "
                "and they are used for self-locking.",
                Verbatim(key),
            )
    elif efficiency is None:
        key = link.place
        ledger.not_checked(
            "Self-locking of {}: give its efficiency, or its lead_angle and friction.", Verbatim(key)
        )
        return
    else:
        source = "the efficiency"
        ledger.assume(
            "Self-locking is judged from the worm's efficiency, as if all its loss were in the mesh. "
            "At rest the friction is higher. Give lead_angle and friction for a better answer."
        )
        friction = angle and scope.calc("friction", train.thread_friction, angle, efficiency)
    if angle:
        lowering = scope.calc("lowering_efficiency", driven_efficiency, angle, friction)
    else:
        lowering = scope.calc("lowering_efficiency", train.reverse_efficiency, efficiency)
    locks = lowering <= ROUNDING
    scope.put("self_locking", "yes" if locks else "no", Number, "self-locking", "solved", source)
    if locks:
        ledger.warn("Vibration can free a worm that locks itself, so it is no substitute for a brake.")
