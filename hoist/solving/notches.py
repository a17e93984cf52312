"""The notch of a [shaft_section]: its keys, and the dimensions that follow from those given."""

from dataclasses import dataclass
from typing import Annotated

from hoist.elements.shaft import KeySeat, Notch, Plain, RingGroove, Shoulder
from hoist.elements.shaft.notches import LARGEST_DIAMETER_RATIO
from hoist.elements.shaft.places import GROOVE_RADIUS, GROOVE_ROUGHNESS
from hoist.elements.shaft.steel import LARGEST_BLANK
from hoist.errors import InputError
from hoist.files import units
from hoist.files.fields import Count, OneOf, Table, Within
from hoist.kinds import Length, Microns, Number
from hoist.ledger import Ledger
from hoist.message import Verbatim
from hoist.solving.rated import put_key, refuse_beside
from hoist.solving.sizes import PREFERRED, Series
from hoist.tables.rings import RingSize, shaft_rings

SHOULDER, KEYWAY, GROOVE, PLAIN = "shoulder", "keyway", "ring-groove", "plain"
DIAMETER = Within(2, LARGEST_BLANK, units.LENGTH)
TURNED = 25.0  # Rz of a surface of which nothing is known
STEP = 1.2  # D/d of a shoulder that is sized with its shaft
THINNEST_WALL = 1.05  # d over the bore, where the search starts
DIMENSIONS = {  # a key, and the attribute, kind and symbol that it has in a notch
    "diameter": ("diameter", Length, "d"),
    "shoulder_diameter": ("shoulder_diameter", Length, "D"),
    "bore": ("bore", Length, "d_i"),
    "radius": ("radius", Length, "r"),
    "groove_width": ("width", Length, "m"),
    "keyways": ("count", Number, "i"),
    "roughness": ("roughness", Microns, "R_z"),
}


class Notched(Table):
    notch: Annotated[str, OneOf((SHOULDER, KEYWAY, GROOVE, PLAIN))]
    diameter: Annotated[float | None, DIAMETER] = None
    shoulder_diameter: Annotated[float | None, DIAMETER] = None
    bore: Annotated[float, Within(0, 450, units.LENGTH)] = 0.0
    radius: Annotated[float | None, Within(0, 500, units.LENGTH)] = None
    groove_width: Annotated[float | None, Within(0.1, 100, units.LENGTH)] = None
    keyways: Annotated[int, Count(1, 2)] = 1
    roughness: Annotated[float | None, Within(0.1, 200, units.ROUGHNESS)] = None


@dataclass(frozen=True)
class SizeRange:
    """The dimension of a notched section that is to be sized, with its range and its series of sizes."""

    key: str
    symbol: str
    low: float
    high: float
    series: Series


def size_range(question: Notched) -> SizeRange | None:
    """Validate a notch's input, and return the dimension that is to be sized, or None if all are given."""
    _validate(question)
    kind, outside = question.notch, question.shoulder_diameter
    if question.diameter or (kind == GROOVE and outside):
        return None
    if kind == GROOVE:
        rings = [
            ring.nominal for ring in shaft_rings() if ring.groove_diameter > THINNEST_WALL * question.bore
        ]
        if not rings:
            raise InputError("bore: it leaves no wall under the groove of the largest ring of DIN 471")
        return SizeRange("shoulder_diameter", "D", rings[0], rings[-1], Series(rings, "DIN 471"))
    low = max(DIAMETER.low, THINNEST_WALL * question.bore)
    high = outside or DIAMETER.high
    if kind == SHOULDER:
        high *= LARGEST_DIAMETER_RATIO if outside else 1 / STEP
    if low > high:
        raise InputError(
            f"diameter: none fits between {low:.4g} and {high:.4g} mm; give it, or a smaller bore"
        )
    return SizeRange("diameter", "d", low, high, PREFERRED)


