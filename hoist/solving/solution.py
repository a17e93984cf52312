"""Answers each question of a file after those whose results it uses, and collects every fault."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from os import PathLike
from typing import Any

from hoist.errors import InputError
from hoist.files.fields import Rule, Table, as_typed
from hoist.files.source import MOST_FAULTS, Source, suggestion
from hoist.files.toml_file import read_source
from hoist.ledger import Ledger, Step
from hoist.reading import respelt, validate
from hoist.solving.file import Asked, split
from hoist.solving.references import Taken, replaced, take

LONGEST_CHAIN = 40  # of questions that each wait for a later one


@dataclass(frozen=True)
class Answered:
    """One solved question, with the values that it took from others and the record of its calculation."""

    asked: Asked
    question: Table
    taken: tuple[Taken, ...]
    ledger: Ledger


@dataclass(frozen=True)
class Solution:
    """The calculation of a whole input file. Its questions are in the order in which they were solved."""

    name: str
    ledger: Ledger
    questions: tuple[Answered, ...]

    @property
    def ok(self) -> bool:
        return not self.ledger.failed


def solve(source: str | PathLike[str] | Mapping[str, Any]) -> Solution:
    """Solve a TOML file, or a mapping shaped like one. An InputError has one line for each fault in it.

    Without a `name` in the input, the solution is named after the file.
    """
    read = Source(tables=dict(source)) if isinstance(source, Mapping) else read_source(source)
    file, faults, places = read.file, list[str](), dict[int, str]()
    title, questions = split(read.tables, faults, places)
    run = _Run(questions, [(places.get(number, ""), "", fault) for number, fault in enumerate(faults)])
    for asked in questions:
        if len(run.faults) <= MOST_FAULTS:
            run.answer(asked)
    read.refuse(run.faults)
    answers = tuple(filter(None, run.done.values()))
    ledger = Ledger()
    for own in (answer.ledger for answer in answers):
        ledger.steps.update(own.steps)
        ledger.checks.update(own.checks)
        ledger.exhibits.update(own.exhibits)
        for topic, texts in own.notes.items():
            for text in texts:
                ledger.note(topic, text)
    return Solution(title or (file.stem if file else questions[0].scope), ledger, answers)


class _UnansweredError(Exception):
    """A reference points to a question that could not be solved; that question reports its own errors."""


@dataclass
class _Run:
    questions: list[Asked]
    faults: list[tuple[str, str, str]]  # as `Source.refuse` takes them
    done: dict[str, Answered | None] = field(default_factory=dict)
    waiting: list[str] = field(default_factory=list)

    def answer(self, asked: Asked) -> Answered | None:
        if asked.scope not in self.done:
            self.waiting.append(asked.scope)
            self.done[asked.scope] = self._work(asked)
            self.waiting.pop()
        return self.done[asked.scope]

    def _work(self, asked: Asked) -> Answered | None:
        taken: list[Taken] = []
        lacking: list[str] = []

        def put(key: str, text: str, rule: Rule | None) -> str | float:
            try:
                if len(self.faults) > MOST_FAULTS:
                    raise _UnansweredError
                taken.append(take(key, text, rule, self._look_up))
                return taken[-1].quantity
            except InputError as error:
                fault = f"{key}: found {as_typed(text)}, but {error}"
                self.faults.append((asked.heading, f"{asked.place}.", fault))
            except _UnansweredError:
                pass
            lacking.append(key)
            return text

        model = asked.module.Question
        asked = replace(asked, table=respelt(asked.table, model))
        table = replaced(asked.table, model, put)
        ledger = Ledger()
        try:
            question = validate(model, table)
            if lacking:
                return None
            asked.module.solve(ledger if asked.at_root else ledger.scope(asked.scope), question)
        except InputError as error:
            for line in str(error).splitlines():
                key, colon, _ = line.partition(": ")
                if not any(each == key or each.startswith((f"{key}[", f"{key}.")) for each in lacking):
                    joint = "." if colon and " " not in key else ": "
                    self.faults.append((asked.heading, asked.place + joint, _as_written(line, taken)))
            return None
        return Answered(asked, question, tuple(taken), ledger)

    def _look_up(self, key: str) -> Step:
        head, dot, rest = key.partition(".")
        scopes = {asked.scope.casefold(): asked.scope for asked in self.questions}
        key = scopes.get(head.casefold(), head.casefold()) + dot + rest
        owner = next((asked for asked in self.questions if asked.owns(key)), None)
        if owner is None:
            roots = ["motor", "output"] if any(asked.at_root for asked in self.questions) else []
            raise InputError(f"no question is named {head}{suggestion(head, [*scopes.values(), *roots])}")
        if owner.scope in self.waiting:
            circle = [*self.waiting[self.waiting.index(owner.scope) :], owner.scope]
            raise InputError(f"the references go round in a circle: {' needs '.join(circle)}")
        if len(self.waiting) > LONGEST_CHAIN and owner.scope not in self.done:
            raise InputError(f"more than {LONGEST_CHAIN} questions wait in turn; put {owner.scope} earlier")
        answer = self.answer(owner)
        if answer is None:
            raise _UnansweredError
        steps = answer.ledger.steps
        alike = [key] if key in steps else [each for each in steps if each.casefold() == key.casefold()]
        if len(alike) != 1:
            raise InputError(f"{owner.scope} has no such result{suggestion(key, steps)}")
        return steps[alike[0]]


def _as_written(fault: str, taken: list[Taken]) -> str:
    """Reword an error message so that it quotes the user's reference, not the number put in its place."""
    for each in taken:
        if each.key.startswith(fault.partition(": ")[0]):
            shown = f"{each.value * each.unit.factor:.6g} {each.unit.shown}".strip()
            fault = fault.replace(
                f"found {as_typed(each.quantity)}", f"found {as_typed(each.text)}, which is {shown}"
            )
    return fault
