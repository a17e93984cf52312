"""Where each key of a user's TOML file stands, so that every fault can name its line."""

import difflib
import re
from collections.abc import Iterable
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, NamedTuple

from hoist.errors import Fault, InputError
from hoist.files.units import tidy

MOST_FAULTS = 100
LONGEST_QUOTE = 200  # characters of a line that a message repeats
NEEDS_UNIT = re.compile(r'it needs a unit, as in "[^"]* ([^" ]+)"')
NUMERAL = re.compile(r"[-+−]?[\d.,][\d.,_' eE+-]*")


def plain_key(key: object) -> str:
    """What the spellings of a key have in common.

    >>> plain_key(" Rope Ends ")
    'rope_ends'
    """
    return re.sub(r"[ \-–]", "_", tidy(str(key)).casefold())


def suggestion(word: str, known: Iterable[str]) -> str:
    meant = difflib.get_close_matches(word, list(known), 1)
    return f" (did you mean {meant[0]}?)" if meant else ""


class Statement(NamedTuple):
    """A heading, or a key with its value: where it stands in the text, and how strict TOML spells it."""

    start: int
    end: int
    strict: str


@dataclass
class Source:
    """A file's tables. A place is a plain key with its tables before it, as in `gearbox.stage[2].teeth`."""

    file: Path | None = None
    text: str = ""
    tables: dict[str, Any] = field(default_factory=dict)
    lines: dict[str, int] = field(default_factory=dict)
    spans: dict[str, tuple[int, int]] = field(default_factory=dict)  # of single values, in `text`
    faults: list[tuple[int, str]] = field(default_factory=list)  # of the syntax, each with its line
    unread: set[str] = field(default_factory=set)  # places that such a fault has left without a value
    statements: dict[str, Statement] = field(default_factory=dict)  # the headings and pairs that were read
    confined: bool = False  # whether the files that it names must lie in its own folder

    def refuse(self, faults: Iterable[tuple[str, str, str]] = ()) -> None:
        """Raise one InputError if there are faults, of the syntax or among these.

        Each is the place of a table, what to call it, and a message that may begin with one of its keys.
        """
        found = list(self.faults)
        placed = [Fault(line, "", text) for line, text in found]
        for table, label, message in faults:
            if len(found) > MOST_FAULTS:
                break
            place = self._place(table, message)
            if not self._follows_from_syntax(place, message):
                found.append((self._line(place), label + message + self._with_unit(place, message)))
                placed.append(Fault(self._line(place), place, message))
        lines = [f"line {line}: {text}" if line else text for line, text in sorted(found, key=lambda f: f[0])]
        if len(lines) > MOST_FAULTS:
            lines[MOST_FAULTS:] = [f"there are more than {MOST_FAULTS} faults; mend these first"]
        if lines:
            error = InputError("\n".join(f"{self.file}: {line}" if self.file else line for line in lines))
            error.faults = tuple(placed)
            raise error

    def rewritten(self, changes: dict[tuple[int, int], str]) -> str:
        """The line of the first change, with other text in place of each span on it."""
        at = self.text.rfind("\n", 0, min(changes)[0]) + 1
        stop = self.text.find("\n", at) % (len(self.text) + 1)
        line = ""
        for (start, end), new in sorted(changes.items()):
            if end <= stop:
                line, at = line + self.text[at:start] + new, end
        line = (line + self.text[at:stop]).strip()
        line = "".join(c if c.isprintable() else " " for c in line[: LONGEST_QUOTE + 1])
        return line if len(line) <= LONGEST_QUOTE else f"{line[:-4]}..."

    def _place(self, table: str, message: str) -> str:
        """The key that a message is about. Of keys that do not agree, it is the first one named."""
        place, (*keys, rest) = table, message.split(": ")
        for number, key in enumerate(keys):
            inner = f"{place}.{plain_key(key)}".strip(".")
            if " " in key.strip() and inner not in self.lines:
                rest = ": ".join([*keys[number:], rest])
                break
            place = inner
        if entry := re.search(r" in (\w+) (\d+)", rest):
            place += inner if place + (inner := f".{entry[1]}[{entry[2]}]") in self.lines else ""
        named = (f"{place}.{word}" for word in re.findall(r"[a-z_]+(?:\.[a-z_]+)*", rest.partition(";")[0]))
        return next((key for key in named if key in self.lines), place)

    def _line(self, place: str) -> int:
        """A key that is missing has the line of its table."""
        head, dot, rest = place.partition(".")
        if dot and f"{head}[1]" in self.lines:  # a lone [[table]] is named without its number
            place = f"{head}[1].{rest}"
        while place and place not in self.lines:
            place = place[: max(place.rfind("."), place.rfind("["), 0)]
        return self.lines.get(place, 0)

    def _follows_from_syntax(self, place: str, message: str) -> bool:
        if "" in self.unread and re.search("missing|no question", message):
            return True  # it may stand in a line that could not be read at all
        return any(
            each == place
            or (
                (each.rpartition(".")[2] in re.findall(r"\w+", message) and "unknown" not in message)
                and place.startswith(each.rpartition(".")[0])
            )
            for each in self.unread - {""}
        )

    def _with_unit(self, place: str, message: str) -> str:
        """The line as it should be, where numbers in it lack their unit."""
        if not (unit := NEEDS_UNIT.search(message)):
            return ""
        changes = {}
        for each, (start, end) in self.spans.items():
            if each == place or each.startswith((f"{place}[", f"{place}.")):
                number = self.text[start:end].strip("\"'“”„‘’‚«» ")
                if NUMERAL.fullmatch(number) and re.search("[1-9]", number):
                    changes[start, end] = f'"{number.replace("_", "")} {unit[1]}"'
        return f"; write: {self.rewritten(changes)}" if changes else ""
