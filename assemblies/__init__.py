"""Places parts into a machine."""

from collections.abc import Callable

from assemblies import planetary, spur, worm
from assemblies.cabinet import list_cabinet
from assemblies.model import Machine
from hoist.sizing.design import Design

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
    list_cabinet(machine, design.unit.drive)
    return machine
