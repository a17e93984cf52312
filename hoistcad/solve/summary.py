"""Prints the solution of `hoist solve` on the terminal: each question's working, then answers and checks."""

import re
from collections.abc import Iterator
from dataclasses import astuple
from itertools import groupby

from rich.console import Console
from rich.text import Text

from hoist.ledger import Step
from hoist.solving import Solution
from hoistcad.document.as_text import RAISED
from hoistcad.document.steps import Plain, Printer
from hoistcad.solve.working import Working
from hoistcad.text.console import NOTES, check_row, section
from hoistcad.text.language import Language
from hoistcad.text.wording import amount, failure

WIDEST = 100  # a longer line is hard to follow, however wide the terminal
LOWERED = {raised: plain for plain, raised in RAISED.items()}
POWER = re.compile(f"[{''.join(map(chr, LOWERED))}]+")


class _CaretPrinter(Printer):
    """Prints powers as 20^4, for a terminal without superscript digits, which would show the code of ⁴."""

    def plain(self, step: Step) -> Plain:
        texts = astuple(super().plain(step))
        return Plain(*(POWER.sub(lambda power: f"^{power[0].translate(LOWERED)}", text) for text in texts))


def show_solution(out: Console, solution: Solution) -> None:
    language, ledger = Language(), solution.ledger
    printer = (Printer if out.encoding.startswith("utf") else _CaretPrinter)(language, ledger)
    workings = [Working(answered, language) for answered in solution.questions]
    out.print(Text(solution.name, "bold"))
    if any(step.formula for step in ledger.steps.values()):
        out.print(Text("Numbers are put in without units, in N, mm, s and kg: N·mm, N·mm/s and 1/s.", "dim"))
    for number, working in enumerate(workings, start=1):
        heading = f"{number}. {working.heading}" if len(workings) > 1 else working.heading
        out.print(Text(f"\n{heading}\n{'=' * len(heading)}", "bold"))
        _question(out, working, printer)
        for topic, title in NOTES.items():
            section(out, title, [("-", text) for text in working.answered.ledger.notes.get(topic, [])])
    answers = [(w, step) for w in workings for step in w.answers]
    section(out, "Answers", [(s.key, w.title(s.key), _answer(s, printer)) for w, s in answers])
    section(out, "Checks", [check_row(check) for check in ledger.checks.values()])
    warnings = [
        (q.asked.scope, text) for q in solution.questions for text in q.ledger.notes.get("warnings", [])
    ]
    section(out, "Warnings", warnings, "bold yellow")
    failures = [("-", f"{failure(check)}\n{check.hint}".strip()) for check in ledger.failed]
    section(out, "Failed checks", failures, "bold red")
    out.print(Text(f"\n{verdict(solution, language)}", "bold green" if solution.ok else "bold red"))


def verdict(solution: Solution, language: Language) -> str:
    say, failed, total = language.say, len(solution.ledger.failed), len(solution.ledger.checks)
    if total == 1:
        return say("FAILED: the check does not hold.") if failed else say("The check holds.")
    if failed:
        return say("FAILED: {failed} of {total} checks do not hold.", failed=failed, total=total)
    return say("All {total} checks hold.", total=total) if total else say("Solved. Nothing was checked.")


def _question(out: Console, working: Working, printer: Printer) -> None:
    section(out, "Given", [(working.title(step.key), str(printer.plain(step))) for step in working.givens])
    taken = [(each.key, f"{each.text} = {amount(each.value, each.unit)}") for each in working.answered.taken]
    section(out, "From other questions", taken)
    if working.steps:
        out.print(Text("\nWorking", "bold"))
    for step in working.steps:
        source = step.source if step.formula else ": ".join(filter(None, (step.origin, step.source)))
        title = Text.assemble(working.title(step.key), (f"  [{source}]" if source else "", "dim"))
        _indented(out, title, 2)
        for line in _lines(step, printer, min(out.width, WIDEST) - 6):
            _indented(out, line, 6)


def _lines(step: Step, printer: Printer, width: int) -> Iterator[Text]:
    """A calculation step in one line if it fits, and else with its equals signs one below the other."""
    plain = printer.plain(step)
    numbers = "" if plain.numbers == plain.result.partition(" ")[0] else plain.numbers  # says nothing new
    sides = [side for side, _ in groupby(filter(None, (plain.symbol, plain.formula, numbers)))]
    *inner, shown = plain.result.split(" = ")
    result = Text.assemble(*(f"{each} = " for each in inner), (shown, "bold"))
    if plain.remark:
        result.append(f"  {plain.remark}", "dim")
    if len(str(plain)) <= width or len(sides) < 2:
        yield Text.assemble(*(f"{side} = " for side in sides), result)
        return
    below = " " * len(sides[0]) + " = "
    yield Text(f"{sides[0]} = {sides[1]}")
    yield from (Text(below + side) for side in sides[2:])
    yield Text.assemble(below, result)


def _answer(step: Step, printer: Printer) -> Text:
    return Text(printer.plain(step).result.rpartition(" = ")[2], "bold")


def _indented(out: Console, text: Text, depth: int) -> None:
    for line in text.wrap(out, max(out.width - depth, 1)):
        line.rstrip()
        out.print(Text.assemble(" " * depth, line))
