"""Two planetary stages inside the drum, in a section with a planet turned into each half."""

from hoist.sizing.concepts.planetary.stage import PlanetaryStage
from hoist.sizing.concepts.planetary.unit import PlanetaryUnit
from hoist.sizing.design import Design
from hoistcad.graphics.sketches import gearbox, outboard, symbols
from hoistcad.graphics.sketches.sheet import SketchCanvas
from hoistcad.graphics.sketches.symbols import CARRIER, FACE, HALF_COUPLING, SEAL, SHAFT, SHELL, SIDES, WALL
from hoistcad.graphics.svg import Bounds, Pen

RADIUS = 112.0  # of the drum
HOLLOW = 14.0  # radius of the hollow journal
FIXED = Pen(2.0, symbols.GREY)

# Along the axis, which is at y = 0, from the idle end of the drum.
BULKHEAD, STAGE_2, FLANGE, CHEEK, STAGE_1, JOURNAL, SHIELD = 70.0, 88.0, 150.0, 161.0, 180.0, 242.0, 266.0
IDLE_SUPPORT, DRIVE_SUPPORT, BRAKE, COUPLING = -32.0, 298.0, 335.0, 355.0


def draw(sheet: SketchCanvas, design: Design[PlanetaryUnit]) -> None:
    unit = design.unit
    # Rings that a given drum is too small for are drawn as they are, and stand out of it.
    diameters = design.rope_drive.tube.diameter, unit.gears.rim.outside
    sheet.scale = 2 * RADIUS / max(diameters)
    drum, rim = (sheet.scale * diameter / 2 for diameter in diameters)
    outboard.wound_drum(sheet, design, Bounds(0.0, -drum, SHIELD, drum), HOLLOW + SHELL)
    first, second = unit.stages

    pin = _stage(sheet, second, STAGE_2, rim)
    sheet.line((BULKHEAD, -drum), (BULKHEAD, drum), pen=SHAFT)
    with sheet.symbol("carrier"):
        for side in SIDES:
            corners = (STAGE_2 - FACE, side * pin), (FLANGE, side * pin), (FLANGE, side * rim)
            sheet.line(*corners, pen=CARRIER)
    for side in SIDES:
        sheet.line((BULKHEAD, side * rim), (STAGE_2, side * rim), pen=SHAFT)
        corners = (JOURNAL, side * rim), (JOURNAL, side * HOLLOW), (DRIVE_SUPPORT + 8, side * HOLLOW)
        sheet.line((FLANGE, side * rim), *corners, pen=FIXED)

    pin = _stage(sheet, first, STAGE_1, rim)
    with sheet.symbol("carrier"):
        sheet.line((STAGE_1 + FACE, -pin), (CHEEK, -pin), (CHEEK, pin), (STAGE_1 + FACE, pin), pen=CARRIER)
    symbols.shaft(sheet, STAGE_2 - FACE / 2, CHEEK, 0.0)

    _journals(sheet, unit)
    symbols.shaft(sheet, STAGE_1 - FACE / 2, COUPLING - HALF_COUPLING, 0.0)
    symbols.brake(sheet, BRAKE, 0.0)
    outboard.drive(sheet, design, COUPLING, 0.0)
    outboard.output(sheet, design, BULKHEAD / 2, 0.0, (BULKHEAD / 2, -40))


def _stage(sheet: SketchCanvas, stage: PlanetaryStage, x: float, rim: float) -> float:
    """Gives the pins' radius. A planet is drawn with the working circle of its mesh with the sun."""
    pin = sheet.scale * stage.centre_distance
    sun = pin * stage.sun.count / (stage.sun.count + stage.planet.count)
    planet = pin - sun
    gearbox.teeth(sheet, symbols.gear(sheet, x, 0.0, sun), (x + 30, 10), stage.sun.count)
    upper, lower = (symbols.gear(sheet, x, side * pin, planet, "planet") for side in SIDES)
    gearbox.teeth(sheet, upper, (x + 30, -pin - 10), stage.planet.count)
    sheet.label(lower, (x + 30, pin + 10), f"{stage.planets} ×")
    symbols.ring(sheet, x, 0.0, pin + planet, rim)
    teeth = Bounds(x - FACE / 2 - 4, -pin - planet - 4, x + FACE / 2 + 4, -pin - planet + 4)
    gearbox.teeth(sheet, teeth, (x + 30, teeth.top), stage.ring.count)
    return pin


def _journals(sheet: SketchCanvas, unit: PlanetaryUnit) -> None:
    """The drum turns on both. The driven end locates it, and holds the input shaft inside."""
    sheet.line((IDLE_SUPPORT, 44), (IDLE_SUPPORT, 0), (gearbox.STUB, 0), pen=FIXED)
    symbols.frame(sheet, IDLE_SUPPORT, 44)
    symbols.bearing(sheet, 0.0, 0.0)
    symbols.seal(sheet, -SEAL, 0.0, 0.0)
    symbols.bearing(sheet, SHIELD, 0.0, SIDES, HOLLOW)
    symbols.seal(sheet, SHIELD + SEAL, 0.0, SHIELD, HOLLOW)
    sheet.line((DRIVE_SUPPORT, HOLLOW), (DRIVE_SUPPORT, 44), pen=FIXED)
    symbols.frame(sheet, DRIVE_SUPPORT, 44)
    for side in SIDES:
        sheet.line((0.0, side * SHELL), (0.0, side * (HOLLOW + SHELL)), pen=SHAFT)
    for x, collar in ((JOURNAL + 7, 1), (DRIVE_SUPPORT, -1)):
        symbols.bearing(sheet, x, 0.0, (collar,))
        for side in SIDES:
            sheet.line((x, side * SHELL), (x, side * HOLLOW), pen=WALL)
    if unit.input.sizes.brake.cover.seal:
        symbols.seal(sheet, DRIVE_SUPPORT + SEAL, 0.0, DRIVE_SUPPORT)
