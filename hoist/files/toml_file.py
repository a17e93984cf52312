"""Puts a TOML file as people type it into strict TOML for tomllib, and notes each key's line on the way.

A statement that cannot be read is noted and left out, so that the rest of the file is still checked.
"""

import re
import tomllib
from os import PathLike
from pathlib import Path

from hoist.files.source import MOST_FAULTS, Source, Statement, plain_key
from hoist.files.text import MEGABYTE, read_text
from hoist.files.toml_values import (
    BLANK,
    DOUBLE,
    LONGEST_WORD,
    SINGLE,
    SyntaxFault,
    Written,
    bare_at,
    quoted,
    string_at,
)

LARGEST_FILE = MEGABYTE
MOST_ITEMS = 20_000  # keys and values
DEEPEST = 12

SPACE = re.compile(f"{BLANK}*+")
GAP = re.compile(rf"(?:{BLANK}++|\n++|#.*+|^```\w*+$)*+", re.MULTILINE)  # a fence is pasted with an example
QUOTES = DOUBLE + SINGLE
KEY = re.compile(rf"[{QUOTES}]([^{QUOTES}\n]*+)[{QUOTES}]|([\w-](?:[\w-]|{BLANK})*+)")
STATEMENT = re.compile(rf"^{BLANK}*+(?:\[++{BLANK}*+[^\W\d]|[^\n=#{{\[]++=)", re.MULTILINE)
FLAT_LIST = re.compile(rf"(?:[-+−\d.,;\n]|{BLANK})*+(?=\])")


def read_source(path: str | PathLike[str]) -> Source:
    """The tables of a file as far as they can be read. The caller must end with `Source.refuse`."""
    return scanned(Source(Path(path), read_text(Path(path), LARGEST_FILE)))


def scanned(source: Source) -> Source:
    """Fill in a source of which only the text is known."""
    strict = _Scanner(source).strict()
    try:
        source.tables = tomllib.loads(strict, parse_float=Written)
    except tomllib.TOMLDecodeError as error:
        line = re.search(r" \(at line (\d+).*", str(error))
        reason = str(error).removesuffix(line[0] if line else "")
        source.faults.append((int(line[1]) if line else 0, f"not valid TOML: {reason}"))
        source.refuse()
    return source


