"""The record of a hoist with spur stages, and the kinds of housing that they can run in."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field

from hoist.brakes import Brake
from hoist.casings import Housing
from hoist.ledger import Ledger
from hoist.pots import Pot
from hoist.sizing.bearings import Service
from hoist.sizing.drive import Drive
from hoist.sizing.housings.covers import half_room
from hoist.sizing.housings.housing import size_housing
from hoist.sizing.housings.housing_rules import Proportions, TroughProportions
from hoist.sizing.housings.pot import size_pot
from hoist.sizing.housings.pot_rules import PotProportions, cover_room
from hoist.sizing.inertia import Train
from hoist.sizing.outboard import Outboard
from hoist.sizing.shafts.shaft_records import Interior, ShaftSet
from hoist.sizing.spurs.gear_candidates import Choice
from hoist.sizing.spurs.spur_stage import Stage
from hoist.tables.bearings import Bearing


@dataclass(frozen=True)
class HousingKind:
    rules: type[Proportions]
    size: Callable[[Ledger, Sequence[ShaftSet], Interior, Proportions, Service], Housing | Pot]


TROUGH = HousingKind(TroughProportions, size_housing)
POT = HousingKind(PotProportions, size_pot)


@dataclass(frozen=True)
class SpurUnit:
    drive: Drive
    stages: tuple[Stage, ...]
    shafts: tuple[ShaftSet, ...]  # from the input to the output
    housing: Housing | Pot
    outboard: Outboard
    brake: Brake
    train: Train  # as measured on these parts
    wanted_roots: tuple[float, ...]  # of each shaft's pinion, for a shaft that holds
    # The other drafted trains that none beats in mass, size and cost at once; None if this was no draft.
    rivals: tuple[tuple[Choice, ...], ...] | None = field(default=None, compare=False)

    def half_room(self, bearing: Bearing) -> float:
        return bearing_room(self.housing, bearing)


def bearing_room(housing: Housing | Pot, bearing: Bearing) -> float:
    """What a bearing takes of the distance to the next shaft. Only a split housing has screws between."""
    return cover_room(bearing) if isinstance(housing, Pot) else half_room(bearing, housing.boss_screws.thread)
