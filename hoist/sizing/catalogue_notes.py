"""Tells the reader what a user's own catalogues mean for a design."""

from hoist.ledger import Ledger
from hoist.message import Message, Verbatim
from hoist.spec import Spec
from hoist.tables.materials import material


def note_catalogues(ledger: Ledger, spec: Spec) -> None:
    files = spec.catalogues
    for kind, path in files:
        if path:
            file, count = path.name, len(getattr(files.stock, kind))
            ledger.assume("Rows read from {}: {}. They are taken as they stand.", Verbatim(file), count)
    if files.bearings:
        ledger.assume("The hook's thrust bearing is from our table.")
    named = [material(name).own for stage in spec.gearbox.stage for name in stage.material or ()]
    for listing in filter(None, named):
        ledger.assume(listing.assumption)
    if files.materials and not any(named):
        file = files.materials.name
        ledger.warn("No stage names a material of {}, so none of them is used.", Verbatim(file))


def with_catalogues(reason: str, spec: Spec) -> str:
    """The reason why there is no design, with the names of the user's catalogues that limited the choice."""
    files = spec.catalogues
    names = ", ".join(path.name for path in (files.motors, files.bearings, files.ropes) if path)
    return (
        Message("{}; the choice was limited to the rows of {}", reason, Verbatim(names)) if names else reason
    )
