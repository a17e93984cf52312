"""The language of the documents. The code speaks English; `messages/<code>/*.toml` holds each translation.

A catalogue maps an English text to its translation. `{name}` stands for a value, and may carry a format.
"""

import re
import tomllib
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache
from importlib.resources import files

from hoist.files.aliases import both_names
from hoistcad.text.phrases import FIELD, Phrasebook

DECIMAL_MARKS = {"en": ".", "de": ","}
LANGUAGES = tuple(DECIMAL_MARKS)
SOURCE = "en"


@dataclass(frozen=True)
class Language:
    code: str = SOURCE

    @property
    def decimal_mark(self) -> str:
        return DECIMAL_MARKS[self.code]

    def say(self, english: str, /, **values: object) -> str:
        """A message of the catalogue, with its values put in. Texts among them are left as they are."""
        message = english if self.code == SOURCE else catalogue(self.code)[english]
        if not values:
            return message

        def filled(field: re.Match[str]) -> str:
            value = values[field[1]]
            text = format(value, field[2] or "")
            return self.decimals(text) if isinstance(value, float) else text

        return FIELD.sub(filled, message)

    def recorded(self, english: str) -> str:
        """A text that the calculation or the assembly has worded: a part's name, a note, a source.

        An unknown text stays English. Never pass a user's own text: it could be taken for one of ours.
        """
        return english if self.code == SOURCE else _phrasebook(self.code).translate(english) or english

    def named(self, name: str) -> str:
        """A recorded name. The user's words for it come first, and are not translated."""
        return both_names(name, self.recorded(name))

    def knows(self, english: str) -> bool:
        """Whether `recorded` can put the whole of this text into the language."""
        return self.code == SOURCE or _phrasebook(self.code).translate(english) is not None

    def number(self, value: float, form: str = "g") -> str:
        return self.decimals(format(value, form))

    def decimals(self, text: str) -> str:
        """A text whose points between digits are all decimal points, with this language's mark."""
        return re.sub(r"(?<=\d)\.(?=\d)", self.decimal_mark, text)


@cache
def catalogue(code: str) -> Mapping[str, str]:
    messages: dict[str, str] = {}
    for file in sorted((files("hoistcad.text") / "messages" / code).iterdir(), key=lambda file: file.name):
        if file.name.endswith(".toml"):
            messages |= tomllib.loads(file.read_text("utf-8"))
    return messages


@cache
def _phrasebook(code: str) -> Phrasebook:
    return Phrasebook(catalogue(code), DECIMAL_MARKS[code])
