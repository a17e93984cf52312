"""The language of the documents. The code speaks English; `messages/<code>/messages.po` translates it.

That file is a gettext catalogue. Its fields are those of `str.format`, so a translation may number them
to change their order: `{1} {0:g}` for `{:g} {}`.
"""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache
from importlib.resources import files

from hoist.files.aliases import both_names
from hoist.message import Message, Verbatim

DECIMAL_MARKS = {"en": ".", "de": ","}
LANGUAGES = tuple(DECIMAL_MARKS)
SOURCE = "en"
# A text without words, such as a size, a dotted key or a standard's name, needs no translation.
KEY = re.compile(r"[a-z]\w*(?:\[\d+\])?(?:\.[a-z]\w*)+|\{[^}]*\}")
WORD = re.compile(r"\b(?!(?:mm|kg|min|rad|Hz|Ra|Rz|Rd|St|Cu|tan)\b)[A-Za-z][a-z]+\b")


@dataclass(frozen=True)
class Language:
    code: str = SOURCE

    @property
    def decimal_mark(self) -> str:
        return DECIMAL_MARKS[self.code]

    def say(self, english: str, /, **values: object) -> str:
        """A message of the catalogue, with its values put in. Texts among them are left as they are."""
        text = english if self.code == SOURCE else catalogue(self.code)[english]
        marked = {name: _Decimal(v, self) if isinstance(v, float) else v for name, v in values.items()}
        return text.format_map(marked) if values else text

    def recorded(self, english: str) -> str:
        """A text that the calculation or the assembly has worded: a part's name, a note, a source.

        An unknown text stays English. A user's own text must be `Verbatim`, or it could be taken for ours.
        """
        if self.code == SOURCE or isinstance(english, Verbatim):
            return english
        whole = self._entry(english)
        if whole or not isinstance(english, Message):
            return whole or english
        values = (self.recorded(v) if isinstance(v, str) else _Decimal(v, self) for v in english.values)
        return catalogue(self.code).get(english.template, english.template).format(*values)

    def named(self, name: str) -> str:
        """A recorded name. The user's words for it come first, and are not translated."""
        return both_names(name, self.recorded(name))

    def knows(self, english: str) -> bool:
        """Whether `recorded` leaves no word of this text in English."""
        if self.code == SOURCE or isinstance(english, Verbatim) or self._entry(english):
            return True
        template, values = (
            (english.template, english.values) if isinstance(english, Message) else (english, ())
        )
        known = template in catalogue(self.code) or not WORD.search(KEY.sub("0", template).replace("_", " "))
        return known and all(self.knows(value) for value in values if isinstance(value, str))

    def number(self, value: float, form: str = "g") -> str:
        return self.decimals(format(value, form))

    def decimals(self, text: str) -> str:
        """A text whose points between digits are all decimal points, with this language's mark."""
        return re.sub(r"(?<=\d)\.(?=\d)", self.decimal_mark, text)

    def _entry(self, english: str) -> str | None:
        """The entry for a whole text. It wins over the template's, as a language may make a compound word."""
        known = catalogue(self.code)  # a name loses its capital inside an English sentence
        return known.get(english) or known.get(english[:1].upper() + english[1:])


@dataclass
class _Decimal:
    """A number that `str.format` prints with a language's decimal mark."""

    value: object
    language: Language

    def __format__(self, form: str) -> str:
        return self.language.decimals(format(self.value, form))


@cache
def catalogue(code: str) -> Mapping[str, str]:
    """The translation of each English text or template."""
    if code == SOURCE:
        return {}
    from babel.messages.pofile import read_po  # slow to import, and of no use to an English document

    with (files("hoistcad.text") / "messages" / code / "messages.po").open("rb") as file:
        return {str(entry.id): str(entry.string) for entry in read_po(file) if entry.id and entry.string}
