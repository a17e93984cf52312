"""A pocket calculator, and readers that key a printed formula into it. None uses the printer's code."""

import re
from functools import cache
from xml.etree.ElementTree import fromstring

import numpy as np
import pytest

RAISED = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻", "0123456789-")
KEYS = {"−": "-", "·": "*", "⋅": "*", "≤": "<=", "≥": ">=", "^": "**", "π": "pi", "∞": "inf", "√": "sqrt"}
KEYS |= {"∛": "cbrt", "⌊": "floor(", "⌈": "ceil(", "⌋": ")", "⌉": ")", "{": "(", "}": ")", "\u00a0": " "}
KEYED = str.maketrans(KEYS)
TYPST = re.compile(r'"([^"]*)"|\\(.)|([a-z]{2,})\(|(tr: |#none| )|(.)')


@cache
def functions(radians):
    unit = 1 if radians else np.pi / 180
    keys = {"sqrt": np.sqrt, "cbrt": np.cbrt, "ln": np.log, "lg": np.log10, "exp": np.exp, "pi": np.pi}
    keys |= {"floor": np.floor, "ceil": np.ceil, "inf": np.inf, "n": np.float64}
    keys |= {"raised": lambda function, power: lambda x: function(x) ** power}
    for name in ("sin", "cos", "tan"):
        keys[name] = lambda x, name=name: getattr(np, name)(x * unit)
        keys[f"arc{name}"] = lambda x, name=name: getattr(np, f"arc{name}")(x) / unit
    keys["inv"] = lambda x: np.tan(x * unit) - x * unit
    keys["arcinv"] = lambda y: by_halving(lambda x: np.tan(x) - x > y) / unit
    return keys


def by_halving(too_large, low=0.0, high=1.5):
    while high - low > 1e-14:
        middle = (low + high) / 2
        low, high = (low, middle) if too_large(middle) else (middle, high)
    return low


@cache
def calculate(text, code, radians=False):
    """The value of a formula in one line of text."""
    assert not (radians and "°" in text), text
    assert ("." not in text) if code == "de" else not re.search(r"\d,\d", text), text
    text = text.replace(",", ".") if code == "de" else text
    words = {"en": ("if", "otherwise"), "de": ("falls", "sonst")}[code]
    text = text.translate(KEYED).replace("°", "").replace(words[1], "")
    text = re.sub("[⁰¹²³⁴⁵⁶⁷⁸⁹⁻]+", lambda raised: f"**({raised[0].translate(RAISED)})", text)
    text = re.sub(r"(sin|cos|tan)\**\((\d)\)\(", r"raised(\1, \2)(", text)
    text = re.sub(rf"{words[0]} ([^;]*);", r"if \1 else ", text).replace(";", ",")
    text = re.sub(r"(?<=[\d)if])\|+", lambda bars: ")" * len(bars[0]), text).replace("|", "abs(")
    text = re.sub(r"\d[\d.]*", r"n(\g<0>)", text)
    with np.errstate(all="ignore"):
        return float(eval(text.strip(), dict(functions(radians))))


def power(base, exponent):
    """Brackets round the exponent only: a base that needs them must have been printed with them."""
    return f"{base}^({exponent})"


def from_mathml(markup):
    def read(element):
        inner = [read(child) for child in element]
        match element.tag:
            case "mfrac":
                return f"(({inner[0]})/({inner[1]}))"
            case "msup":
                return power(*inner)
            case "msqrt":
                return f"√({inner[0]})"
            case "mroot":
                return power(f"({inner[0]})", f"1/{inner[1]}")
            case "mtable":
                return ";".join(inner)
        return (element.text or "") + "".join(inner)

    return read(fromstring(f"<math>{markup}</math>"))


def from_typst(markup):
    tokens = TYPST.finditer(markup)

    def arguments():
        found = [""]
        for token in tokens:
            text, escaped, call, _, other = token.groups()
            if other == ")":
                break
            if other in (",", ";"):
                found.append("")
            else:
                found[-1] += called(call, arguments()) if call else text or escaped or other or ""
        return found

    def called(name, inner):
        match name:
            case "frac":
                return f"(({inner[0]})/({inner[1]}))"
            case "attach":
                return power(*inner)
            case "root":
                return power(f"({inner[1]})", f"1/{inner[0] or 2}")
            case "mat":
                return "{" + ";".join(map("".join, zip(inner[::2], inner[1::2], strict=True))) + "}"
        assert name in ("lr", "op", "display") and len(inner) == 1, (name, inner)
        return inner[0]

    (text,) = arguments()
    return text


@pytest.fixture(scope="session")
def calculator():
    return calculate


@pytest.fixture(scope="session")
def readers():
    return {"mathml": from_mathml, "typst": from_typst}
