"""A user's radial rolling bearings."""

import math
import re
from dataclasses import replace
from pathlib import Path

from hoist.catalogues.table import NAME, NAMES, Field, Values, plausible, read_catalogue
from hoist.elements.bearing import RIB_FACTORS
from hoist.errors import InputError
from hoist.files import units
from hoist.files.fields import OneOf, Within
from hoist.tables import Listing
from hoist.tables.bearings import ANGULAR_SINGLES, BEARINGS, BORES, STANDARDS, Bearing, Kind, paired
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
# Basic designations of DIN 623-1. Only a B tells that the contact angle is 40°.
SERIES: dict[Kind, str] = {
    "ball": r"(?:6[0234]|160|61[89])\d\d(?!\d)",
    "cylindrical": r"NUP? ?\d",
    "spherical": r"2[1-4]\d{3}(?!\d)",
    "angular": r"7[23]\d\d[ -]?B",
}
SIZE, RATING = Within(3, 1000, units.LENGTH), Within(500, 2e7, units.FORCE)
FIELDS = {
    "name": Field(f"{NAMES}|bearing|lager", NAME),
    "kind": Field("kind|bauart|lagerart", OneOf(tuple(STANDARDS), KINDS), required=False),
    "bore": Field("bore|bore diameter|bohrung|innendurchmesser|=d", SIZE),
    "outside": Field("outside diameter|outside|outer diameter|außendurchmesser|aussendurchmesser|D", SIZE),
    "width": Field("width|breite|B", SIZE),
    "dynamic_rating": Field("dynamic rating|dynamic load rating|dynamische tragzahl|C|Cr", RATING),
    "static_rating": Field("static rating|static load rating|statische tragzahl|C0|C0r", RATING),
    "limiting_speed": Field("limiting speed|grenzdrehzahl|nG", Within(50, 100_000, units.SPEED)),
    "mass": Field("mass|weight|masse|gewicht|=m", Within(0.002, 1000, units.LOAD)),
    "fillet": Field(
        "fillet|corner radius|kantenabstand|=r|=r min", Within(0.1, 10, units.LENGTH), required=False
    ),
    "shoulder_height": Field("shoulder height|schulterhöhe", Within(0.5, 30, units.LENGTH), required=False),
    "f0": Field("f0", Within(5, 20), required=False),
    "e": Field("e", Within(0.1, 0.6), required=False),
}
SPREAD = 3.0  # by which a rating per area of section may differ from that of our nearest bearing


def read_bearings(path: Path) -> tuple[Bearing, ...]:
    """In the order of our own table. Angular contact bearings come as pairs."""
    listed = read_catalogue(path, FIELDS, _bearing)
    return tuple(sorted(listed, key=lambda b: (b.bore, b.outside, b.width, b.mass)))


def _kind(values: Values) -> Kind:
    name = values["name"]
    told = next((kind for kind, series in SERIES.items() if re.search(rf"(?:^| ){series}", name, re.I)), None)
    kind: Kind | None = values.get("kind", told)
    if kind is None:
        raise InputError(
            f'"{name}" does not tell its kind; accepted in a column "kind": {", ".join(STANDARDS)}'
        )
    if told not in (None, kind):
        raise InputError(f'kind: found {kind}, but "{name}" is the designation of the kind {told}')
    if kind == "cylindrical" and not told:
        raise InputError(f'"{name}" does not tell its ribs; accepted: a designation with NU or NUP')
    return kind


def _bearing(values: Values, listing: Listing) -> Bearing:
    kind = _kind(values)
    bore, outside, width = (round(values[key], 6) for key in ("bore", "outside", "width"))
    if bore not in BORES:
        bores = ", ".join(f"{size:g}" for size in BORES)
        raise InputError(f"bore: found {bore:g} mm; accepted, as seals and rings exist for them: {bores} mm")
    plausible("outside diameter", outside, 1.1 * bore, 4 * bore, units.LENGTH)
    section = (outside - bore) / 2
    plausible("width", width, 0.5 * section, 3.5 * section, units.LENGTH)
    ours = [b for b in (*BEARINGS, *ANGULAR_SINGLES) if b.kind == kind]
    near = min(ours, key=lambda b: math.dist((b.bore, b.outside, b.width), (bore, outside, width)))
    for key in ("dynamic_rating", "static_rating"):
        usual = getattr(near, key) * section * width / ((near.outside - near.bore) / 2 * near.width)
        plausible(key.replace("_", " "), values[key], usual / SPREAD, usual * SPREAD, units.FORCE)
    ring = material("C45").density * math.pi * (bore + section) * section * width
    plausible("mass", values["mass"], ring / 4, 1.1 * ring, units.LOAD)

    # What the row leaves out is that of our nearest bearing; of another size, it is on the safe side.
    same = (near.bore, near.outside, near.width) == (bore, outside, width)
    shrink = min(2 * section / (near.outside - near.bore), 1.0)
    usual = {
        "fillet": round(near.fillet * shrink, 1),
        "shoulder_height": round((near.shaft_shoulder - near.bore) / 2 * shrink, 2),
    }
    if kind == "ball":
        usual["f0"] = near.f0 if same else min(b.f0 for b in ours)
    elif kind == "cylindrical":
        usual["e"] = near.e if same else min(RIB_FACTORS)
    elif kind == "spherical":
        if not same and "e" not in values:
            raise InputError("e: missing; a spherical roller bearing of a size that we do not list needs it")
        usual["e"] = near.e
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
        shaft_shoulder=bore + 2 * shoulder,
        housing_shoulder=outside - 2 * shoulder,
        own=replace(listing, assumed=tuple(assumed)),
        **{key: values[key] for key in ("dynamic_rating", "static_rating", "limiting_speed", "mass")},
        **taken,
    )
    return paired(single) if kind == "angular" else single
