"""The small things that assembly needs, and that have no solid and no mass to speak of."""

from collections.abc import Iterator

from assemblies.model import Machine, Part, Placement, Tightening
from assemblies.roles import Role, Zone
from hoist.message import Message
from hoist.sizing.components.shafts.records import FRONT
from parts import block, brake, rope_guide
from parts.kernel.primitives import annulus

BONDED = (Tightening.LOCKED, Tightening.LIGHT)
THINNEST_RING = 0.1  # of the shim rings to DIN 988
Supply = tuple[str, str, str]  # name, designation and material


def list_supplies(machine: Machine) -> None:
    """Add them for the pieces that are placed. A tube or a set serves all pieces of its group."""
    placed = list(machine.placements)
    needs = [(host, supply) for host in placed for supply in _shared(host)]
    needs += _shim_rings(machine)
    if screw := next((p for p in placed if p.part.role is Role.SCREW and is_bonded(p)), None):
        text = "Loctite 243 or equal: anaerobic, of medium strength"
        needs.append((screw, ("Thread locker", text, "methacrylate")))
    first: dict[tuple[str, Supply], Placement] = {}
    for host, supply in needs:
        first.setdefault((host.part.group, supply), host)
    own = [(host, supply) for host in placed for supply in _own(host.part)]
    for host, supply in [*((host, supply) for (_, supply), host in first.items()), *own]:
        part = Part(*supply, "consumable", host.part.group, None, 0.0)
        machine.placements.append(Placement(part, host.location, used_on=host))


def is_bonded(placement: Placement) -> bool:
    return placement.screwed is not None and placement.screwed.tightening in BONDED


def _shared(host: Placement) -> Iterator[Supply]:
    part = host.part
    if part.role is Role.SCREW and host.screwed and host.screwed.holds.role is Role.FRAME:
        yield "Levelling shims", "1 set, 0.5 to 3 thick, as large as the rubber pads", "galvanised steel"
    if part.role is Role.MOTOR_BRACKET:
        yield "Alignment shims", "1 set, 0.05 to 0.5 thick, cut to the feet", "stainless steel"
    if part.role is Role.RING_GEAR:
        yield "Thread sealant", "Loctite 577 or equal: anaerobic, oil-resistant", "methacrylate"
    if part.maker is rope_guide.rod_support:
        yield "Retaining compound", "Loctite 638 or equal: anaerobic, of high strength", "methacrylate"
    if part.maker is rope_guide.ring_half:
        yield (
            "Rope grease",
            "for the drum's groove, compatible with the rope's own lubricant",
            "adhesive grease",
        )
    if part.maker is annulus and part.group == "brake":
        text = "heat-curing, for friction linings on steel, as their maker prescribes"
        yield "Lining adhesive", text, "phenolic resin"


def _own(part: Part) -> Iterator[Supply]:
    """What each single piece needs."""
    if part.role is Role.BRAKE or part.maker is brake.coil:
        text = Message(
            "{}, with spark suppressor and terminals for switching on the DC side",
            part.records[0].supply.rectifier,
        )
        yield "Brake rectifier", text, "electrical"
    if part.maker is block.wedge_socket:
        yield "Rope grip", Message("EN 13411-5, for rope Ø{:g}", part.records[0].rope_diameter), "steel"


def _shim_rings(machine: Machine) -> Iterator[tuple[Placement, Supply]]:
    """Worm and worm wheel need less end play than the tolerances leave."""
    for laid in (housed.laid for housed in machine.load_path.shafts):
        host = next(p for p in machine.placements if p.part.records[:1] == (laid.shaft,))
        if host.zone is Zone.WORM_GEAR and not laid.sizes.bearing.adjusted:
            bearing = laid.bearings[laid.task.located == FRONT]
            text = Message(
                "DIN 988, 1 set, {:g} to 0.5 thick, for both rings of a bearing Ø{:g} / Ø{:g}",
                *(THINNEST_RING, bearing.bore, bearing.outside),
            )
            yield host, ("Shim rings", text, "steel")
