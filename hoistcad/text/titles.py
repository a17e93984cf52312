"""Readable titles for the keys of calculated values, from the glossaries in `messages/<code>/titles/`.

A glossary's table names the segment under which its terms hold; the nearest one wins, and `any` comes last.
In the name of a table or a term, `#` stands for a number, `*` for further words and `|` for "or".
`{}` in a term is the number, or the title of those words.
"""

import re
import tomllib
from collections.abc import Mapping
from functools import cache
from importlib.resources import files

from hoist.ledger import Ledger
from hoist.spec.concepts import CONCEPTS
from hoistcad.text.language import SOURCE, Language

Above = tuple[str, ...]  # the segments before this one
Gears = tuple[str, ...]  # what the suffixes 1, 2 and 3 stand for

ANYWHERE = "any"
GEARS = {"spur": ("pinion", "wheel"), "worm": ("worm", "worm wheel"), "planetary": ("sun", "planet", "ring")}
MESHES = {"sun_mesh": ("sun", "planet"), "ring_mesh": ("planet", "ring")}


def title(key: str, language: Language, ledger: Ledger | None = None) -> str:
    """The title of a calculated value or a check, in one line: the component, then the quantity.

    With the key's ledger, the gears of a planetary or a worm stage get their own names.
    """
    *place, name = _titles(key, language, ledger)
    return _capital(f"{', '.join(place)}: {name}" if place else name)


def segments(key: str, language: Language, ledger: Ledger | None = None) -> list[str]:
    """One heading for each dotted part of a step's key or a check's id."""
    return [_capital(text) for text in _titles(key, language, ledger)]


def concept_title(concept: str, language: Language) -> str:
    return language.recorded(CONCEPTS[concept].title)


def untitled(key: str, language: Language) -> list[str]:
    """The dotted parts of a key that the language has no term for, and that therefore stay English."""
    path = tuple(key.split("."))
    return [word for i, word in enumerate(path) if _segment(word, path[:i], GEARS["spur"], language) is None]


def _titles(key: str, language: Language, ledger: Ledger | None) -> list[str]:
    path = tuple(key.split("."))
    gears = GEARS[ledger.stage_kind(path[0]) if ledger else "spur"]
    return [
        _segment(word, path[:i], gears, language) or _segment(word, path[:i], gears, Language()) or word
        for i, word in enumerate(path)
    ]


@cache
def _segment(word: str, above: Above, gears: Gears, language: Language) -> str | None:
    geared = re.fullmatch(r"(?!level)(\D+)([123])", word)
    if not (geared and above and above[0].startswith(("stage", "gear_pair"))):
        return _term(word, above, language.code)
    number = int(geared[2])
    gears = next((MESHES[name] for name in above if name in MESHES), gears)
    gear = (gears if number <= len(gears) else GEARS["planetary"])[number - 1]
    term = _term(geared[1], above, language.code)
    return term and f"{term} ({language.recorded(gear)})"


def _term(word: str, above: Above, code: str) -> str | None:
    tables = _tables(above, code)
    for terms in tables:
        if word in terms:
            return terms[word]
    for terms in tables:
        for name, term in terms.items():
            if match := _pattern(name).fullmatch(word):
                parts = [part if part[:1].isdigit() else _term(part, above, code) for part in match.groups()]
                if all(parts):
                    return term.format(*parts)
    return re.sub(r"_|(?<=[a-z])(?=\d)", " ", word) if code == SOURCE else None


@cache
def _tables(above: Above, code: str) -> list[Mapping[str, str]]:
    tables = glossary(code)
    return [
        terms
        for word in (*reversed(above), ANYWHERE)
        for name, terms in tables.items()
        if _pattern(name).fullmatch(word)
    ]


@cache
def _pattern(name: str) -> re.Pattern[str]:
    return re.compile(name.replace("*", "(.*)").replace("#", r"(\d+[a-z]?)"))


@cache
def glossary(code: str) -> Mapping[str, Mapping[str, str]]:
    tables: dict[str, dict[str, str]] = {}
    for file in sorted(
        (files("hoistcad.text") / "messages" / code / "titles").iterdir(), key=lambda f: f.name
    ):
        for name, terms in tomllib.loads(file.read_text("utf-8")).items():
            tables.setdefault(name, {}).update(terms)
    return tables


def _capital(text: str) -> str:
    return text[:1].upper() + text[1:]
