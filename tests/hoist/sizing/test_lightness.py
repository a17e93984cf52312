"""The reference hoist's gearbox against a catalogue unit of 74 kg that is slightly too weak for it."""

import pytest

ESTIMATE_ERROR = 0.06  # as test_pareto.py allows it against the solids


@pytest.mark.slow
def test_the_gearbox_is_lighter_than_the_catalogue_unit_with_walls_that_can_be_cast(sized):
    design = sized("bridge-crane-5t", "spur3")
    assert design.ok
    assert design.estimate.mass / (1 - ESTIMATE_ERROR) <= 74
    housing = design.unit.housing
    covers = [bore.cover for boss in housing.bosses for bore in (boss.rear, boss.front)]
    assert not housing.welded
    assert min(housing.wall, housing.fittings.hatch.thickness, *(cover.thickness for cover in covers)) >= 6
