"""Whether a formula can be worked with a calculator set to degrees."""

import ast
from functools import cache

from hoist.formula import Formula
from hoistcad.document.parsing import OF_AN_ANGLE, syntax

RADIAN = "rad"


class _MixedError(Exception):
    """A formula mixes an angle with a plain number, which is right in radians only."""


@cache
def needs_radians(formula: Formula) -> bool:
    angles = {name for name, unit in formula.input_units.items() if unit.inner == RADIAN}
    try:
        return _is_angle(syntax(formula), angles) != (formula.unit.inner == RADIAN)
    except _MixedError:
        return True


def _is_angle(node: ast.expr, angles: set[str]) -> bool:
    def alike(*nodes: ast.expr, wanted: bool | None = None) -> bool:
        kinds = {_is_angle(inner, angles) for inner in nodes} | ({wanted} if wanted is not None else set())
        if len(kinds) > 1:
            raise _MixedError
        return kinds.pop()

    match node:
        case ast.Name(id=name):
            return name in angles
        case ast.UnaryOp():
            return alike(node.operand)
        case ast.BinOp(op=ast.Add() | ast.Sub()):
            return alike(node.left, node.right)
        case ast.BinOp(op=ast.Mult(), left=ast.Constant()):
            return alike(node.right)
        case ast.BinOp(op=ast.Mult() | ast.Div(), right=ast.Constant()):
            return alike(node.left)
        case ast.BinOp():
            return alike(node.left, node.right, wanted=False)
        case ast.Compare():
            alike(node.left, *node.comparators)
        case ast.Call(func=ast.Name(id="where"), args=[condition, *values]):
            alike(condition)
            return alike(*values)
        case ast.Call(func=ast.Name(id="abs" | "minimum" | "maximum" | "clip")):
            return alike(*node.args)
        case ast.Call(func=ast.Name(id=name)):
            alike(*node.args, wanted=name in OF_AN_ANGLE)
            return name.startswith("arc")
    return False
