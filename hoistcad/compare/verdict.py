"""Who wins a comparison and why, in words. page/js/verdict.js says the same for other weights."""

from collections.abc import Mapping, Sequence

from hoist.comparing.evaluation import DIGITS, Values, technical_value
from hoistcad.compare.criteria import titles_and_rules
from hoistcad.text.language import Language


def sentences(language: Language) -> dict[str, str]:
    """The translated sentences, whose fields take texts."""
    say = language.say
    return {
        "none": say("No concept passes all its checks, so none wins."),
        "tie": say(
            "A tie at a technical value of {value}: {concepts}. "
            "The lowest cost estimate decides for {winner}."
        ),
        "alone": say("{winner} passes all its checks, and has no rival that does."),
        "wins": say("{winner} wins with a technical value of {value}, ahead of {second} with {next}."),
        "gains": say("In points times weight, {winner} gains on {second} in: {criteria}."),
        "loses": say("It loses in: {criteria}."),
        "neverLoses": say("It loses in no criterion."),
        "alike": say("{winner} and {second} have the same points in every criterion that has a weight."),
    }


def conclusion(
    order: Sequence[str], points: Mapping[str, Values], weights: Values, language: Language
) -> str:
    """The sentence that names the winner. `order` has the concepts that can win, the best first."""
    words = sentences(language)
    if not order:
        return words["none"]
    if len(order) == 1:
        return words["alone"].format(winner=order[0])
    values = [technical_value(points[concept], weights) for concept in order]
    level = [c for c, v in zip(order, values, strict=True) if round(v, DIGITS) == round(values[0], DIGITS)]
    return words["tie" if len(level) > 1 else "wins"].format(
        winner=order[0],
        second=order[1],
        concepts=", ".join(level),
        value=language.number(values[0], ".3f"),
        next=language.number(values[1], ".3f"),
    )


def grounds(order: Sequence[str], points: Mapping[str, Values], weights: Values, language: Language) -> str:
    """Where the winner gains and loses on the second. The figures add up to its lead in the weighted sum."""
    if len(order) < 2:
        return ""
    (winner, second), words = order[:2], sentences(language)
    leads = [
        (title, round(weights[key] * (points[winner][key] - points[second][key]), DIGITS))
        for key, (title, _) in titles_and_rules(language).items()
    ]
    leads.sort(key=lambda lead: -abs(lead[1]))
    gains, losses = (
        ", ".join(
            f"{title} {sign}{language.number(round(abs(lead), 2))}"
            for title, lead in leads
            if lead * sense > 0
        )
        for sign, sense in (("+", 1), ("−", -1))
    )
    if not gains:
        return words["alike"].format(winner=winner, second=second)
    gained = words["gains"].format(winner=winner, second=second, criteria=gains)
    return f"{gained} {words['loses' if losses else 'neverLoses'].format(criteria=losses)}"
