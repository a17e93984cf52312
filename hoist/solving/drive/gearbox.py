"""A multi-speed gearbox: finds the speed or the ratio that is asked for, and takes the nearest step."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

from hoist.elements import motor, train
from hoist.kinds import Number, Speed
from hoist.ledger import ROUNDING, Ledger
from hoist.solving.drive.balance import AGREEMENT, Balance, balance
from hoist.solving.drive.network import Given
from hoist.solving.drive.quantities import ASKED_PREFIX, record
from hoist.solving.drive.question import Question
from hoist.solving.drive.relations import OUTPUT, links
from hoist.solving.symbols import calc_as

SPEED_KEYS = (OUTPUT.speed, "output.velocity", "output.time")


@dataclass(frozen=True)
class Gearbox:
    """A multi-speed gearbox. `key` names the value that comes in `steps`: the output speed or a ratio."""

    key: str
    place: str
    steps: Sequence[float]

    def nearest(self, asked: float) -> float:
        """The step whose output speed is nearest to the one asked for; of two, the slower."""
        if self.key == OUTPUT.speed:
            return min(self.steps, key=lambda step: round(abs(step / asked - 1), 9))
        return min(reversed(self.steps), key=lambda step: round(abs(asked / step - 1), 9))


def gearbox_of(question: Question) -> Gearbox | None:
    if question.output.steps:
        return Gearbox(OUTPUT.speed, "output.steps", question.output.steps)
    stepped = (link for link in links(question) if link.stage.steps)
    return next(
        (Gearbox(link.ratio, f"{link.place}.steps", link.stage.steps or ()) for link in stepped), None
    )


def shift(ledger: Ledger, question: Question, givens: Sequence[Given], gearbox: Gearbox) -> Balance:
    """Solve a drive in the gearbox step nearest to the speed asked for, which is recorded under `asked_`."""
    ideal = balance(question, givens)
    sheet = ideal.sheet
    if gearbox.key not in sheet.values:
        return ideal
    asked = sheet.values[gearbox.key]
    if not gearbox.steps[0] * (1 - ROUNDING) <= asked <= gearbox.steps[-1] * (1 + ROUNDING):
        ledger.warn("What is asked for lies outside the gearbox's steps; the nearest one is taken.")
    asked_speeds = {key for key in SPEED_KEYS if key in sheet.givens}
    if "output.stroke" not in sheet.givens:
        asked_speeds.discard("output.time")  # alone, it says nothing about the speed
    if not asked_speeds & sheet.roots[gearbox.key]:
        asked_speeds.clear()  # the loads decide the step, and the motor's speed follows
    if asked_speeds:
        _check_fastest(ledger, gearbox, asked)
    unused = asked_speeds | {given.key for given in ideal.repeated}
    kept = [given for given in givens if given.key not in unused]
    # A diameter that only the speeds asked for gave is the same in every step.
    found_by_speed = [
        Given(key, sheet.values[key])
        for key in ("output.diameter",)
        if key in sheet.taken and sheet.roots[key] <= {*asked_speeds, "output.stroke"}
    ]
    step = Given(gearbox.key, gearbox.nearest(asked), gearbox.place, "the nearest step", "chosen")
    real = balance(question, [*found_by_speed, *kept, step])
    needed = {*sheet.leading_to(gearbox.key), *asked_speeds, *(given.key for given in found_by_speed)}
    for key in (key for key in sheet.values if key in needed and key != "output.ratio"):
        same = math.isclose(real.sheet.values.get(key, math.nan), sheet.values[key], rel_tol=ROUNDING)
        record(ledger, sheet, key, "" if same and key not in (gearbox.key, *asked_speeds) else ASKED_PREFIX)
    return Balance(real.sheet, real.compared, (*ideal.repeated, *real.repeated))


def _check_fastest(ledger: Ledger, gearbox: Gearbox, asked: float) -> None:
    """Record a failed check if even the gearbox's fastest step is slower than the speed asked for."""
    hint = "no step is fast enough: add a faster one, or ask for less speed"
    if gearbox.key == OUTPUT.speed and asked > gearbox.steps[-1] * (1 + AGREEMENT):
        ledger.at_least(gearbox.key, gearbox.steps[-1], asked, "supply against demand", Speed, hint, "form")
    elif gearbox.key != OUTPUT.speed and gearbox.steps[0] > asked * (1 + AGREEMENT):
        ledger.at_most(gearbox.key, gearbox.steps[0], asked, "supply against demand", Number, hint, "form")


def slowest_step(ledger: Ledger, gearbox: Gearbox, values: dict[str, float], power: float | None) -> None:
    """Record the gearbox's lowest output speed, and the torque that the whole `power` gives at that speed."""
    if gearbox.key == OUTPUT.speed:
        speed = ledger.put("output.lowest_speed", gearbox.steps[0], Speed, "n_min", "given", "given")
    elif gearbox.key in values and OUTPUT.speed in values:
        key = gearbox.key.replace(".ratio", ".largest_ratio")
        ratio = ledger.put(key, gearbox.steps[-1], Number, "i_max", "given", "given")
        speed = ledger.calc(
            "output.lowest_speed", train.lowest_speed, values[OUTPUT.speed], values[gearbox.key], ratio
        )
    else:
        return
    if power is not None:
        calc_as(ledger, "output.largest_torque", "T_max", motor.shaft_torque, power, speed)
        ledger.assume("Power and efficiency are the same in every step of the gearbox.")
