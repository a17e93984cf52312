"""The bill of materials, counted from the placements of a machine."""

import re
import unicodedata
from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass
from typing import get_args

from assemblies.model import Group, Kind, Machine, Part
from assemblies.solids import Body
from assemblies.substances import substance
from hoist.kinds import Mass, Number
from hoist.ledger import Ledger
from hoist.message import Message


@dataclass(frozen=True)
class Position:
    number: int
    part: Part
    quantity: int
    mass: float | None  # kg per piece; None if neither a catalogue nor a density gives it

    @property
    def label(self) -> str:
        """The name of the STEP product, such as `017 Output wheel`."""
        return Message("{:03d} {}", self.number, self.part.name)

    @property
    def material(self) -> str:
        """The material, with its standard and treatment where the table of materials has them."""
        known = substance(self.part.material)
        return known.designation if known else self.part.material

    @property
    def file(self) -> str:
        """A made part's path in a build, without its suffix; empty for all others."""
        if self.part.kind != "made":
            return ""
        plain = unicodedata.normalize("NFKD", self.label).encode("ascii", "ignore").decode()
        return "parts/" + "-".join(re.findall(r"[a-z0-9]+", plain.lower()))


Bom = dict[Part, Position]  # in the order of the numbers


def count_parts(machine: Machine, bodies: Mapping[Part, Body]) -> Bom:
    """Number the parts by group, then by kind, then in the order of placing."""
    counts = Counter(placement.part for placement in machine.placements)
    ordered = sorted(counts, key=lambda p: (get_args(Group).index(p.group), get_args(Kind).index(p.kind)))
    return {
        part: Position(number, part, counts[part], _mass(part, bodies.get(part)))
        for number, part in enumerate(ordered, 1)
    }


def total_mass(bom: Bom, group: Group | None = None) -> float:
    """The mass of the machine, or of one of its groups, in kg."""
    return float(sum(p.quantity * (p.mass or 0) for p in bom.values() if group in (None, p.part.group)))


def record_totals(bom: Bom, ledger: Ledger) -> None:
    totals, source = ledger.scope("assembly"), "bill of materials"
    totals.put("positions", len(bom), Number, "n_pos", "solved", source)
    pieces = sum(p.quantity for p in bom.values() if p.part.kind != "consumable")
    totals.put("pieces", pieces, Number, "n", "solved", source)
    totals.put("mass", total_mass(bom), Mass, "m", "solved", source)
    for group in dict.fromkeys(part.group for part in bom):
        totals.put(f"{group}_mass", total_mass(bom, group), Mass, f"m_{group}", "solved", source)
    for position in bom.values():
        if position.mass is None:
            ledger.warn("The mass of {} ({}) is unknown and left out.", position.label, position.material)


def _mass(part: Part, body: Body | None) -> float | None:
    if part.mass is not None:
        return part.mass
    known = substance(part.material)
    return body.volume * known.density if body and known else None
