"""Finds cavities that are sealed within a solid, which no mould or tool could make."""

from collections.abc import Mapping

import cadquery as cq

from assemblies.bom import Bom
from assemblies.model import Part
from assemblies.solids import Body
from hoist.ledger import Ledger
from hoist.message import Message, joined

LARGEST_SLIVER = 1e4  # mm³; a larger hollow is meant, as in a closed section


def cavities(shape: cq.Shape) -> list[cq.Shell]:
    """The walls of a solid's cavities: all of its shells but the one that is its outside."""
    inner = (shell for solid in shape.Solids() if len(solid.Shells()) > 1 for shell in solid.innerShells())
    return [shell for shell in inner if abs(cq.Solid.makeSolid(shell).Volume()) <= LARGEST_SLIVER]


def record_cavities(bodies: Mapping[Part, Body], bom: Bom, ledger: Ledger) -> None:
    """Record one check for all parts. Its hint gives each cavity's place in the part's own frame."""
    places = [
        Message("{} ({})", bom[part].label, joined(*map(round, shell.Center().toTuple())))
        for part, body in bodies.items()
        for shell in cavities(body.shape)
    ]
    names = joined(*places, by="; ")
    hint = Message("air is sealed in {}", names) if places else "no part may hold a sealed cavity"
    ledger.scope("assembly").at_most(
        "cavities", len(places), 0, "shells of the parts' solids", hint=hint, kind="form"
    )
