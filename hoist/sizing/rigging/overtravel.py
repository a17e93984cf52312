"""How far the hook runs on beyond the setting of a limit switch."""

import math
from collections.abc import Sequence

from hoist.elements import limiters as formulas
from hoist.elements.limiters import SWITCH_PLAY, SWITCH_RESPONSE
from hoist.kinds import Length, Number
from hoist.ledger import Ledger
from hoist.provenance import NEUTRAL, recorded_as, scalar
from hoist.shapes.falls import Fall
from hoist.sizing.components.service import Service
from hoist.sizing.rope_drive.layers import CAM_PLAY, WEIGHT_PLAY
from hoist.stated import counted, derived, solved


def rising_way(ledger: Ledger, response: float, service: Service) -> float:
    """The way of the empty hook from full speed, after a signal that takes the time `response`."""
    stop = service.stopping
    torques = stop.brake_torque, stop.lowering_torque
    slipping = ledger.calc("slipping_time", formulas.idle_slipping_time, stop.slipping_time, *torques)
    speeds = stop.idle_speed, stop.idle_speed
    return scalar(ledger.calc("run_on", formulas.run_on, *speeds, response, stop.dead_time, slipping))


def upper_overtravel(ledger: Ledger, falls: Sequence[Fall], service: Service) -> float:
    """The overtravel of the empty hook. `falls` are those at the top."""
    way = rising_way(ledger, SWITCH_RESPONSE, service)
    return _overtravel(ledger, way, speed_up(falls), WEIGHT_PLAY, service)


def lower_overtravel(ledger: Ledger, service: Service) -> float:
    """The overtravel with the rated load."""
    stop = service.stopping
    times = SWITCH_RESPONSE, stop.dead_time, stop.slipping_time
    way = ledger.calc("run_on", formulas.run_on, stop.lowering_speed, stop.gripping_speed, *times)
    return _overtravel(ledger, way, NEUTRAL, CAM_PLAY * service.task.rope_drive.lift, service)


def speed_up(falls: Sequence[Fall]) -> float:
    """The factor by which these falls lift the hook faster than plumb ones."""
    upright = sum(math.cos(fall.slant) for fall in falls)
    return scalar(
        derived(
            "speed_up",
            "n / n_v",
            Number,
            n=counted("fall_count", len(falls)),
            n_v=solved("upright_falls", upright, "the sum of the cosines of the falls' slants", Number),
        )
    )


def _overtravel(ledger: Ledger, way: float, faster: float, play: float, service: Service) -> float:
    """`play` is the scatter of the switch that a drum with several layers has, for want of a rope guide."""
    drive = service.task.rope_drive
    if drive.tube.layers == 1:
        winding = drive.tube.diameter, drive.tube.pitch, recorded_as("reeving.ratio", drive.ratio)
        scatter = ledger.calc("scatter", formulas.switch_scatter, SWITCH_PLAY, *winding)
    else:
        scatter = ledger.put("scatter", play, Length, "s_P", "chosen", "to be ordered")
    return scalar(ledger.calc("overtravel", formulas.overtravel, way, scatter, faster))
