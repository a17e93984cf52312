"""The fits table, collected from the joints of a machine."""

from dataclasses import dataclass

from assemblies.bom import Bom
from assemblies.model import Machine
from hoist.elements.fits import Fit, fit
from hoist.errors import InputError, NoDesignError


@dataclass(frozen=True)
class Seat:
    """A fit between two positions of the bill of materials."""

    fit: Fit
    hole_position: int | None  # None for a hub that the customer brings
    shaft_position: int
    joint: str
    span: tuple[float, float] | None = None  # the hole's z between which it holds, if the bore is longer

    @property
    def positions(self) -> set[int]:
        return {self.shaft_position, self.hole_position or self.shaft_position}

    def mate_of(self, position: int) -> int | None:
        """The position of the other part, if it has one."""
        return self.hole_position if position == self.shaft_position else self.shaft_position


def collect_fits(machine: Machine, bom: Bom) -> list[Seat]:
    """One row per joint, the largest size first."""
    seats = []
    for joint in machine.joints:
        for part in (joint.hole, joint.shaft):
            if part and part not in bom:
                raise ValueError(f'the joint "{joint.description}" names {part.name}, which is not placed')
        try:
            limits = fit(joint.nominal, joint.hole_class, joint.shaft_class)
        except InputError as error:
            raise NoDesignError("{} has no fit: {}", joint.description, str(error)) from error
        hole = bom[joint.hole].number if joint.hole else None
        seats.append(Seat(limits, hole, bom[joint.shaft].number, joint.description, joint.span))
    return sorted(seats, key=lambda seat: (-seat.fit.nominal, seat.hole_position or 0, seat.shaft_position))
