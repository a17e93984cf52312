"""Documents, such as reports: built from headings, tables and other blocks, and written as PDF or HTML."""

from pathlib import Path

from hoistcad.document.blocks import Document

SUFFIXES = (".pdf", ".html")


def write(document: Document, path: Path) -> None:
    """Write PDF or HTML, as the path's suffix says."""
    suffix = path.suffix.lower()
    if suffix not in SUFFIXES:
        raise ValueError(f"{path.name}: a document's name must end in {' or '.join(SUFFIXES)}")
    # Imported here, so that printing a step on the terminal loads neither Typst nor Jinja.
    if suffix == ".pdf":
        from hoistcad.document.pdf import pdf

        path.write_bytes(pdf(document))
    else:
        from hoistcad.document.web import html

        path.write_bytes(html(document))
