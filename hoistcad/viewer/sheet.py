"""What the viewer's page says in words: key figures, and each position with its fits and checks."""

from dataclasses import dataclass

from assemblies.bom import Position
from assemblies.fits import Seat
from assemblies.proofs import checks_of
from hoist.ledger import Check, Ledger
from hoistcad.document.references import check_anchor
from hoistcad.model import colours
from hoistcad.model.unit import BuiltUnit
from hoistcad.text.language import Language
from hoistcad.text.titles import title
from hoistcad.text.wording import amount, comparison
from hoistcad.viewer.scene import DRIVEN_GEAR, hex_colour, shown_colour, utilisation

NEAR_LIMIT = 1.0  # per cent; sizes are chosen close to their limit, so there a figure needs two decimals
MOST_DECIMALS = 4


@dataclass(frozen=True)
class Proof:
    """A check in words."""

    id: str
    title: str
    comparison: str
    source: str
    hint: str
    ok: bool
    utilisation: float | None  # a check of room or form has none while it holds
    percent: str
    anchor: str  # in the report


@dataclass(frozen=True)
class PositionEntry:
    position: Position
    colour: str | None  # a consumable has no solid
    fits: list[tuple[Seat, Position | None]]  # with the other part
    proofs: list[Proof]  # the tightest first


def entries(unit: BuiltUnit, language: Language) -> list[PositionEntry]:
    checks = checks_of(unit.machine, unit.outcome.ledger)
    numbered = {position.number: position for position in unit.bom.values()}
    return [
        PositionEntry(
            position,
            hex_colour(part, unit.machine.rank_of(part)) if part in unit.bodies else None,
            [
                (seat, numbered[mate] if (mate := seat.mate_of(position.number)) else None)
                for seat in unit.seats
                if position.number in seat.positions
            ],
            proofs(checks[part], language, unit.outcome.ledger),
        )
        for part, position in unit.bom.items()
    ]


def proofs(checks: list[Check], language: Language, ledger: Ledger) -> list[Proof]:
    return sorted(
        (_proof(check, language, ledger) for check in checks),
        key=lambda proof: (proof.utilisation is None, -(proof.utilisation or 0)),
    )


def figures(unit: BuiltUnit, language: Language) -> list[tuple[str, str]]:
    say, steps = language.say, unit.outcome.ledger.steps
    names = {
        "hook.speed": say("Hook speed"),
        "motor.rated_power": say("Motor power"),
        "transmission.power": say("Input power"),
        "gearbox.ratio": say("Gear ratio"),
        "assembly.mass": say("Total mass"),
    }
    return [
        (name, language.decimals(amount(steps[key].value, steps[key].unit, 3)))
        for key, name in names.items()
        if key in steps
    ]


def speeds(unit: BuiltUnit) -> dict[str, float] | None:
    """The motor's speed in 1/min and the ratio to the drum; None for a machine without a drive."""
    steps = unit.outcome.ledger.steps
    speed = steps.get("motor.speed") or steps.get("transmission.speed")
    if not speed or "gearbox.ratio" not in steps:
        return None
    return {"motor": float(speed.shown), "ratio": abs(float(steps["gearbox.ratio"].value))}


def materials(unit: BuiltUnit, language: Language) -> dict[str, str]:
    """What each colour in the picture stands for."""
    say, family = language.say, colours.BY_FAMILY
    names = {
        colours.MACHINE_PAINT: say("Housing, painted"),
        colours.FRAME_PAINT: say("Frame, painted"),
        colours.MOTOR_PAINT: say("Motor, painted"),
        colours.WARNING_PAINT: say("Warning paint"),
        family["case-hardened"]: say("Case-hardened steel"),
        colours.BRIGHT_STEEL: say("Bright steel, iron"),
        DRIVEN_GEAR: say("Driven gear, steel or iron"),
        colours.BLACK_STEEL: say("Standard parts, steel"),
        colours.ROPE: say("Wire rope"),
        family["bronze"]: say("Bronze"),
        family["brass"]: say("Brass"),
        family["copper"]: say("Copper"),
        family["aluminium"]: say("Aluminium"),
        family["lining"]: say("Friction lining"),
        family["rubber"]: say("Rubber"),
        family["fibre"]: say("Gasket fibre"),
        family["plastic"]: say("Plastic"),
        family["glass"]: say("Glass"),
    }
    rank = unit.machine.rank_of
    used = {shown_colour(part, rank(part)): part for part in unit.bodies}
    return {
        hex_colour(used[colour], rank(used[colour])): names.get(colour)
        or language.recorded(used[colour].material)
        for colour in [*names, *used]
        if colour in used
    }


def percent(share: float, ok: bool, language: Language) -> str:
    """A utilisation with the decimals that tell it from 100 %. A failure never reads as 100 %."""
    if share >= 10:
        return "> 999 %"
    value = 100 * share
    for decimals in range(2 if abs(value - 100) < NEAR_LIMIT else 1, MOST_DECIMALS + 1):
        if round(value, decimals) != 100:
            return f"{language.number(value, f'.{decimals}f')} %"
    return "100 %" if ok else "> 100 %"


def _proof(check: Check, language: Language, ledger: Ledger) -> Proof:
    share = utilisation([check])
    return Proof(
        check.id,
        title(check.id, language, ledger),
        language.decimals(comparison(check)).replace(check.sense, language.say(check.sense)),
        language.recorded(check.source),
        "" if check.ok else language.recorded(check.hint),
        check.ok,
        share,
        percent(share or 0, check.ok, language),
        check_anchor(check.id),
    )
