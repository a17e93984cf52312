"""The tables of a spec for the load, its duty and the rope drive."""

from collections.abc import Sequence
from typing import Annotated, Self

from pydantic import Field, model_validator

from hoist.elements.limiters import LIMITED_FROM
from hoist.errors import InputError
from hoist.files import units
from hoist.files.fields import Count, Flag, LeftOut, OneOf, Table, Within, optional
from hoist.spec.common import TableFile, agrees
from hoist.spec.sizes import BEARING, HUB
from hoist.tables.drive_groups import US_CLASSES
from hoist.tables.ropes import Rope

DIN, FEM = "DIN 15020", "FEM 1.001"
GROUPS = ("1Em", "1Dm", "1Cm", "1Bm", "1Am", "2m", "3m", "4m", "5m")
ISO_GROUPS = {f"M{number}": group for number, group in enumerate(GROUPS) if number}
OTHER_GROUPS = ISO_GROUPS | {name: each.group for name, each in US_CLASSES.items()}
DEFAULT_GROUP = "2m"
CONSTRUCTIONS = ("6x7-FC", "6x7-IWRC", "6x19-FC", "6x19-IWRC", "6x36-FC", "6x36-IWRC", "35(W)x7")
USUAL_ROPE, ROTATION_RESISTANT = "6x19-IWRC", "35(W)x7"
USUAL_GRADE = 1960
MOST_LAYERS = 6
MOST_FALLS = 12


class LoadSpec(Table):
    capacity: Annotated[float, Within(10, 200_000, units.LOAD)] = Field(description="Rated load on the hook")
    tackle: Annotated[float | None, Within(0, 50_000, units.LOAD), LeftOut("estimated")] = optional(
        "Hook block, slings and hanging rope"
    )
    speed: Annotated[float, Within(0.1, 300, units.VELOCITY)] = Field(description="Hook speed")
    lift: Annotated[float, Within(0.2, 300, units.HEIGHT)] = Field(description="Travel of the hook")
    creep_speed: Annotated[float | None, Within(0.01, 300, units.VELOCITY), LeftOut("none")] = optional(
        "A second, slow hook speed, for setting the load down"
    )
    limiter: Annotated[bool | None, Flag(), LeftOut("from 1000 kg, and below where it saves weight")] = (
        optional("Whether the hoist has an overload limiter")
    )

    @property
    def limited(self) -> bool:
        """Whether the rules or the user ask for an overload limiter."""
        return self.limiter or self.capacity >= LIMITED_FROM

    @model_validator(mode="after")
    def _heavy_loads_are_limited(self) -> Self:
        if self.limiter is False and self.limited:
            raise InputError(f"found limiter = false; accepted: true, for {LIMITED_FROM:g} kg or more")
        return self

    @model_validator(mode="after")
    def _creep_is_slower(self) -> Self:
        if self.creep_speed and self.creep_speed >= self.speed:
            found = f"creep_speed = {units.VELOCITY.show(self.creep_speed)}"
            raise InputError(f"found {found}; accepted: less than speed = {units.VELOCITY.show(self.speed)}")
        return self


class DutySpec(Table):
    """The duty: a drive group, a cubic mean load with a daily time, a load history, or else DEFAULT_GROUP."""

    standard: Annotated[str, OneOf((DIN, FEM), {"ISO 4301": FEM})] = Field(
        default=DIN, description="Rules for the rope drive"
    )
    group: Annotated[str | None, OneOf(GROUPS, OTHER_GROUPS), LeftOut(DEFAULT_GROUP)] = optional(
        "Drive group"
    )
    cubic_mean: Annotated[float | None, Within(0.01, 1), LeftOut("none")] = optional(
        "Cubic mean of the load over the capacity"
    )
    daily_time: Annotated[float | None, Within(0.01, 24, units.DURATION), LeftOut("none")] = optional(
        "Mean running time per working day"
    )
    history: Annotated[TableFile, LeftOut("none")] = optional("Load history, relative to the spec file")
    starts_per_hour: Annotated[float | None, Within(1, 1200), LeftOut("those of the group")] = optional(
        "Starts, and so stops, in the busiest hour"
    )
    running_share: Annotated[float | None, Within(0.01, 1), LeftOut("that of the group")] = optional(
        "Share of the busiest hour for which the motor runs"
    )

    @model_validator(mode="after")
    def _one_description(self) -> Self:
        given = [key for key in ("group", "cubic_mean", "daily_time", "history") if getattr(self, key)]
        if given not in ([], ["group"], ["cubic_mean", "daily_time"], ["history"]):
            raise InputError(
                f"found {' and '.join(given)}; accepted: group alone, cubic_mean with daily_time, "
                "or history alone"
            )
        if self.standard == FEM and self.group == GROUPS[0]:
            raise InputError(f"found group 1Em, which {FEM} does not have; accepted: 1Dm (M1) to 5m (M8)")
        return self


