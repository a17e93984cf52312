"""Sets and removes keys in a spec's text. Its comments and its layout stay."""

import re
import tomllib
from collections.abc import Collection
from dataclasses import replace
from typing import Any

import tomlkit
from tomlkit.exceptions import TOMLKitError
from tomlkit.items import AoT, InlineTable

from hoist.errors import InputError
from hoist.files.source import Statement, plain_key
from hoistcad.serve.draft import Draft
from hoistcad.serve.places import Steps, required_in, steps_of, values_in

BEYOND_THE_FORM = "The form cannot change this text as it is written. Mend it under Text."


def with_value(draft: Draft, place: str, value: Any) -> Draft:
    """The draft with this value at the place. None removes a key from an inline table."""
    *way, name = steps_of(place)
    draft = replace(draft, text=draft.text.removesuffix("\n") + "\n") if draft.text else draft
    try:
        document = tomlkit.parse(_strict(draft))
        table = _table(document, way)
        if value is None:
            del table[_spelt(table, name)]
        else:
            table[_spelt(table, name)] = value
        edited = _tidied(replace(draft, text=tomlkit.dumps(document)), draft)
    except (TOMLKitError, AttributeError, LookupError, TypeError, ValueError):  # as where a table is a number
        raise InputError(BEYOND_THE_FORM) from None
    before, after = (dict(values_in(each.source().tables)) for each in (draft, edited))
    # tomlkit can misplace a key among dotted ones. That must not change another unseen.
    if (place in after) != (value is not None) or _others(before, place) != _others(after, place):
        raise InputError(BEYOND_THE_FORM)
    return _with_inner_comments(edited, draft, place)


def without(draft: Draft, places: Collection[str]) -> Draft:
    """The draft without these keys and tables, and without the headings that this leaves empty."""
    statements = draft.source().statements
    leaving = {own for own in statements if any(is_under(own, place) for place in places)}
    touched = {steps_of(place)[0] for place in places}
    for place, statement in reversed(statements.items()):
        staying = statements.keys() - leaving - {place}
        if place.partition(".")[0] in touched and _is_spare(draft.text, place, statement, staying):
            leaving.add(place)
    text = draft.text
    for statement in sorted((statements[place] for place in leaving), reverse=True):
        text = _struck(text, statement)
    draft = replace(draft, text=text)
    for own, _ in values_in(draft.source().tables):
        if any(is_under(own, place) for place in places):
            draft = with_value(draft, own, None)
    return draft


def is_under(place: str, table: str) -> bool:
    return place == table or place.startswith((f"{table}.", f"{table}["))


def _tidied(edited: Draft, draft: Draft) -> Draft:
    """Put new lines right after the statement before them, with an empty line before each heading.

    tomlkit puts them below the comments that follow, which may be about the next table.
    """
    statements, known = edited.source().statements, draft.source().statements
    new = [own for place, own in statements.items() if place not in known]
    if not new:
        return edited
    lines = "".join(
        "\n" * (edited.text[start] == "[") + f"{edited.text[start:end]}\n" for start, end, _ in new
    )
    text = _strict(draft).removesuffix("\n") + "\n"
    ends = [own.end for own in replace(draft, text=text).source().statements.values()]
    before = sum(own.start < new[0].start for own in statements.values())
    if before == len(ends) and lines.startswith("\n"):
        return replace(edited, text=text + lines)
    if before == 0:
        return edited
    at = text.index("\n", ends[before - 1]) + 1
    return replace(edited, text=text[:at] + lines + text[at:])


def _with_inner_comments(edited: Draft, draft: Draft, place: str) -> Draft:
    """A list that had comments between its items stays as a comment, above the one that replaces it."""
    old, new = (each.source().statements.get(place) for each in (draft, edited))
    if not (old and new):
        return edited
    lines = draft.text[old.start : old.end].split("\n")
    if not any("#" in line for line in lines[:-1]):
        return edited
    at = edited.text.rfind("\n", 0, new.start) + 1
    return replace(
        edited, text=edited.text[:at] + "".join(f"# {line}\n" for line in lines) + edited.text[at:]
    )


def _others(values: dict[str, Any], place: str) -> dict[str, str]:
    return {own: repr(value) for own, value in values.items() if own != place}


def _is_spare(text: str, place: str, statement: Statement, staying: Collection[str]) -> bool:
    """Whether this is a heading that nothing needs."""
    if text[statement.start] != "[" or any(is_under(own, place) for own in staying):
        return False
    try:
        required = required_in(place)
    except InputError:  # a table that no spec has is left for the reader to name
        return False
    if "." not in place:  # comments may belong to it
        return not required and not text[statement.end :].lstrip().startswith("#")
    entry = re.fullmatch(r"(.*)\[(\d+)\]", place)
    # An empty stage keeps the next one in its place.
    return bool(required) or not entry or f"{entry[1]}[{int(entry[2]) + 1}]" not in staying


def _struck(text: str, statement: Statement) -> str:
    """The text without the statement's lines. If they hold a comment, they become comments."""
    start = text.rfind("\n", 0, statement.start) + 1
    end = text.find("\n", statement.end) + 1 or len(text)
    lines = text[start:end]
    if "#" in lines:
        return text[:start] + "".join(f"# {line}" for line in lines.splitlines(keepends=True)) + text[end:]
    before, after = text[:start], text[end:]
    return (before[:-1] if before.endswith("\n\n") and after[:1] in ("", "\n") else before) + after


def _strict(draft: Draft) -> str:
    """The text with strict TOML wherever only our reader understands it, as with typographic quotes."""
    text = draft.text
    for start, end, strict in sorted(draft.source().statements.values(), reverse=True):
        if _read(text[start:end]) != _read(strict):
            text = text[:start] + re.sub(r'^"([\w-]+)"=', r"\1 = ", strict, flags=re.ASCII) + text[end:]
    return text


def _read(statement: str) -> str | None:
    try:
        return repr(tomllib.loads(statement))
    except tomllib.TOMLDecodeError:
        return None


def _table(holder: Any, way: Steps) -> Any:
    """The table at the end of the way. What is missing on the way is added."""
    for step, following in zip(way, [*way[1:], None], strict=False):
        if isinstance(step, int):
            while len(holder) < step:
                holder.append(tomlkit.table() if isinstance(holder, AoT) else tomlkit.inline_table())
            holder = holder[step - 1]
            continue
        name, inline = _spelt(holder, step), isinstance(holder, InlineTable)
        if name not in holder and isinstance(following, int):
            holder[name] = tomlkit.array() if inline else tomlkit.aot()
        elif name not in holder:
            holder[name] = tomlkit.inline_table() if inline else tomlkit.table()
        holder = holder[name]
    return holder


def _spelt(table: Any, name: str | int) -> str:
    """The key as the file spells it."""
    return next((key for key in table if plain_key(key) == plain_key(name)), str(name))
