"""An outcome in words, for the page: the verdict, the main sizes and the tightest checks.

Each figure has an `id`, by which the page finds it in another design.
"""

import math
from typing import Any

from hoist.ledger import Check, Ledger
from hoist.sizing.components.estimates.boxes import box_sides
from hoist.sizing.design import AnyDesign, Design, UnitDesign
from hoistcad.model.outcome import Outcome
from hoistcad.model.outline import headroom
from hoistcad.text.language import Language
from hoistcad.text.titles import title
from hoistcad.text.wording import CURRENCY, amount, comparison

Figure = dict[str, Any]
TIGHTEST = 5
MOST_FAILURES = 20


def figures(outcome: Outcome, language: Language) -> dict[str, Any]:
    ledger, design = outcome.ledger, outcome.design
    return {
        "concept": outcome.concept,
        "verdict": verdict(outcome, language),
        "totals": _totals(design, language) if design else [],
        "sizes": _sizes(design, language) if design else [],
        "tightest": [_check(check, ledger, language) for check in _tightest(ledger)] if design else [],
        "warnings": [language.recorded(text) for text in ledger.notes.get("warnings", [])],
    }


def verdict(outcome: Outcome, language: Language) -> dict[str, Any]:
    say, ledger = language.say, outcome.ledger
    failed, total = sorted(ledger.failed, key=lambda check: -check.utilisation), len(ledger.checks)
    if outcome.error and outcome.design:
        state, words = "fails", say("The machine cannot be built.")
    elif outcome.error:
        state, words = "none", say("There is no design.")
    elif failed:
        template = "FAILED: {failed} of {total} checks do not hold. Do not manufacture."
        state, words = "fails", say(template, failed=len(failed), total=total)
    else:
        state, words = "holds", say("All {total} checks hold.", total=total)
    return {
        "state": state,
        "words": words,
        "reason": language.recorded(outcome.error),
        "failed": [_check(check, ledger, language) for check in failed[:MOST_FAILURES]],
        "unlisted": len(failed[MOST_FAILURES:]),
    }


def _totals(design: AnyDesign, language: Language) -> list[Figure]:
    say, totals = language.say, []
    # Without its frame a hoist is not complete, and only the mass and cost of its gears are known.
    if not isinstance(design, Design) or design.frame:
        whole = design.whole if isinstance(design, Design) else design.estimate
        mass = language.number(whole.mass, ".0f" if whole.mass >= 100 else ".1f")
        cost = f"{whole.cost:.0f} {design.spec.cost.currency or CURRENCY}"
        totals = [
            {"id": "mass", "label": say("Mass, estimated"), "value": f"{mass} kg"},
            {"id": "cost", "label": say("Cost, estimated"), "value": cost},
        ]
    labels = {
        "motor.rated_power": say("Motor power"),
        "transmission.torque": say("Input torque"),
        "gearbox.ratio": say("Gear ratio"),
    }
    return totals + _recorded(labels, design.ledger, language)


def _sizes(design: AnyDesign, language: Language) -> list[Figure]:
    say, ledger = language.say, design.ledger
    labels = {
        "hook.speed": say("Hook speed"),
        "reeving.falls": say("Falls"),
        "rope.diameter": say("Rope diameter"),
        "drum.diameter": say("Drum diameter"),
        "drum.length": say("Drum length"),
        "brake.torque": say("Brake torque"),
        "gearbox.designation": say("Gear unit"),
        "gearbox.output_speed": say("Output speed"),
        "oil.thermal_rating": say("Thermal rating"),
        "travel.gauge": say("Gauge"),
        "wheel.diameter": say("Wheel diameter"),
    }
    sizes = _recorded(labels, ledger, language)
    if isinstance(design, UnitDesign):
        sizes = _unit_sizes(design, language) + sizes
    number = 1
    while f"stage{number}.teeth1" in ledger.steps:
        sizes.append(_stage(number, ledger, language))
        number += 1
    if isinstance(design, Design) and design.frame:
        plan = "{:.0f} × {:.0f} mm".format(*design.frame.frame.envelope.size)
        sizes.append({"id": "frame", "label": say("Frame"), "value": plan})
        if (room := headroom(design)) is not None:
            sizes.append({"id": "headroom", "label": say("Hook below supports"), "value": f"{room:.0f} mm"})
    return sizes


def _unit_sizes(design: UnitDesign, language: Language) -> list[Figure]:
    say = language.say
    housings = " + ".join("{:.0f} × {:.0f} × {:.0f}".format(*box_sides(own)) for own in design.unit.housings)
    return [
        {"id": "housing", "label": say("Housing"), "value": f"{housings} mm"},
        *_recorded({"gearbox.efficiency": say("Efficiency")}, design.ledger, language),
    ]


def _recorded(labels: dict[str, str], ledger: Ledger, language: Language) -> list[Figure]:
    figures = []
    for key, label in labels.items():
        if step := ledger.steps.get(key):
            text = amount(step.value, step.unit, 3)
            value = text if isinstance(step.value, str) else language.decimals(text)
            figures.append({"id": key, "label": label, "value": value})
    return figures


def _stage(number: int, ledger: Ledger, language: Language) -> Figure:
    def values(*names: str) -> list[str]:
        steps = (ledger.steps.get(f"stage{number}.{name}") for name in names)
        return [language.number(float(step.value)) for step in steps if step]

    teeth = "/".join(values("teeth1", "teeth2", "teeth3"))
    sizes = [
        f"{symbol}\xa0{value}" for symbol, name in (("m", "module"), ("b", "width")) for value in values(name)
    ]
    label = language.say("Stage {number}", number=number)
    return {"id": f"stage{number}", "label": label, "value": " · ".join([teeth, *sizes])}


def _tightest(ledger: Ledger) -> list[Check]:
    """The checks of load that hold with least to spare, at most one of each element."""
    holding = (check for check in ledger.checks.values() if check.ok and check.kind == "load")
    by_element: dict[str, Check] = {}
    for check in sorted(holding, key=lambda check: -check.utilisation):
        by_element.setdefault(check.element, check)
    return list(by_element.values())[:TIGHTEST]


def _check(check: Check, ledger: Ledger, language: Language) -> Figure:
    # Rounded up if it fails and else down, so that neither a narrow failure nor a narrow pass reads 100 %.
    tenths = 1000 * min(check.utilisation, 10)
    percent = (math.floor(tenths + 1e-6) if check.ok else math.ceil(tenths)) / 10
    return {
        "id": check.id,
        "label": title(check.id, language, ledger),
        "value": f"{language.number(percent, '.1f')} %" if percent < 1000 else "> 999 %",
        "share": min(check.utilisation, 1.0),
        "comparison": language.decimals(comparison(check)).replace(check.sense, language.say(check.sense)),
        "hint": "" if check.ok else language.recorded(check.hint),
    }
