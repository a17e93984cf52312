"""The record of a calculation: every value once, with where it came from, and every check."""

from collections.abc import Callable
from dataclasses import dataclass, field, replace
from typing import Any, Literal, ParamSpec, TypeVar, cast

from hoist.entries import ROUNDING, Check, CheckKind, Origin, Remedy, Step
from hoist.formula import FORMULAS
from hoist.kinds import Floats, Number, unit_of
from hoist.message import filled
from hoist.provenance import (
    LIMIT,
    VALUE,
    Provenance,
    Source,
    Sourced,
    SourcedCount,
    Sources,
    agree,
    sourced,
    unmarked,
)

__all__ = ["ROUNDING", "SILENT", "Check", "CheckKind", "Ledger", "Origin", "Remedy", "Step", "Topic"]

Arguments = ParamSpec("Arguments")
Value = TypeVar("Value")
Topic = Literal["warnings", "assumptions", "unconfirmed", "not_checked"]


@dataclass
class Ledger:
    """Collects steps, checks and notes. `scope` gives a view that writes under a prefix."""

    steps: dict[str, Step] = field(default_factory=dict)
    checks: dict[str, Check] = field(default_factory=dict)
    notes: dict[Topic, list[str]] = field(default_factory=dict)
    prefix: str = ""
    recording: bool = True
    exhibits: dict[str, object] = field(default_factory=dict)  # by scope
    in_drive_train: bool = False
    remedy: Remedy = Remedy.NONE
    given: dict[str, float] = field(default_factory=dict, compare=False, repr=False)  # the spec's numbers

    def provenance(self) -> Provenance:
        """Where the inputs of each step and the two numbers of each check came from."""
        sides = {key: zip((VALUE, LIMIT), check.passed, strict=True) for key, check in self.checks.items()}
        return Provenance(
            {key: self._sources(step) for key, step in self.steps.items()},
            {key: {side: self.source_of(n, key) for side, n in both} for key, both in sides.items()},
        )

    def _sources(self, step: Step) -> Sources:
        if step.formula:
            passed = step.formula.arguments(*step.passed) if step.passed else step.inputs
            return {name: self.source_of(passed[name], step.key) for name in step.inputs}
        source = self.source_of(step.passed, step.key)
        repeats = step.origin == "solved" and source.kind == "step" and source.name != step.key
        return {VALUE: source} if repeats else {}

    def source_of(
        self, number: object, user: str, find: Callable[[str], Step | None] | None = None
    ) -> Source:
        """The mark of a number that `user` takes, if this ledger bears it out: a fork may have left it."""
        if not isinstance(number, Sourced | SourcedCount) or number.kind == "stated":
            return Source("unrecorded")
        name, held = number.name, self.given.get(number.name) if number.kind == "given" else number
        if number.kind == "step":
            find = find or self.steps.get
            keys = [name] if "." in name else [f"{scope}{name}" for scope in _scopes(user)]
            step = next(filter(None, map(find, keys)), None)
            name, held = (step.key, cast(float, step.value)) if step else (name, None)
        return Source(number.kind, name) if agree(held, number) else Source("unrecorded")

    def scope(self, name: str) -> "Ledger":
        return self._view(f"{self.prefix}{name}.", self.in_drive_train, self.remedy)

    def train_scope(self, name: str) -> "Ledger":
        """The scope of an element of the drive train."""
        return self._view(f"{self.prefix}{name}.", True, self.remedy)

    def mended_by(self, remedy: Remedy) -> "Ledger":
        """A view whose checks have this remedy too."""
        return self._view(self.prefix, self.in_drive_train, self.remedy | remedy) if self.recording else self

    def _view(self, prefix: str, train: bool, remedy: Remedy) -> "Ledger":
        if not self.recording:
            return self
        return type(self)(self.steps, self.checks, self.notes, prefix, True, self.exhibits, train, remedy)

    def fork(self) -> "Ledger":
        """A copy to go on with, for a design that may be thrown away."""
        notes = {topic: list(texts) for topic, texts in self.notes.items()}
        return replace(
            self, steps=dict(self.steps), checks=dict(self.checks), notes=notes, exhibits=dict(self.exhibits)
        )

    def adopt(self, fork: "Ledger") -> None:
        """Take over what a fork of this ledger has recorded."""
        self.steps.update(fork.steps)
        self.checks.update(fork.checks)
        self.notes.update(fork.notes)
        self.exhibits.update(fork.exhibits)

    def calc(
        self,
        key: str,
        function: Callable[Arguments, Any],
        /,
        *args: Arguments.args,
        **kwargs: Arguments.kwargs,
    ) -> Floats:
        """Evaluate a formula, and record it with its inputs. The result is marked as this step's."""
        evaluate: Callable[..., Any] = function
        plain = map(unmarked, args)
        result = evaluate(*plain, **kwargs) if kwargs else evaluate(*plain)  # searches call this very often
        if not self.recording:
            return result
        used = FORMULAS[function]
        inputs, value = used.inputs(args, kwargs), float(result)
        key, passed = self.prefix + key, (args, kwargs)
        self._add(Step(key, used.symbol, value, used.unit, used.source, "formula", used, inputs, passed))
        return sourced("step", key, value)

    def put(self, key: str, value: Value, kind: object, symbol: str, origin: Origin, source: str) -> Value:
        """Record a value that no formula gives: from the spec, a table, a choice or a numerical solution.

        A number comes back marked as this step's.
        """
        if not self.recording:
            return value
        key, number = self.prefix + key, cast(Any, value)
        if type(number) in (int, SourcedCount):
            kept, number = number.real, SourcedCount(number)
            number.name = key
        else:
            kept = number if isinstance(number, str) else float(number)
            number = sourced("step", key, number) if isinstance(number, float) else number
        self._add(Step(key, symbol, kept, unit_of(kind), source, origin, None, {}, value))
        return cast(Value, number)

    def at_least(
        self,
        name: str,
        actual: float,
        required: float,
        source: str,
        quantity: object = Number,
        hint: str = "",
        kind: CheckKind = "load",
    ) -> None:
        self._check(name, actual, required, "at least", quantity, source, hint, kind)

    def at_most(
        self,
        name: str,
        actual: float,
        allowed: float,
        source: str,
        quantity: object = Number,
        hint: str = "",
        kind: CheckKind = "load",
    ) -> None:
        self._check(name, actual, allowed, "at most", quantity, source, hint, kind)

    def note(self, topic: Topic, template: str, *values: object) -> None:
        """Tell the reader something that is no number. The same text is kept once."""
        if self.recording and (text := filled(template, *values)) not in self.notes.setdefault(topic, []):
            self.notes[topic].append(text)

    def warn(self, template: str, *values: object) -> None:
        self.note("warnings", template, *values)

    def assume(self, template: str, *values: object) -> None:
        self.note("assumptions", template, *values)

    def unconfirmed(self, template: str, *values: object) -> None:
        self.note("unconfirmed", template, *values)

    def not_checked(self, template: str, *values: object) -> None:
        self.note("not_checked", template, *values)

    def exhibit(self, record: object) -> None:
        """Keep what documents need of this scope besides its values: a shaft to plot, or a stage's kind."""
        if self.recording:
            self.exhibits[self.prefix.rstrip(".")] = record

    def stage_kind(self, stage: str) -> str:
        """Whether the gear stage of this scope is `spur`, `worm` or `planetary`."""
        return kind if isinstance(kind := self.exhibits.get(stage), str) else "spur"

    @property
    def failed(self) -> list[Check]:
        """The failed checks under this scope's prefix."""
        return [c for c in self.checks.values() if c.id.startswith(self.prefix) and not c.ok]

    def calls_for(self, remedy: Remedy) -> list[Check]:
        """The failed checks that this remedy, or one of these, would mend."""
        return [check for check in self.failed if check.remedy & remedy]

    def fails_only_for(self, remedy: Remedy, since: "Ledger") -> bool:
        """Whether each check that has failed since this ledger was forked has one of these remedies."""
        return all(check.remedy & remedy or check.id in since.checks for check in self.failed)

    def _add(self, step: Step) -> None:
        if step.key in self.steps:
            raise KeyError(f"{step.key} is recorded twice")
        self.steps[step.key] = step

    def _check(
        self,
        name: str,
        actual: float,
        limit: float,
        sense: Literal["at least", "at most"],
        quantity: object,
        source: str,
        hint: str,
        kind: CheckKind,
    ) -> None:
        if not self.recording:
            return
        key = self.prefix + name
        if key in self.checks:
            raise KeyError(f"{key} is checked twice")
        about = kind, key.partition(".")[0], self.in_drive_train, self.remedy, (actual, limit)
        self.checks[key] = Check(
            key, float(actual), float(limit), sense, unit_of(quantity), source, hint, *about
        )


def _scopes(key: str) -> list[str]:
    """The prefixes of a key, the longest first."""
    return [key[: end + 1] for end in range(len(key), -1, -1) if key[end : end + 1] == "."] + [""]


# Runs the same formulas and keeps nothing: for arrays of candidates in a search.
SILENT = Ledger(recording=False)
