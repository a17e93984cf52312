"""The measures of a finished design's gear unit, which is the `gearbox` group of its bill of materials."""

from hoist.sizing.components.estimates.boxes import measure_box
from hoist.sizing.components.estimates.items import measure_items
from hoist.sizing.concepts.planetary.estimate import drum_gear_items, drum_gear_size
from hoist.sizing.concepts.planetary.sizing import PlanetaryUnit
from hoist.sizing.concepts.worm.estimate import measure_worm_boxes
from hoist.sizing.concepts.worm.sizing import WormUnit
from hoist.sizing.design import Design
from hoist.sizing.tools.aims import Measure


def measure_unit(design: Design) -> Measure[float]:
    unit, spec = design.unit, design.spec
    if isinstance(unit, PlanetaryUnit):
        return measure_items(drum_gear_items(unit), drum_gear_size(unit), spec)
    if isinstance(unit, WormUnit):
        return measure_worm_boxes(unit.layout, unit.wheel, spec)
    return measure_box(unit.housing, unit.shafts, spec)
