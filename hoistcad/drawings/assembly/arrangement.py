"""The first sheet: three outside views in first-angle projection, with overall and mounting dimensions."""

import math
from collections.abc import Sequence
from itertools import pairwise

import numpy as np

from hoist.shapes.frames import Frame
from hoist.sizing.design import Design
from hoist.sizing.frame.weldment.model import UNEVENNESS
from hoistcad.document.cells import Reader
from hoistcad.document.settings import inverter_names, limit_names
from hoistcad.document.supports import support_caption, support_rows, travel_names
from hoistcad.document.torques import proved_torque
from hoistcad.drawings.assembly.crab import crab_notes, dimension_crab
from hoistcad.drawings.assembly.drawing import balloons, joined, mark_plane
from hoistcad.drawings.assembly.figures import AssemblyView, outside
from hoistcad.drawings.assembly.items import Item, box_round
from hoistcad.drawings.assembly.margin import label
from hoistcad.drawings.sheet import TEXT, DrawingSheet, Point, SheetView, Side, Wording, choose
from hoistcad.drawings.sheet.font import Align
from hoistcad.drawings.sheet.headings import assembly_sheet
from hoistcad.drawings.views import Camera
from hoistcad.model.unit import BuiltUnit
from hoistcad.text.language import Language
from parts.hook import forged_hook

MARKS = 12.0  # mm round a view that are kept for the marks of the cutting planes
BETWEEN, AROUND = 115.0, 60.0  # mm of paper between two views, and outside them
OVERALL: tuple[tuple[int, int, Side], ...] = ((0, 0, "below"), (2, 1, "below"), (0, 2, "left"))  # view, axis
Span = tuple[Point, Point, Wording]


def outside_views(items: Sequence[Item]) -> tuple[str, list[AssemblyView]]:
    """The format, and the views from the front, from above and from the left."""
    x, y, z = np.ptp(box_round(items), axis=0).tolist()
    extra = BETWEEN + 2 * AROUND
    paper, scale = choose((x + y, y + z), (extra, extra - 40), "A0", "A1")
    return paper, [outside("", items, Camera.looking(way), scale) for way in ("+y", "-z", "+x")]


def arrangement(
    unit: BuiltUnit,
    items: Sequence[Item],
    paper: str,
    figures: Sequence[AssemblyView],
    cuts: Sequence[AssemblyView],
) -> DrawingSheet:
    language = Language(unit.language)
    sheet = assembly_sheet(unit, language.say("General arrangement"), paper, figures[0].scale)
    (width, height), (_, depth) = figures[0].size, figures[1].size
    spare = max(0.0, sheet.room.height + 40 - height - depth - BETWEEN - 2 * AROUND)
    x = sheet.room.centre[0] - (depth + BETWEEN) / 2
    y = sheet.room.top - AROUND - spare / 2 - height / 2
    centres = (x, y), (x, y - (height + depth) / 2 - BETWEEN), (x + (width + depth) / 2 + BETWEEN, y)
    box, views = box_round(items), []
    for figure, centre in zip(figures, centres, strict=True):
        # The solids' box keeps the views in line with each other; light meshes may fall short of it.
        (x0, y0), (x1, y1) = np.sort([figure.frame.at(corner) for corner in box], axis=0)
        grow = MARKS / sheet.scale
        views.append(sheet.view((x0 - grow, y0 - grow, x1 + grow, y1 + grow), centre))
        views[-1].lines(joined(figure.seen.lines))
    front, top, side = views
    for cut in {cut.letter: cut for cut in cuts}.values():
        index = 0 if abs(cut.frame.near[2]) > 0.5 else 1
        mark_plane(views[index], figures[index].frame, cut, views[index].bounds.grown(-MARKS / sheet.scale))

    frame = next((r for item in items for r in item.part.records if isinstance(r, Frame)), None)
    design = unit.outcome.design
    if isinstance(design, Design) and design.crab:
        dimension_crab(front, top, side, design.crab, unit.outcome.ledger)
    elif frame:
        _mounting(front, top, side, frame, items)
    for index, axis, edge in OVERALL:
        overall(views[index], figures[index].frame, items, axis, edge)
    for view, figure in zip(views, figures, strict=True):
        label(view, balloons(figure))
    _notes(sheet, unit, frame)
    _main_data(sheet, unit)
    reader = Reader(unit.outcome.ledger, language)
    rows = support_rows(reader)
    if rows[1:]:
        aligns: list[Align] = ["right"] * len(rows[0])
        sheet.table([[support_caption(reader)], *rows], aligns=aligns, height=TEXT)
    return sheet


def overall(view: SheetView, frame: Camera, items: Sequence[Item], axis: int, side: Side) -> None:
    """The overall size along an axis of the machine, rounded up to whole mm."""
    low = min(items, key=lambda item: item.box[0, axis]).points
    high = max(items, key=lambda item: item.box[1, axis]).points
    start, end = low[low[:, axis].argmin()], high[high[:, axis].argmax()]
    end[axis] = start[axis] + math.ceil(end[axis] - start[axis] - 1e-3)
    view.length(frame.at(start), frame.at(end), side)


