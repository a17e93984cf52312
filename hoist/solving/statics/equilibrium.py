"""Finds the reactions one by one, each from an equation in which it is the only unknown left."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import combinations

from hoist.errors import InputError
from hoist.kinds import Angle, Force, Length, Torque
from hoist.ledger import Ledger
from hoist.message import Message, Verbatim
from hoist.solving.statics import terms
from hoist.solving.statics.body import NIL, Action, cross, dot, size_of
from hoist.solving.statics.terms import Term

LEAST_COEFFICIENT = 0.05  # a smaller coefficient of its unknown makes an equation lose digits


@dataclass(frozen=True)
class Equation:
    """An equation of equilibrium: the sum of the forces along `axis`, or of the moments about `pivot`."""

    label: str
    size: float
    axis: complex | None = None
    pivot: complex = 0j

    def terms(self, action: Action) -> list[Term]:
        return terms.along(action, self.axis) if self.axis else terms.about(action, self.pivot, self.size)

    def coefficient(self, action: Action) -> float:
        if action.direction is None:
            return 0.0 if self.axis else 1.0
        return abs(dot(action.direction, self.axis) if self.axis else action.lever(self.pivot) / self.size)


def solve(ledger: Ledger, loads: Sequence[Action], unknowns: Sequence[Action]) -> list[Action]:
    size, left = size_of([*unknowns, *loads]), list(unknowns)
    found: list[Action] = []
    while left:
        equation, unknown = _next(unknowns, left, size)
        left.remove(unknown)
        label = equation.label or _introduce(ledger, equation, len(found) + 1)
        others = [term for action in (*loads, *found) for term in equation.terms(action)]
        quotient = terms.solved_for(equation.terms(unknown), others)
        if unknown.reversible and unknown.direction and quotient(**quotient.inputs) < 0:
            unknown = replace(unknown, direction=-unknown.direction)
            quotient = terms.solved_for(equation.terms(unknown), others)
        kind = Torque if unknown.direction is None else Force
        value = terms.record(ledger.scope(unknown.owner), unknown.key, unknown.symbol, quotient, kind, label)
        found.append(replace(unknown, value=value))
        if not equation.axis:
            text = "In a sum of moments, a and h are a force's distances from the pivot along x and y."
            ledger.assume(text)
    return found


def _next(unknowns: Sequence[Action], left: Sequence[Action], size: float) -> tuple[Equation, Action]:
    usable = [
        (equation, within[0])
        for equation in _equations(unknowns, left, size)
        if len(within := [unknown for unknown in left if equation.terms(unknown)]) == 1
    ]
    if not usable:
        raise InputError("the body is all but a mechanism: its reactions are nearly parallel or concurrent")
    return max(usable, key=lambda pair: min(pair[0].coefficient(pair[1]), LEAST_COEFFICIENT))


def _equations(unknowns: Sequence[Action], left: Sequence[Action], size: float) -> Iterator[Equation]:
    """Yield the equations of equilibrium in the order in which one would try them by hand."""
    moments = [
        Equation(Message("ΣM({}) = 0", Verbatim(each.owner)), size, pivot=each.at) for each in unknowns
    ]
    forces = [Equation("ΣF_x = 0", size, 1 + 0j), Equation("ΣF_y = 0", size, 1j)]
    yield from moments + forces if len(left) == len(unknowns) else forces + moments
    lines = [(each.at, each.direction) for each in left if each.direction]
    for _, direction in lines:
        yield Equation("", size, direction * (1j if direction.imag < 0 else -1j))
    for (first, one), (second, other) in combinations(lines, 2):
        if abs(cross(one, other)) > NIL:
            pivot = first + one * cross(second - first, other) / cross(one, other)
            yield Equation("", max(size, abs(pivot - first)), pivot=pivot)


def _introduce(ledger: Ledger, equation: Equation, number: int) -> str:
    """Record the auxiliary axis or pivot of an equation of equilibrium, and return the equation's label."""
    if equation.axis:
        angle = terms.acute(equation.axis) * (-1 if equation.axis.imag < 0 else 1)
        source = "normal to the other unknown forces"
        ledger.scope(f"axis{number}").put("inclination", angle, Angle, f"γ_u{number}", "solved", source)
        ledger.assume("In a sum along an axis u, δ is the acute angle between a force and u.")
        return f"ΣF_u{number} = 0"
    own, source = ledger.scope(f"point{number}"), "where the other unknown forces meet"
    own.put("position_x", equation.pivot.real, Length, f"x_P{number}", "solved", source)
    own.put("position_y", equation.pivot.imag, Length, f"y_P{number}", "solved", source)
    return f"ΣM(P{number}) = 0"