class ReevingSpec(Table):
    falls: Annotated[int | None, Count(1, MOST_FALLS)] = optional("Ropes that carry the hook")
    rope_ends: Annotated[int, Count(1, 2)] = Field(
        default=1, description="Rope ends on the drum; 2 is a twin drum, also taken if 1 gives no design"
    )
    fixed_sheaves: Annotated[int, Count(0, 6)] = Field(
        default=0, description="Sheaves outside the machine, in each rope between drum and block"
    )
    sheave_efficiency: Annotated[float, Within(0.8, 1)] = Field(
        default=0.98, description="Efficiency of one sheave"
    )
    spread: Annotated[float | None, Within(20, 10_000, units.LENGTH)] = optional(
        "Distance between the rope's suspension points, across the drum axis"
    )
    headroom: Annotated[float | None, Within(50, 50_000, units.LENGTH)] = optional(
        "Drum axis to the axis of the hook block's sheaves, at the top"
    )
    sheave_diameter: Annotated[float | None, Within(40, 5000, units.LENGTH)] = optional(
        "Sheave diameter at the rope's centre line"
    )
    sheave_bearing: Annotated[str | None, BEARING] = optional("The sheaves' bearings")

    def on_twin_drum(self) -> Self:
        """A copy with two rope ends, which count as chosen and not as given."""
        return self.model_construct(self.model_fields_set, **dict(self) | {"rope_ends": 2})

    @model_validator(mode="after")
    def _falls_agree(self) -> Self:
        if self.falls and self.falls % self.rope_ends:
            raise InputError(f"found falls = {self.falls} with rope_ends = 2; accepted: an even number")
        if self.falls == self.rope_ends and (self.sheave_diameter or self.sheave_bearing):
            raise InputError("found a sheave with one fall per rope end; accepted: a sheave with more falls")
        if self.falls == 1 and self.spread:
            raise InputError("found a spread with falls = 1; accepted: a spread with two or more falls")
        return self


class RopeSpec(Table):
    construction: Annotated[
        str | None,
        OneOf(CONSTRUCTIONS, {"rotation-resistant": ROTATION_RESISTANT}),
        LeftOut(f"{USUAL_ROPE}, or {ROTATION_RESISTANT} where the load could turn"),
    ] = optional("Rope class and core")
    grade: Annotated[int | None, OneOf((1770, 1960, 2160)), LeftOut(f"{USUAL_GRADE}, or the catalogue's")] = (
        optional("Rope grade in N/mm²")
    )
    diameter: Annotated[float | None, Within(3, 60, units.LENGTH)] = optional("Rope diameter")

    def among(self, ropes: Sequence[Rope]) -> list[Rope]:
        """The ropes of a user's catalogue that match this table, in the usual grade where that is listed."""
        same = (
            r for r in ropes if self.construction in (None, r.construction) and self.grade in (None, r.grade)
        )
        asked = [rope for rope in same if agrees(self.diameter, rope.diameter)]
        with_usual = {rope.construction for rope in asked if rope.grade == USUAL_GRADE}
        return [rope for rope in asked if rope.grade == USUAL_GRADE or rope.construction not in with_usual]


class DrumSpec(Table):
    diameter: Annotated[float | None, Within(40, 5000, units.LENGTH)] = optional(
        "Drum diameter at the rope's centre line"
    )
    layers: Annotated[int | None, Count(1, MOST_LAYERS), LeftOut("the fewest that give a sound drum")] = (
        optional("Layers of rope; the diameter is that of the first")
    )
    pitch: Annotated[float | None, Within(3, 120, units.LENGTH)] = optional("Groove pitch")
    wall: Annotated[float | None, Within(1, 150, units.LENGTH)] = optional("Wall under the groove")
    dead_turns: Annotated[float, Within(2, 20)] = Field(
        default=2.0, description="Turns left on at the lowest hook"
    )
    rope_distance: Annotated[float | None, Within(20, 10_000, units.LENGTH)] = optional(
        "Distance between a twin drum's ropes, at the top"
    )
    drive_bearing: Annotated[str | None, BEARING] = optional("Bearing at the driven end")
    idle_bearing: Annotated[str | None, BEARING] = optional("Bearing at the idle end")
    coupling_hub: Annotated[str | None, HUB, LeftOut("keyed, or pressed where no key holds")] = optional(
        "How the coupling is held on the drum's shaft"
    )

    @model_validator(mode="after")
    def _has_a_bore(self) -> Self:
        if self.diameter and self.wall and 2 * self.wall >= self.diameter:
            raise InputError(
                f"found wall = {self.wall:g} mm with diameter = {self.diameter:g} mm; "
                "accepted: a wall that leaves a bore"
            )
        return self
