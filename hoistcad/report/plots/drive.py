"""Plots of the duty and the drive."""

import math
from itertools import accumulate, pairwise

from hoist.elements.motor import LINEAR_RANGE, speed_at_torque
from hoist.kinds import MINUTE
from hoist.sizing.design import Design
from hoistcad.graphics.charts import energy
from hoistcad.graphics.charts.chart import BLUE, GREY, ORANGE, RED, Axis, Chart, rounded
from hoistcad.graphics.svg import Box, Canvas, Point
from hoistcad.text.language import Language

WIDE = Box(0, 0, 620, 190)
DASHED = "5 3"


def load_spectrum(design: Design, language: Language) -> str:
    say, canvas, duty = language.say, Canvas(), design.duty
    times = accumulate((100 * time for time, _ in duty.spectrum), initial=0.0)
    steps = [(*span, 100 * share) for span, (_, share) in zip(pairwise(times), duty.spectrum, strict=True)]
    stairs = [point for start, end, load in steps for point in ((start, load), (end, load))]
    x = Axis.over(say("Share of the running time, %"), [100])
    y = Axis.over(say("Load, % of the rated load"), [100, *(load for _, load in stairs)])
    chart = Chart(canvas, WIDE, x, y, language)
    chart.area(stairs)
    chart.line(stairs)
    chart.line([(0, 100 * duty.cubic_mean), (100, 100 * duty.cubic_mean)], ORANGE, DASHED, 1.2)
    chart.label((100, 100 * duty.cubic_mean), say("cubic mean k = {k:.3f}", k=duty.cubic_mean), ORANGE)
    return canvas.svg(say("Load spectrum"))


def motor_curve(design: Design, language: Language) -> str:
    """The proofs use the slip line and the catalogue's torques; the curve between them is a sketch."""
    say, canvas = language.say, Canvas()
    field, rated, torque, starting, breakdown = (
        _shown(design, f"motor.{name}")
        for name in (
            "synchronous_speed",
            "rated_speed",
            "rated_torque",
            "starting_torque",
            "breakdown_torque",
        )
    )
    lifting = _shown(design, "motor.speed"), _shown(design, "motor.torque")
    lowering = _shown(design, "brake.lowering_speed"), -_shown(design, "brake.lowering_torque")
    reach = LINEAR_RANGE * torque
    line = [(float(speed_at_torque(t, torque, rated, field)), t) for t in (reach, min(lowering[1], 0))]

    x = Axis.over(say("Speed, 1/min"), [1.12 * field], 9)
    y = Axis.over(say("Torque, N·m"), [1.12 * breakdown, 1.12 * starting, 1.3 * lowering[1]])
    chart = Chart(canvas, WIDE._replace(bottom=230), x, y, language)
    # Kloss's formula gives the slip at breakdown from the rated point.
    over = max(breakdown / torque, LINEAR_RANGE)
    peak = max(field - (field - rated) * (over + math.sqrt(over**2 - 1)), field / 3), breakdown
    chart.line(_sketched(starting, peak, line[0]), GREY, DASHED, 1.2)
    chart.line(line)
    points = [
        (lifting, say("lifting"), ORANGE),
        ((rated, torque), say("rated"), BLUE),
        (lowering, say("lowering"), ORANGE),
        ((0.0, starting), say("start"), GREY),
        (peak, say("breakdown"), GREY),
    ]
    for point, _, colour in reversed(points):
        chart.dot(point, colour, hollow=colour != ORANGE)
    for (speed, moment), name, colour in points:
        where = "" if colour == GREY else f"{rounded(speed, language)} 1/min, "
        chart.label((speed, moment), f"{name}: {where}{rounded(moment, language)} N·m", colour)
    chart.legend((say("slip line"), BLUE, ""), (say("course sketched"), GREY, DASHED))
    return canvas.svg(say("Motor curve"))


def _sketched(starting: float, peak: Point, end: Point) -> list[Point]:
    shares = [i / 30 for i in range(31)]
    rise = [(s * peak[0], starting + (peak[1] - starting) * (4 * s**3 - 3 * s**4) ** 2) for s in shares]
    return rise + [(peak[0] + s * (end[0] - peak[0]), peak[1] + s**3 * (end[1] - peak[1])) for s in shares]


def transients(design: Design, language: Language) -> str:
    """The torques are taken as constant, so the speed runs in straight lines."""
    say, canvas, spec = language.say, Canvas(), design.spec
    running, run_up = (
        MINUTE * design.ledger.steps["motor.run_up_time"].inputs["n"],
        _shown(design, "motor.run_up_time"),
    )
    lowering, gripping, stop = (
        _shown(design, f"brake.{name}") for name in ("lowering_speed", "gripping_speed", "stopping_time")
    )
    grip = design.unit.drive.braking.dead_time, gripping

    def panel(left: float, title: str, course: list[Point], allowed: float) -> Chart:
        # A motor that cannot start would stretch the axis without end.
        end = 1.15 * min(max(course[-1][0], allowed), 10 * allowed)
        x, y = Axis.over(say("Time, s"), [end]), Axis.over(title, [1.15 * max(running, gripping)])
        chart = Chart(canvas, Box(left, 0, left + 280, 170), x, y, language)
        (t0, n0), (t1, n1) = course[-2:]
        last = (
            [(t1, n1), (x.high, n1)]
            if t1 < x.high
            else [(x.high, n0 + (n1 - n0) * (x.high - t0) / (t1 - t0))]
        )
        chart.line([*course[:-1], *last])
        chart.line([(allowed, 0), (allowed, y.high)], RED, DASHED, 1.2)
        chart.label((allowed, 0.45 * y.high), say("allowed"), RED)
        if t1 < x.high:
            chart.dot((t1, n1))
            chart.label((t1, n1), f"{rounded(t1, language)} s", BLUE)
        return chart

    panel(0, say("Run-up, lifting: motor speed, 1/min"), [(0, 0), (run_up, running)], spec.motor.run_up_time)
    title = say("Emergency stop, lowering: motor speed, 1/min")
    chart = panel(340, title, [(0, lowering), grip, (stop, 0)], spec.brake.stopping_time)
    chart.dot(grip)
    chart.label(grip, say("brake grips at {speed:.0f} 1/min", speed=gripping), BLUE)
    return canvas.svg(say("Run-up and emergency stop"))


def energy_flow(design: Design, language: Language) -> str:
    """With the rated load at the asked speed."""
    say = language.say
    links = [
        energy.Link(say("Motor"), _shown(design, "motor.efficiency")),
        energy.Link(say("Gear unit"), design.unit.drive.real_efficiency, [say("with drum bearings")]),
        energy.Link(say("Reeving"), design.rope_drive.efficiency),
    ]
    drawn = _shown(design, "drum.power") / (links[0].efficiency * links[1].efficiency)
    return energy.energy_flow([say("Mains")], links, say("Hook"), drawn, language)


def _shown(design: Design, key: str) -> float:
    return float(design.ledger.steps[key].shown)
