"""The exploded picture of a stage, with the position numbers of its parts."""

import numpy as np

from assemblies.explosion import offsets
from assemblies.model import Part
from assemblies.solids import matrix
from hoistcad.fitting.bench import Stage
from hoistcad.graphics.pictures.ballooned import ballooned
from hoistcad.graphics.pictures.cutaway import part_surface
from hoistcad.graphics.pictures.scene import Figure, PaintedPiece
from hoistcad.graphics.pictures.surfaces import Array, Surface
from hoistcad.model.colours import colour
from hoistcad.model.unit import BuiltUnit

PALE = (0.90, 0.91, 0.92)  # of what was fitted earlier


class Pictures:
    def __init__(self, unit: BuiltUnit) -> None:
        self._unit, self._shifts = unit, np.array(offsets(unit.machine, unit.bodies))
        self._surfaces: dict[Part, Surface] = {}

    def of(self, stage: Stage) -> str | None:
        """The picture as SVG. A stage of things without solids has none."""
        placements, bodies = self._unit.machine.placements, self._unit.bodies
        own, beside = (
            [n for n in each if placements[n].part in bodies] for each in (stage.pieces, stage.beside)
        )
        if not own:
            return None
        pieces = [self._piece(n, self._shifts[n] * stage.spread, colour(placements[n].part)) for n in own]
        pieces += [self._piece(n, np.zeros(3), PALE) for n in beside]
        numbers = [self._unit.bom[placements[n].part].number for n in own]
        return ballooned(Figure(tuple(pieces)), numbers, stage.title, stage.view)

    def _piece(self, number: int, shift: Array, paint: tuple[float, float, float]) -> PaintedPiece:
        placement = self._unit.machine.placements[number]
        part, place = placement.part, matrix(placement.location)
        if part not in self._surfaces:
            self._surfaces[part] = part_surface(part, self._unit.bodies[part])
        place[:3, 3] += shift
        return PaintedPiece(self._surfaces[part], place, paint)
