"""An alternative design as plain data, which a worker process can return and every output prints from."""

from dataclasses import asdict, dataclass
from typing import Any

MEASURES = ("mass", "size", "cost")
LITRE = 1e6  # mm³


@dataclass(frozen=True)
class Gears:
    """The gears of one stage of an alternative design. Lengths are in mm."""

    kind: str
    teeth: tuple[int, ...]
    module: float
    width: float
    materials: tuple[str, ...]


@dataclass(frozen=True)
class Listed:
    """One design in the list of alternatives. Mass, size and cost are estimates for its gear unit."""

    number: int  # from 1, lightest first; 0 for a design that is not among the alternatives
    mass: float
    size: float  # the envelope, mm³
    cost: float
    stages: tuple[Gears, ...]
    best: tuple[str, ...] = ()  # the measures in which none of its concept is better
    chosen: bool = False  # it is the design that the command sized or built

    @property
    def litres(self) -> float:
        return self.size / LITRE

    def as_json(self) -> dict[str, Any]:
        return {
            "number": self.number,
            "mass_kg": round(self.mass, 3),
            "size_m3": round(self.litres / 1000, 6),
            "cost": round(self.cost, 2),
            "estimated": True,
            "best": list(self.best),
            "chosen": self.chosen,
            "stages": [asdict(stage) for stage in self.stages],
        }
