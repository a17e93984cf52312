"""The brake's guided discs are drawn as turned parts. Being plates, they also get an outline for cutting."""

from collections.abc import Iterator

from assemblies.bom import Position
from hoistcad.drawings import turned
from hoistcad.drawings.general.callouts import Callouts
from hoistcad.drawings.general.features import SolidFeatures
from hoistcad.drawings.general.plates import outline_sheet, plate_contours
from hoistcad.drawings.sheet import DrawingSheet
from hoistcad.model.unit import BuiltUnit
from parts.brake import guided_disc


def draws(position: Position) -> bool:
    return position.part.maker is guided_disc


def sheets(unit: BuiltUnit, position: Position) -> Iterator[DrawingSheet]:
    yield from turned.sheets(unit, position)
    features = SolidFeatures(unit.bodies[position.part].shape)
    if plate := plate_contours(features):
        yield outline_sheet(position, plate, features, Callouts(unit, position))
