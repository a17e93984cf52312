"""A parallel key of DIN 6885-1, form A or B, by the pressure on its flank."""

from typing import Annotated

from hoist.elements import key
from hoist.elements.key import HINT, KEY_YIELD, LOAD_SHARE, SOURCE
from hoist.elements.shaft import strength_at
from hoist.errors import InputError, NoDesignError
from hoist.files.fields import Count, OneOf, Table, Text
from hoist.kinds import Length, Number, Stress, Torque
from hoist.ledger import ROUNDING, Ledger
from hoist.solving import limits
from hoist.solving.limits import GIVEN, MOMENT, PRESSURE, SAFETY, SIZE, STRESS, Limit
from hoist.solving.sizes import Series, Sizes, choose, on_offer
from hoist.tables.keys import KeySize, key_for
from hoist.tables.materials import material

TABLE = "DIN 6885-1"
WEAKEST_HUB = "EN-GJL-150"


class Question(Table):
    torque: Annotated[float, MOMENT]
    diameter: Annotated[float, SIZE]
    form: Annotated[str | None, OneOf(("A", "B"))] = None
    count: Annotated[int | None, Count(1, 2)] = None
    bearing_height: Annotated[float | None, SIZE] = None
    length: Annotated[float | None, SIZE] = None
    sizes: Annotated[tuple[float, ...] | None, Sizes(SIZE)] = None
    allowed_pressure: Annotated[float | None, STRESS] = None
    strength: Annotated[float | None, STRESS] = None
    material: Annotated[str | None, Text("a material", 40, lambda name: material(name).name)] = None
    safety: Annotated[float | None, SAFETY] = None


def solve(ledger: Ledger, question: Question) -> None:
    """Choose the key's length if none is given, and check its flank pressure."""
    for other in ("allowed_pressure", "strength", "safety"):
        limits.not_both(question, "material", other)
    if not question.material:
        limits.one_limit(question, ("allowed_pressure", "strength"), needed=not question.length)
    limits.not_both(question, "length", "sizes")

    torque = limits.load(ledger, "torque", question.torque, Torque, "T")
    diameter = ledger.put("diameter", question.diameter, Length, "d", "given", GIVEN)
    size, height = _section(ledger, question)
    form = limits.given_or_default(ledger, "form", question.form, "A", "")
    ends = ledger.put("end_length", size.width if form == "A" else 0.0, Length, "l_0", "table", TABLE)
    count = limits.given_or_default(ledger, "count", question.count, 1, "i")
    share = ledger.put("load_share", LOAD_SHARE[count], Number, "φ", "table", SOURCE)
    ledger.assume("Keys carry the whole torque, in one direction; friction in the seat is left out.")
    ledger.not_checked("Peaks of the torque, the key's shear, and the keyway as a notch.")

    limit, least = _limit(ledger, question), 0.0
    if limit.allowed:
        flank = (torque, diameter, height, limit.allowed, count, share)
        needed = ledger.calc("required_bearing_length", key.least_bearing_length, *flank)
        least = ledger.calc("required_length", key.least_length, needed, ends)
    length = _length(ledger, question, size, least)
    if not length:
        return
    if length <= ends:
        raise InputError(
            f"length: found {length:g} mm; form A has a flank only beyond its width, {ends:g} mm. "
            'A key with square ends is form = "B"'
        )
    ledger.put("designation", size.designation(length, form), Number, "", "table", TABLE)

    if question.material:
        bearing = ledger.calc("bearing_length", key.bearing_length, length, ends, diameter)
    else:
        bearing = ledger.calc("bearing_length", key.straight_length, length, ends)
    pressure = ledger.calc("pressure", key.mean_pressure, torque, diameter, height, bearing, count, share)
    longest = key.longest_bearing_length(diameter)
    hint = "more length does not help: use two keys, a thicker shaft or a stronger hub"
    limit.judge(ledger, pressure, hint if length - ends >= longest else HINT)
    if bearing <= longest * (1 + ROUNDING):
        return
    ledger.calc("longest_bearing_length", key.longest_bearing_length, diameter)
    counted = (torque, diameter, height, longest, count, share)
    pressure = ledger.calc("pressure_on_longest", key.mean_pressure, *counted)
    if limit.allowed and not question.length:  # a length of our own choice must hold by the standard too
        ledger.at_most("pressure_on_longest", pressure, _standard_limit(limit), SOURCE, Stress, hint)
    if question.length or (limit.allowed and pressure > limit.allowed):
        ledger.warn(
            "The whole flank is counted. DIN 6892 counts only 1.3 times the shaft's diameter, "
            "which gives the higher pressure shown."
        )


def _standard_limit(limit: Limit) -> float:
    """Allowed pressure on a key of which only 1.3 shaft diameters of length count, as in DIN 6892.

    A handbook's low `allowed_pressure` is meant for the whole flank. The standard allows more than that
    even in the weakest hub of our tables.
    """
    assert limit.allowed is not None
    weakest = key.allowed_pressure(material(WEAKEST_HUB).yield_strength)
    return limit.allowed if limit.strength else float(max(limit.allowed, weakest))


def _section(ledger: Ledger, question: Question) -> tuple[KeySize, float]:
    """Record and return the standard key section for the shaft, and the height of flank that carries."""
    try:
        size = key_for(question.diameter)
    except NoDesignError as error:
        raise InputError(f"diameter: {error}") from None
    ledger.put("width", size.width, Length, "b", "table", TABLE)
    ledger.put("height", size.height, Length, "h", "table", TABLE)
    ledger.put("shaft_depth", size.shaft_depth, Length, "t_1", "table", TABLE)
    height = question.bearing_height
    if not height:
        return size, ledger.calc("bearing_height", key.bearing_height, size.height, size.shaft_depth)
    if height >= size.height:
        raise InputError(f"bearing_height: found {height:g} mm, but the whole key is {size.height:g} mm high")
    if height > key.bearing_height(size.height, size.shaft_depth) * (1 + ROUNDING):
        ledger.warn("The bearing height is more than the key stands out of the shaft.")
    return size, ledger.put("bearing_height", height, Length, "h_tr", "given", GIVEN)


def _limit(ledger: Ledger, question: Question) -> Limit:
    if not question.material:
        return limits.stated(ledger, PRESSURE, question.allowed_pressure, question.strength, question.safety)
    metal = material(question.material)
    ledger.put("material", metal.name, Number, "", "given", GIVEN)
    own = strength_at(metal, question.diameter)[1] if metal.size_group else metal.yield_strength
    source = "the weaker of this material and the key"
    least = ledger.put("yield_strength", min(own, KEY_YIELD), Stress, "R_e", "table", source)
    if own > KEY_YIELD:
        ledger.unconfirmed("The yield strength of a key of C45+C, {:g} N/mm².", KEY_YIELD)
    elif "yield_strength" in metal.unconfirmed:
        ledger.unconfirmed("{}: yield strength.", metal.name)
    return Limit(PRESSURE, ledger.calc("allowed_pressure", key.allowed_pressure, least))


def _length(ledger: Ledger, question: Question, size: KeySize, least: float) -> float | None:
    if question.length:
        length: float | None = ledger.put("length", question.length, Length, "l", "given", GIVEN)
    else:
        length = choose(ledger, "length", "l", least, on_offer(question.sizes, Series(size.lengths, TABLE)))
    if length and length not in size.lengths:
        ledger.warn("This length is not a standard one for the key's cross-section.")
    if not (question.length or question.sizes):
        ledger.unconfirmed("The shortest and the longest standard length of a key.")
    return length
