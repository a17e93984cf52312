"""Rolling bearings: deep groove and angular contact ball, cylindrical, spherical and tapered roller."""

import math
import re
from collections.abc import Iterable
from dataclasses import dataclass, replace
from functools import cache, cached_property
from typing import Any, Literal

from hoist.errors import InputError, NoDesignError
from hoist.kinds import MINUTE
from hoist.message import Message
from hoist.tables import Listing, record_of, rows

Kind = Literal["ball", "cylindrical", "spherical", "angular", "tapered"]

STANDARDS: dict[Kind, str] = {
    "ball": "DIN 625-1",
    "cylindrical": "DIN 5412-1",
    "spherical": "DIN 635-2",
    "angular": "DIN 628-1",
}
NAMES = {
    "ball": "Deep groove ball bearing",
    "cylindrical": "Cylindrical roller bearing",
    "spherical": "Spherical roller bearing",
    "angular": "Angular contact ball bearing",
    "tapered": "Tapered roller bearing",
}
TAPERED_STANDARD, TAPERED_CATALOGUE = "DIN 720", "FAG catalogue"
STEEP = "313"  # the series of tapered roller bearings that is matched in pairs, for a large thrust
SMALL_FACE_FILLET = 0.6  # of that series; the catalogue gives only the corner of the back face
THIN_SERIES = ("160", "618")
RIBLESS = re.compile(r"(?<![A-Z])NU(?= ?\d)", re.IGNORECASE)
PAIRED_SPEED = 0.8  # of a single bearing's limit

# Deep groove ball bearings with normal clearance, ISO 281, as in the catalogues of SKF and Koyo.
BALL_FACTORS = (
    (0.172, 0.345, 0.689, 1.03, 1.38, 2.07, 3.45, 5.17, 6.89),  # f0 Fa / C0
    (0.19, 0.22, 0.26, 0.28, 0.30, 0.34, 0.38, 0.42, 0.44),  # e
    (2.30, 1.99, 1.71, 1.55, 1.45, 1.31, 1.15, 1.04, 1.00),  # Y
)


@dataclass(frozen=True)
class Taper:
    """What a single tapered roller bearing has beyond a radial one. Its cup's back face is its outer face."""

    cone_width: float
    cup_width: float
    cup_fillet: float
    pressure_centre: float  # from the outer face
    small_face: float  # the largest abutment diameter at the cone's small face
    cage_room: float  # that the cage needs beyond the outer face
    y: float
    y0: float


@dataclass(frozen=True)
class Bearing:
    """A rolling bearing from a catalogue. `unconfirmed` names the values that no source confirms."""

    designation: str
    kind: Kind
    standard: str
    bore: float
    outside: float
    width: float
    fillet: float  # the rings' least corner radius, and so the largest fillet of a seat
    shaft_shoulder: float  # least abutment diameter
    housing_shoulder: float  # largest abutment diameter
    dynamic_rating: float
    static_rating: float
    limiting_speed: float
    mass: float
    f0: float = 0.0  # ball: the factor of ISO 76, on which its axial factors depend
    e: float = 0.0  # roller: the ratio of axial to radial load above which the axial load weighs more
    unconfirmed: tuple[str, ...] = ()
    pieces: int = 1  # side by side; width, ratings and mass are those of all together
    own: Listing | None = None
    taper: Taper | None = None

    @property
    def adjusted(self) -> bool:
        """Whether it holds a shaft one way only, and is set against its like at the shaft's other end."""
        return self.taper is not None and self.pieces == 1

    @property
    def reach(self) -> float:
        """How far from its inner face, towards the outside, it supports the shaft."""
        return self.width - self.taper.pressure_centre if self.taper and self.adjusted else self.width / 2

    @property
    def inset(self) -> float:
        """How far the inner rings of a matched pair stand back from its faces."""
        return self.width / 2 - self.taper.cone_width if self.taper and self.pieces > 1 else 0.0

    @property
    def thin(self) -> bool:
        return not self.own and self.designation.startswith(THIN_SERIES)

    @property
    def label(self) -> str:
        return self.own.label if self.own else self.designation

    @property
    def light(self) -> bool:
        """Whether a ball bearing is of series 60 or lighter. A user's own bearing is judged by its size."""
        if not self.own:
            return self.designation.startswith("60") or self.thin
        sturdy = (b for b in bearings_with_bore(self.bore) if b.kind == "ball" and not b.light)
        return all(self.outside < b.outside or self.width < b.width for b in sturdy)

    @property
    def locates(self) -> bool:
        """Whether it holds a shaft axially. An NU's inner ring has no ribs and slides in the rollers."""
        return self.kind != "cylindrical" or not RIBLESS.search(self.designation)

    @property
    def order(self) -> str:
        """The text to order the bearing by. A roller bearing's has load ratings, as these vary by design."""
        if self.own:
            return self.own.label
        text = f"{self.standard} - {self.designation}"
        ratings = self.dynamic_rating / 1000, self.static_rating / 1000
        if self.kind in ("cylindrical", "spherical"):
            return Message("{} E, C ≥ {:g} kN, C0 ≥ {:g} kN", text, *ratings)
        if self.adjusted:
            return Message("{}, C ≥ {:g} kN, C0 ≥ {:g} kN", text, *ratings)
        if self.taper:
            return Message("{}, the pair with C ≥ {:.0f} kN, C0 ≥ {:g} kN", text, *ratings)
        return text

    def locating(self) -> "Bearing":
        """The form of this bearing that locates a shaft both ways: an NU becomes the NUP of the same size.

        >>> bearing("NU 210").locating().designation
        'NUP 210'
        """
        return self if self.locates else self._with_ribs

    @cached_property
    def _with_ribs(self) -> "Bearing":
        name = RIBLESS.sub("NUP", self.designation)
        own = self.own and replace(self.own, name=name, assumed=(*self.own.assumed, "the NUP form of its NU"))
        return replace(self, designation=name, own=own)


