"""Writes a formula as one line of plain text."""

from typing import assert_never

from hoistcad.document import tree
from hoistcad.document.tree import Level, Node

RAISED = str.maketrans("0123456789−", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻")
TIGHT = {tree.TIMES: tree.TIMES, "/": "/", ";": "; "}


def render(node: Node) -> str:
    match node:
        case tree.Name() | tree.Word():
            return node.text
        case tree.Numeral():
            return node.digits + "°" * node.degrees
        case tree.Sign():
            return TIGHT.get(node.text, f" {node.text} ")
        case tree.Run():
            return _run(node.items)
        case tree.Fraction():
            return render(tree.slashed(node))
        case tree.Power():
            exponent = render(node.exponent)
            if exponent.removeprefix(tree.MINUS).isdecimal():
                return render(node.base) + exponent.translate(RAISED)
            return f"{render(node.base)}^{render(tree.held(node.exponent, Level.ATOM))}"
        case tree.Root():
            return f"{'√' if node.degree == 2 else '∛'}({render(node.radicand)})"
        case tree.Fence():
            return node.ends[0] + render(node.inner) + node.ends[1]
        case tree.Call():
            power = str(node.power).translate(RAISED) if node.power != 1 else ""
            return f"{node.name}{power}({render(node.arguments)})"
        case tree.Cases():
            return render(tree.listed(node))
    assert_never(node)


def _run(items: tuple[Node, ...]) -> str:
    texts = [render(item) for item in items]
    for i, item in enumerate(items[:-1]):
        if isinstance(item, tree.Fraction) and items[i + 1] == tree.Sign(tree.TIMES):
            texts[i] = f"({texts[i]})"  # a/b·c could be read as a/(b·c)
    if isinstance(items[0], tree.Sign):
        texts[0] = items[0].text
    return "".join(texts)
