"""`design.json`: all values, checks and notes. Beside it, `FAILED.txt` marks a design that does not hold."""

import json
import math
from pathlib import Path
from typing import Any, get_args

from hoist.files.aliases import alias_of
from hoist.ledger import Check, Step, Topic
from hoistcad import __version__
from hoistcad.model.outcome import Outcome
from hoistcad.text.wording import failure

FORMAT = 1


def write(outcome: Outcome, folder: Path) -> None:
    # A file name that is not UTF-8 can reach a text as lone surrogates.
    options: dict[str, Any] = {"encoding": "utf-8", "errors": "replace", "newline": "\n"}
    (folder / "design.json").write_text(text(outcome) + "\n", **options)
    if not outcome.ok:
        lines = [f"{outcome.verdict}. Do not manufacture from these files.", outcome.error]
        lines += [f"{failure(check)} {check.hint}".strip() for check in outcome.ledger.failed]
        (folder / "FAILED.txt").write_text("".join(f"{line}\n" for line in lines if line), **options)


def text(outcome: Outcome, ascii_only: bool = False) -> str:
    return json.dumps(document(outcome), indent=1, ensure_ascii=ascii_only, allow_nan=False)


def document(outcome: Outcome) -> dict[str, Any]:
    ledger = outcome.ledger
    return {
        "format": FORMAT,
        "version": __version__,
        "ok": outcome.ok,
        **({"error": outcome.error} if outcome.error else {}),
        "concept": outcome.concept,
        "name": outcome.name,
        **_alternatives(outcome),
        **_spec(outcome),
        "values": {key: _quantity(s.shown, s.unit.shown) for key, s in ledger.steps.items() if not s.stated},
        "checks": [_check(check) for check in ledger.checks.values()],
        "defaults": dict(outcome.defaults),
        **{topic: ledger.notes.get(topic, []) for topic in get_args(Topic)},
        "steps": [_step(step) for step in ledger.steps.values()],
    }


def _alternatives(outcome: Outcome) -> dict[str, Any]:
    keys: dict[str, Any] = {"alternative": outcome.alternative} if outcome.alternative else {}
    if outcome.alternatives is not None:
        keys["alternatives"] = [each.as_json() for each in outcome.alternatives]
    return keys


def _spec(outcome: Outcome) -> dict[str, Any]:
    from hoist.freezing import resolved  # loaded here, so that the commands that size nothing start fast

    spec = outcome.design.spec if outcome.design else outcome.spec
    return {"spec": resolved(spec.for_concept(outcome.concept or spec.gearbox.concept))} if spec else {}


def _check(check: Check) -> dict[str, Any]:
    return {
        "id": check.id,
        "actual": _number(check.actual * check.unit.factor),
        "sense": check.sense,
        "required": _number(check.required * check.unit.factor),
        "unit": check.unit.shown,
        "utilisation": _number(check.utilisation),
        "ok": check.ok,
        "source": check.source,
        "hint": check.hint,
    }


def _step(step: Step) -> dict[str, Any]:
    record = {"key": step.key, "symbol": step.symbol, **_quantity(step.value, step.unit.inner)}
    record |= {"origin": step.origin, "source": step.source}
    if step.formula:
        units = step.formula.input_units
        record["formula"] = step.formula.expression
        record["inputs"] = {name: _quantity(value, units[name].inner) for name, value in step.inputs.items()}
    return record


def _quantity(value: float | str, unit: str) -> dict[str, Any]:
    alias = {"alias": words} if (words := alias_of(value)) else {}
    return {"value": value if isinstance(value, str | int) else _number(value), "unit": unit, **alias}


def _number(value: float) -> float | None:
    """A value rounded to 12 digits, to drop floating-point noise. NaN and infinity become JSON's null."""
    return float(f"{value:.12g}") if math.isfinite(value) else None
