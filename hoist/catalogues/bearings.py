"""A user's radial rolling bearings."""

import math
import re
from dataclasses import replace
from pathlib import Path

from hoist.catalogues import designations
from hoist.catalogues.table import NAME, NAMES, Catalogue, Field, Values, plausible, read_catalogue
from hoist.elements.bearing import RIB_FACTORS
from hoist.errors import InputError
from hoist.files import units
from hoist.files.fields import OneOf, Text, Within
from hoist.tables import Listing
from hoist.tables.bearings import (
    ANGULAR_SINGLES,
    BEARINGS,
    BORES,
    STANDARDS,
    Bearing,
    Kind,
    abutments,
    paired,
)
from hoist.tables.materials import material

KINDS = {
    "deep groove ball": "ball",
    "Rillenkugellager": "ball",
    "cylindrical roller": "cylindrical",
    "Zylinderrollenlager": "cylindrical",
    "spherical roller": "spherical",
    "Pendelrollenlager": "spherical",
    "angular contact": "angular",
    "Schrägkugellager": "angular",
}
SPREAD = 3.0  # by which a rating per area of section may differ from that of our nearest bearing
HEAVIEST = 1.2  # times a solid ring's mass; makers print up to 1.13
SEALED_SPEED = 0.4  # of an open bearing's limit: our own rule, below what makers print for rubbing seals


def _kind_called(text: str) -> str:
    """One of our kinds, or the words for one that we do not mount."""
    if other := designations.other_kind_called(text):
        return other
    kinds = OneOf(tuple(STANDARDS), KINDS)
    try:
        return str(kinds.read(re.sub(r"(?i) bearings?$", "", text)))
    except InputError:
        raise InputError(f"our kinds are {kinds.accepted}") from None


# The ranges hold all that is made. A row of use to us is held against our own bearings.
SIZE, RATING = Within(0.5, 5000, units.LENGTH), Within(10, 1e8, units.FORCE)
FIELDS = {
    "name": Field(f"{NAMES}|bearing|lager", NAME),
    "kind": Field("kind|bauart|lagerart", Text("a kind of bearing", 60, _kind_called), required=False),
    "bore": Field("bore|bore diameter|inner diameter|bohrung|innendurchmesser|=d", SIZE, usual_unit="mm"),
    "outside": Field(
        "outside diameter|outside|outer diameter|outer dia|außendurchmesser|aussendurchmesser|D",
        SIZE,
        usual_unit="mm",
    ),
    "width": Field("width|breite|B", SIZE, usual_unit="mm"),
    "dynamic_rating": Field(
        "dynamic rating|dynamic load rating|basic dynamic load rating|dynamic load|dynamische tragzahl|C|Cr",
        RATING,
        usual_unit="kN",
    ),
    "static_rating": Field(
        "static rating|static load rating|basic static load rating|static load|statische tragzahl|C0|C0r",
        RATING,
        usual_unit="kN",
    ),
    "limiting_speed": Field(
        "limiting speed|n limit|grenzdrehzahl|nG",
        Within(50, 500_000, units.SPEED),
        required=False,
        usual_unit="1/min",
    ),
    "mass": Field(
        "mass|weight|masse|gewicht|=m", Within(1e-5, 50_000, units.LOAD), required=False, usual_unit="kg"
    ),
    "fillet": Field(
        "fillet|corner radius|kantenabstand|=r|=r min",
        Within(0.02, 30, units.LENGTH),
        required=False,
        usual_unit="mm",
    ),
    "shoulder_height": Field("shoulder height|schulterhöhe", Within(0.1, 100, units.LENGTH), required=False),
    "f0": Field("f0", Within(5, 20), required=False),
    "e": Field("e", Within(0.1, 1.5), required=False),
}


def read_bearings(path: Path) -> Catalogue[Bearing]:
    """In the order of our own table. Angular contact bearings come as pairs."""
    return read_catalogue(
        path, FIELDS, _bearing, _why_unusable, lambda b: (b.bore, b.outside, b.width, b.mass)
    )


