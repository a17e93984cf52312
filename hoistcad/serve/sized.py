"""What the sizing has put in place of each key that was left out."""

from typing import Any

from hoist.files.fields import ListOf, Rule, Within
from hoist.freezing.pins import pinned
from hoist.freezing.resolving import resolved
from hoist.sizing.design import AnyDesign
from hoistcad.serve.places import rule_at, typed, values_in
from hoistcad.text.language import Language
from hoistcad.text.wording import amount

# Keys that freezing does not pin, since they follow from others, each with its value's key in the ledger.
FOLLOWING = {
    "load.tackle": "reeving.tackle",
    "duty.group": "duty.group",
    "duty.starts_per_hour": "duty.starts_per_hour",
    "duty.running_share": "duty.running_share",
    "motor.voltage": "motor.voltage",
    "brake.dead_time": "brake.dead_time",
    "brake.factor": "brake.factor",
    "gearbox.efficiency": "gearbox.efficiency",
    "transmission.ratio": "transmission.ratio",
}


def sized_values(design: AnyDesign, language: Language) -> dict[str, dict[str, str]]:
    """By place: the value as it is `shown`, and if it can be pinned, the `exact` text that does so."""
    steps = design.ledger.steps
    found = {
        place: {"shown": language.decimals(amount(steps[key].value, steps[key].unit))}
        for place, key in FOLLOWING.items()
        if key in steps
    }
    asked, chosen = resolved(design.spec), resolved(pinned(design), asked=design.spec)
    _order_seats(chosen, asked)
    known = dict(values_in(asked))
    for place, value in values_in(chosen):
        if place not in design.defaults and known.get(place) != value:
            rule = rule_at(place)
            found[place] = {"shown": _shown(rule, value, language), "exact": typed(value)}
    return found


def _shown(rule: Rule, value: Any, language: Language) -> str:
    if isinstance(rule, ListOf):
        return "; ".join(_shown(rule.item, each, language) for each in value)
    if isinstance(rule, Within):
        return language.decimals(amount(rule.read(value), rule.measure.unit))
    return typed(value)


def _order_seats(chosen: dict[str, Any], asked: dict[str, Any]) -> None:
    """A seat is known by its part. Those that the spec gives come first, and so keep their places."""
    shafts = (tables["gearbox"].get("shaft", ()) for tables in (chosen, asked))
    for shaft, given in zip(*shafts, strict=False):
        ranks = {seat["part"]: rank for rank, seat in enumerate(given.get("seat", ()))}
        shaft["seat"] = sorted(shaft.get("seat", ()), key=lambda seat: ranks.get(seat["part"], len(ranks)))
        if not shaft["seat"]:
            del shaft["seat"]
