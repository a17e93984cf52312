"""The supports of a body: the unknown reactions of each kind, and the checks once these are known."""

import math
from dataclasses import dataclass, replace

from hoist.elements import statics
from hoist.errors import InputError
from hoist.kinds import Force, Number, Torque
from hoist.ledger import Ledger
from hoist.solving.statics import terms
from hoist.solving.statics.body import NIL, Action, dot, tag_of, unit
from hoist.solving.statics.loads import inclined
from hoist.solving.statics.question import BodySupport, Question, point, way
from hoist.solving.symbols import calc_as


@dataclass(frozen=True)
class Released:
    """A support replaced by its unknown reactions. `aim` is its normal, or points to a link's other end."""

    name: str
    support: BodySupport
    aim: complex
    unknowns: tuple[Action, ...]


def release(ledger: Ledger, question: Question, name: str, support: BodySupport) -> Released:
    own, tag, slope = ledger.scope(name), tag_of(name), question.slope
    aim = unit(support.aim(slope) or 1j)
    side = {"link": aim, "rope": aim, "roller": -aim, "surface": -aim}.get(support.kind, 0j)
    force = Action(
        name, tag, f"F_{tag}", point(support.at), aim, side=side, reversible=support.kind == "link"
    )
    couple = replace(force, symbol=f"M_{tag}", direction=None, key="moment")
    if support.kind in ("pin", "fixed"):
        unknowns = [
            replace(force, symbol=f"F_{tag},{axis}", direction=direction, key=f"force_{axis}")
            for axis, direction in (("x", 1 + 0j), ("y", 1j))
        ]
    elif support.friction is None:
        unknowns = [inclined(own, force, support, slope)]
    else:
        rho = calc_as(own, "friction_angle", f"ρ_{tag}", statics.friction_angle, support.friction)
        if question.motion:
            ledger.assume("The body moves at a steady speed, and friction acts against it.")
            leaning = unit(aim - support.friction * _travel(question.motion, slope, name, aim))
            force = replace(force, direction=leaning, angles={f"rho_{tag}": rho})
            unknowns = [inclined(own, force, support, slope)]
        elif support.kind == "roller":
            raise InputError(
                f"motion: missing; the friction of roller {name} acts against it. "
                'For a contact that is to hold by friction, write kind = "surface"'
            )
        else:
            normal = replace(inclined(own, force, support, slope), symbol=f"F_{tag},N", key="normal_force")
            grip = replace(normal, symbol=f"F_{tag},R", key="friction_force", direction=aim * 1j)
            unknowns = [normal, replace(grip, reversible=True)]
    takes_moment = support.kind == "fixed" or support.width is not None
    return Released(name, support, aim, (*unknowns, *([couple] if takes_moment else [])))


def _travel(motion: str, slope: float, name: str, normal: complex) -> complex:
    """The direction in which the body moves along a contact."""
    share = dot(way(motion, slope), normal * 1j)
    if abs(share) < NIL:
        raise InputError(f"motion: {motion} is across the track of {name}, not along it")
    return normal * 1j * math.copysign(1, share)


def record(ledger: Ledger, released: Released, reactions: list[Action]) -> None:
    """Record a support's resultant and components, and check it for lifting, sliding, tipping or slack."""
    own, support, tag = ledger.scope(released.name), released.support, tag_of(released.name)
    values = {reaction.key: reaction.value for reaction in reactions}
    forces = [reaction for reaction in reactions if reaction.direction]
    if any(each.direction and each.direction.real and each.direction.imag for each in forces):
        for axis, direction in ("x", 1 + 0j), ("y", 1j):
            parts = tuple(term for each in forces for term in terms.along(each, direction))
            terms.record(own, f"force_{axis}", f"F_{tag},{axis}", terms.Quotient(parts), Force, "statics")
    if "force" not in values:
        x_first = sorted(forces, key=lambda force: abs((force.direction or 0j).imag))
        values["force"] = calc_as(own, "force", f"F_{tag}", statics.resultant, *(f.value for f in x_first))
    if support.count:
        own.put("side_by_side", support.count, Number, "n", "given", "given")
        calc_as(own, "force_each", f"F′_{tag}", statics.equal_share, values["force"], support.count)
        ledger.assume("Supports that stand side by side share their force equally.")
    if support.kind == "link":
        pull = dot(reactions[0].force, released.aim)
        state = "in tension" if pull > 0 else "in compression" if pull < 0 else "carries no load"
        own.put("state", state, Number, "", "solved", "statics")
    elif support.kind == "rope":
        hint = "a rope cannot push, so the body moves: move the rope, or use a link"
        own.at_least("stays_taut", values["force"], 0, "statics", Force, hint)
    elif support.kind in ("roller", "surface"):
        _contact(own, support, tag, values)


def _contact(ledger: Ledger, support: BodySupport, tag: str, values: dict[str, float]) -> None:
    normal, mu = values.get("normal_force", values["force"]), support.friction
    if mu is not None and "normal_force" not in values:
        rho = statics.friction_angle(mu)
        normal = calc_as(ledger, "normal_force", f"F_{tag},N", statics.sliding_normal_force, normal, rho)
        calc_as(ledger, "friction_force", f"F_{tag},R", statics.friction_force, mu, normal)
    hint = "the body lifts off here: add weight, move the support, or hold it down with a link"
    ledger.at_least("stays_down", normal, 0, "statics", Force, hint)
    pressed = max(normal, 0.0)
    if mu is not None and "friction_force" in values:
        limit = calc_as(ledger, "friction_limit", "F_R,max", statics.friction_force, mu, pressed)
        hint = "the body slides: it needs more friction, less slope or another support"
        ledger.at_most("no_sliding", values["friction_force"], limit, "Coulomb friction", Force, hint)
        state = "does not slide" if ledger.checks[f"{ledger.prefix}no_sliding"].ok else "slides"
        ledger.put("state", state, Number, "", "solved", "Coulomb friction")
    if support.width is not None:
        limit = ledger.calc("righting_moment", statics.righting_moment, pressed, support.width)
        hint = "the body tips over the edge: widen its base, or lower the load"
        ledger.at_most("no_tipping", abs(values["moment"]), limit, "statics", Torque, hint)