def _mounting(front: SheetView, top: SheetView, side: SheetView, frame: Frame, items: Sequence[Item]) -> None:
    """Dimension the anchor bolts' holes, and from them the drum's axis and the line of the load."""
    holes = sorted((x, y) for foot in frame.supports for x, y, _ in foot.bolts.seats)
    diameter = frame.supports[0].bolts.thread.clearance
    for hole in holes:
        top.centre_cross(hole, diameter)
    columns = {round(x, 2): (x, y) for x, y in sorted(holes, key=lambda hole: -hole[1])}
    rows = {round(y, 2): (x, y) for x, y in reversed(holes)}
    along: list[Span] = [(columns[a], columns[b], {}) for a, b in pairwise(sorted(columns))]
    across: list[Span] = [(rows[a], rows[b], {}) for a, b in pairwise(sorted(rows))]
    left, right = frame.envelope.x
    top.centre_line((left, 0), (right, 0))
    front.centre_line((left, 0), (right, 0))
    side.centre_cross((0, 0), 10 / side.scale)
    across.append((rows[max(rows)], (left, 0), {}))
    mount = frame.supports[0].mount
    assert mount
    under, over = frame.envelope.z[0] - mount.pad, frame.members[0].top
    heights: list[Span] = [((left, under), (left, 0), {}), ((left, under), (left, over), {})]
    for hook in (item for item in items if item.part.maker is forged_hook):
        x, y, low = round(float(hook.origin[0])), round(float(hook.origin[1])), float(hook.box[0, 2])
        front.centre_line((x, low), (x, under))
        side.centre_line((-y, low), (-y, under))
        top.centre_cross((x, y), 4 / top.scale)
        along.append((columns[min(columns)], (x, y), {"auxiliary": True}))
        side.length((0, 0), (-y, low), "below", auxiliary=True)
        heights.append(((x, under - math.ceil(under - low)), (left, under), {"auxiliary": True}))
    top.lengths("below", *along)
    top.lengths("left", *across)
    front.lengths("left", *heights)
    top.circle_diameter(max(holes, key=sum), diameter, prefix=f"{len(holes)}× Ø")  # for the crane to drill
    for number, foot in enumerate(frame.supports, 1):
        top.leader(foot.point, f"F{number}")


def _main_data(sheet: DrawingSheet, unit: BuiltUnit) -> None:
    language, outcome = sheet.language, unit.outcome
    if not isinstance(outcome.design, Design):
        return
    say, load, reader = language.say, outcome.design.spec.load, Reader(outcome.ledger, language)
    names = {
        "hook.speed": say("Hook speed"),
        "duty.group": say("Drive group"),
        "reeving.falls": say("Rope falls"),
        "rope.diameter": say("Rope diameter"),
        "drum.diameter": say("Drum diameter"),
        "drum.layers": say("Layers of rope"),
        "drum.layer1.hook_speed": say("Hook speed in the first layer"),
        "motor.rated_power": say("Motor power"),
        "motor.speed": say("Motor speed"),
        **inverter_names(language),
        "gearbox.ratio": say("Gear ratio"),
        "brake.torque": say("Brake torque"),
        **limit_names(language),
        "limit_switch.usable_lift": say("Usable lift"),
        **travel_names(language),
    }
    rows = [
        [say("Technical data")],
        [say("Rated load"), f"{language.number(round(load.capacity))} kg"],
        [say("Lifting height"), f"{language.number(load.lift / 1000)} m"],
        *([name, reader.amount(key)] for key, name in names.items() if key in outcome.ledger.steps),
    ]
    sheet.table(rows, aligns=("left", "right"), height=TEXT)


def _notes(sheet: DrawingSheet, unit: BuiltUnit, frame: Frame | None) -> None:
    say = sheet.language.say
    notes = [
        say("The hook is drawn in its highest position. Sections are drawn without the rope."),
        say("In sections, shafts are turned so that their keys lie in the cutting plane."),
        say("The balloon of a lubricant or sealant points to a part at which it is seen or applied."),
        say("Parts list, fits, tightening torques and settings: see the last sheets."),
    ]
    reader, design = Reader(unit.outcome.ledger, sheet.language), unit.outcome.design
    if isinstance(design, Design) and design.crab:
        notes += crab_notes(design.crab, reader)
    elif frame:
        notes += _mounting_notes(frame, reader)
    sheet.notes([*notes, *failure_notes(reader)])


def failure_notes(reader: Reader) -> list[str]:
    failed = [check.id for check in reader.ledger.failed]
    checks = ", ".join(failed[:12] + ["…"] * (len(failed) > 12))
    return [reader.language.say("Checks that fail: {checks}", checks=checks)] if failed else []


def _mounting_notes(frame: Frame, reader: Reader) -> list[str]:
    """What the crane's designer and the fitter must know besides the forces."""
    say, feet = reader.language.say, frame.supports
    seats = (f"F{n} {foot.bearing[0]:g} × {foot.bearing[1]:g}" for n, foot in enumerate(feet, 1))
    return [
        say(
            "The feet's Y counts from the drum's axis, and their X from {x:g} right of the left bolts.",
            x=-feet[0].holes[0][0],
        ),
        say("Their forces hold no safety. The largest and the least include a stalled motor."),
        say("The rubber pads bear on X × Y: {seats}.", seats=", ".join(seats)),
        say("Shim pads and bushes together, level within {level:g} mm.", level=UNEVENNESS),
        say(
            "Centre the bushes in the soles' holes, and tighten the anchor bolts on them to {torque}.",
            torque=proved_torque(reader, "bolt_anchor"),
        ),
    ]
