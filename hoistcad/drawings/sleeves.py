"""Plain turned parts of one diameter: sleeves in section, pins and rods from the side."""

import math

from assemblies.bom import Position
from assemblies.roles import Role
from hoist.shapes.axial import SPACER_SHORT
from hoist.sizing.components.housings.covers import SHIM_BLANK
from hoist.sizing.components.shafts.turning import GROUND, SEAL_CLASS, TURNED
from hoistcad.drawings.fits import grade_of, seat_class
from hoistcad.drawings.shafts import practice
from hoistcad.drawings.sheet import SMALL, DrawingSheet, Point, Rect, SheetView, Wording, choose, part_sheet
from hoistcad.model.unit import BuiltUnit
from parts.rope_guide import guide_rod
from parts.sleeve import pin, sleeve

GUIDE_LENGTH = 0.02  # ± of a brake's guide sleeves, which set its air gap
SMOOTH = 6.3  # Rz in µm of faces that clamp a bearing, and of sliding fits


def draws(position: Position) -> bool:
    return position.part.maker in (sleeve, pin, guide_rod)


def sheets(unit: BuiltUnit, position: Position) -> list[DrawingSheet]:
    *inner, outside, length = position.part.records
    bore, radius = inner[0] if inner else 0.0, outside / 2
    enlarge = 5 if max(outside, length) <= 20 else 2 if max(outside, length) <= 55 else 1
    sheet = part_sheet(unit, position, *choose((length, outside), (80, 95), "A3", enlarge=enlarge))
    view = sheet.view(Rect(0, -radius, length, radius), (sheet.room.centre[0], sheet.room.centre[1] + 16))
    run, drop = _lead(unit, position, radius)
    top = [(0, radius - drop), (run, radius), (length - run, radius), (length, radius - drop)]
    view.lines([(z, -radius + drop), (z, radius - drop)] for z in (0, length))
    for side in (1, -1):
        view.line([(z, side * r) for z, r in top])
        if bore:
            view.line([(0, side * bore / 2), (length, side * bore / 2)])
            view.hatch([[(z, side * r) for z, r in (*top, (length, bore / 2), (0, bore / 2))]], spacing=2)
    if not bore:
        view.lines([(z, -radius), (z, radius)] for z in (run, length - run))
    view.centre_line((0, 0), (length, 0))

    say, number = sheet.language.say, sheet.language.number
    sealing = position.part.role is Role.SEAL_SLEEVE
    fit = seat_class(unit, position, outside, "shaft") or (SEAL_CLASS if sealing else "")
    view.diameter(length - run, outside, "right", fit=fit)
    clamped = Wording(suffix=f" −{number(SPACER_SHORT)}") if bore else Wording()
    if bore and fit and not sealing:
        clamped = Wording(tolerance=GUIDE_LENGTH)
    if position.part.role is Role.SHIM:
        clamped = Wording(prefix="(", suffix=")")
    view.length((0, drop - radius), (length, drop - radius), "below", **clamped)
    if bore:
        _dimension_bore(view, bore, seat_class(unit, position, bore, "hole"), bool(fit))
    slope = round(math.degrees(math.atan2(drop, run)))
    view.leader((run / 2, radius - drop / 2), f"2× {number(round(run, 2))} × {slope}°", 120)
    if fit:
        fine = sealing or grade_of(fit) <= practice.FINE
        view.roughness((0.7 * length, radius), f"Rz {GROUND if fine else SMOOTH:g}", 70)
    notes = [say("Edges deburred, 0.2 at most.")]
    if bore:
        notes.append(say("Both faces Rz {roughness:g}.", roughness=SMOOTH))
    if position.part.role is Role.SHIM:
        text = say(
            "Make {size:g} thick. Grind at assembly to the end play on the shaft's drawing.", size=SHIM_BLANK
        )
        notes.append(text)
    if sealing:
        notes.append(say("Seal seats plunge-ground, free of lead: {sizes}.", sizes=f"Ø{number(outside)}"))
    sheet.general_roughness(f"Rz {TURNED:g}")
    sheet.notes(notes, width=70, height=SMALL)
    return [sheet]


def _lead(unit: BuiltUnit, position: Position, radius: float) -> Point:
    """The size of the chamfer at the first end, along the axis and along the radius."""
    corners = [(v.Z, math.hypot(v.X, v.Y)) for v in unit.bodies[position.part].shape.Vertices()]
    run = min(z for z, r in corners if r > radius - 1e-6)
    return run, radius - max(r for z, r in corners if z < 1e-6)


def _dimension_bore(view: SheetView, bore: float, fit: str, seat_outside: bool) -> None:
    """Dimension the bore, and ask for parallel faces, or the parts that a sleeve clamps would tilt."""
    _, _, length, radius = view.bounds
    view.diameter(0, bore, "left", fit=fit)
    wall = -(bore / 2 + radius) / 2
    view.datum((0, wall), "A", 180)
    view.tolerance((length, wall), "parallelism", practice.tolerance(2 * radius, 6), "A", 0)
    if fit and seat_outside:
        view.roughness((0.3 * length, -bore / 2), f"Rz {SMOOTH:g}", 70)
