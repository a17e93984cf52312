"""The number of wires that a rope needs in plain tension."""

import math
from typing import Annotated

from hoist.elements import rope
from hoist.files import units
from hoist.files.fields import Count, Table, Within
from hoist.kinds import Force, Length, Number
from hoist.ledger import ROUNDING, Ledger
from hoist.solving import limits
from hoist.solving.limits import FORCE, GIVEN, NORMAL, SAFETY, STRESS
from hoist.solving.sizes import Series, Sizes, choose, on_offer

WIRES = Count(1, 100_000)


class Question(Table):
    force: Annotated[float, FORCE]
    wire_diameter: Annotated[float, Within(0.05, 20, units.LENGTH)]
    wires: Annotated[int | None, WIRES] = None
    sizes: Annotated[tuple[int, ...] | None, Sizes(WIRES)] = None
    allowed_stress: Annotated[float | None, STRESS] = None
    strength: Annotated[float | None, STRESS] = None
    safety: Annotated[float | None, SAFETY] = None


def solve(ledger: Ledger, question: Question) -> None:
    """Work out the number of wires if none is given, and check their tensile stress."""
    limits.one_limit(question, ("allowed_stress", "strength"), needed=not question.wires)
    limits.not_both(question, "wires", "sizes")
    force = limits.load(ledger, "force", question.force, Force, "F")
    ledger.put("wire_diameter", question.wire_diameter, Length, "d_w", "given", GIVEN)
    area = ledger.calc("wire_area", rope.wire_area, question.wire_diameter)
    ledger.assume("The wires share the force evenly. A laid rope breaks below the sum of its wires.")
    ledger.not_checked("The rope's bending over sheaves and drums, and its terminations.")

    limit = limits.stated(ledger, NORMAL, question.allowed_stress, question.strength, question.safety)
    least = (
        ledger.calc("required_wires", rope.least_wires, force, area, limit.allowed) if limit.allowed else 0
    )
    wires: float | None
    if question.wires:
        wires = ledger.put("wires", question.wires, Number, "n", "given", GIVEN)
    else:
        whole = Series([math.ceil(least * (1 - ROUNDING))], "next whole number")
        wires = choose(ledger, "wires", "n", least, on_offer(question.sizes, whole), Number)
    if wires:
        stress = ledger.calc("stress", rope.wire_stress, force, wires, area)
        limit.judge(ledger, stress, "use more, thicker or stronger wires")
