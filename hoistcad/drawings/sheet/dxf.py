"""A sheet as DXF, in mm of paper.

Most programs show the pictures of dimensions, hatches and line types that the file holds. LibreCAD makes its
own from their names and points, so these must give the same drawing.
"""

import math
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

import ezdxf
import numpy as np
from ezdxf.document import Drawing
from ezdxf.entities.dimstyleoverride import DimStyleOverride
from ezdxf.filemanagement import new
from ezdxf.layouts.base import BaseLayout
from ezdxf.lldxf import const

from hoistcad.drawings.sheet.font import FONT, NARROW, TEXT
from hoistcad.drawings.sheet.geometry import polar
from hoistcad.drawings.sheet.lettering import LATIN, WIDTHS, literal, plain, style_for
from hoistcad.drawings.sheet.marks import PENS, ArcMark, Area, Dimension, Layer, Mark, Stroke, TextMark
from hoistcad.drawings.sheet.sheet import DrawingSheet
from hoistcad.drawings.sheet.symbols import ARROW

STYLE = "ISO"  # of dimensions
DATA = "DIMENSION_DATA"  # a frozen layer
# LibreCAD draws a line type of any other name as a full line.
LINE_TYPES: dict[Layer, str] = {
    "hidden": "HIDDEN2", "centre": "CENTERTINY", "phantom": "DIVIDE2", "cutting": "DASHDOT2",
}  # fmt: skip
PATTERN, PATTERN_ANGLE = "ANSI31", 45
PATTERN_SPACING = math.sqrt(2)  # mm between its lines in LibreCAD, at scale 1


def write_dxf(sheet: DrawingSheet, path: Path) -> None:
    with _without_time_stamps():
        document = _document(sheet)
        for mark in sheet.marks:
            _add(document.modelspace(), mark)
        for dimension in sheet.dimensions:
            _add_dimension(document, dimension)
        # The library would list the classes in the order of a set, which differs from run to run.
        for name in sorted(document.entitydb.dxf_types_in_use()):
            document.classes.add_class(name)
        document.saveas(path)


@contextmanager
def _without_time_stamps() -> Iterator[None]:
    options = ezdxf.options  # type: ignore[attr-defined]
    before, options.write_fixed_meta_data_for_testing = options.write_fixed_meta_data_for_testing, True
    try:
        yield
    finally:
        options.write_fixed_meta_data_for_testing = before


def _document(sheet: DrawingSheet) -> Drawing:
    document = new("R2013", units=4)
    document.header["$LWDISPLAY"] = 1
    document.header["$LIMMAX"] = sheet.size
    document.modelspace().dxf.limmax = sheet.size
    document.set_modelspace_vport(1.05 * sheet.size[1], (sheet.size[0] / 2, sheet.size[1] / 2))
    for name, narrowed in WIDTHS.items():
        document.styles.add(name, font=f"{FONT}.ttf").dxf.width = narrowed
    for layer, (width, dashes) in PENS.items():
        linetype = LINE_TYPES[layer] if dashes else "Continuous"
        if dashes:
            pattern = [-length if index % 2 else length for index, length in enumerate(dashes)]
            document.linetypes.add(linetype, [sum(dashes), *pattern])
        document.layers.add(layer.upper(), linetype=linetype, lineweight=round(100 * width))
    document.layers.add(DATA).freeze()
    style = {
        "dimtxsty": LATIN, "dimtxt": TEXT, "dimasz": ARROW, "dimtsz": 0, "dimtad": 1, "dimexo": 0,
        "dimexe": 1.5, "dimgap": 1.5, "dimzin": 8, "dimazin": 2, "dimdec": 2, "dimadec": 2, "dimlfac": 1,
        "dimdsep": ord(sheet.language.decimal_mark), "dimrnd": 0.001,
    }  # fmt: skip
    # LibreCAD reads the header's copy of the style.
    document.dimstyles.add(STYLE, dxfattribs=style).copy_to_header(document)
    return document


