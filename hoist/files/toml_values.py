"""One value of a TOML file as people type it, put into strict TOML."""

import json
import re
import tomllib

LONGEST_TEXT = 5000
LONGEST_WORD = 100  # a key, or a value without quotes
DOUBLE, SINGLE = '"“”„‟«»″', "'‘’‚‛‹›′´`"
BLANK = r"[ \t\xa0\u1680\u2000-\u200d\u202f\u205f\u2060\u3000\ufeff]"
# What may follow a value: on a line of its own, and within brackets.
ENDS = {False: rf"(?={BLANK}*+(?:[#\n]|\Z))", True: rf"(?={BLANK}*+(?:[#\n,;\]}}]|\Z))"}
STRICT = (
    rf'"""(?:[^"\\]|\\[\s\S]|"(?!"")){{0,{LONGEST_TEXT}}}+"{{3,5}}'
    rf"|'''(?:[^']|'(?!'')){{0,{LONGEST_TEXT}}}+'{{3,5}}"
    rf'|"(?:[^"\\\n]|\\.){{0,{LONGEST_TEXT}}}+"'
    rf"|'[^'\n]{{0,{LONGEST_TEXT}}}+'"
)
LOOSE = "|".join(rf"[{marks}].{{0,{LONGEST_TEXT}}}?[{marks}]" for marks in (DOUBLE, SINGLE))
COMMA_NUMBER = r"[-+−]?[\d.]*\d,\d+"


class SyntaxFault(Exception):
    """A statement cannot be read. The message says why."""


class Written(float):
    """A bare number that remembers its digits: as a count, 1.000 may mean a thousand."""

    text: str

    def __new__(cls, text: str) -> "Written":
        number = super().__new__(cls, text)
        number.text = text
        return number


def quoted(text: str) -> str:
    return json.dumps(text, ensure_ascii=False).replace("\x7f", r"\u007f")


def string_at(text: str, at: int, nested: bool) -> tuple[str, int]:
    """The string that opens at `at`, and where it ends. What stands between the quotes is not changed."""
    if match := re.compile(f"(?:{STRICT}){ENDS[nested]}").match(text, at):
        if _is_toml(match[0]):
            return match[0], match.end()
        if match[0].startswith(('"""', "'''")):
            raise SyntaxFault("the text has a control character, or a backslash that starts no escape")
        return quoted(match[0][1:-1]), match.end()  # the backslashes of a Windows path
    match = re.compile(f"(?:{LOOSE}){ENDS[nested]}").match(text, at)
    # A straight quote within shows two strings, or two keys on one line.
    if not match or ('"' if text[at] in DOUBLE else "'") in match[0][1:-1]:
        raise SyntaxFault(
            f"a text needs one quote at each end, up to {LONGEST_TEXT} characters between, and nothing after"
        )
    return quoted(match[0][1:-1]), match.end()


def bare_at(text: str, at: int, nested: bool, commas: bool) -> tuple[str | None, int]:
    """The value without quotes at `at`, or None if it needs them, and where it ends.

    With `commas`, a comma between digits cannot separate two values. The key's rule then reads the number.
    """
    word = r"[^#\n,;\]}]*" if nested else r"[^#\n]*"
    match = re.compile(f"{COMMA_NUMBER}(?!{BLANK}*+=){word}|{word}" if commas else word).match(text, at)
    assert match
    if len(match[0].rstrip()) > LONGEST_WORD:
        raise SyntaxFault(f"a value without quotes has at most {LONGEST_WORD} characters")
    typed = re.sub(f"{BLANK}+$", "", match[0].rstrip())
    if not typed:
        raise SyntaxFault("a value is missing")
    end, plain = at + len(typed), re.sub("^[−–]", "-", typed)
    plain = plain.lower() if plain.lower() in ("true", "false") else plain
    if _is_toml(plain):
        return plain, end
    is_number = re.fullmatch(rf"[-+]?[.,]?\d(?:[\d.,'’]|{BLANK})*(?:[eE][-+]?\d+)?", plain)
    return quoted(plain) if is_number else None, end


def _is_toml(value: str) -> bool:
    try:
        tomllib.loads(f"v={value}")
    except ValueError:
        return False
    return True
