"""Places parts into a machine."""

from pkgutil import resolve_name

from assemblies.crab import place_crab
from assemblies.frame import place_frame
from assemblies.model import Machine
from assemblies.panel import place_panel
from assemblies.supplies import list_supplies
from hoist.sizing.design import AnyDesign, Design, UnitDesign
from hoist.spec.concepts import CONCEPTS


def build(design: AnyDesign) -> Machine:
    """Place every part of a design. Solids are made on demand, by each part's `make`."""
    machine = Machine(design.spec.name)
    if isinstance(design, UnitDesign):
        resolve_name(CONCEPTS[design.concept].standing_alone.assembly)(machine, design)
    else:
        _place_hoist(machine, design)
    list_supplies(machine)
    return machine


def _place_hoist(machine: Machine, design: Design) -> None:
    if design.frame:
        place_frame(machine, design.frame.frame)
    resolve_name(CONCEPTS[design.concept].assembly)(machine, design)
    drive = design.unit.drive
    if design.panel and drive.inverter:
        place_panel(machine, design.panel, drive.inverter, drive.motor)
    if design.crab:
        place_crab(machine, design.crab)
