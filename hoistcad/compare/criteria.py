"""The criteria in words: their rules, what each point rests on, and what would change the winner."""

from collections.abc import Sequence

from hoist.comparing.points import FASTENER, RATIO_STEP, STEPS, USUAL_RATIOS, Candidate, excesses
from hoist.comparing.records import Shift
from hoistcad.text.language import Language


def titles_and_rules(language: Language) -> dict[str, tuple[str, str]]:
    say = language.say

    def relative(key: str, what: str) -> str:
        return say(
            "{what}: 4 points for the best concept, one less for each {step:.0f} % above it, rounded.",
            what=what,
            step=100 * STEPS[key],
        )

    assembly = say("One less if the gears are fitted inside the drum.")
    pieces = say("Pieces, with a fastener as {share:g} of one", share=FASTENER)
    maintenance = say("One less for gears in the drum, and one for a worm wheel.")
    return {
        "compactness": (say("Compactness"), relative("compactness", say("Volume of the drive"))),
        "mass": (say("Low mass"), relative("mass", say("Mass of the whole machine"))),
        "manufacture": (
            say("Manufacturing effort"),
            relative("manufacture", say("Cost of the gearbox and any drum, made or bought")),
        ),
        "assembly": (say("Assembly effort"), f"{relative('assembly', pieces)} {assembly}"),
        "maintenance": (
            say("Ease of maintenance"),
            f"{relative('maintenance', say('Rolling bearings and shaft seals'))} {maintenance}",
        ),
        "safety": (
            say("Safety"),
            say("4 points if every check holds, else 0: all concepts are sized to the same safety factors."),
        ),
        "ratio": (
            say("Fit of the ratio"),
            say(
                "4 points, one less for each full {step:.0f} % of ratio error, and one for each stage "
                "above its usual ratio (spur {spur:g}, planetary {planetary:g}, worm {worm:g}).",
                step=100 * RATIO_STEP,
                **USUAL_RATIOS,
            ),
        ),
    }


def grounds(
    candidate: Candidate, field: Sequence[Candidate], currency: str, language: Language
) -> dict[str, str]:
    """For each criterion, a text with the measured figures from which a concept's points follow."""
    say, measured, amounts = language.say, candidate.measurements, candidate.amounts
    ratios = " · ".join(language.number(r, ".2f") for _, r in measured.stages)
    phrases = {
        "compactness": [f"{language.number(measured.drive_volume, '.3f')} m³"],
        "mass": [f"{measured.mass:.0f} kg"],
        "manufacture": [f"{money(candidate.cost.drive)} {currency}"],
        "assembly": [say("{count} pieces to fit", count=round(amounts["assembly"]))],
        "maintenance": [say("{count} bearings and seals", count=measured.service_parts)],
        "safety": [say("every check holds") if candidate.ok else say("a check fails")],
        "ratio": [
            say("{error:+.1f} % off", error=100 * measured.ratio_error),
            say("stages {ratios}", ratios=ratios) if ratios else say("the maker's stages"),
        ],
    }
    for key, excess in excesses(candidate, field).items():
        phrases[key].append(
            say("{excess:+.1f} % against the best", excess=100 * excess) if excess else say("the best")
        )
    if measured.gears_in_drum:
        for key in ("assembly", "maintenance"):
            phrases[key].append(say("gears inside the drum"))
    if candidate.has_worm:
        phrases["maintenance"].append(say("bronze worm wheel"))
    if candidate.unusual_stages:
        phrases["ratio"].append(say("{count} above the usual", count=candidate.unusual_stages))
    return {key: "; ".join(parts) for key, parts in phrases.items()}


def sensitivity(shifts: Sequence[Shift], weight: float, language: Language) -> str:
    phrases = [
        language.say(
            "{concept} draws level at a weight of {weight:.3g} ({change:+.3g}).",
            concept=shift.concept,
            weight=shift.weight,
            change=shift.weight - weight,
        )
        for shift in shifts
    ]
    return " ".join(phrases) or language.say("No value of this weight changes the winner.")


def money(amount: float) -> str:
    """A cost as text, rounded to three digits, which is already finer than the estimate is accurate."""
    return f"{float(f'{amount:.3g}'):.0f}"
