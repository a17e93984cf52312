"""A document as plain data, which is all that the templates get to see."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import asdict, replace
from itertools import chain
from typing import assert_never

from hoistcad.document import blocks as b
from hoistcad.document.calculation import Calculation, Entry
from hoistcad.document.references import References, printed_steps
from hoistcad.document.steps import Printer
from hoistcad.document.tree import Name, Node

NUMBERED = 3


def content(
    document: b.Document, render: Callable[[Node], str], embed: Callable[[str | bytes], object], width: float
) -> Entry:
    """The document as plain data for a template. `render` converts formulas, and `embed` images."""
    language, ledger, references = document.language, document.ledger, None
    if ledger and document.step_numbers:
        printed = frozenset(step.key for step in printed_steps(document.blocks))
        references = References(language, ledger.provenance(), document.step_numbers, printed)
    printer = Printer(language, ledger, references.provenance if references else None)
    converter = _Converter(Calculation(language, ledger, printer, render, width, references), embed)
    return {
        "title": document.title,
        "subtitle": document.subtitle,
        "language": language.code,
        "verdict": asdict(document.verdict) if document.verdict else None,
        "footer": document.footer,
        "blocks": converter.entries(document.blocks),
        "headings": converter.headings,
        "words": {"contents": language.say("Contents")},
    }


class _Converter:
    def __init__(self, calculation: Calculation, embed: Callable[[str | bytes], object]) -> None:
        self._calculation, self._embed = calculation, embed
        self._counts = [0] * NUMBERED
        self.headings: list[Entry] = []

    def entries(self, blocks: Sequence[b.Block]) -> list[Entry]:
        return list(chain.from_iterable(map(self._entries, blocks)))

    def _entries(self, block: b.Block) -> Iterator[Entry]:
        kind = {"kind": type(block).__name__.lower()}
        match block:
            case b.Heading():
                yield kind | asdict(block) | {"number": self._number(block)}
            case b.Contents() | b.Paragraph() | b.PageBreak() | b.Signatures():
                yield kind | asdict(block)
            case b.Items():
                yield kind | {"texts": list(block.texts), "numbered": block.numbered, "small": block.small}
            case b.Data():
                length = -(-len(block.pairs) // block.columns)
                stacks = [list(block.pairs[i * length : (i + 1) * length]) for i in range(block.columns)]
                yield from [kind | {"stacks": stacks}] if block.pairs else []
            case b.Table():
                rows = [self._row(row, len(block.columns)) for row in block.rows]
                yield kind | {
                    "columns": list(map(asdict, block.columns)),
                    "rows": rows,
                    "caption": block.caption,
                }
            case b.Figure():
                yield kind | asdict(block) | {"image": self._embed(block.image)}
            case b.Steps():
                groups = list(replace(self._calculation, titles=block.titles).steps(block.steps, block.skip))
                yield from [kind | {"groups": groups}] if groups else []
            case b.Checks():
                if block.checks:
                    titled = replace(self._calculation, titles=block.titles)
                    yield from self._entries(titled.checks(block.checks, block.skip, block.sources))
            case b.Proof():
                table = self._calculation.checks([block.check], 0, sources=False)
                head = self._row(table.rows[0], len(table.columns))
                yield kind | {"head": head, "rows": self._calculation.rows(block.steps, block.check)}
            case b.Legend():
                yield from self._entries(self._calculation.legend())
            case b.Beside():
                yield kind | {
                    "sides": [self.entries(block.left), self.entries(block.right)],
                    "share": block.share,
                }
            case b.Landscape():
                yield kind | {"blocks": self.entries(block.blocks)}
            case _:
                assert_never(block)

    def _number(self, heading: b.Heading) -> str:
        level = heading.level
        if level > NUMBERED:
            return ""
        self._counts[level - 1 :] = [self._counts[level - 1] + 1] + [0] * (NUMBERED - level)
        number = ".".join(map(str, self._counts[:level]))
        self.headings.append({"number": number, "text": heading.text, "level": level})
        return number

    def _row(self, row: b.Row | Sequence[b.Cell], columns: int) -> Entry:
        row = row if isinstance(row, b.Row) else b.Row(row)
        if len(row.cells) not in (1, columns):
            raise ValueError(f"a table of {columns} columns has a row of {len(row.cells)} cells: {row.cells}")
        return {
            "cells": list(map(self._cell, row.cells)),
            "tone": row.tone,
            "anchor": row.anchor,
            "spans": len(row.cells) < columns,
        }

    def _cell(self, cell: b.Cell) -> str | Entry:
        match cell:
            case b.Symbol():
                return {"math": self._calculation.render(Name(cell.text))} if cell.text else ""
            case b.Noted():
                return {"text": cell.text, "note": cell.note, "target": cell.target}
            case b.Bar():
                tone = cell.tone or ("plain" if cell.share <= 1 else "bad")
                return {"share": max(0.0, min(1.0, cell.share)), "text": cell.text, "tone": tone}
        return cell