def notch_of(question: Notched, size: float | None) -> Notch:
    """Build the notch that the input describes, with `size` for the dimension that is being sized."""
    roughness, bore = question.roughness or TURNED, question.bore
    if question.notch == GROOVE:
        return _groove(question, size)
    diameter = question.diameter or size
    assert diameter is not None
    if question.notch == SHOULDER:
        outside = question.shoulder_diameter or min(STEP * diameter, LARGEST_BLANK)
        return Shoulder(diameter, outside, question.radius or 0.0, roughness, bore)
    if question.notch == KEYWAY:
        return KeySeat(diameter, question.keyways, bore)
    return Plain(diameter, roughness, bore)


def record_notch(ledger: Ledger, question: Notched, notch: Notch) -> None:
    """Record a notch's dimensions, and note those that were left out of the input and taken by default."""
    if not ledger.recording:
        return
    put_key(ledger, question, "notch", Number, "")
    taken = []
    for key, (name, kind, symbol) in DIMENSIONS.items():
        value = getattr(notch, name, None)
        if value is None or (key == "bore" and not value) or ledger.prefix + key in ledger.steps:
            continue
        if key in question.model_fields_set:
            ledger.put(key, value, kind, symbol, "given", "spec")
        elif question.notch == GROOVE and kind is Length and key != "radius":
            ledger.put(key, value, kind, symbol, "table", "DIN 471")
        else:
            ledger.put(key, value, kind, symbol, "chosen", "default")
            unit = {Length: " mm", Microns: " µm"}.get(kind, "")
            taken.append(f"{key} = {value:.4g}{unit}")
    if key := ", ".join(taken):
        ledger.assume("Left out, and taken as: {}.", Verbatim(key))
    if question.notch == KEYWAY and (question.roughness or question.radius):
        ledger.assume("A keyway's notch factor includes its roughness and its corner radius.")


def _validate(question: Notched) -> None:
    kind, diameter, outside = question.notch, question.diameter, question.shoulder_diameter
    if kind != GROOVE:
        refuse_beside(question, ["groove_width"], "only a ring-groove has one")
    if kind != KEYWAY:
        refuse_beside(question, ["keyways"], 'it needs notch = "keyway"')
    if kind == PLAIN:
        refuse_beside(question, ["radius", "shoulder_diameter"], "a plain section has none")
    if kind == SHOULDER and not question.radius:
        raise InputError("radius: a shoulder needs the radius of its fillet, above 0")
    if kind == SHOULDER and diameter and not outside:
        raise InputError("shoulder_diameter: missing; give the larger diameter of the step")
    if diameter and outside and (outside < diameter if kind == KEYWAY else outside <= diameter):
        raise InputError(f"shoulder_diameter: it must exceed the diameter in the notch, {diameter:g} mm")
    if diameter and question.bore >= diameter:
        raise InputError(f"bore: it leaves no wall in a diameter of {diameter:g} mm")


def _groove(question: Notched, size: float | None) -> RingGroove:
    """Build a retaining ring's groove. Missing dimensions are DIN 471's, for this or the next shaft size."""
    inside, outside = question.diameter, question.shoulder_diameter or size
    outside = outside or _ring_in(inside).nominal
    ring = next((ring for ring in shaft_rings() if ring.nominal >= outside), shaft_rings()[-1])
    return RingGroove(
        diameter=inside or outside - (ring.nominal - ring.groove_diameter),
        shoulder_diameter=outside,
        width=question.groove_width or ring.groove_width,
        radius=GROOVE_RADIUS * ring.thickness if question.radius is None else question.radius,
        roughness=question.roughness or GROOVE_ROUGHNESS,
        bore=question.bore,
    )


def _ring_in(groove: float | None) -> RingSize:
    for ring in shaft_rings():
        if groove and abs(ring.groove_diameter - groove) < 1e-6:
            return ring
    raise InputError(
        f"shoulder_diameter: missing, and no ring of DIN 471 has a groove of {groove:g} mm; "
        "diameter is the groove's, and shoulder_diameter the shaft's"
    )
