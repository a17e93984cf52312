"""What a document is made of. Every text is plain text in the document's language, and never markup."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Literal

from hoist.ledger import Check, Ledger, Step
from hoistcad.text.language import Language

Align = Literal["left", "centre", "right"]
Tone = Literal["plain", "muted", "strong", "good", "warning", "bad"]
Titles = Callable[[str], list[str]]  # gives the headings above a step's key, and last the step's title


@dataclass(frozen=True)
class Symbol:
    """A table cell with a formula symbol, such as `σ_H`, which is printed with its subscript."""

    text: str


@dataclass(frozen=True)
class Bar:
    """A table cell with a bar that is full at 1, as for a utilisation. Without a `tone` it is red above 1."""

    share: float
    text: str
    tone: Tone | None = None


@dataclass(frozen=True)
class Noted:
    """A table cell with a small note below its text. The note is never broken, and may link to an anchor."""

    text: str
    note: str
    target: str = ""


Cell = str | Symbol | Bar | Noted


@dataclass(frozen=True)
class Heading:
    """A heading. Levels 1 to 3 are numbered; level 4 is a plain subheading."""

    text: str
    level: int = 1
    new_page: bool = False


@dataclass(frozen=True)
class Contents:
    """The table of contents, with the headings down to level `depth`."""

    depth: int = 2


@dataclass(frozen=True)
class Paragraph:
    """A paragraph of text. The tones good, warning and bad put it in a coloured box."""

    text: str
    tone: Tone = "plain"


@dataclass(frozen=True)
class Items:
    texts: Sequence[str]
    numbered: bool = False
    small: bool = False


@dataclass(frozen=True)
class Data:
    """A list of names with their values, printed in one column or several."""

    pairs: Sequence[tuple[str, str]]
    columns: int = 1


@dataclass(frozen=True)
class Column:
    """A table column. With `width` 0 it fits its content; the others share the rest by their `width`."""

    head: str
    align: Align = "left"
    width: float = 0


@dataclass(frozen=True)
class Row:
    """A table row. A row with only one cell spans the table, as a subheading."""

    cells: Sequence[Cell]
    tone: Tone = "plain"
    anchor: str = ""  # the target for links from other pages


@dataclass(frozen=True)
class Table:
    """A table whose head repeats on each page. A row may be given as its cells alone."""

    columns: Sequence[Column]
    rows: Sequence[Row | Sequence[Cell]]
    caption: str = ""


@dataclass(frozen=True)
class Figure:
    """A picture: SVG text or PNG bytes. It fits `width`, a share of the text's width, and `height` in mm."""

    image: str | bytes
    caption: str = ""
    width: float = 1.0
    height: float = 215


@dataclass(frozen=True)
class Steps:
    """Steps of the calculation, each printed with formula, numbers, result and source.

    A step's title comes from its dotted key, such as `stage1.module`. The first `skip` parts are left out,
    as a heading has named them; further parts before the last become subheadings. `titles` replaces the
    glossary of titles where keys hold a user's names.
    """

    steps: Sequence[Step]
    skip: int = 0
    titles: Titles | None = None


@dataclass(frozen=True)
class Checks:
    """A table of checks with value, limit, utilisation and verdict. For `skip` and `titles`, see `Steps`."""

    checks: Sequence[Check]
    skip: int = 0
    sources: bool = True
    titles: Titles | None = None


@dataclass(frozen=True)
class Proof:
    """One check as the heading of the steps that lead to it."""

    check: Check
    steps: Sequence[Step]


@dataclass(frozen=True)
class Signatures:
    """Empty fields to fill in by hand: a row for each role."""

    roles: Sequence[str]
    fields: Sequence[str]


@dataclass(frozen=True)
class Legend:
    """A note on how to read the calculation: units, angles and rounding. Put it before the first `Steps`."""


@dataclass(frozen=True)
class PageBreak:
    pass


@dataclass(frozen=True)
class Beside:
    """Two columns of content side by side, or stacked on a phone. `share` is the left one's width."""

    left: Sequence["Block"]
    right: Sequence["Block"]
    share: float = 0.5


@dataclass(frozen=True)
class Landscape:
    """Content on pages of its own, in landscape format."""

    blocks: Sequence["Block"]


Block = (
    Heading
    | Contents
    | Paragraph
    | Items
    | Data
    | Table
    | Figure
    | Steps
    | Checks
    | Proof
    | Signatures
    | Legend
    | PageBreak
    | Beside
    | Landscape
)


@dataclass(frozen=True)
class Verdict:
    text: str
    tone: Tone = "good"


@dataclass(frozen=True)
class Document:
    """A whole document. Its first page opens with title, subtitle and verdict, and the blocks follow.

    Title, subtitle and verdict also head each further page. `footer` stands beside the page number.
    `ledger` is the one that the `Steps` and `Checks` come from. With `step_numbers`, by the steps' keys,
    formulas and checks cite the steps that gave their numbers.
    """

    title: str
    subtitle: str
    language: Language
    blocks: Sequence[Block]
    verdict: Verdict | None = None
    footer: str = ""
    ledger: Ledger | None = None
    step_numbers: Mapping[str, int] = field(default_factory=dict)
