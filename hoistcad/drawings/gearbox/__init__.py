"""The assembly drawing of a gearbox: views, sections, parts list and data on one sheet; then its fits.

It shows the group `gearbox`, and so is the same for a gearbox in a hoist and for one on its own.
"""

from collections.abc import Iterator, Sequence

from hoistcad.drawings.assembly.drawing import figure_lines, label_figure, mark_plane
from hoistcad.drawings.assembly.items import items_of
from hoistcad.drawings.assembly.layout import pages
from hoistcad.drawings.assembly.lists import fits_list, in_columns, parts_list
from hoistcad.drawings.assembly.positions import share_out
from hoistcad.drawings.assembly.seats import share_seats
from hoistcad.drawings.gearbox.data import data_tables, notes
from hoistcad.drawings.gearbox.dimensions import dimension, shaft_ends
from hoistcad.drawings.gearbox.figures import cameras, draw_neighbours, neighbours_of, project
from hoistcad.drawings.gearbox.layout import Lettering, choose_scales, lay_out
from hoistcad.drawings.sheet import DrawingSheet
from hoistcad.drawings.sheet.headings import gearbox_sheet
from hoistcad.model.unit import BuiltUnit
from hoistcad.text.language import Language


def sheets(whole: BuiltUnit) -> Iterator[DrawingSheet]:
    unit, say = whole.gearbox(), Language(whole.language).say
    items, neighbours = items_of(unit), neighbours_of(whole)
    ends, (sights, planes) = shaft_ends(items), cameras(items)
    parts = parts_list(unit)
    parts = parts._replace(head=[say("Item"), say("Qty"), *parts.head[2:]])  # short, for the narrow columns
    lettering = Lettering(parts, data_tables(unit, ends), notes(unit, neighbours))
    paper, scale, outside_scale = choose_scales(items, sights, planes, lettering)
    outsides, cuts = project(items, sights, planes, scale, outside_scale)
    details = share_out(unit, items, [*cuts, *outsides])
    layout = lay_out(outsides, cuts, details, lettering, paper)

    drawn = [gearbox_sheet(whole, say("Gearbox"), layout.paper, scale)]
    lettering.write(drawn[0], layout.boxes)
    views = {figure: figure_lines(drawn[0], figure, centre) for figure, centre in layout.centres.items()}
    for paper, centres in pages([figure for figure in (*cuts, *details) if figure not in views]):
        drawn.append(gearbox_sheet(whole, say("Gearbox: details"), paper, next(iter(centres)).scale))
        views |= {figure: figure_lines(drawn[-1], figure, centre) for figure, centre in centres.items()}
    dimension({f: views[f] for f in outsides}, {f: views[f] for f in cuts}, items, ends)
    for cut in cuts:
        draw_neighbours(views[cut], cut, neighbours)
        if host := next((f for f in (*outsides, *cuts) if abs(f.frame.near @ cut.frame.near) < 0.5), None):
            mark_plane(views[host], host.frame, cut, host.bounds)
    seats = share_seats(cuts, unit.seats)
    for figure, view in views.items():
        label_figure(view, figure, seats.get(figure, ()))
    yield from drawn

    lists = [fits_list(unit)] if lettering.has_parts else [lettering.parts, fits_list(unit)]

    def new_sheet(paper: str, titles: Sequence[str]) -> DrawingSheet:
        title = say("Parts list and fits") if len(titles) > 1 else say("Parts list")
        return gearbox_sheet(
            whole, say("Gearbox: fits") if titles[0] == lists[-1].title else title, paper, scale
        )

    yield from in_columns(lists, new_sheet)
