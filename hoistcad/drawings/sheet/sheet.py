"""A sheet: paper with a frame, views, tables and notes."""

from collections.abc import Iterable, Sequence
from itertools import chain

import numpy as np

from hoist.elements.fits import limits
from hoist.shapes.welds import Weld
from hoistcad.drawings.sheet import frame, symbols
from hoistcad.drawings.sheet.font import LARGE, SMALL, TEXT, Align, text_width, wrapped
from hoistcad.drawings.sheet.frame import FORMATS, TitleBlock
from hoistcad.drawings.sheet.geometry import Point, Rect
from hoistcad.drawings.sheet.marks import TextMark
from hoistcad.drawings.sheet.paper import Paper
from hoistcad.drawings.sheet.view import SheetView
from hoistcad.drawings.sheet.welding import WELD_WIDTHS, weld_rows
from hoistcad.text.language import Language

LEADING = 1.6  # from line to line, in heights of the text
PAD = 1.2


class DrawingSheet(Paper):
    """One sheet of a drawing; without a heading, a bare outline for cutting. `file` has no suffix."""

    def __init__(self, file: str, paper: str, scale: float, language: Language, heading: TitleBlock | None):
        super().__init__(frame.inside(paper))
        self.file, self.paper, self.scale, self.language, self.heading = file, paper, scale, language, heading
        self.size: Point = FORMATS[paper]
        self.views: list[SheetView] = []
        self.block = frame.block_box(paper)
        self.room = self.inside._replace(bottom=self.block.top)  # above the strip of the title block
        self._fits: set[tuple[float, str]] = set()
        self._finished = self.lists_welds = False
        if heading:
            self.reserve(self.block)
            if heading.failed:
                warning = language.say("FAILED DESIGN: not for manufacture")
                self.reserve(self.text(warning, (self.block.left + 2, self.block.top + 2.5), LARGE))

    def view(
        self, bounds: Sequence[float], centre: Point, scale: float | None = None, name: str = ""
    ) -> SheetView:
        """A view whose model `bounds` (left, bottom, right, top) have their middle at `centre` on the sheet.

        Its `name`, such as `A–A`, is written over it at the end, with the scale if that is not the sheet's.
        """
        self.views.append(SheetView(self, self.language, Rect(*bounds), centre, scale or self.scale, name))
        return self.views[-1]

    def free_place(self, width: float, height: float, near: Point | None = None) -> Rect:
        """The free box whose lower right corner is nearest to `near`: by default, to the title block."""
        near = near or (self.block.right, self.block.top)
        left, bottom, right, top = self.inside
        blocked = np.array([*(box.grown(1) for box in self.taken), *(v.extent.grown(3) for v in self.views)])
        xs, ys = np.arange(right - 2, left + width + 1, -3), np.arange(bottom + 2, top - height - 1, 3)
        x, y = np.meshgrid(xs if len(xs) else [right], ys if len(ys) else [bottom], sparse=True)
        covered = np.zeros((y.size, x.size))
        for x0, y0, x1, y1 in blocked:
            wide = np.minimum(x, x1) - np.maximum(x - width, x0)
            covered += wide.clip(0) * (np.minimum(y + height, y1) - np.maximum(y, y0)).clip(0)
        x, y, covered = (grid.ravel() for grid in np.broadcast_arrays(x, y, covered))
        order = np.lexsort((np.hypot(x - near[0], y - near[1]), covered))
        count = np.count_nonzero(covered == 0) or 1500  # without a free one, only corners of views are left
        boxes = (Rect(x[i] - width, y[i], x[i], y[i] + height) for i in order[:count])
        first = next(boxes)
        found = next(filter(self.is_free, chain([first], boxes)), first)
        return Rect(*map(float, found))

    def table(
        self,
        rows: Sequence[Sequence[str]],
        at: Point | None = None,
        widths: Sequence[float] | None = None,
        aligns: Sequence[Align] | None = None,
        height: float = SMALL,
        near: Point | None = None,
        upwards: bool = False,
    ) -> Rect:
        """`at` is the upper left corner; without it a free place is found. Cells wrap within `widths`.

        A row of one cell spans the table. One that is read `upwards` has its first row at the bottom.
        """
        widths, cells = _cells(rows[::-1] if upwards else rows, widths, height)
        over_heavy_line = len(rows) - 2 if upwards else 0
        size = table_size(rows, widths, height)
        box = Rect(at[0], at[1] - size[1], at[0] + size[0], at[1]) if at else self.free_place(*size, near)
        y = box.top
        for index, row in enumerate(cells):
            low, x = y - _row_height(row, height), box.left
            for column, lines in enumerate(row):
                width = widths[column] if len(row) > 1 else box.width
                align = aligns[column] if aligns and len(row) > 1 else "left"
                start = x + {"left": PAD, "centre": width / 2, "right": width - PAD}[align]
                for number, line in enumerate(lines):
                    self.text(line, (start, y - PAD - height - number * LEADING * height), height, align)
                if column:
                    self.line([(x, y), (x, low)])
                x += width
            self.line([(box.left, low), (box.right, low)], "outline" if index == over_heavy_line else "thin")
            y = low
        self.line(box.corners, "outline", closed=True)
        self.reserve(box)
        return box

    def notes(
        self, notes: Iterable[str], at: Point | None = None, width: float = 174, height: float = TEXT
    ) -> Rect:
        """Paragraphs, wrapped to `width`. `at` is the upper left corner; without it a free place is found."""
        lines = [line for note in notes for line in wrapped(note, width, height)]
        wide, high = max(text_width(line, height) for line in lines), len(lines) * LEADING * height
        near = (self.block.left + wide + 2, self.block.top)
        box = Rect(at[0], at[1] - high, at[0] + wide, at[1]) if at else self.free_place(wide, high, near)
        for index, line in enumerate(lines):
            self.text(line, (box.left, box.top - height * (1.15 + index * LEADING)), height)
        self.reserve(box)
        return box

    def weld_table(self, welds: Sequence[Weld], at: Point | None = None) -> Rect:
        """The table of welds. `at` is its upper left corner, and `weld_table_size` the room it takes."""
        self.lists_welds = True
        return self.table(weld_rows(welds, self.language), at, WELD_WIDTHS)

    def general_roughness(self, text: str) -> None:
        """The texture of all surfaces without a symbol of their own, such as `Ra 6.3`."""
        text = self.language.decimals(text)
        width = text_width(text) + 12
        box = self.free_place(width + 18, 12)
        self.add(*symbols.texture((box.left + 3, box.bottom + 0.5), text))
        self.add(*symbols.texture((box.left + width + 6, box.bottom + 0.5), "", machined=None))
        for bracket, x in (("(", width), (")", width + 13)):
            self.text(bracket, (box.left + x, box.bottom + 2), LARGE)
        self.reserve(box)

    def list_fit(self, nominal: float, tolerance_class: str) -> None:
        """Enter a class in the table of deviations that no dimension carries, such as one in a leader."""
        self._fits.add((round(nominal, 3), tolerance_class))

    def finish(self, number: int = 1, count: int = 1) -> "DrawingSheet":
        """Add captions, the table of deviations, frame and title block. The registry calls this."""
        if self.heading and not self._finished:
            self._finished = True
            for view in self.views:
                view.write_caption(self.scale)
            self._deviations()
            self.break_lines_at_texts()
            frame.draw_frame(self, self.paper)
            frame.draw_title_block(
                self, self.heading, self.language, self.paper, self.scale, f"{number}/{count}"
            )
            if number > 1:
                self.file += f"-{number}"
        return self

    def strays(self) -> list[str]:
        """The texts of views that leave the frame, and the views that do or that cover the title block."""
        texts = [mark for d in self.dimensions for mark in d.marks if isinstance(mark, TextMark)]
        return [t.text for t in texts if not self.inside.holds(t.box)] + [
            f"view {view.name or index}"
            for index, view in enumerate(self.views)
            if self.heading and (not self.inside.holds(view.box) or view.box.meets(self.block))
        ]

    def _deviations(self) -> None:
        # A pair such as H7/k6 belongs to an assembly, which has the table of fits.
        fits = self._fits | {
            (round(d.value, 3), d.fit) for d in self.dimensions if d.fit and "/" not in d.fit
        }
        say, number = self.language.say, self.language.number
        rows = [[say("Toleranced size"), say("Upper, mm"), say("Lower, mm")]]
        for nominal, name in sorted(fits):
            found = limits(nominal, name, "hole" if name[0].isupper() else "shaft")
            deviations = (
                number(d / 1000, "+.3f" if d % 1 == 0 else "+.4f") if d else "0"
                for d in (found.upper, found.lower)
            )
            rows.append([f"{number(nominal)} {name}", *(text.replace("-", "−") for text in deviations)])
        if fits:
            near = (self.inside.left, self.inside.bottom)
            self.table(rows, aligns=("left", "right", "right"), near=near)


def table_size(
    rows: Sequence[Sequence[str]], widths: Sequence[float] | None = None, height: float = SMALL
) -> Point:
    widths, cells = _cells(rows, widths, height)
    return sum(widths), sum(_row_height(row, height) for row in cells)


def weld_table_size(welds: Sequence[Weld], language: Language) -> Point:
    return table_size(weld_rows(welds, language), WELD_WIDTHS) if welds else (0, 0)


def _cells(
    rows: Sequence[Sequence[str]], widths: Sequence[float] | None, height: float
) -> tuple[Sequence[float], list[list[list[str]]]]:
    count = max(map(len, rows))
    full = [row for row in rows if len(row) == count]
    widths = widths or [max(text_width(row[i], height) for row in full) + 2 * PAD + 0.5 for i in range(count)]
    return widths, [
        [
            wrapped(cell, (widths[i] if len(row) > 1 else sum(widths)) - 2 * PAD, height)
            for i, cell in enumerate(row)
        ]
        for row in rows
    ]


def _row_height(row: list[list[str]], height: float) -> float:
    return 2 * PAD + height + (max(map(len, row)) - 1) * LEADING * height + 0.1
