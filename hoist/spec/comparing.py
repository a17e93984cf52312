"""The tables of a spec that say how designs are costed and compared."""

from pathlib import Path
from typing import Annotated, Self

from pydantic import Field, field_validator, model_validator

from hoist.errors import InputError
from hoist.files.fields import Count, LeftOut, Table, TableOf, Text, Within, optional
from hoist.spec.common import beside_the_spec
from hoist.spec.concepts import CONCEPTS
from hoist.tables.rates import RATE, default_rates

# The criteria by which concepts are compared, with their usual weights.
WEIGHTS = {
    "compactness": 2,
    "mass": 1,
    "manufacture": 5,
    "assembly": 3,
    "maintenance": 2,
    "safety": 1,
    "ratio": 2,
}
MOST_POINTS = 4

Pairs = tuple[tuple[str, float], ...]


class ProductionSpec(Table):
    quantity: Annotated[int, Count(1, 1_000_000)] = Field(default=100, description="Units to be made")


class CostSpec(Table):
    table: Annotated[Path | None, Text("the path of a CSV file", 1000, Path), LeftOut("the package's")] = (
        optional("Your own table of rates, relative to the spec file")
    )
    rates: Annotated[
        Pairs | None, TableOf(tuple(default_rates()), RATE, "the rates' names"), LeftOut("the table's")
    ] = optional("Single rates, which go before the table's")
    currency: Annotated[str | None, Text("a currency", 8), LeftOut("EUR")] = optional(
        "The label of all costs; nothing is converted"
    )

    _locate = field_validator("table")(beside_the_spec)


class EvaluationSpec(Table):
    weights: Annotated[Pairs | None, TableOf(tuple(WEIGHTS), Within(0, 100)), LeftOut("the usual ones")] = (
        optional("Weights of the criteria")
    )
    points: Annotated[
        tuple[tuple[str, Pairs], ...] | None,
        TableOf(CONCEPTS, TableOf(tuple(WEIGHTS), Within(0, MOST_POINTS), "the criteria")),
        LeftOut("by the rules"),
    ] = optional("Points that replace those of the rules")

    @property
    def all_weights(self) -> dict[str, float]:
        return {key: float(weight) for key, weight in WEIGHTS.items()} | dict(self.weights or ())

    def overrides(self, concept: str) -> dict[str, float]:
        return dict(dict(self.points or ()).get(concept, ()))

    @model_validator(mode="after")
    def _something_counts(self) -> Self:
        if not any(self.all_weights.values()):
            raise InputError("found that all weights are 0; accepted: at least one weight above 0")
        return self
