"""Places parts into a machine."""

from collections.abc import Callable

from assemblies import planetary, spur, worm
from assemblies.cabinet import list_inverter
from assemblies.model import Machine
from hoist.design import Design

__all__ = ["Machine", "build"]

CONCEPTS: dict[str, Callable[[Machine, Design], None]] = {
    **spur.CONCEPTS,
    **planetary.CONCEPTS,
    **worm.CONCEPTS,
}


def build(design: Design) -> Machine:
    """Place every part of a design. Solids are made on demand, by each part's `make`."""
    machine = Machine(design.spec.name)
    CONCEPTS[design.concept](machine, design)
    if inverter := design.unit.drive.inverter:
        list_inverter(machine, inverter)
    return machine
