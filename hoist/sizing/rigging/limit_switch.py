"""Sets the two limit switches, and proves that they stop the hook in time.

The rope guide works them. With several layers, the hook block lifts the upper one, and the lower one counts
the drum's turns.
"""

import math
from typing import NamedTuple

from hoist.elements import limiters as formulas
from hoist.elements.limiters import SWITCH_PLAY, SWITCH_RESPONSE
from hoist.kinds import Length, Number
from hoist.ledger import ROUNDING, Ledger
from hoist.provenance import recorded_as
from hoist.shapes.drum_fittings import Guide
from hoist.shapes.limiters import SWITCH_COLLAR, SWITCH_GAP, LimitSwitch, Switch
from hoist.sizing.components.service import Service
from hoist.sizing.rigging.overtravel import lower_overtravel, speed_up, upper_overtravel
from hoist.sizing.rigging.reeving import Reeving, Site, least_headroom
from hoist.sizing.rope_drive.layout import ANCHOR_TURNS, SPARE_TURNS
from hoist.sizing.tools.series import round_up
from hoist.stated import laid_out

NEEDED_RUN_OUT = "limit_switch.least_run_out"  # the ledger's key; the next round's groove gets as much
MOST_LOST = 0.25  # of the lift, at each end; a setting moves no further
WIDTH = 20.0  # of a switch's housing
BELOW_FOOT = 2.0  # a switch hangs this much lower than a rod support's foot is wide, and so clears the pads
HINT = "the hook runs on too far for this lift: shorten brake.stopping_time, or lower load.speed"


class Limit(NamedTuple):
    """One end of the lift."""

    setting: float  # from the drum's axis down to the hook's saddle
    overtravel: float
    below: float  # the top of the lift


def set_limits(ledger: Ledger, reeving: Reeving, site: Site, service: Service) -> tuple[Limit, Limit]:
    """Where the upper and the lower switch trip, recorded under `limit_switch.`

    Each is set to its end of the lift, or short of it if the overtravel has no room there.
    """
    own, drive, tube = ledger.scope("limit_switch"), reeving.drive, reeving.drive.tube
    top, bottom = own.scope("top"), own.scope("bottom")
    per_turn, most = math.pi * tube.diameter / drive.ratio, MOST_LOST * drive.lift
    saddle = reeving.hook.saddle - reeving.lower.bores[1][1]  # below the hook block's pin
    source = "from the drum's axis to the hook's saddle"

    up, least = upper_overtravel(top, reeving.falls, service), least_headroom(reeving, site)
    last = tube.turns - SPARE_TURNS
    groove = (last - drive.top_turns) * per_turn * speed_up(reeving.falls)
    lowered = min(round_up(max(up - min(reeving.headroom - least, groove), 0.0)), most)
    highest = top.put("setting", reeving.headroom + lowered + saddle, Length, "h", "solved", source)
    top.at_most("room", up, reeving.headroom + lowered - least, "geometry", Length, HINT, "form")
    top.at_most("groove", up, groove + lowered, "geometry", Length, HINT, "form")

    down, dead = lower_overtravel(bottom, service), service.task.spec.drum.dead_turns
    wound = drive.wound_turns - ANCHOR_TURNS
    raised = min(round_up(max(down - (wound - drive.turns) * per_turn, 0.0)), most)
    sunk = drive.lift - raised
    lowest = bottom.put("setting", reeving.headroom + sunk + saddle, Length, "h", "solved", source)
    left = bottom.calc(
        "turns_left",
        formulas.turns_left,
        laid_out("wound_turns", wound, Number),
        laid_out("sunk_way", sunk),
        down,
        tube.diameter,
        recorded_as("reeving.ratio", drive.ratio),
    )
    bottom.at_least("dead_turns", left, dead, "spec", hint=HINT, kind="form")

    needed = max(up / speed_up(reeving.falls), down) / per_turn * tube.pitch
    own.put("least_run_out", needed, Length, "l_O,min", "solved", "for the hook's overtravel")
    lift = own.put("usable_lift", lowest - highest, Length, "H", "solved", "between the two settings")
    _note(ledger, lift, service)
    return Limit(highest, up, lowered), Limit(lowest, down, sunk)


def set_switches(
    ledger: Ledger, guide: Guide, reeving: Reeving, site: Site, service: Service
) -> tuple[LimitSwitch, LimitSwitch]:
    """The upper and the lower switch on the guide's rod, with their settings."""
    (highest, up, lowered), (lowest, down, sunk) = set_limits(ledger, reeving, site, service)
    drive, tube, dead = reeving.drive, reeving.drive.tube, service.task.spec.drum.dead_turns
    per_turn, last = math.pi * tube.diameter / drive.ratio, tube.turns - SPARE_TURNS

    def eye(turn: float, side: int) -> float:
        return guide.tube_x + tube.margin + turn * tube.pitch + guide.ring.eye_z[side]

    slant = reeving.slant / math.tau
    far = eye(last + max(slant, 0.0), 1) + SWITCH_GAP + SWITCH_COLLAR
    near = eye(ANCHOR_TURNS + dead + min(slant, 0.0), 0) - SWITCH_GAP - SWITCH_COLLAR
    hint = "the lower limit switch has no room on the guide rod: raise drum.dead_turns"
    ledger.at_least("limit_switch.bottom.room", near - guide.faces[0], 0.0, "geometry", Length, hint, "form")
    upper = _switch(guide, far - eye(drive.wound_turns + slant - lowered / per_turn, 1))
    lower = _switch(guide, eye(drive.wound_turns - sunk / per_turn, 0) - near)
    return LimitSwitch(upper, far, -1, highest, up), LimitSwitch(lower, near, 1, lowest, down)


def _switch(guide: Guide, roller: float) -> Switch:
    slide = guide.slide
    depth = guide.support.foot_half_width - slide.eye + BELOW_FOOT
    return Switch(slide.rod, slide.eye, depth, WIDTH, round(roller, 1))


def _note(ledger: Ledger, lift: float, service: Service) -> None:
    asked = service.task.spec.load.lift
    if lift < asked * (1 - ROUNDING):
        ledger.warn(
            "The limit switches leave a lift of {:.0f} mm instead of {:g} mm, since the hook needs room to "
            "stop. Leave reeving.headroom out, or shorten brake.stopping_time.",
            *(lift, asked),
        )
    ledger.assume(
        "A limit switch or the overload limiter cuts off the motor and closes the brake at once, also with "
        "an inverter. The opposite motion stays possible."
    )
    if service.task.rope_drive.tube.layers > 1:
        ledger.unconfirmed(
            "The limit switches' envelope, their response time of {:g} s with the contactors, and their "
            "scatter. Measure the overtravel when the hoist is commissioned, and after each change of rope.",
            SWITCH_RESPONSE,
        )
        return
    ledger.unconfirmed(
        "The limit switches' envelope, their response time of {:g} s with the contactors, and that they "
        "repeat within {:g} mm. Measure the overtravel when the hoist is commissioned.",
        *(SWITCH_RESPONSE, SWITCH_PLAY),
    )
