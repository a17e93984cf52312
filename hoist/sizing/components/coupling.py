"""Chooses a shaft coupling by its torques and bores."""

from collections.abc import Callable
from contextlib import suppress
from typing import NamedTuple

from hoist.changes import LESS_TORQUE
from hoist.elements.coupling import required_torque
from hoist.errors import NoDesignError
from hoist.kinds import Number, Torque
from hoist.ledger import Ledger
from hoist.message import Message
from hoist.provenance import ABSENT
from hoist.stated import chosen, solved
from hoist.tables import in_words
from hoist.tables.couplings import Coupling, couplings, motor_couplings

SOURCES = {"bellows": "RINGFEDER GWB catalogue", "gear": "Jaure MT catalogue"}


class CouplingLoad(NamedTuple):
    torque: float
    peak_torque: float
    service_factor: float
    stop_torque: float = 0  # reverses with every stop


def select_coupling(
    ledger: Ledger,
    kind: str,
    load: CouplingLoad,
    bores: tuple[float, float],
    built: str | None = None,
    hub: float = 0.0,
) -> Coupling:
    """The smallest coupling that carries the load and takes both shafts. Its keys are not proven here.

    Where no bellows coupling will do, a gear coupling takes its place.
    The `built` size of a frozen hoist is kept if it carries the running torque. `hub` is the least
    outside diameter of a hub that is shrunk on.
    """
    torque, peak_torque, service_factor, stop_torque = load
    required = ledger.calc(
        "required_torque",
        required_torque,
        torque,
        chosen(
            "service_factor", service_factor, "the makers' factor for such a drive, or the application factor"
        ),
        stop_torque or ABSENT,
    )
    sizes = motor_couplings(built) if kind == "bellows" else couplings(kind)
    sizes = tuple(size for size in sizes if size.hub_diameter >= hub)
    coupling = _smallest(sizes, service_factor * torque, peak_torque, bores)
    with suppress(NoDesignError):  # if a given shaft is too thin for a stronger one, the check fails
        if coupling.size != built:
            coupling = _smallest(sizes, required, peak_torque, bores)
    source = SOURCES[coupling.kind] if coupling.series else "estimate for metal bellows couplings"
    ledger.put("size", coupling.size, Number, "size", "table", source)
    rated = ledger.put("rated_torque", coupling.rated_torque, Torque, "T_KN", "table", source)
    allowed = ledger.put("allowed_peak_torque", coupling.peak_torque, Torque, "T_Kmax", "table", source)
    ledger.at_most(
        "torque", required, rated, source, Torque, "leave the shafts' seats out, or lower the brake's torque"
    )
    ledger.at_most("peak", solved("peak_torque", peak_torque, "at the peak"), allowed, source, Torque)
    ledger.not_checked("Torsional vibration of the drive train.")
    if coupling.kind == "bellows" and coupling.series:
        ledger.unconfirmed(
            "The bellows coupling's keyed steel hubs are a special order; the listed ones clamp."
        )
    if coupling.unconfirmed:
        names = in_words(coupling.unconfirmed)
        ledger.unconfirmed("{} size {}: {}.", coupling.name, coupling.size, names)
    return coupling


def _smallest(
    sizes: tuple[Coupling, ...], torque: float, peak: float, bores: tuple[float, float]
) -> Coupling:
    """The smallest coupling for the torques and bores. An error names the demand that no size meets."""
    # The demand; its value; what a size offers. The least bore is negated, as a smaller one offers more.
    demands: tuple[tuple[str, float, Callable[[Coupling], float]], ...] = (
        ("a rated torque of {:.6g} N·m", torque / 1000, lambda c: c.rated_torque / 1000),
        ("a peak torque of {:.6g} N·m", peak / 1000, lambda c: c.peak_torque / 1000),
        ("a bore of {:g} mm", max(bores), lambda c: c.max_bore),
        ("a bore as small as {:g} mm", -min(bores), lambda c: -c.min_bore),
    )
    kind = sizes[-1].kind
    for text, needed, offered in demands:
        best = max(map(offered, sizes))
        sizes = tuple(size for size in sizes if offered(size) >= needed)
        if not sizes:
            raise NoDesignError(
                "no {} coupling for {:.5g} N·m between shafts of {:g} and {:g} mm has {}; the limit is {}",
                kind,
                torque / 1000,
                *bores,
                Message(text, abs(needed)),
                Message(text, abs(best)),
                changes=LESS_TORQUE if needed > 0 else (),
            )
    return sizes[0]
