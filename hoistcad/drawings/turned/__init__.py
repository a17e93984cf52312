"""Covers, discs and rings: a section with every turned face dimensioned, and a face view for the holes."""

from collections.abc import Iterator

from assemblies.bom import Position
from hoistcad.drawings.fits import fits_of
from hoistcad.drawings.sheet import DrawingSheet, choose, part_sheet
from hoistcad.drawings.turned import holes
from hoistcad.drawings.turned.features import features_of, knows
from hoistcad.drawings.turned.lathe import GENERAL, Lathe, draw_section
from hoistcad.drawings.turned.profile import profile_of
from hoistcad.drawings.views import Camera, outline, pieces_of
from hoistcad.model.unit import BuiltUnit
from hoistcad.text.language import Language

FACE = Camera((0, 0, 0), (1, 0, 0), (0, 1, 0))
ROUND_FACE = 32.0  # mm of paper on each side of the face view
SMALLEST_RADIUS = 45.0  # on paper
SMALLEST_AT_FULL_SIZE = 35.0  # a part of this radius is legible without a larger sheet to enlarge it on


def draws(position: Position) -> bool:
    return knows(position.part)


def sheets(unit: BuiltUnit, position: Position) -> Iterator[DrawingSheet]:
    body, language = unit.bodies[position.part], Language(unit.language)
    fits = fits_of(unit, position)
    classes = {size: limits.tolerance_class for (size, hole), limits in fits.items() if hole}
    features = features_of(position.part, language, classes)
    profile = profile_of(body.shape, features.milled)
    lathe = Lathe(profile, fits, features)
    radius, (start, end) = profile.radius, profile.ends
    faced = bool(features.holes)
    left, right, below = lathe.room
    size = end - start + 2 * radius * faced, 2 * radius
    extra = left + right + 2 * ROUND_FACE * faced + 20, 2 * below + 10
    for largest in ("A3", "A2", "A1"):
        paper, scale = choose(size, extra, largest, "A3" if faced else "A4", enlarge=2)
        least = SMALLEST_RADIUS if scale < 1 else SMALLEST_AT_FULL_SIZE
        if scale >= (1 if lathe.intricate else 0.5) and (scale == 2 or scale * radius >= least):
            break
    sheet = part_sheet(unit, position, paper, scale)
    spare = (sheet.room.width - size[0] * scale - extra[0] + 20) / (3 if faced else 2)
    x, y = sheet.room.left + spare, sheet.room.centre[1]
    if faced:
        face = sheet.view((-radius, -radius, radius, radius), (x + ROUND_FACE + radius * scale, y))
        face.lines(outline(pieces_of(body), FACE, 0.25 / scale).lines)
        face.centre_cross((0, 0), radius)
        x = face.box.right + ROUND_FACE + spare
    centre = x + left + (end - start) * scale / 2, y
    cut = sheet.view((start, -radius, end, radius), centre, name="A–A" if faced else "")
    draw_section(cut, body)
    lathe.dimension(cut)
    if faced:
        if half := features.half_width:
            height = (features.flat_radius**2 - half**2) ** 0.5
            if features.flat_radius < radius - 1e-3:
                face.lines(([(x, -height), (x, height)] for x in (-half, half)), "hidden")
            face.length((-half, -height), (half, -height))
        holes.dimension(face, features.holes)
        face.section_mark((0, radius), (0, -radius), "A", 0)
    lathe.annotate(cut)
    if features.machined:
        sheet.general_roughness(GENERAL)
    if faced:
        holes.tabulate(sheet, features.holes)
    sheet.notes([*features.notes, language.say("Break sharp edges 0.2 to 0.5.")], width=150)
    yield sheet
