"""The table of a spec for the brake."""

from typing import Annotated, Self

from pydantic import Field, model_validator

from hoist.errors import InputError
from hoist.files import units
from hoist.files.fields import Count, LeftOut, OneOf, Table, Text, Within, as_typed, optional
from hoist.tables.brakes import brakes, listed_brake

MADE, BOUGHT = "made", "bought"
LIKE_LISTED = LeftOut("as a listed brake of this torque")
WIDEST_BORE = 0.3  # of a brake's diameter, which leaves room for hub, linings and screws


class BrakeData(Table):
    """A bought brake that the built-in table lacks, from its maker's data sheet."""

    permitted_work: Annotated[float, Within(10, 1e7, units.ENERGY)] = Field(
        description="Friction work permitted in a single stop"
    )
    hourly_work: Annotated[float, Within(100, 1e9, units.ENERGY)] = Field(
        description="Friction work permitted in an hour of many stops"
    )
    max_speed: Annotated[float, Within(100, 20_000, units.SPEED)] = Field(description="Highest speed")
    inertia: Annotated[float, Within(1e-6, 10, units.INERTIA)] = Field(
        description="Moment of inertia of rotor and hub"
    )
    mass: Annotated[float, Within(0.2, 1000, units.LOAD)] = Field(description="Mass of the whole brake")
    diameter: Annotated[float, Within(80, 800, units.LENGTH)] = Field(description="Outside diameter")
    length: Annotated[float, Within(35, 400, units.LENGTH)] = Field(description="Length with its flange")
    max_bore: Annotated[float, Within(12, 200, units.LENGTH)] = Field(description="Largest bore of the hub")
    bolt_circle: Annotated[float | None, Within(60, 780, units.LENGTH), LIKE_LISTED] = optional(
        "Circle of the fixing screws"
    )
    screws: Annotated[int | None, Count(3, 12), LIKE_LISTED] = optional("Number of fixing screws")
    thread: Annotated[int | None, OneOf((4, 5, 6, 8, 10, 12, 16, 20)), LIKE_LISTED] = optional(
        "Metric thread of the fixing screws"
    )

    @model_validator(mode="after")
    def _can_be_built(self) -> Self:
        if self.max_bore > WIDEST_BORE * self.diameter:
            raise InputError(
                f"found max_bore = {self.max_bore:g} mm; accepted: up to {WIDEST_BORE * self.diameter:g} mm "
                "with this diameter"
            )
        if (self.bolt_circle, self.screws, self.thread).count(None) not in (0, 3):
            raise InputError("found only some of bolt_circle, screws and thread; accepted: all three or none")
        if self.bolt_circle and self.thread:
            least, most = 0.6 * self.diameter + 2 * self.thread, self.diameter - 1.5 * self.thread
            if not least <= self.bolt_circle <= most:
                raise InputError(
                    f"found bolt_circle = {self.bolt_circle:g} mm; accepted: {least:g} to {most:g} mm "
                    "with this diameter and thread"
                )
        return self


class BrakeSpec(Table):
    kind: Annotated[
        str | None, OneOf((MADE, BOUGHT)), LeftOut("as the other keys imply, or else as the concept has it")
    ] = optional("Whether the brake is made from drawings or bought whole")
    stopping_time: Annotated[float, Within(0.02, 30, units.TIME)] = Field(
        default=0.5,
        description="Longest time from the cut of the brake's current until the lowered rated load stands",
    )
    dead_time: Annotated[float | None, Within(0, 2, units.TIME), LeftOut("by the brake's size")] = optional(
        "Time from the cut of the current until the brake grips"
    )
    factor: Annotated[float, Within(1, 5)] = Field(
        default=1.6,
        description="Brake torque over the lifting torque at the motor; left out, it rises as needed",
    )
    torque: Annotated[float | None, Within(0.01, 100_000, units.TORQUE)] = optional(
        "Least torque of the worn brake"
    )
    disc_diameter: Annotated[float | None, Within(60, 500, units.LENGTH)] = optional(
        "Outside diameter of the linings"
    )
    discs: Annotated[int | None, Count(1, 4)] = optional("Number of lined discs")
    type: Annotated[str | None, Text("a bought brake's type")] = optional(
        "Type of a bought brake: one of the table, or any with its data"
    )
    rated_torque: Annotated[float | None, Within(0.5, 100_000, units.TORQUE)] = optional(
        "Torque to which a bought brake is set, as its maker rates it"
    )
    data: BrakeData | None = optional("A bought brake that the table lacks")

    @property
    def asked_kind(self) -> str | None:
        """The kind of brake that is given, or that the given keys imply."""
        return self.kind or next(iter(self._keys_of_a_kind.values()), None)

    @property
    def sizes_given(self) -> bool:
        """Whether the brake's strength is not left to the sizing."""
        return bool(self.torque or "factor" in self.model_fields_set or self._keys_of_a_kind)

    @property
    def _keys_of_a_kind(self) -> dict[str, str]:
        kinds = {"disc_diameter": MADE, "discs": MADE, "type": BOUGHT, "rated_torque": BOUGHT, "data": BOUGHT}
        return {key: kind for key, kind in kinds.items() if getattr(self, key)}

    @model_validator(mode="after")
    def _is_one_brake(self) -> Self:
        for key, kind in self._keys_of_a_kind.items():
            if kind != self.asked_kind:
                raise InputError(f"found {key} for a {self.asked_kind} brake; accepted: for a {kind} one")
        if self.data:
            if not (self.type and self.rated_torque):
                raise InputError("found data alone; accepted: data with type and rated_torque")
            return self
        sizes = brakes()
        if self.type:
            if not (size := listed_brake(self.type)):
                types = ", ".join(each.type for each in sizes)
                raise InputError(f"found type = {as_typed(self.type)}; accepted: {types}, or any with data")
            sizes = (size,)
        least, most = sizes[0].settings[0], sizes[-1].settings[-1]
        if self.rated_torque and not least <= self.rated_torque <= most:
            raise InputError(
                f"found rated_torque = {units.TORQUE.show(self.rated_torque)}; accepted: {least / 1000:g} to "
                f"{most / 1000:g} N·m, or any with data"
            )
        return self

    @model_validator(mode="after")
    def _grips_in_time(self) -> Self:
        if "stopping_time" in self.model_fields_set and (self.dead_time or 0) >= self.stopping_time:
            raise InputError(
                f"found dead_time = {self.dead_time:g} s with stopping_time = {self.stopping_time:g} s; "
                "accepted: a dead time shorter than the stopping time"
            )
        return self