def _why_unusable(values: Values) -> str | None:
    name, kind, bore = values["name"], values.get("kind"), round(values.get("bore", 0), 6)
    told, coded = designations.kind_of(name), designations.bore_of(name)
    if told and kind not in (None, told):
        raise InputError(f'kind: found {kind}, but "{name}" is the designation of the kind {told}')
    if told and bore and coded not in (None, bore):
        raise InputError(f'bore: found {bore:g} mm, but "{name}" is the designation of {coded:g} mm')
    if kind in designations.OTHER_KINDS:
        return str(kind)
    # Beside a kind of ours, a number that does not fit the bore is a firm's own article number.
    if (other := designations.other_kind_of(name)) and (kind is None or coded == bore):
        return other
    if designations.has_tapered_bore(name):
        return "a tapered bore"
    if bore and bore not in BORES:
        if "outside" in values:
            plausible("outside diameter", values["outside"], 1.02 * bore, 5 * bore, units.LENGTH)
        return "a bore for which we have no seals and rings"
    return None


def _kind(values: Values) -> Kind:
    name = values["name"]
    told = designations.kind_of(name)
    kind: Kind | None = values.get("kind", told)
    if kind is None:
        raise InputError(
            f'"{name}" does not tell its kind; accepted in a column "kind": {", ".join(STANDARDS)}'
        )
    if kind == "cylindrical" and not told:
        raise InputError(f'"{name}" does not tell its ribs; accepted: a designation with NU or NUP')
    return kind


def _bearing(values: Values, listing: Listing) -> Bearing:
    kind = _kind(values)
    bore, outside, width = (round(values[key], 6) for key in ("bore", "outside", "width"))
    plausible("outside diameter", outside, 1.1 * bore, 4 * bore, units.LENGTH)
    section = (outside - bore) / 2
    plausible("width", width, 0.5 * section, 3.5 * section, units.LENGTH)
    ours = [b for b in (*BEARINGS, *ANGULAR_SINGLES) if b.kind == kind]
    near = min(ours, key=lambda b: math.dist((b.bore, b.outside, b.width), (bore, outside, width)))
    for key in ("dynamic_rating", "static_rating"):
        usual = getattr(near, key) * section * width / ((near.outside - near.bore) / 2 * near.width)
        plausible(key.replace("_", " "), values[key], usual / SPREAD, usual * SPREAD, units.FORCE)
    ring = material("C45").density * math.pi * (bore + section) * section * width
    plausible("mass", values.get("mass", ring), ring / 4, HEAVIEST * ring, units.LOAD)

    # What the row leaves out is that of our nearest bearing; of another size, it is on the safe side.
    same = (near.bore, near.outside, near.width) == (bore, outside, width)
    shrink = min(2 * section / (near.outside - near.bore), 1.0)
    slowest = min(b.limiting_speed * (b.bore + b.outside) for b in ours) / (bore + outside)
    usual = {
        "limiting_speed": SEALED_SPEED * slowest,
        "mass": near.mass if same else round(ring, 3),
        "fillet": round(near.fillet * shrink, 1),
        "shoulder_height": round((near.shaft_shoulder - near.bore) / 2 * shrink, 2),
    }
    if kind == "ball":
        usual["f0"] = near.f0 if same else min(b.f0 for b in ours)
    elif kind == "cylindrical":
        usual["e"] = near.e if same else min(RIB_FACTORS)
    elif kind == "spherical":
        # The contact angle grows with width over diameter. A small e makes thrust weigh more.
        flattest = min(b.e * (b.bore + b.outside) / b.width for b in ours)
        usual["e"] = near.e if same else math.floor(100 * flattest * width / (bore + outside)) / 100
        plausible("e", values.get("e", 0.1), 0.1, 0.6, units.NO_UNIT)
    taken = {key: values.get(key, value) for key, value in usual.items()}
    if kind == "cylindrical" and taken["e"] not in RIB_FACTORS:
        raise InputError(f"e: found {taken['e']:g}; accepted for cylindrical rollers: 0.2 or 0.3")
    plausible("fillet", taken["fillet"], 0.1, min(section, width) / 4, units.LENGTH)
    shoulder = taken.pop("shoulder_height")
    plausible("shoulder height", shoulder, taken["fillet"], section / 2, units.LENGTH)
    assumed = [key for key in usual if key not in values] + ["a contact angle of 40°"] * (kind == "angular")
    single = Bearing(
        designation=listing.name,
        kind=kind,
        standard=STANDARDS[kind],
        bore=bore,
        outside=outside,
        width=width,
        own=replace(listing, assumed=tuple(assumed)),
        **abutments(bore, outside, shoulder),
        **{key: values[key] for key in ("dynamic_rating", "static_rating")},
        **taken,
    )
    return paired(single) if kind == "angular" else single
