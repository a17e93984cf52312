"""The check that no part holds a sealed cavity."""

from collections.abc import Mapping

from assemblies.bom import Bom
from assemblies.model import Part
from assemblies.solids import Body
from hoist.ledger import Ledger
from hoist.message import Message, joined


def record_cavities(bodies: Mapping[Part, Body], bom: Bom, ledger: Ledger) -> None:
    """Record one check for all parts. Its hint gives each cavity's place in the part's own frame."""
    places = [
        Message("{} ({})", bom[part].label, joined(*map(round, centre)))
        for part, body in bodies.items()
        for centre in body.cavities
    ]
    names = joined(*places, by="; ")
    hint = Message("air is sealed in {}", names) if places else "no part may hold a sealed cavity"
    ledger.scope("assembly").at_most(
        "cavities", len(places), 0, "shells of the parts' solids", hint=hint, kind="form"
    )
