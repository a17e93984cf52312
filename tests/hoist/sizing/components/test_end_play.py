"""The chains of axial tolerances, against a search of all their limits and against the housing's layout."""

from dataclasses import replace
from itertools import product

import pytest

import hoist
from hoist.ledger import Ledger
from hoist.reading import parse_spec
from hoist.sizing.components.housings.covers import FLOAT, SHIM
from hoist.sizing.components.shafts.end_play import Chain, prove_end_play
from hoist.sizing.components.shafts.records import Interior
from hoist.sizing.concepts.planetary.input_layout import BEARING_PLAY


@pytest.fixture(scope="module")
def tapered():
    load = {"capacity": "1 t", "speed": "8 m/min", "lift": "6 m"}
    return hoist.size(parse_spec({"load": load, "gearbox": {"concept": "spur2", "bearings": "tapered"}}))


def chains(design):
    return {scope: chain for scope, chain in design.ledger.exhibits.items() if isinstance(chain, Chain)}


def nominal(chain):
    return sum(link.sign * link.nominal for link in chain.links)


def assert_worst(design):
    for scope, chain in chains(design).items():
        shares = [[link.sign * each for each in pair] for link in chain.links for pair in link.deviations]
        gaps = [nominal(chain) + sum(corner) for corner in product(*shares)]
        worst = max(gaps) if chain.widest else min(gaps)
        assert design.ledger.steps[chain.result].value == pytest.approx(worst, abs=1e-6), scope


def proved_with_spigot(design, longer):
    """The first shaft's chains, if its front cover reached so much further in."""
    box, ledger = design.unit.housing, Ledger()
    rear, front = box.bosses[0].rear, box.bosses[0].front
    front = replace(front, cover=replace(front.cover, spigot_length=front.cover.spigot_length + longer))
    interior = Interior(box.width, (), box.shoulder, box.boss_length, {}, {})
    prove_end_play(ledger, design.unit.shafts[0], (rear, front), interior)
    return [check.id for check in ledger.failed]


@pytest.mark.parametrize("example", ["bridge-crane-5t", "bridge-crane-5t-textbook-spur2", "ship-lift"])
def test_each_shaft_has_its_chains_and_each_result_is_the_worst_of_all_limits(sized, example):
    design = sized(example)
    assert len(chains(design)) == 2 * sum(key.endswith(".bearing_seat") for key in design.ledger.steps)
    assert_worst(design)


def test_at_nominal_size_a_chain_closes_on_the_layout(sized):
    design = sized("bridge-crane-5t")
    for laid, boss in zip(design.unit.shafts, design.unit.housing.bosses, strict=True):
        ring, scope = laid.shaft.groove("rear ring").ring, f"{laid.task.name}.axial"
        slack = ring.groove_width - ring.thickness
        assert nominal(chains(design)[f"{scope}.located"]) == pytest.approx(slack)
        room = 0 if boss.front.held else FLOAT
        assert nominal(chains(design)[f"{scope}.floating_room"]) == pytest.approx(room - slack)


def test_a_sun_s_shaft_floats_between_journal_and_brake(sized):
    design = sized("bridge-crane-5t", "planetary")
    assert nominal(chains(design)["shaft1.axial.pair_room"]) == pytest.approx(BEARING_PLAY)
    assert design.ledger.checks["shaft1.axial.pair_room.cold_gap"].ok
    assert_worst(design)


@pytest.mark.slow
def test_the_shim_takes_up_the_tolerances_of_an_adjusted_pair(tapered):
    assert [nominal(chain) for chain in chains(tapered).values()] == pytest.approx([SHIM] * 6)
    assert_worst(tapered)
    assert proved_with_spigot(tapered, 0) == []
    assert proved_with_spigot(tapered, 2) == ["shaft1.axial.thinnest_shim.shim"]
    assert proved_with_spigot(tapered, -2) == ["shaft1.axial.thickest_shim.shim"]


def test_a_cover_that_could_touch_the_floating_bearing_fails(sized):
    assert proved_with_spigot(sized("bridge-crane-5t"), 0) == []
    assert proved_with_spigot(sized("bridge-crane-5t"), 1) == ["shaft1.axial.floating_room.cold_gap"]


def test_the_test_loads_are_those_of_the_machinery_directive(sized):
    steps = sized("bridge-crane-5t").ledger.steps
    assert [steps[f"load.{kind}_test"].value for kind in ("static", "dynamic")] == pytest.approx([6250, 5500])