class _Scanner:
    def __init__(self, source: Source) -> None:
        self.source, self.text = source, source.text
        self.at = self.items = self.counted = 0
        self.last_line = 1
        self.table: str | None = ""  # None below a heading that cannot be read
        self.key = ""
        self.spellings: dict[str, str] = {}
        self.given: set[str] = set()
        self.entries: dict[str, int] = {}  # how many tables each [[heading]] has had

    def strict(self) -> str:
        """Each statement stays on its line."""
        lines: list[str] = []
        while self._skip(GAP) < len(self.text):
            start, line, self.key = self.at, self._line(), ""
            try:
                statement = self._heading() if self._take("[") else self._pair(self.table, 0)
                end = self.at
                if self._skip(SPACE) < len(self.text) and self.text[self.at] not in "#\n":
                    raise SyntaxFault("each key and each heading needs a line of its own")
                if self.table is not None:
                    lines += [""] * (line - 1 - len(lines)) + statement.split("\n")
                    self.source.statements[self.key or self.table] = Statement(start, end, statement)
            except SyntaxFault as fault:
                self._pass_over(start, line, str(fault))
            if len(self.source.faults) > MOST_FAULTS:
                self.source.refuse()
        return "\n".join(lines) + "\n"

    def _pass_over(self, start: int, line: int, reason: str) -> None:
        self.source.faults.append((line, f"{reason}; found: {self.source.rewritten({(start, start): ''})}"))
        self.source.unread.add(self.key)
        if self.text[start] == "[":
            self.table = None
        end = self.text.find("\n", start) % (len(self.text) + 1)
        if "[" in self.text[start + 1 : end] or self.at > end:  # a list may go on over several lines
            after = STATEMENT.search(self.text, end)
            end = after.start() if after else len(self.text)
        self.at = end

    def _heading(self) -> str:
        opening, closing = ("[[", "]]") if self._take("[") else ("[", "]")
        place, key = self._dotted("")
        if not self._take(closing):
            raise SyntaxFault(f"the heading needs {closing} at its end")
        if opening == "[" or place not in self.entries:
            self._once(place)
        if opening == "[[":
            self.entries[place] = self.entries.get(place, 0) + 1
            place += f"[{self.entries[place]}]"
        self.source.lines[place], self.table = self._line(), place
        return f"{opening}{key}{closing}"

    def _pair(self, table: str | None, depth: int) -> str:
        place, key = self._dotted(f"?{self.at}" if table is None else table)
        if not self._take("="):
            raise SyntaxFault('a line is key = value, a [heading], or a comment after "#"')
        self.key = self.key or place
        self._once(place)
        return f"{key}={self._value(place, depth, commas=True)}"

    def _dotted(self, place: str) -> tuple[str, str]:
        """The place of a key, and the key as it was first spelt."""
        parts: list[str] = []
        while not parts or self._take("."):
            self._count(len(parts))
            match = KEY.match(self.text, self._skip(SPACE))
            if not match or len(name := (match[1] or match[2] or "").strip()) > LONGEST_WORD:
                raise SyntaxFault(f"a key of at most {LONGEST_WORD} letters and digits is needed")
            self.at = match.end()
            place += f"[{self.entries[place]}]" if place in self.entries else ""
            place = f"{place}.{plain_key(name)}" if place else plain_key(name)
            self.source.lines.setdefault(place, self._line())
            parts.append(quoted(self.spellings.setdefault(place, name)))
        return place, ".".join(parts)

    def _value(self, place: str, depth: int, commas: bool) -> str:
        self._count(depth)
        start = self._skip(SPACE)
        self.source.lines.setdefault(place, self._line())
        if self._take("["):
            return self._list(place, depth + 1)
        if self._take("{"):
            pairs: list[str] = []
            while not self._closes("}", ",", bool(pairs)):
                pairs.append(self._pair(place, depth + 1))
            return f"{{{','.join(pairs)}}}"
        value: str | None
        if self.text.startswith(tuple(QUOTES), start):
            value, self.at = string_at(self.text, start, depth > 0)
        else:
            value, self.at = bare_at(self.text, start, depth > 0, commas)
        self.source.spans[place] = start, self.at
        if value is None:
            typed = self.text[start : self.at]
            if "=" in typed or typed[-1] in DOUBLE:
                raise SyntaxFault("a line has one key, and a text has a quote at each end")
            proper = self.source.rewritten({(start, self.at): (value := quoted(typed))})
            self.source.faults.append((self._line(), f"a quantity or a text needs quotes; write: {proper}"))
        return value

    def _list(self, place: str, depth: int) -> str:
        numbers = match[0] if (match := FLAT_LIST.match(self.text, self.at)) else ""
        separator = ";" if ";" in numbers else ","
        # [1,5, 2,5] is valid TOML for four numbers. Teeth have no decimals.
        doubtful = separator == "," and "." not in numbers and not place.endswith("teeth")
        if doubtful and re.search(r"\d,\d", numbers) and re.search(r",\s++\S", numbers):
            raise SyntaxFault("these commas can be read in two ways; write decimals as in [1.5, 2.5]")
        values: list[str] = []
        while not self._closes("]", separator, bool(values)):
            values.append(self._value(f"{place}[{len(values) + 1}]", depth, commas=separator == ";"))
        return f"[{','.join(values)}]"

    def _closes(self, bracket: str, separator: str, after_item: bool) -> bool:
        self._skip(GAP)
        separated = not after_item or self._take(separator)
        self._skip(GAP)
        if self._take(bracket):
            return True
        if not separated or self.at == len(self.text):
            raise SyntaxFault(f'"{separator}" or the closing "{bracket}" is missing')
        return False

    def _once(self, place: str) -> None:
        if place in self.given:
            raise SyntaxFault(f"{place} is given twice, first in line {self.source.lines[place]}")
        self.given.add(place)

    def _count(self, depth: int) -> None:
        self.items += 1
        if self.items > MOST_ITEMS:
            self.source.faults.append((self._line(), f"a file has at most {MOST_ITEMS} keys and values"))
            self.source.refuse()
        if depth >= DEEPEST:
            raise SyntaxFault(f"tables and lists are nested at most {DEEPEST} deep")

    def _take(self, sign: str) -> bool:
        found = self.text.startswith(sign, self._skip(SPACE))
        self.at += len(sign) * found
        return found

    def _skip(self, pattern: re.Pattern[str]) -> int:
        if match := pattern.match(self.text, self.at):
            self.at = match.end()
        return self.at

    def _line(self) -> int:
        self.last_line += self.text.count("\n", self.counted, self.at)
        self.last_line -= self.text.count("\n", self.at, self.counted)
        self.counted = self.at
        return self.last_line
