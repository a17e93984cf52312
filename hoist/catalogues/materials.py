"""A user's materials for gears and worm wheels."""

from contextlib import suppress
from dataclasses import replace
from pathlib import Path

from hoist.catalogues.table import NAME, Catalogue, Field, Values, plausible, read_catalogue
from hoist.errors import InputError
from hoist.files import units
from hoist.files.fields import OneOf, Within
from hoist.message import joined
from hoist.tables import Listing, as_listed, rows
from hoist.tables.materials import Bronze, GearMaterial, Material, OwnName, bronze, gear_material, material

FAMILIES = {
    "structural": ("St", "Baustahl"),
    "quenched-tempered": ("V", "quenched and tempered", "Vergütungsstahl", "vergütet"),
    "case-hardened": ("Eh", "Einsatzstahl", "einsatzgehärtet"),
    "grey-iron": ("GG", "GJL", "Grauguss"),
    "nodular-iron": ("GGG", "GJS", "Sphäroguss"),
    "bronze": (),
}
FAMILY = OneOf(tuple(FAMILIES), {alias: name for name, aliases in FAMILIES.items() for alias in aliases})
HARDNESS = {"St": (100, 220), "V": (130, 400), "Eh": (600, 850), "GG": (140, 280), "GGG": (140, 330)}
LIMIT = Within(20, 2000, units.STRESS)
FIELDS = {
    "name": Field("name|designation|material|werkstoff|bezeichnung|kurzname", NAME),
    "family": Field("family|treatment|group|werkstoffgruppe|gruppe|behandlung|wärmebehandlung", FAMILY),
    "tensile_strength": Field("tensile strength|zugfestigkeit|Rm", LIMIT),
    "yield_strength": Field("yield strength|streckgrenze|dehngrenze|Re|Rp0.2|Rp0,2", LIMIT),
    "contact_limit": Field(
        "contact limit|flankenfestigkeit|grübchenfestigkeit|sigma hlim|σhlim|σ hlim", LIMIT
    ),
    "root_limit": Field(
        "root limit|zahnfußfestigkeit|fußfestigkeit|sigma flim|σflim|σ flim", LIMIT, required=False
    ),
    "hardness": Field(
        "hardness|flank hardness|härte|flankenhärte", Within(50, 900), required=False, label="H(?:V|BW?|RC)"
    ),
    "shear_limit": Field("shear limit|schubfestigkeit|tau flim|τflim|τ flim", LIMIT, required=False),
    "friction_factor": Field("friction factor|werkstofffaktor|YW", Within(0.9, 1.5), required=False),
    "wear_factor": Field("wear factor|verschleißfaktor|WML", Within(0.5, 5), required=False),
    "elasticity": Field(
        "elasticity|modulus of elasticity|e modul|elastizitätsmodul|E",
        Within(60_000, 230_000, units.STRESS),
        required=False,
    ),
}
GEAR_VALUES = ("root_limit", "hardness")
BRONZE_VALUES = ("shear_limit", "friction_factor", "wear_factor")
SPREAD = 1.3  # by which a limit may lie above the best of ours in its family


def read_materials(path: Path) -> Catalogue[OwnName]:
    return read_catalogue(
        path, FIELDS, lambda values, listing: OwnName.of(as_listed(_material(values, listing)))
    )


def _ours(family: str) -> list[GearMaterial | Bronze]:
    table, look_up = ("bronzes", bronze) if family == "bronze" else ("gear_materials", gear_material)
    return [each for row in rows(table) if (each := look_up(row["name"])).family == family]


def _material(values: Values, listing: Listing) -> Material:
    taken = None
    with suppress(InputError):
        taken = material(listing.name)
    if taken:  # shafts and pins would go on using ours under the same name
        raise InputError(
            f'name: {taken.name} is one of our materials; name yours apart, as "{listing.name} works"'
        )
    ours = _ours(values["family"])
    near = min(ours, key=lambda each: abs(each.yield_strength - values["yield_strength"]))
    own = BRONZE_VALUES if isinstance(near, Bronze) else GEAR_VALUES
    if missing := [key.replace("_", " ") for key in own if key not in values]:
        raise InputError(f"{', '.join(missing)}: missing, but needed for the family {near.family}")
    for key in ("tensile_strength", "contact_limit", own[0], "elasticity"):
        if key in values:
            usual = [getattr(each, key) for each in ours]
            plausible(key.replace("_", " "), values[key], min(usual) / 2, max(usual) * SPREAD, units.STRESS)
    tensile = values["tensile_strength"]
    plausible("yield strength", values["yield_strength"], 0.3 * tensile, tensile, units.STRESS)

    keys = ("tensile_strength", "yield_strength", "contact_limit", "elasticity", *own)
    given = {key: values[key] for key in keys if key in values}
    assumed = ["density", "poisson", *["elasticity"] * ("elasticity" not in values)]
    found = replace(near, name=listing.name, unconfirmed=(), **given)
    if isinstance(found, Bronze):
        return replace(found, designation=listing.label, own=replace(listing, assumed=tuple(assumed)))
    scale, (softest, hardest) = found.hardness_scale, HARDNESS[found.group]
    if values["hardness_label"][:2] != scale[:2] or not softest <= found.hardness <= hardest:
        typed = f"{found.hardness:g} {values['hardness_label'] or 'without a scale'}"
        raise InputError(
            f"hardness: found {typed}; accepted for {found.family}: {softest} to {hardest} {scale}"
        )
    assumed += [
        "slip_layer",
        *["the loss of strength with size"] * bool(found.size_group),
        *["the core's hardness"] * found.ground,
    ]
    return replace(
        found,
        designation=joined(listing.label, found.least_hardness),
        # The name does not tell the alloy, so a case-hardening steel takes the steeper curve.
        size_group=found.size_group.removeprefix("crnimo-"),
        own=replace(listing, assumed=tuple(assumed)),
    )