def abutments(bore: float, outside: float, height: float) -> dict[str, Any]:
    """The diameters of shoulders that are at least this high, in half millimetres."""
    step = math.ceil(4 * height - 1e-9) / 2
    return {"shaft_shoulder": bore + step, "housing_shoulder": outside - step}


def _from_row(row: dict[str, str]) -> Bearing:
    kind = next(kind for kind in STANDARDS if kind == row.get("kind", "angular"))
    bore, outside, shoulder = float(row["bore"]), float(row["outside"]), float(row["shoulder_height"])
    return record_of(
        Bearing,
        row,
        kind=kind,
        standard=STANDARDS[kind],
        **abutments(bore, outside, shoulder),
        limiting_speed=float(row["limiting_speed"]) / MINUTE,
        f0=float(row.get("f0") or 0),
        e=float(row.get("e") or 0),
    )


def _tapered(row: dict[str, str]) -> Bearing:
    speed, taper = float(row["limiting_speed"]) / MINUTE, record_of(Taper, row)
    return record_of(
        Bearing, row, kind="tapered", standard=TAPERED_STANDARD, limiting_speed=speed, taper=taper
    )


def _by_size(table: Iterable[Bearing]) -> tuple[Bearing, ...]:
    return tuple(sorted(table, key=lambda b: (b.bore, b.outside, b.width, b.mass)))


def paired(single: Bearing) -> Bearing:
    """Two equal bearings face to face, with the ratings of ISO 281 and ISO 76 for two rows."""
    return replace(
        single,
        width=2 * single.width,
        dynamic_rating=2 ** (7 / 9 if single.taper else 0.7) * single.dynamic_rating,
        static_rating=2 * single.static_rating,
        limiting_speed=PAIRED_SPEED * single.limiting_speed,
        mass=2 * single.mass,
        pieces=2,
        # The shaft's shoulder and its ring bear on the cones' small faces.
        fillet=SMALL_FACE_FILLET if single.taper else single.fillet,
        unconfirmed=(*single.unconfirmed, "fillet") if single.taper else single.unconfirmed,
    )


ANGULAR_SINGLES = tuple(sorted(map(_from_row, rows("angular_bearings")), key=lambda b: (b.bore, b.outside)))
ANGULAR_PAIRS = tuple(map(paired, ANGULAR_SINGLES))
BEARINGS = _by_size(map(_from_row, rows("bearings")))
# These are taken only where they are asked for.
THIN_BEARINGS = _by_size(map(_from_row, rows("thin_bearings")))
TAPERED_BEARINGS = _by_size(map(_tapered, rows("tapered_bearings")))
TAPERED_PAIRS = tuple(paired(b) for b in TAPERED_BEARINGS if b.designation.startswith(STEEP))
BORES = tuple(sorted({b.bore for b in BEARINGS}))


@cache
def bearings_with_bore(bore: float) -> tuple[Bearing, ...]:
    """All bearings for a seat, by outside diameter, then by width, then by mass."""
    if bore not in BORES:
        bores = ", ".join(f"{size:g}" for size in BORES)
        raise NoDesignError(Message("no bearing has a bore of {:g} mm: the bores are {} mm", bore, bores))
    return tuple(b for b in BEARINGS if b.bore == bore)


def bearing(designation: str) -> Bearing:
    """The bearing with this designation, such as "6309", "NU 210", "22216" or "30208"."""
    wanted = designation.replace(" ", "").upper()
    for row in (*BEARINGS, *THIN_BEARINGS, *TAPERED_BEARINGS):
        for form in (row, row.locating()):
            if wanted in (name := form.designation.replace(" ", ""), name.removesuffix("X")):
                return form
    raise InputError(
        f"unknown bearing {designation!r}: the table has the series 60, 62, 63, 160, 618, NU and NUP 2, 22, "
        f"3 and 23, 222, 223, 230, 302, 303, 313, 320, 322 and 323, "
        f"with bores from {BORES[0]:g} to {BORES[-1]:g} mm"
    )
