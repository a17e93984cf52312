"""Turns the file's loads into forces and couples, and records them."""

from dataclasses import replace

from hoist.elements import statics
from hoist.kinds import Angle, Force, Torque
from hoist.ledger import Ledger
from hoist.solving.statics.body import Action, Spread, tag_of, unit
from hoist.solving.statics.question import Load, Placed, Question, point, way
from hoist.solving.statics.terms import acute, known_cosine
from hoist.solving.symbols import calc_as

GIVEN = "given"


def record(ledger: Ledger, question: Question) -> tuple[list[Action], list[Spread]]:
    if question.slope:
        ledger.put("slope", abs(question.slope), Angle, "α", "given", GIVEN)
        ledger.assume("The x axis runs along the slope, and the y axis stands normal to it.")
    actions: list[Action] = []
    spreads: list[Spread] = []
    for number, (name, load) in enumerate(question.loads.items(), start=1):
        own, tag, at = ledger.scope(name), tag_of(load.name or str(number)), point(load.at)
        if load.moment is not None:
            own.put("moment", load.moment, Torque, f"M_{tag}", "given", GIVEN)
            actions.append(Action(name, tag, f"M_{tag}", at, None, load.moment))
        elif isinstance(load.force, tuple):
            for axis, direction, value in zip("xy", (1 + 0j, 1j), load.force, strict=True):
                own.put(f"force_{axis}", value, Force, f"F_{tag},{axis}", "given", GIVEN)
                actions += [Action(name, tag, f"F_{tag},{axis}", at, direction, value)] if value else []
        else:
            aim = load.aim(question.slope)
            if aim is None and load.weight is None:
                ledger.assume("A load without a direction acts straight down.")
            force = Action(name, tag, f"F_{tag}", at, unit(aim or way("down", question.slope)))
            if load.span is None:
                key, size = ("weight", load.weight) if load.force is None else ("force", load.force)
                force = replace(force, value=own.put(key, size or 0.0, Force, force.symbol, "given", GIVEN))
                actions.append(inclined(own, force, load, question.slope))
            else:
                spreads.append(_spread(own, load, load.span, inclined(own, force, load, question.slope)))
    return actions, spreads


def _spread(ledger: Ledger, load: Load, span: tuple[float, float], force: Action) -> Spread:
    given = load.distributed or 0.0
    intensities = given if isinstance(given, tuple) else (given, given)
    return resultant_of(ledger, Spread(*span, intensities, force))


def resultant_of(ledger: Ledger, spread: Spread) -> Spread:
    """Record the resultant of a distributed load, and return the load with that resultant filled in."""
    length, force = spread.end - spread.start, spread.resultant
    value = calc_as(ledger, "force", force.symbol, statics.spread_force, *spread.intensities, length)
    x = calc_as(
        ledger, "position", f"x_{force.tag}", statics.spread_centre, spread.start, *spread.intensities, length
    )
    return replace(spread, resultant=replace(force, value=value, at=complex(x)))


def inclined(ledger: Ledger, force: Action, placed: Placed, slope: float) -> Action:
    """Record an oblique force's angle to the x axis, unless it or its complement is recorded already."""
    direction = force.direction or 1 + 0j
    angles = {**force.angles, "alpha": abs(slope)} if slope else force.angles
    if direction.real and direction.imag and not known_cosine(acute(direction), angles.items()):
        aim, symbol = placed.aim(slope), f"α_{force.tag}"
        if aim and unit(aim) == direction and (placed.to is not None or isinstance(placed.direction, tuple)):
            calc_as(ledger, "inclination", symbol, statics.inclination, abs(aim.imag), abs(aim.real))
        else:
            ledger.put("inclination", acute(direction), Angle, symbol, "solved", "geometry")
        angles = {**angles, f"alpha_{force.tag}": acute(direction)}
    return replace(force, angles=angles)
