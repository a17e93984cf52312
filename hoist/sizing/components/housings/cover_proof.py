"""Proves a bearing cover and its screws under a shaft's thrust."""

from hoist.elements.cover import flange_stress
from hoist.kinds import Force
from hoist.ledger import Ledger
from hoist.shapes.casings import IRON, PLATE_STEEL, Cover
from hoist.sizing.bolts import bolt_circle, group_load, prove_screws
from hoist.sizing.components.bodies import prove_body
from hoist.sizing.components.housings.covers import least_cover
from hoist.sizing.components.service import GearService
from hoist.sizing.tools.holds import holds
from hoist.stated import STATICS, dimension, solved
from hoist.tables.bearings import Bearing
from hoist.tables.materials import material


def prove_cover_screws(
    ledger: Ledger,
    number: int,
    cover: Cover,
    metal: str,
    thrust: float,
    service: GearService,
    tapped_in: str = "",
) -> None:
    """Prove the screws of shaft `number`'s cover for a `thrust` at the rated load.

    The cover is of this `metal`, and so is the housing unless `tapped_in` names another.
    """
    pull = (0, 0, service.peak_factor * thrust)
    load = group_load(cover.screws, pull, material=metal, tapped_in=tapped_in, pulsating=service.pulsating)
    prove_screws(ledger.scope(f"bolt_cover{number}"), cover.screws, load)


def prove_flange(
    ledger: Ledger,
    number: int,
    cover: Cover,
    thickness: float,
    metal: str,
    thrust: float,
    service: GearService,
) -> None:
    """Prove the flange of a cover or a brake's carrier for a `thrust` at the rated load."""
    scope = ledger.train_scope(f"shaft{number}.cover")
    stress = scope.calc(
        "stress",
        flange_stress,
        solved("thrust", thrust, STATICS),
        dimension("pitch_circle", bolt_circle(cover.screws)),
        cover.spigot,
        dimension("thickness", thickness),
    )
    prove_body(scope, stress, material(metal), cover.spigot, service, turning=False)


def prove_adjusting_covers(
    ledger: Ledger, number: int, cover: Cover, casing: str, thrust: float, service: GearService
) -> None:
    """Prove both covers of an adjusted pair. They are alike, and each is to hold the larger thrust."""
    source = "the larger induced thrust with that of the gears, for both covers"
    ledger.train_scope(f"shaft{number}.cover").put("thrust", thrust, Force, "F", "solved", source)
    prove_flange(ledger, number, cover, cover.thickness, casing, thrust, service)
    prove_cover_screws(ledger, number, cover, casing, thrust, service)


def covers_hold(bearing: Bearing, thrust: float, service: GearService) -> bool:
    """Whether the covers of an adjusted pair hold, in a cast and in a welded housing."""
    cover = least_cover(bearing, None)
    return all(
        holds(prove_adjusting_covers, 0, cover, metal, thrust, service) for metal in (IRON, PLATE_STEEL)
    )
