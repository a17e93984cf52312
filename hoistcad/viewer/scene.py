"""A built unit as the data that `HoistViewer` shows. Lengths are in mm, in the machine's frame."""

from typing import Any

from assemblies.explosion import offsets
from assemblies.model import Part
from assemblies.proofs import checks_of, utilisation_of
from assemblies.solids import matrix
from hoist.ledger import Check
from hoistcad.model.colours import BY_FAMILY, Colour, colour
from hoistcad.model.unit import BuiltUnit
from hoistcad.text.language import Language
from hoistcad.viewer.cuts import shaft_planes, spins, stage_cuts
from hoistcad.viewer.fields import fields
from hoistcad.viewer.packing import pack, rounded

DRIVEN_GEAR = (0.68, 0.62, 0.86)  # of steel or iron, to tell it from the gears that it meshes with
MOST_UTILISATION = 99.0  # JSON has no infinity


def scene(unit: BuiltUnit) -> dict[str, Any]:
    """Each part's mesh once (`parts`), where its pieces are and how they move (`pieces`), and the cuts."""
    checks = checks_of(unit.machine, unit.outcome.ledger)
    parts = [part for part in unit.bom if part in unit.bodies]
    moves = offsets(unit.machine, unit.bodies)
    pieces = [
        {
            "position": unit.bom[placement.part].number,
            "matrix": rounded(matrix(placement.location).T.ravel(), 7),  # column by column
            "offset": rounded(move, 2),
            "spins": spins(placement.spins),
        }
        for placement, move in zip(unit.machine.placements, moves, strict=True)
        if placement.part in unit.bodies
    ]
    return {
        "parts": [_part(unit, part, checks[part]) for part in parts],
        "pieces": pieces,
        "section": shaft_planes(unit.machine),
        "stages": stage_cuts(unit.machine),
        **fields(unit),
    }


def shown_colour(part: Part, rank: int | None = None) -> Colour:
    """The colour of a part, or of a gear of this rank in its stage."""
    own = colour(part)
    return DRIVEN_GEAR if rank == 1 and own != BY_FAMILY["bronze"] else own


def hex_colour(part: Part, rank: int | None = None) -> str:
    return "#" + "".join(f"{round(255 * share):02x}" for share in shown_colour(part, rank))


def utilisation(checks: list[Check]) -> float | None:
    """A part's utilisation for JSON: finite, and above 1 only if a check fails."""
    share = utilisation_of(checks)
    most = 1.0 if all(check.ok for check in checks) else MOST_UTILISATION
    return None if share is None else min(share, most)


def _part(unit: BuiltUnit, part: Part, checks: list[Check]) -> dict[str, Any]:
    body, is_gear = unit.bodies[part], unit.machine.rank_of(part) is not None
    meshes = body.meshes if is_gear else body.light_meshes  # thinned teeth are not involutes
    return part_entry(unit, part, checks) | {"mesh": pack(meshes)}


def part_entry(unit: BuiltUnit, part: Part, checks: list[Check]) -> dict[str, Any]:
    """All of a part but its mesh."""
    rank = unit.machine.rank_of(part)
    return {
        "position": unit.bom[part].number,
        "name": Language(unit.language).recorded(part.name),
        "group": part.group,
        "colour": hex_colour(part, rank),
        "rank": rank,
        "casing": part.casing,
        "rope": part.rope,
        "utilisation": utilisation(checks),
    }