def _add(layout: BaseLayout, mark: Mark) -> None:
    if isinstance(mark, TextMark):
        if (text := plain(mark.text)).strip():
            name = style_for(text)
            style = {"layer": "TEXT", "style": name, "width": WIDTHS[name], "insert": mark.start}
            layout.add_text(literal(text), height=mark.height, rotation=mark.angle, dxfattribs=style)
    elif isinstance(mark, Area):
        _add_area(layout, mark)
    elif isinstance(mark, ArcMark):
        layer = {"layer": mark.layer.upper()}
        if mark.end - mark.start >= 360:
            layout.add_circle(mark.centre, mark.radius, layer)
        else:
            layout.add_arc(mark.centre, mark.radius, mark.start, mark.end, dxfattribs=layer)
    else:
        points, layer = mark.points.round(4).tolist(), {"layer": mark.layer.upper()}
        if len(points) == 2:
            layout.add_line(points[0], points[1], layer)
        else:
            closed = points[0] == points[-1]
            line = layout.add_lwpolyline([], close=closed, dxfattribs=layer)
            # Point by point, the library would copy its array each time.
            line.lwpoints.extend(np.pad(points[: -1 if closed else None], ((0, 0), (0, 3))))


def _add_area(layout: BaseLayout, area: Area) -> None:
    if not area.spacing and len(area.loops) == 1 and len(area.loops[0]) == 3:
        layout.add_solid(area.loops[0].round(4).tolist(), {"layer": "DIMENSION"})
        return
    hatch = layout.add_hatch(const.BYLAYER, {"layer": "HATCH"})
    if area.spacing:
        lines = [[area.angle, (0, 0), polar((0, 0), area.spacing, area.angle + 90), []]]
        hatch.set_pattern_fill(PATTERN, const.BYLAYER, definition=lines, style=0)
        hatch.dxf.pattern_angle = (area.angle - PATTERN_ANGLE) % 180
        hatch.dxf.pattern_scale = area.spacing / PATTERN_SPACING
    hatch.dxf.hatch_style = const.HATCH_STYLE_NESTED
    for loop in area.loops:
        hatch.paths.add_polyline_path(loop.round(4).tolist(), flags=0)


def _survives_redrawing(dimension: Dimension, figure: TextMark) -> bool:
    """Whether it is a length with its figure in the middle, which is where LibreCAD puts every figure.

    Any other figure would land on lines and texts, or lose its leader. Such a dimension is therefore drawn in
    plain lines and text, and its entity is kept out of sight. So is one that has no room for LibreCAD's wider
    letters, or whose lines have gaps for other texts.
    """
    along = int(dimension.direction == 90)
    start, end = (anchor[along] for anchor in dimension.anchors[:2])
    roomy = abs(end - start) > figure.width / NARROW + 2 * ARROW
    centred = math.isclose(figure.at[along], (start + end) / 2)
    unbroken = sum(isinstance(mark, Stroke) for mark in dimension.marks) <= 3  # with two extension lines
    return dimension.kind == "linear" and centred and roomy and unbroken


def _add_dimension(document: Drawing, dimension: Dimension) -> None:
    """The entity has the points, the factor and the figure; its block has the picture, as on the PDF.

    The figure is spelt out, since LibreCAD ignores the factor and would give the length on paper.
    """
    figure = next(mark for mark in dimension.marks if isinstance(mark, TextMark))
    shown = _survives_redrawing(dimension, figure)
    block = document.blocks.new_anonymous_block("D")
    for mark in dimension.marks:
        _add(block, mark)
        if not shown:
            _add(document.modelspace(), mark)
    first, second, *more = dimension.anchors
    if dimension.kind == "linear":
        kind, points = const.DIM_LINEAR, {"defpoint": dimension.line, "defpoint2": first, "defpoint3": second}
    elif dimension.kind == "angle":
        kind = const.DIM_ANGULAR_3P
        points = {"defpoint": dimension.line, "defpoint2": second, "defpoint3": more[0], "defpoint4": first}
    else:
        kind = const.DIM_RADIUS if dimension.kind == "radius" else const.DIM_DIAMETER
        points = {"defpoint": first, "defpoint4": second}
    attributes = {
        "layer": "DIMENSION" if shown else DATA,
        "dimstyle": STYLE,
        "dimtype": kind | const.DIM_BLOCK_EXCLUSIVE | const.DIM_USER_LOCATION_OVERRIDE,
        "geometry": block.name,
        "text": plain(dimension.text),
        "text_midpoint": figure.box.centre,
        **points,
        **({"angle": dimension.direction} if dimension.kind == "linear" else {}),
    }
    entity = document.modelspace().new_entity("DIMENSION", attributes)
    DimStyleOverride(entity, {"dimlfac": 1 / dimension.scale, "dimdec": dimension.decimals}).commit()  # type: ignore[arg-type]
