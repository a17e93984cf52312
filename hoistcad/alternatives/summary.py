"""The list that `hoist size --alternatives` prints."""

from pathlib import Path

from rich.console import Console
from rich.text import Text

from hoistcad.alternatives.wording import commands, figures, merits, stage_line
from hoistcad.model.outcome import Outcome
from hoistcad.text.console import section
from hoistcad.text.language import Language
from hoistcad.text.wording import CURRENCY

HEADS = ("No.", "Mass", "Size", "Cost", "Stages: teeth, module, width, material", "")


def show_alternatives(out: Console, outcome: Outcome, spec: Path) -> None:
    front, concept = outcome.alternatives, outcome.concept
    asked = outcome.design.spec if outcome.design else outcome.spec
    if not front or not asked:
        out.print(f"\nThere are no alternatives: no design of {concept} holds every check.")
        return
    english, currency = Language(), asked.cost.currency or CURRENCY
    rows = [
        (
            str(each.number),
            *figures(each, currency, english),
            "\n".join(stage_line(stage, english) for stage in each.stages),
            "\n".join(merits(each, english) + ["shown above"] * each.chosen),
        )
        for each in front
    ]
    title = "Alternatives that no other design found beats in mass, size and cost at once"
    section(out, title, [[Text(head, "bold") for head in HEADS], *rows])
    out.print(
        "\nEach holds every calculated check. The figures are estimates for the gear unit, without CAD."
    )
    for purpose, command in zip(("Pin one:  ", "Build one:"), commands(spec, concept, "N"), strict=True):
        out.print(f"{purpose} {command}", soft_wrap=True)
