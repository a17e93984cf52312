"""What a document is made of. Every text is plain text in the document's language, and never markup."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Literal

from hoist.ledger import Check, Ledger, Step
from hoistcad.text.language import Language

Align = Literal["left", "centre", "right"]
Tone = Literal["plain", "muted", "strong", "good", "warning", "bad"]
Titles = Callable[[str], list[str]]  # for a key: the places it lies in, and last its own


@dataclass(frozen=True)
class Symbol:
    """A symbol as the ledger spells it, such as `σ_H`: set with its subscript."""

    text: str


@dataclass(frozen=True)
class Bar:
    """A bar that is full at 1, such as a utilisation. Without a tone it turns red above 1."""

    share: float
    text: str
    tone: Tone | None = None


Cell = str | Symbol | Bar


@dataclass(frozen=True)
class Heading:
    """Numbered down to level 3; level 4 is a plain subheading."""

    text: str
    level: int = 1
    new_page: bool = False


@dataclass(frozen=True)
class Contents:
    """The list of the headings down to level `depth`."""

    depth: int = 2


@dataclass(frozen=True)
class Paragraph:
    """The tones good, warning and bad put the text in a coloured box."""

    text: str
    tone: Tone = "plain"


@dataclass(frozen=True)
class Items:
    texts: Sequence[str]
    numbered: bool = False


@dataclass(frozen=True)
class Data:
    """Names with their values, in one column or several."""

    pairs: Sequence[tuple[str, str]]
    columns: int = 1


@dataclass(frozen=True)
class Column:
    """With `width` 0 a column is as wide as its content. The others share the rest by width, and wrap."""

    head: str
    align: Align = "left"
    width: float = 0


@dataclass(frozen=True)
class Row:
    """A row with one cell only spans the table, as a subheading."""

    cells: Sequence[Cell]
    tone: Tone = "plain"


@dataclass(frozen=True)
class Table:
    """Its head repeats on each page. A row may be given as its cells alone."""

    columns: Sequence[Column]
    rows: Sequence[Row | Sequence[Cell]]
    caption: str = ""


@dataclass(frozen=True)
class Figure:
    """SVG as text, or PNG as bytes. It fits a share of the text's width, and `height` mm on paper."""

    image: str | bytes
    caption: str = ""
    width: float = 1.0
    height: float = 215


@dataclass(frozen=True)
class Steps:
    """Steps of the document's ledger, each with formula, numbers, result and source.

    The first `skip` segments of each key are left out of the titles, because a heading has said them.
    The segments between those and the last one become subheadings.
    `titles` stands in for the glossary, where keys hold a user's names.
    """

    steps: Sequence[Step]
    skip: int = 0
    titles: Titles | None = None


@dataclass(frozen=True)
class Checks:
    """Checks in the order given, each with value, limit, utilisation and verdict. Titled as `Steps` are."""

    checks: Sequence[Check]
    skip: int = 0
    sources: bool = True
    titles: Titles | None = None


@dataclass(frozen=True)
class Legend:
    """How to read the steps: units, angles, rounding and marks. Put it once before the first `Steps`."""


@dataclass(frozen=True)
class PageBreak:
    pass


@dataclass(frozen=True)
class Beside:
    """Two stacks of blocks side by side; on a phone, one below the other. `share` is the left one's."""

    left: Sequence["Block"]
    right: Sequence["Block"]
    share: float = 0.5


@dataclass(frozen=True)
class Landscape:
    """Blocks on pages of their own, turned sideways."""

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
    """The first page opens with title, subtitle and verdict; the blocks follow on the same page.

    Title, subtitle and verdict also head each further page. `footer` stands beside the page number.
    `ledger` is the one that the `Steps` and `Checks` come from.
    """

    title: str
    subtitle: str
    language: Language
    blocks: Sequence[Block]
    verdict: Verdict | None = None
    footer: str = ""
    ledger: Ledger | None = None
