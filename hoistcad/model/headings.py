"""The words of the tables. English headings are the column names themselves."""

from hoistcad.model.rows import Row
from hoistcad.text.language import Language, catalogue

PROSE = ("name", "designation", "material", "joint", "source")
KEYWORDS = ("kind", "group", "type")  # programs read these from the CSV files


def translate(english: str, language: str) -> str:
    return Language(language).say(english)


def printed_heading(column: str, language: str) -> str:
    """A printed parts list has headings of its own, where the language's trade has them."""
    return catalogue(language).get(f"parts list: {column}") or translate(column, language)


def worded(row: Row, language: str, columns: tuple[str, ...] = PROSE) -> Row:
    recorded = Language(language).recorded
    return row | {key: recorded(cell) for key in columns if isinstance(cell := row.get(key), str)}
