"""Translates a finished English text, by finding the catalogue's entries that it was put together from."""

import re
from collections.abc import Iterator, Mapping, Sequence

FIELD = re.compile(r"\{(\w+)(?::([^}]*))?\}")
VERBATIM = re.compile(r"(file|columns|key|option)\d*")  # fields that hold a user's text or what a user types
LABEL = re.compile(r"(\d{3} )(.+)")  # a position's number and its part's name

# A text without words, such as a size or a standard's name, needs no entry.
KEY = re.compile(r"[a-z]\w*(?:\[\d+\])?(?:\.[a-z]\w*)+")
WORD = re.compile(r"(?<![^\W_])[A-Za-z][a-z]+(?![^\W_])")
SYMBOLS = frozenset({"mm", "kg", "min", "rad", "Hz", "Ra", "Rz", "Rd", "St", "Cu", "tan"})

GRADE = re.compile(r"[4568]\.[68]|1[02]\.9|[0-3]\.\d{4}")  # a screw's property class, or a material number
POINTS = re.compile(
    r"(?P<kept>FEM \d\.\d+"
    r"|\b(?:DIN|ISO|EN|VDI) [\d:-]+, \d+(?:\.\d+)+$"  # a standard's clause
    r"|\d+(?:\.\d+){2,}"
    rf"|(?<= - )(?:{GRADE.pattern})$)"
    r"|(?<=\d)\.(?=\d)"
)


class Phrasebook:
    """An entry with `{name}` fields is a pattern. It matches only if each field is known in turn."""

    def __init__(self, messages: Mapping[str, str], decimal_mark: str) -> None:
        self._messages = messages
        self._mark = decimal_mark
        self._found: dict[str, str | None] = {}
        patterns = [(FIELD.split(english), message) for english, message in messages.items()]
        self._patterns = sorted(
            (
                (pieces[::3], pieces[1::3], message)
                for pieces, message in patterns
                if len(pieces) > 1 and "".join(pieces[::3]).strip(" ,;:")
            ),
            key=lambda pattern: -len("".join(pattern[0])),  # the most specific first
        )

    def translate(self, english: str) -> str | None:
        """None if any part of the text is unknown."""
        return english if GRADE.fullmatch(english) else self._phrase(english)

    def _phrase(self, text: str) -> str | None:
        if text not in self._found:
            self._found[text] = next(self._readings(text), None)
        return self._found[text]

    def _readings(self, text: str) -> Iterator[str]:
        if text in self._messages:
            yield self._messages[text]
        if SYMBOLS.issuperset(WORD.findall(KEY.sub("", text))):
            yield POINTS.sub(lambda point: point["kept"] or self._mark, text)
        # A name loses its capital inside a sentence, and a word gains one at the start.
        other = text[:1].swapcase() + text[1:]
        if other in self._messages:
            message = self._messages[other]
            yield message[:1].upper() + message[1:] if text[0].isupper() else message
        yield from self._lists(text, "; ")  # before the patterns, so that no field swallows the next clause
        for spelling in (text, other):
            yield from self._matches(spelling)
        if (label := LABEL.fullmatch(text)) and (name := self._phrase(label[2])) is not None:
            yield label[1] + name
        yield from self._lists(text, ", ")

    def _lists(self, text: str, separator: str) -> Iterator[str]:
        for cut in re.finditer(separator, text):
            head = self._phrase(text[: cut.start()])
            if head is not None and (tail := self._phrase(text[cut.end() :])) is not None:
                yield head + separator + tail

    def _matches(self, text: str) -> Iterator[str]:
        for literals, names, message in self._patterns:
            if text.startswith(literals[0]) and all(literal in text for literal in literals):
                for values in self._fields(text[len(literals[0]) :], names, literals[1:]):
                    yield _filled(message, values)

    def _fields(self, text: str, names: Sequence[str], literals: Sequence[str]) -> Iterator[dict[str, str]]:
        """Each way to read the text as known fields, every one followed by its literal."""
        if not names:
            if not text:
                yield {}
            return
        # Two fields that touch are parted between words, never inside a word or a number.
        for end in re.finditer(f"(?={re.escape(literals[0]) or '[ ,;:]|$'})", text):
            field, rest = text[: end.start()], text[end.start() + len(literals[0]) :]
            for values in self._fields(rest, names[1:], literals[1:]):
                value = field if VERBATIM.fullmatch(names[0]) else self._phrase(field)
                if value is not None:
                    yield {names[0]: value, **values}


def _filled(message: str, values: Mapping[str, str]) -> str:
    return FIELD.sub(lambda field: values[field[1]], message)
