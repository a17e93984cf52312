"""Places a design's parts, and meshes them one at a time. This runs in a worker, with the CAD kernel."""

import pickle
from functools import lru_cache
from typing import Any
from uuid import uuid4

import assemblies
from assemblies.bom import count_parts
from assemblies.model import Part
from assemblies.proofs import checks_of
from assemblies.solids import body_of, cached_light_meshes, matrix, part_key
from hoistcad.model.unit import BuiltUnit
from hoistcad.sizing import outcome_of
from hoistcad.text.language import Language
from hoistcad.viewer.cuts import shaft_planes
from hoistcad.viewer.packing import pack, rounded
from hoistcad.viewer.scene import part_entry
from parts.kernel.failures import naming
from parts.kernel.threads import one_thread


def layout(design: bytes, language: Language) -> dict[str, Any]:
    """The viewer's scene without its meshes. Parts that have the same `shape` have the same mesh."""
    unit = _placed(design, language.code)
    checks = checks_of(unit.machine, unit.outcome.ledger)
    parts = sorted((part for part in unit.bom if part.make), key=_turn)
    return {
        "parts": [
            part_entry(unit, part, checks[part]) | {"shape": part_key(part) or uuid4().hex} for part in parts
        ],
        "pieces": [
            {
                "position": unit.bom[placement.part].number,
                "matrix": rounded(matrix(placement.location).T.ravel(), 7),
                "offset": [],
                "spins": [],
            }
            for placement in unit.machine.placements
            if placement.part.make
        ],
        "section": shaft_planes(unit.machine),
    }


def mesh(design: bytes, language: Language, position: int) -> dict[str, Any]:
    """The packed mesh of one position. A part that is made here is in the cache for the next build."""
    part = next(own.part for own in _placed(design, language.code).bom.values() if own.number == position)
    with one_thread():
        return pack(cached_light_meshes(part_key(part)) or body_of(part, light=True).light_meshes)


def _turn(part: Part) -> tuple[bool, ...]:
    """Large parts come first: they take longest, and show most. The frame also tells the camera the size."""
    is_frame = part.group == "frame" and part.kind == "made"
    return not is_frame, not part.casing, not part.rope, part.kind == "standard"


@lru_cache(1)
def _placed(pickled: bytes, language: str) -> BuiltUnit:
    """The machine and its positions, without any solid."""
    design = pickle.loads(pickled)
    with naming(f"The parts of {design.concept} cannot be placed"):
        machine = assemblies.build(design)
    return BuiltUnit(outcome_of(design, ""), machine, {}, count_parts(machine, {}), [], language)
