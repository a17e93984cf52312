"""The objectives, the alternatives, and the estimates that both rest on."""

import math
from itertools import permutations

import pytest

import hoist
from hoist.errors import InputError
from hoist.freezing.pins import pinned
from hoist.reading import parse_spec
from hoist.shapes import Section, Shaft
from hoist.sizing.components.estimates.items import shaft_volume
from hoist.sizing.pareto import alternatives
from hoist.sizing.tools.aims import Measure, beaten

LOAD = {"capacity": "2 t", "speed": "12 m/min", "lift": "6 m"}
SLOW = {"capacity": "500 kg", "speed": "3 m/min", "lift": "6 m"}
LOADS = {
    "spur2": LOAD,
    "spur3": LOAD | {"speed": "4 m/min"},
    "planetary": LOAD,
    "worm": SLOW | {"speed": "12 m/min"},
    "spur-worm": SLOW,
    "worm-spur": SLOW,
}


def spec_for(concept, objective="mass"):
    return parse_spec({"load": LOADS[concept], "gearbox": {"concept": concept, "objective": objective}})


def test_only_a_measure_that_is_no_worse_in_all_three_beats_another():
    one = Measure(2, 2, 2)
    assert beaten(one, [Measure(2, 2, 1)])
    assert not beaten(one, [one, Measure(1, 1, 3), Measure(3, 3, 3)])


def test_a_hollow_shaft_has_the_volume_of_its_tubes():
    shaft = Shaft((Section("a", 20, 100), Section("b", 40, 10, bore=20)))
    assert shaft_volume(shaft) == pytest.approx(math.pi * (10**2 * 100 + (20**2 - 10**2) * 10))


def test_an_unknown_objective_is_refused():
    with pytest.raises(InputError, match=r"objective(?s:.*)mass, size"):
        spec_for("spur3", "beauty")


@pytest.mark.slow
@pytest.mark.parametrize("concept", LOADS)
def test_the_estimated_mass_is_that_of_the_solids(concept):
    import assemblies
    from assemblies.substances import substance

    design = hoist.size(spec_for(concept))
    parts = [p.part for p in assemblies.build(design).placements if p.part.group == "gearbox"]
    masses = {
        part: part.make().Volume() * substance(part.material).density if part.mass is None else part.mass
        for part in set(parts)
    }
    real = sum(masses[part] for part in parts)
    assert design.estimate.mass == pytest.approx(real, rel=0.06)


@pytest.mark.slow
@pytest.mark.parametrize("objective", ["size", "cost"])
def test_an_objective_does_no_worse_in_its_measure_than_the_default(objective):
    lightest, aimed = (hoist.size(spec_for("spur3", each)) for each in ("mass", objective))
    assert aimed.ok
    assert getattr(aimed.estimate, objective) <= getattr(lightest.estimate, objective)


@pytest.mark.slow
def test_alternatives_hold_and_none_beats_another():
    front = alternatives(spec_for("spur3"))
    assert front and all(each.design.ok for each in front)
    assert [each.mass for each in front] == sorted(each.mass for each in front)
    for a, b in permutations(front, 2):
        assert a.mass < b.mass or a.size < b.size or a.cost < b.cost
    assert front[0].mass <= hoist.size(spec_for("spur3")).estimate.mass
    (again,) = alternatives(pinned(front[-1].design))
    assert again.mass == pytest.approx(front[-1].mass, rel=1e-4)
