"""Planetary stages that the spec gives in full. They are taken as they are, and no search sees them."""

from collections.abc import Sequence

import numpy as np

from hoist.elements.gears.planetary import PlanetSet
from hoist.sizing.concepts.planetary.candidates import all_sets, sound_sets
from hoist.sizing.concepts.planetary.room import PLANETS, PlanetaryChoice, StageRoom
from hoist.spec.gearbox import StageSpec


def given_sets(
    specs: Sequence[StageSpec], rooms: Sequence[StageRoom]
) -> tuple[PlanetaryChoice, PlanetaryChoice] | None:
    first, second = map(_given_set, specs, rooms)
    return (first, second) if first and second else None


def _given_set(spec: StageSpec, room: StageRoom) -> PlanetaryChoice | None:
    if spec.helix_angle or not (spec.teeth and spec.module and spec.width and spec.shift and spec.material):
        return None
    with np.errstate(all="ignore"):
        if not len(sound_sets(spec, all_sets(spec)).module):
            return None
    (z1, z2, z3), (x1, x2, x3), (sun, planet, ring) = spec.teeth, spec.shift, spec.material
    rack = spec.rack.dedendum, spec.rack.root_radius
    gears = PlanetSet(spec.module, (z1, z2, z3), spec.width, (x1, x2, x3), *rack, PLANETS)
    return PlanetaryChoice(gears, (sun, planet, ring), room.load_sharing)
