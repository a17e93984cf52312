"""Shares figures out among sheets."""

import math
from collections.abc import Iterator, Sequence

from hoistcad.drawings.assembly.figures import AssemblyView
from hoistcad.drawings.sheet import LARGE, Point, Rect, inside, text_width
from hoistcad.drawings.sheet.frame import BLOCK_HEIGHT, block_box
from hoistcad.drawings.sheet.geometry import first_free

PAPERS = ("A3", "A2", "A1", "A0")
# mm round a figure for its balloons, or for dimensions and callouts too; above it for its name.
BALLOONS, CALLOUTS, CAPTION = 21.0, 50.0, 13.0
WARNING = 10.0  # above the title block, for that of a failed design

Page = tuple[str, dict[AssemblyView, Point]]  # a format, and the figures' centres


def pages(figures: Sequence[AssemblyView]) -> Iterator[Page]:
    """Put the figures on the smallest sheets that hold them: the first one first, the others by size."""
    rest = [
        *figures[:1],
        *sorted(figures[1:], key=lambda figure: (figure.broken_out, -math.prod(figure.size))),
    ]
    while rest:
        paper, placed = _smallest(rest)
        if len(placed) == len(rest):
            paper, placed = _first_of_two(rest, paper) or (paper, placed)
        placed = placed or {rest[0]: inside(paper).centre}
        rest = [figure for figure in rest if figure not in placed]
        yield paper, placed


def _smallest(figures: Sequence[AssemblyView]) -> Page:
    """The smallest sheet that holds all the figures, or else the largest with those that it has room for."""
    for paper in PAPERS:
        placed = _packed(figures, paper)
        if len(placed) == len(figures):
            break
    return paper, placed


def _first_of_two(figures: Sequence[AssemblyView], whole: str) -> Page | None:
    """The first of two sheets that together take less paper than the one of the format `whole`."""
    if (index := PAPERS.index(whole)) < 2:
        return None
    placed = _packed(figures, PAPERS[index - 1])
    second, _ = _smallest([figure for figure in figures if figure not in placed])
    return (PAPERS[index - 1], placed) if figures[0] in placed and second in PAPERS[: index - 1] else None


def _packed(figures: Sequence[AssemblyView], paper: str) -> dict[AssemblyView, Point]:
    room, taken = inside(paper), [block_box(paper, BLOCK_HEIGHT + WARNING)]
    placed = {}
    for figure in figures:
        if box := first_free(room, taken, *room_for(figure)):
            taken.append(box)
            placed[figure] = centre_in(box)
    return placed


def room_for(figure: AssemblyView) -> Point:
    """The paper that a figure needs with its labels and its name."""
    margin = 2 * (CALLOUTS if figure.letter else BALLOONS)
    width = max(figure.size[0] + margin, text_width(f"{figure.name} (1:100)", LARGE) + 4)
    return width, figure.size[1] + margin + CAPTION


def centre_in(box: Rect) -> Point:
    return box.centre[0], box.centre[1] - CAPTION / 2
