"""A formula as a tree of its printed elements, from which Typst, MathML or a line of text is written."""

from dataclasses import dataclass
from enum import IntEnum

MINUS, TIMES = "−", "·"


class Level(IntEnum):
    """The precedence of a part of a formula. An operand of too low a precedence gets brackets."""

    SIGNED = 0
    SUM = 1
    PRODUCT = 2
    POWER = 3
    ATOM = 4


@dataclass(frozen=True)
class Name:
    """A symbol in a formula, such as `σ_H`."""

    text: str


@dataclass(frozen=True)
class Numeral:
    """A number in a formula: its digits without a sign, with the language's decimal mark."""

    digits: str
    degrees: bool = False


@dataclass(frozen=True)
class Sign:
    """An operator, a separator, or one bracket of a pair that a line break has parted."""

    text: str


@dataclass(frozen=True)
class Word:
    """Upright text in a formula, with the spaces it needs."""

    text: str


@dataclass(frozen=True)
class Run:
    items: tuple["Node", ...]
    level: Level = Level.SIGNED


@dataclass(frozen=True)
class Fraction:
    above: "Node"
    below: "Node"


@dataclass(frozen=True)
class Power:
    base: "Node"
    exponent: "Node"


@dataclass(frozen=True)
class Root:
    radicand: "Node"
    degree: int = 2


@dataclass(frozen=True)
class Fence:
    inner: "Node"
    ends: str = "()"


@dataclass(frozen=True)
class Call:
    """A function in a formula, such as cos(β). `power` is written at the name, as in cos²(β)."""

    name: str
    arguments: "Node"
    power: int = 1


@dataclass(frozen=True)
class Cases:
    """The cases of a piecewise formula: values with their conditions. The first one that applies counts."""

    rows: tuple[tuple["Node", "Node"], ...]


Node = Name | Numeral | Sign | Word | Run | Fraction | Power | Root | Fence | Call | Cases


SEPARATOR = Sign(";")  # a comma between two numbers could be taken for a decimal mark


def is_tall(node: Node) -> bool:
    """Whether a part of a formula holds a fraction or cases, so that brackets round it must be taller."""
    match node:
        case Run():
            return any(map(is_tall, node.items))
        case Power(base=inner) | Root(radicand=inner) | Fence(inner=inner) | Call(arguments=inner):
            return is_tall(inner)
    return isinstance(node, Fraction | Cases)


def level(node: Node) -> Level:
    match node:
        case Run():
            return node.level
        case Fraction():
            return Level.PRODUCT
        case Power() | Root() | Call() | Numeral(degrees=True):
            return Level.POWER
    return Level.ATOM


def held(node: Node, least: Level) -> Node:
    """A part of a formula, put in brackets if its precedence is below `least`."""
    return node if level(node) >= least else Fence(node)


def negated(node: Node) -> Run:
    return Run((Sign(MINUS), held(node, Level.PRODUCT)))


def chain(left: Node, sign: str, right: Node) -> Run:
    """A sum, a difference or a product, without the brackets that it does not need."""
    own = Level.PRODUCT if sign == TIMES else Level.SUM
    if sign == TIMES:
        # a/b·c could be read as a/(b·c).
        left = Fence(left) if isinstance(left, Run) and Sign("/") in left.items else held(left, own)
    right = held(right, Level.PRODUCT if sign == MINUS else own)
    first, second = (n.items if isinstance(n, Run) and n.level <= own else (n,) for n in (left, right))
    return Run((*first, Sign(sign), *second), own)


def slashed(fraction: Fraction) -> Run:
    """The fraction written in one line, with a slash."""
    above, below = held(fraction.above, Level.PRODUCT), held(fraction.below, Level.POWER)
    return Run((above, Sign("/"), below), Level.PRODUCT)


def listed(cases: Cases) -> Fence:
    """The cases of a piecewise formula written in one line, in braces."""
    items = [node for value, condition in cases.rows for node in (SEPARATOR, value, condition)]
    return Fence(Run(tuple(items[1:])), "{}")
