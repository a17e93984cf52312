"""Plane statics of one rigid body: reactions, sliding, and a beam's internal forces."""

from hoist.ledger import Ledger
from hoist.solving.statics import beam, determinacy, equilibrium, loads, supports
from hoist.solving.statics.body import Body
from hoist.solving.statics.question import Question


def solve(ledger: Ledger, question: Question) -> None:
    applied, spreads = loads.record(ledger, question)
    held = [supports.release(ledger, question, name, each) for name, each in question.supports.items()]
    unknowns = [unknown for support in held for unknown in support.unknowns]
    known = [*applied, *(spread.resultant for spread in spreads)]
    determinacy.require(ledger, known, unknowns)
    reactions = equilibrium.solve(ledger, known, unknowns)
    for support in held:
        supports.record(ledger, support, [each for each in reactions if each.owner == support.name])
    pieces = beam.record(ledger, question.beam, [*applied, *reactions], spreads)
    ledger.assume("The body is rigid, and has no weight but the loads listed.")
    ledger.exhibit(Body(question.slope, tuple(applied), tuple(spreads), tuple(reactions), pieces))
