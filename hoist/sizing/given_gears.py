"""Stages that the spec gives in full. They are taken as they are, and no search sees them.

A stage is None where something is left open, or where the gears do not mesh: the search says why.
"""

import math
from collections.abc import Sequence
from contextlib import suppress

import numpy as np

from hoist.elements.gears.planetary import PlanetSet
from hoist.errors import InputError
from hoist.sizing.planets.planetary_candidates import all_sets, sound_sets
from hoist.sizing.planets.planetary_room import PLANETS, PlanetaryChoice, StageRoom
from hoist.sizing.spurs.gear_candidates import Choice, candidates, make_pair
from hoist.spec_gearbox import StageSpec
from hoist.spec_sizes import CUT, ShaftSpec
from hoist.tables.materials import gear_material


def cut_on(shaft: ShaftSpec, spec: StageSpec) -> StageSpec:
    """A spur stage whose pinion must be cut on a shaft of a given steel has no other steel to choose."""
    if shaft.pinion == CUT and shaft.material and not spec.material:
        with suppress(InputError):  # no steel for gears: the shaft is refused once it is chosen
            return spec.model_copy(update={"material": (gear_material(shaft.material).name,) * 2})
    return spec


def given_pair(spec: StageSpec) -> Choice | None:
    if not (spec.teeth and spec.module and spec.width and spec.shift and spec.material):
        return None
    with np.errstate(all="ignore"):
        if not len(candidates(spec, 0.0, math.inf).module):
            return None
    (z1, z2), (x1, x2), (pinion, wheel) = spec.teeth, spec.shift, spec.material
    return Choice(make_pair(spec, spec.module, (z1, z2), (x1, x2), spec.width), (pinion, wheel))


def given_train(specs: Sequence[StageSpec]) -> tuple[Choice, ...] | None:
    choices = tuple(filter(None, map(given_pair, specs)))
    return choices if len(choices) == len(specs) else None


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
