"""Costs, scores and ranks the built concepts, and gathers the results in a `Comparison`."""

from collections.abc import Mapping, Sequence
from pathlib import Path

from hoist.comparing import evaluation
from hoist.comparing.cost import Rates, estimate
from hoist.comparing.points import Candidate, award
from hoist.kinds import Power, Speed, Velocity, unit_of
from hoist.spec import AnySpec, UnitSpec
from hoistcad.compare import criteria
from hoistcad.compare.box import morphological_box
from hoistcad.compare.records import Comparison, Criterion, Entry, Findings, Point
from hoistcad.compare.table import table_rows
from hoistcad.compare.verdict import conclusion, grounds
from hoistcad.text.language import Language
from hoistcad.text.titles import concept_title
from hoistcad.text.wording import CURRENCY

NAMED_FAILURES = 3


def judge(spec: AnySpec, findings: Sequence[Findings], rates: Rates, language: Language) -> Comparison:
    quantity, currency = spec.production.quantity, spec.cost.currency or CURRENCY
    weights = spec.evaluation.all_weights
    field = {
        found.concept: Candidate(found.measurements, estimate(found.bill, quantity, rates), found.ok)
        for found in findings
        if found.measurements and found.bill
    }
    points = {concept: _points(spec, concept, field, currency, language) for concept in field}
    counted = {concept: {key: point.value for key, point in each.items()} for concept, each in points.items()}
    values = {concept: evaluation.technical_value(each, weights) for concept, each in counted.items()}
    able = {concept: each for concept, each in counted.items() if field[concept].ok}
    ranks = evaluation.ranks(able, weights)
    order = sorted(able, key=lambda c: (ranks[c], field[c].cost.total, c))
    leaders = [concept for concept in order if ranks[concept] == 1]

    def entry(found: Findings) -> Entry:
        concept, (verdict, reason) = found.concept, _verdict(found, language)
        return Entry(
            **vars(found),
            title=concept_title(concept, language),
            verdict=verdict,
            reason=reason,
            files=_files(found),
            cost=field[concept].cost if concept in field else None,
            points=points.get(concept, {}),
            score=evaluation.score(counted[concept], weights) if concept in field else None,
            technical_value=values.get(concept),
            rank=ranks.get(concept),
        )

    entries = tuple(map(entry, findings))
    weighted = []
    for key, (title, rule) in criteria.titles_and_rules(language).items():
        shifts = evaluation.shifts(able, weights, leaders[0], key) if leaders else ()
        words = criteria.sensitivity(shifts, weights[key], language) if leaders else ""
        weighted.append(Criterion(key, title, weights[key], rule, shifts, words))
    return Comparison(
        name=spec.name,
        order=spec.order,
        language=language,
        requirements=_requirements(spec, language),
        entries=entries,
        rows=table_rows(entries, quantity, currency, language),
        criteria=tuple(weighted),
        box=morphological_box({found.concept: found.path for found in findings if found.path}, language),
        leaders=tuple(leaders),
        conclusion=conclusion(order, able, weights, language),
        grounds=grounds(order, able, weights, language),
        notes=_notes(spec, [found.concept for found in findings], language),
        currency=currency,
        rates=dict(rates),
    )


def _points(
    spec: AnySpec, concept: str, field: Mapping[str, Candidate], currency: str, language: Language
) -> dict[str, Point]:
    everyone, given = list(field.values()), spec.evaluation.overrides(concept)
    measured = criteria.grounds(field[concept], everyone, currency, language)
    return {
        key: Point(given.get(key, by_rule), by_rule, measured[key], key in given)
        for key, by_rule in award(field[concept], everyone).items()
    }


def _verdict(found: Findings, language: Language) -> tuple[str, str]:
    """Say whether a concept's checks hold, and if they do not, why."""
    say = language.say
    verdict, reason = say("All {total} checks hold", total=found.checks), ""
    if found.error:
        verdict, reason = say("No complete design"), language.recorded(found.error)
    elif found.failed:
        verdict = say("Failed checks: {failed} of {total}", failed=len(found.failed), total=found.checks)
        # Parts that collide mostly follow from a failed calculation, so that comes first.
        worst = sorted(found.failed, key=lambda check: (check.element == "assembly", -check.utilisation))
        named = ", ".join(check.id for check in worst[:NAMED_FAILURES]) + ", …" * (
            len(worst) > NAMED_FAILURES
        )
        reason = say("It fails {checks}. {hint}", checks=named, hint=language.recorded(worst[0].hint)).strip()
    return verdict, reason


def _files(found: Findings) -> tuple[str, ...]:
    if not found.staged:
        return ()
    paths = filter(Path.is_file, sorted(found.staged.rglob("*")))
    return tuple(f"{found.concept}/{path.relative_to(found.staged).as_posix()}" for path in paths)


def _requirements(spec: AnySpec, language: Language) -> tuple[tuple[str, str], ...]:
    say, number = language.say, language.number
    if isinstance(spec, UnitSpec):
        asked = spec.transmission
        return (
            (say("Input power"), f"{number(asked.power * unit_of(Power).factor, '.4g')} kW"),
            (say("Input speed"), f"{number(asked.speed * unit_of(Speed).factor, '.4g')} 1/min"),
            (say("Gear ratio"), number(asked.wanted_ratio, ".4g")),
            (say("Units in the series"), str(spec.production.quantity)),
        )
    load = spec.load
    return (
        (say("Rated load"), f"{number(load.capacity)} kg"),
        (say("Hook speed"), f"{number(load.speed * unit_of(Velocity).factor, '.4g')} m/min"),
        (say("Height of lift"), f"{number(load.lift / 1000, '.4g')} m"),
        (say("Units in the series"), str(spec.production.quantity)),
    )


def _notes(spec: AnySpec, concepts: Sequence[str], language: Language) -> tuple[str, ...]:
    say, gearbox = language.say, spec.gearbox
    notes = []
    if gearbox.stage:
        notes.append(
            say(
                "The spec's stages apply to {concept} alone; the other concepts are sized freely.",
                concept=gearbox.concept,
            )
        )
    if gearbox.efficiency:
        notes.append(say("The spec gives the efficiency of the gearbox, and it applies to every concept."))
    if idle := [concept for concept, _ in spec.evaluation.points or () if concept not in concepts]:
        notes.append(
            say(
                "The spec gives points for concepts that are not compared: {concepts}.",
                concepts=", ".join(idle),
            )
        )
    notes.append(
        say("Most points are relative to the best concept, so they depend on which concepts are compared.")
    )
    return tuple(notes)
