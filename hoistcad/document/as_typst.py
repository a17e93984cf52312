"""Writes a formula in the syntax of Typst, which sets the PDF. All but letters and operators is quoted."""

from functools import cache
from typing import assert_never

from hoistcad.document import tree
from hoistcad.document.symbols import is_slanted, parts
from hoistcad.document.tree import Node

ESCAPED = ";/(){}|⌊⌋⌈⌉"


def render(node: Node) -> str:
    match node:
        case tree.Name():
            return _symbol(node.text)
        case tree.Word():
            return _quoted(node.text)
        case tree.Numeral():
            return _quoted(node.digits + "°" * node.degrees)
        case tree.Sign():
            return f"\\{node.text}" if node.text in ESCAPED else node.text.replace(tree.TIMES, "⋅")
        case tree.Run():
            return "".join(map(render, node.items))  # a space beside a quoted text would be printed
        case tree.Fraction():
            return f"display(frac({render(node.above)}, {render(node.below)}))"
        case tree.Power():
            return f"attach({render(node.base)}, tr: {render(node.exponent)})"
        case tree.Root():
            return f"root({node.degree if node.degree != 2 else '#none'}, {render(node.radicand)})"
        case tree.Fence():
            return f"lr(\\{node.ends[0]}{render(node.inner)}\\{node.ends[1]})"
        case tree.Call():
            name = f"op({_quoted(node.name)})"
            head = name if node.power == 1 else f'attach({name}, tr: "{node.power}")'
            return f"{head}{render(tree.Fence(node.arguments))}"
        case tree.Cases():
            rows = (", ".join(f"display({render(cell)})" for cell in row) for row in node.rows)
            return f"mat({'; '.join(rows)})"
    assert_never(node)


@cache
def _symbol(text: str) -> str:
    pieces = []
    for base, mark, subscript in parts(text):
        letters = " ".join(base.removesuffix("\u0307")) if is_slanted(base) else _quoted(base)
        letters = f"dot({letters})" if base.endswith("\u0307") else letters
        scripts = [f"br: {_quoted(subscript)}"] if subscript else []
        scripts += [f"tr: {'prime' if mark == '′' else 'ast'}"] if mark else []
        pieces.append(f"attach({letters}, {', '.join(scripts)})" if scripts else letters)
    return "".join(pieces)


def _quoted(text: str) -> str:
    return '"' + text.replace("\\", "\\\\").replace('"', '\\"') + '"'
