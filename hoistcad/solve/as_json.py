"""Writes the solution of `hoist solve` in the format of `design.json`, with a list of its questions."""

import json

from hoist.solving import Solution
from hoistcad.model.outcome import Outcome
from hoistcad.solve.working import Working
from hoistcad.text.language import Language
from hoistcad.writers import design_json

OF_A_HOIST = ("concept", "defaults")


def text(solution: Solution) -> str:
    whole = design_json.document(Outcome(solution.name, "", solution.ledger))
    questions = [
        {
            "name": answered.asked.scope,
            "kind": answered.asked.kind,
            "ok": not answered.ledger.failed,
            "answers": [step.key for step in Working(answered, Language()).answers],
            **answered.ledger.notes,
        }
        for answered in solution.questions
    ]
    kept = {key: value for key, value in whole.items() if key not in OF_A_HOIST}
    return json.dumps(kept | {"questions": questions}, indent=1, allow_nan=False)
