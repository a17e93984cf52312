"""Turns a formula's Python expression into the tree from which it is printed."""

import ast
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from functools import cache, reduce

from hoist.formula import Formula
from hoistcad.document import tree
from hoistcad.document.digits import constant
from hoistcad.document.tree import (
    Call,
    Cases,
    Fence,
    Fraction,
    Level,
    Name,
    Node,
    Power,
    Root,
    Run,
    Sign,
    Word,
)
from hoistcad.text.language import Language

SIGNS: dict[type, str] = {ast.Add: "+", ast.Sub: tree.MINUS, ast.Mult: tree.TIMES}
RELATIONS: dict[type, str] = {
    ast.Lt: "<", ast.LtE: "≤", ast.Gt: ">", ast.GtE: "≥", ast.Eq: "=", ast.NotEq: "≠",
}  # fmt: skip
FENCES = {"abs": "||", "floor": "⌊⌋", "ceil": "⌈⌉"}
ROOTS = {"sqrt": 2, "cbrt": 3}
NAMES = {"log": "ln", "log10": "lg", "maximum": "max", "minimum": "min"}
OF_AN_ANGLE = ("sin", "cos", "tan", "inv")


@cache
def syntax(formula: Formula) -> ast.expr:
    return ast.parse(formula.expression, mode="eval").body


def tree_of(formula: Formula, leaves: Mapping[str, Node], language: Language) -> Node:
    """A formula's right-hand side, ready to print. `leaves` gives each argument's symbol or number."""
    return _Builder(leaves, language).build(syntax(formula))


@dataclass(frozen=True)
class _Builder:
    leaves: Mapping[str, Node]
    language: Language
    depth: int = 0  # 1 inside a fraction or a case, 2 inside an exponent

    def build(self, node: ast.expr) -> Node:
        match node:
            case ast.Name(id=name):
                return Name("π") if name == "pi" else self.leaves[name]
            case ast.Constant(value=int(value) | float(value)):
                return constant(value, self.language)
            case ast.UnaryOp(op=ast.USub()):
                return tree.negated(self.build(node.operand))
            case ast.BinOp(op=ast.Div()):
                return self._quotient(node)
            case ast.BinOp(op=ast.Pow()):
                return self._power(self.build(node.left), node.right)
            case ast.BinOp() if type(node.op) in SIGNS:
                return tree.chain(self.build(node.left), SIGNS[type(node.op)], self.build(node.right))
            case ast.Compare(ops=[relation], comparators=[right]):
                return Run((self.build(node.left), Sign(RELATIONS[type(relation)]), self.build(right)))
            case ast.Call(func=ast.Name(id="where")):
                return Cases(tuple(self._inner._cases(node)))
            case ast.Call(func=ast.Name(id=name)):
                return self._call(name, node.args)
        raise TypeError(f"a formula cannot be printed with {ast.unparse(node)} in it")

    @property
    def _inner(self) -> "_Builder":
        return replace(self, depth=max(self.depth, 1))

    def _quotient(self, node: ast.expr) -> Node:
        """A division as a stacked fraction, or with a slash where stacking would make it small or tall."""
        divisors: list[Node] = []
        while isinstance(node, ast.BinOp) and isinstance(node.op, ast.Div):
            divisors.insert(0, self._inner.build(node.right))
            node = node.left
        below = reduce(lambda left, right: tree.chain(left, tree.TIMES, right), divisors)
        fraction = Fraction(self._inner.build(node), below)
        simple = tree.level(fraction.above) >= Level.PRODUCT and tree.level(below) >= Level.POWER
        return tree.slashed(fraction) if self.depth == 2 or (self.depth and simple) else fraction

    def _power(self, base: Node, exponent: ast.expr) -> Node:
        match base, exponent:
            case Call(power=1) as call, ast.Constant(value=int(power)) if call.name in OF_AN_ANGLE:
                return replace(call, power=power)
        return Power(tree.held(base, Level.ATOM), replace(self, depth=2).build(exponent))

    def _call(self, name: str, arguments: list[ast.expr]) -> Node:
        if name == "clip":
            value, low, high = map(self.build, arguments)
            return self._function("min", [self._function("max", [value, low]), high])
        built = [self.build(argument) for argument in arguments]
        if name in FENCES:
            return Fence(built[0], FENCES[name])
        if name in ROOTS:
            return Root(built[0], ROOTS[name])
        return self._function(NAMES.get(name, name), built)

    def _function(self, name: str, arguments: list[Node]) -> Call:
        items: list[Node] = []
        for argument in arguments:
            nested = name in ("min", "max") and isinstance(argument, Call) and argument.name == name
            items += tree.SEPARATOR, argument.arguments if nested and isinstance(argument, Call) else argument
        return Call(name, Run(tuple(items[1:])))

    def _cases(self, node: ast.expr) -> Iterator[tuple[Node, Node]]:
        match node:
            case ast.Call(func=ast.Name(id="where"), args=[condition, value, other]):
                yield self.build(value), Run((Word(f" {self.language.say('if')} "), self.build(condition)))
                yield from self._cases(other)
            case _:
                yield self.build(node), Word(f" {self.language.say('otherwise')}")
