"""Cuts a formula into pieces between which a line may break. Widths are generous estimates in ems."""

from collections.abc import Iterator
from functools import cache
from typing import assert_never

from hoistcad.document import tree
from hoistcad.document.symbols import parts
from hoistcad.document.tree import Node, Run, Sign

WIDEST = 32.0  # the width of a line on paper, less a sign and brackets
HANDY = 16.0  # the width of a line on a phone
BREAKS = ("+", tree.MINUS, tree.TIMES, "/")
SIGNS = {tree.TIMES: 0.75, "/": 0.6, ";": 0.45, "(": 0.4, ")": 0.4}
SCRIPT = 0.8


def pieces(node: Node, max_width: float) -> list[Node]:
    """A formula cut at its operators into pieces no wider than `max_width`, as far as its terms allow."""
    if width(node) <= max_width:
        return [node]
    terms: list[list[Node]] = [[]]
    for atom in _atoms(node):
        last = terms[-1][-1] if terms[-1] else None
        if (_is(atom, BREAKS) and last and not _is(last, ("(", "{"))) or last == tree.SEPARATOR:
            terms.append([])
        terms[-1].append(atom)
    joined = [terms[0]]
    for term in terms[1:]:
        if sum(map(width, joined[-1] + term)) <= max_width:
            joined[-1] += term
        else:
            joined.append(term)
    return [Run(tuple(items)) for items in joined]


def width(node: Node) -> float:
    match node:
        case tree.Name():
            return _symbol_width(node.text)
        case tree.Word():
            return 0.5 * len(node.text)
        case tree.Numeral():
            return 0.5 * (len(node.digits) + node.degrees)
        case Sign():
            return SIGNS.get(node.text, 1.3)
        case Run():
            return sum(map(width, node.items))
        case tree.Fraction():
            return max(width(node.above), width(node.below)) + 0.3
        case tree.Power():
            return width(node.base) + SCRIPT * width(node.exponent)
        case tree.Root():
            return width(node.radicand) + 1.2
        case tree.Fence():
            return width(node.inner) + 1.3
        case tree.Call():
            return 0.6 * len(node.name) + width(node.arguments) + 1.5
        case tree.Cases():
            return sum(max(map(width, column)) for column in zip(*node.rows, strict=True)) + 1.5
    assert_never(node)


def _atoms(node: Node) -> Iterator[Node]:
    """The items of a formula in a row. An item too wide for a line is split into its parts."""
    if isinstance(node, Run) and width(node) > HANDY:
        for item in node.items:
            yield from _atoms(item)
    elif width(node) <= (HANDY if isinstance(node, tree.Call) and not tree.is_tall(node) else WIDEST):
        yield node
    else:
        yield from _split(node)


def _split(node: Node) -> Iterator[Node]:
    match node:
        case tree.Fraction():
            yield from _atoms(tree.slashed(node))
        case tree.Root():
            exponent = tree.slashed(tree.Fraction(tree.Numeral("1"), tree.Numeral(str(node.degree))))
            yield from _split(tree.Power(tree.Fence(node.radicand), exponent))
        case tree.Power():
            *first, last = _split(node.base)
            yield from (*first, tree.Power(last, node.exponent))
        case tree.Fence():
            yield from (Sign(node.ends[0]), *_atoms(node.inner), Sign(node.ends[1]))
        case tree.Call(power=1):
            yield from (tree.Word(node.name), *_split(tree.Fence(node.arguments)))
        case tree.Call():
            yield from _split(
                tree.Power(tree.Fence(tree.Call(node.name, node.arguments)), tree.Numeral(str(node.power)))
            )
        case tree.Cases():
            yield from _split(tree.listed(node))
        case _:
            yield node


def _is(node: Node | None, signs: tuple[str, ...]) -> bool:
    return isinstance(node, Sign) and node.text in signs


@cache
def _symbol_width(symbol: str) -> float:
    return sum(0.75 * len(base + mark) + 0.6 * SCRIPT * len(sub) for base, mark, sub in parts(symbol))
