"""Writes a formula in MathML Core, for HTML. Each node of the formula's tree gives exactly one element."""

from functools import cache
from html import escape
from typing import assert_never

from hoistcad.document import tree
from hoistcad.document.symbols import is_slanted, parts
from hoistcad.document.tree import Node

BRACKETS = "(){}|⌊⌋⌈⌉/"


def render(node: Node) -> str:
    match node:
        case tree.Name():
            return _symbol(node.text)
        case tree.Word():
            return _tag("mtext", escape(node.text).replace(" ", "\u00a0"))
        case tree.Numeral():
            return _tag("mn", node.digits + "°" * node.degrees)
        case tree.Sign():
            return (
                f'<mo stretchy="false">{node.text}</mo>'
                if node.text in BRACKETS
                else _tag("mo", escape(node.text))
            )
        case tree.Run():
            return _tag("mrow", *map(render, node.items))
        case tree.Fraction():
            return _tag("mfrac", render(node.above), render(node.below))
        case tree.Power():
            return _tag("msup", render(node.base), render(node.exponent))
        case tree.Root(degree=2):
            return _tag("msqrt", render(node.radicand))
        case tree.Root():
            return _tag("mroot", render(node.radicand), _tag("mn", str(node.degree)))
        case tree.Fence():
            tall = tree.is_tall(node.inner)  # else a browser would stretch the brackets for a subscript
            left, right = (_tag("mo" if tall else "mtext", end) for end in node.ends)
            return _tag("mrow", left, render(node.inner), right)
        case tree.Call():
            name = _tag("mi", node.name)
            head = name if node.power == 1 else _tag("msup", name, _tag("mn", str(node.power)))
            return _tag("mrow", head, render(tree.Fence(node.arguments)))
        case tree.Cases():
            rows = (_tag("mtr", *(_tag("mtd", render(cell)) for cell in row)) for row in node.rows)
            return _tag("mrow", _tag("mo", "{"), _tag("mtable", *rows), _tag("mo", "}"))
    assert_never(node)


@cache
def _symbol(text: str) -> str:
    pieces = []
    for base, mark, subscript in parts(text):
        piece = _tag("mi", base) if is_slanted(base) else render(tree.Word(base))
        piece = _tag("msup", piece, _tag("mo", mark)) if mark == "*" else piece
        piece = _tag("mrow", piece, _tag("mtext", mark)) if mark == "′" else piece
        pieces.append(_tag("msub", piece, _tag("mtext", escape(subscript))) if subscript else piece)
    return pieces[0] if len(pieces) == 1 else _tag("mrow", *pieces)


def _tag(name: str, *inner: str) -> str:
    return f"<{name}>{''.join(inner)}</{name}>"
