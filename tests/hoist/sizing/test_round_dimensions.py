"""Every length in the records of `hoist.shapes` is a multiple of 0.5 mm, unless something depends on it."""

import math
from dataclasses import fields, is_dataclass

import pytest

from hoist.shapes import DrumTube, Section
from hoist.shapes.drum_fittings import Clamp
from hoist.sizing.concepts.worm.shaft import THREAD
from hoist.spec.concepts import hoist_concepts

# Whole records, or "Record.field".
NO_LENGTHS = {
    *(
        "Finish",
        "OilBath.litres",
        "Magnet.power",
        "Hook.load",
        "LevelWind.force",
        "Device.mass",
        "Panel.mass",
    ),
    *(
        "Guard.angles",
        "GuideRing.window",
        "Spoke.angle",
        "Hatch.normal",
        "FlangeClamp.spare",
        "FlangeClamp.step",
    ),
    *("DrumTube.turns", "Clamp.places"),
}
FOLLOW_FROM = {
    "a hollow section's wall": {"Weld.throat"},
    "teeth": {"Teeth", "WormThread", "WormPair", "Planets.distance"},
    "a screw's clearance hole": {"ClampPlate.hole"},
    "the rope's groove and its pitch": {
        *("DrumTube.pitch", "DrumTube.groove_radius", "DrumTube.groove_depth"),
        *("GuideRing.studs", "LevelWind.stroke"),
    },
    "the width of a retaining ring or an O-ring": {"Groove.start", "ORing", "Cover.o_ring_start"},
    "a bearing's corner, or R0.6, the least that is turned": {"Section.fillet"},
    "the brake's force and air gap": {"Springs", "Stack.magnet", "Stack.back"},
    "a bolt circle": {"SheaveBlock.outline"},
    "a tangent to two circles": {"Fall", "Hatch.centre"},
    "nothing that is made: it is where a symbol points": {"Weld.at"},
}
EXCUSED = NO_LENGTHS.union(*FOLLOW_FROM.values())
MACHINES = [
    *(("bridge-crane-5t", concept) for concept in hoist_concepts()),
    *((example, None) for example in ("crab-5t", "shaft-winch", "trailer-winch", "reducer-7.5kw")),
]


def records_in(thing, seen):
    """Each record that can be reached from `thing`, once. Specs, ledgers and tables' rows are not entered."""
    if id(thing) in seen or type(thing).__module__.startswith(("hoist.ledger", "hoist.spec", "hoist.tables")):
        return
    seen[id(thing)] = thing
    if is_dataclass(thing):
        yield thing
        thing = vars(thing)
    if isinstance(thing, dict | tuple | list):
        for each in thing.values() if isinstance(thing, dict) else thing:
            yield from records_in(each, seen)


def numbers_in(value):
    if isinstance(value, tuple):
        return [number for each in value for number in numbers_in(each)]
    return [value] if isinstance(value, float) and math.isfinite(value) else []


def is_round(number):
    return abs(math.remainder(number, 0.5)) < 1e-6


def dimensions_of(record):
    """The record's numbers by name, with the lengths that a drawing derives from them."""
    kind = type(record).__name__
    named = {f"{kind}.{field.name}": getattr(record, field.name) for field in fields(record)}
    if isinstance(record, DrumTube):
        named |= {"grooved length": record.turns * record.pitch, "tube's length": record.length}
    elif isinstance(record, Clamp):
        named["clamps' angles"] = tuple(360 * place for place in record.places)
    elif isinstance(record, Section) and (record.teeth or record.role == THREAD):
        del named["Section.diameter"]  # the root circle
    return {} if kind in EXCUSED else {name: value for name, value in named.items() if name not in EXCUSED}


@pytest.mark.slow
@pytest.mark.parametrize(("example", "concept"), MACHINES)
def test_dimensions_are_round_where_nothing_depends_on_them(sized, example, concept):
    records = [
        r for r in records_in(sized(example, concept), {}) if type(r).__module__.startswith("hoist.shapes")
    ]
    found = {
        (name, n) for r in records for name, value in dimensions_of(r).items() for n in numbers_in(value)
    }
    assert len(found) > 100
    assert not sorted((name, round(number, 3)) for name, number in found if not is_round(number))
