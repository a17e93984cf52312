"""The outline for cutting of a part that is a plate of one thickness."""

import numpy as np

from assemblies.bom import Position
from hoistcad.drawings.contours import Contours, contours, cutting_sheet
from hoistcad.drawings.general.aspects import front_frame
from hoistcad.drawings.general.callouts import Callouts
from hoistcad.drawings.general.features import SolidFeatures
from hoistcad.drawings.sheet import DrawingSheet, file_of
from hoistcad.drawings.views import Camera


def plate_contours(features: SolidFeatures) -> Contours | None:
    """A plate's contours as the front view shows them; none if the part is no plate."""
    if features.plate_axis is None:
        return None
    front = front_frame(features)
    middle = np.asarray(front.origin) + front.near * (features.high - features.low) / 2
    return contours(features.shape, Camera(middle, front.right, front.up))


def cut_file(position: Position) -> str:
    return f"{file_of(position)}-cut"


def outline_sheet(
    position: Position, plate: Contours, features: SolidFeatures, callouts: Callouts
) -> DrawingSheet:
    """The outline for cutting. It leaves out the holes to be tapped, as a cut edge holds no thread."""
    tapped = [face.diameter for face in features.rounds if callouts.tapping(face)]
    return cutting_sheet(cut_file(position), plate.without_holes(tapped))
