"""Keeps the hook block from turning until the falls wind round each other.

A loaded rope tries to unlay, and so turns the block. The falls then slant, and the load pulls them straight
again: the further apart and the shorter they are, the harder.
"""

from dataclasses import dataclass

from hoist.elements import reeving as formulas
from hoist.ledger import SILENT, Ledger
from hoist.provenance import ABSENT, recorded_as, scalar, tabled
from hoist.shapes import DrumTube
from hoist.stated import derived, laid_out
from hoist.tables.ropes import Rope

MOST_TWIST = 0.8  # the sine of 53°; at 90° nothing holds the block any more
HINT = 'enlarge reeving.spread or leave it out, or give rope.construction = "35(W)x7"'


@dataclass(frozen=True)
class Hanging:
    """The rope's falls with the hook at the bottom, where the hook block twists most easily."""

    rope: Rope
    tube: DrumTube
    ratio: int
    sheave: float
    equaliser: float
    lift: float
    headroom: float

    def twist(self, spread: float, ledger: Ledger = SILENT) -> float:
        spacing = self._spacing(ledger, spread)
        rope = self.rope
        return scalar(
            ledger.calc(
                "twist",
                formulas.block_twist,
                tabled("Rope.torque_factor", rope.torque_factor),
                rope.diameter,
                derived("drop", "H + h", H=self.lift, h=recorded_as("reeving.headroom", self.headroom)),
                spacing,
            )
        )

    def least_spread(self) -> float:
        """The spread at which the hook block twists no more than allowed; 0 if there is no spread."""
        if self.ratio == 1:
            return 0.0
        needed = self.rope.torque_factor * self.rope.diameter * (self.lift + self.headroom) / MOST_TWIST
        at_zero = self._spacing(SILENT, 0.0)
        return (needed - at_zero) / (self._spacing(SILENT, 1.0) - at_zero)  # the spacing is linear in it

    def check(self, ledger: Ledger, spread: float) -> None:
        ledger.at_most("twist", self.twist(spread, ledger), MOST_TWIST, "own rule", hint=HINT, kind="form")
        if self.rope.rotation_resistant:
            ledger.unconfirmed("The torque with which a rotation-resistant rope turns the hook block.")

    def _spacing(self, ledger: Ledger, spread: float) -> float:
        twin = laid_out("equaliser_spacing", self.equaliser) if self.tube.rope_ends == 2 else ABSENT
        apart = derived(
            "rope_travel", "H * p / (pi * D)", H=self.lift, p=self.tube.pitch, D=self.tube.diameter
        )
        return scalar(
            ledger.calc(
                "fall_spacing",
                formulas.fall_spacing,
                recorded_as("sheave.diameter", self.sheave),
                recorded_as("spread", spread),
                recorded_as("ratio", self.ratio),
                twin,
                apart,
            )
        )
