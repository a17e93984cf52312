"""The default rack gives way, and a given one does not. The largest radius is ISO 53's closed form."""

import math

import pytest

from hoist.elements.gears import Pair
from hoist.errors import InputError
from hoist.freezing.resolving import resolved
from hoist.reading import defaults_used, parse_spec
from hoist.solving import solve

PAIR = {"teeth": [20, 40], "module": "3 mm", "width": "20 mm", "pressure_angle": "25 deg"}
LOAD = {"capacity": "2 t", "speed": "4 m/min", "lift": "4 m"}


def largest(dedendum, degrees):
    alpha = math.radians(degrees)
    return (math.pi / 4 - dedendum * math.tan(alpha)) / math.tan((math.pi / 2 - alpha) / 2)


@pytest.mark.parametrize("degrees", [15, 20, 22.5, 25])
@pytest.mark.parametrize("dedendum", [1.25, 1.4, 1.5])
def test_a_pair_of_our_choice_holds_on_any_rack(dedendum, degrees):
    pair = {"ratio": 3, "module": "3 mm", "pressure_angle": f"{degrees} deg", "rack": {"dedendum": dedendum}}
    solution = solve({"gear_pair": pair})
    radius = solution.ledger.steps["gear_pair.root_radius"]
    assert solution.ok and radius.origin == "chosen"
    assert radius.value == min(0.38, math.floor(100 * largest(dedendum, degrees)) / 100)


def test_a_pair_at_25_degrees():
    steps = solve({"gear_pair": PAIR}).ledger.steps
    alpha = math.radians(25)
    path = sum(math.sqrt((r + 3) ** 2 - (r * math.cos(alpha)) ** 2) - r * math.sin(alpha) for r in (30, 60))
    assert steps["gear_pair.centre_distance"].value == pytest.approx(90)
    assert steps["gear_pair.contact_ratio"].value == pytest.approx(path / (3 * math.pi * math.cos(alpha)))
    Pair(3, (20, 40), 20, (0, 0), pressure_angle=alpha).validate()
    with pytest.raises(InputError, match=r"root radius is 0\.38"):
        solve({"gear_pair": PAIR | {"rack": {"root_radius": 0.38}}})


@pytest.mark.parametrize("concept", ["spur3", "planetary", "worm"])
def test_a_specs_deep_root_gets_a_radius_that_fits(concept):
    def spec(**rack):
        return parse_spec({"load": LOAD, "gearbox": {"concept": concept, "stage": [{"rack": rack}]}})

    deep = spec(dedendum=1.5)
    assert deep.gearbox.stage[0].rack.root_radius == math.floor(100 * largest(1.5, 20)) / 100
    assert defaults_used(deep)["gearbox.stage[1].rack.root_radius"] == "0.34"
    assert dict(parse_spec(resolved(deep)).gearbox.stage[0].rack) == dict(deep.gearbox.stage[0].rack)
    with pytest.raises(InputError, match="where the two fillets meet"):
        spec(dedendum=1.5, root_radius=0.38)
