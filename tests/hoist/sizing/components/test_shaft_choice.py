"""Invariants of the light choices for shafts, bearings and wheels."""

import math

import pytest

from hoist.elements.fits import fit, limits
from hoist.elements.gears.rim import external_rim_factor
from hoist.ledger import Ledger
from hoist.shapes import Teeth
from hoist.sizing.components.shafts.turning import FLUSH_SEAL_CLASS, SEAL_CLASS, keyed_seat, short_seat
from hoist.sizing.components.shafts.wheel_body import hub_diameter, web_for
from hoist.sizing.tools.holds import holds
from hoist.tables.bearings import BORES


@pytest.mark.parametrize("check", ["at_least", "at_most"])
@pytest.mark.parametrize("limit", [2.0, 0.0, -2.0])
@pytest.mark.parametrize("excess", [-1, -1e-6, -1e-12, 0, 1e-12, 1e-6, 1, math.inf, math.nan])
def test_a_trial_judges_as_the_ledger_does(check, limit, excess):
    def proof(ledger):
        getattr(ledger.scope("part"), check)("it", limit + excess, limit, "")

    proof(record := Ledger())
    assert holds(proof) == (not record.failed)


@pytest.mark.parametrize("bore", BORES)
def test_a_flush_seal_seat_suits_the_seal_and_clears_the_bearing(bore):
    flush, usual = (limits(bore, name, "shaft") for name in (FLUSH_SEAL_CLASS, SEAL_CLASS))
    assert usual.lower <= flush.lower < flush.upper <= usual.upper
    assert fit(bore, "PN", FLUSH_SEAL_CLASS).min_clearance > 0


def test_better_keys_are_taken_only_to_shorten_a_hub():
    """A 12 × 8 key at Ø40 and 600 N·m bears 10 000 / l N/mm², against 1.17 Re, and has 12 mm of ends."""

    def chosen(room):
        seat = short_seat(40, 100e3, 600e3, 750, room)
        assert holds(seat.prove, 100e3, 600e3)
        return seat.key_count, seat.key_steel, seat.key_length

    assert chosen(60) == (1, "C45+C", 36)  # 20.8 mm must bear
    assert chosen(36) == (1, "42CrMo4+QT", 28)  # 11.4 mm, in the shortest key that is made
    assert chosen(10) == chosen(36)  # a second key would shorten nothing
    assert short_seat(40, 100e3, 20e6, 750, 60) is None


@pytest.mark.parametrize("module", [1, 2.5, 8])
@pytest.mark.parametrize("dedendum", [1.25, 1.6])
@pytest.mark.parametrize("count", [70, 140])
def test_a_thin_wheel_keeps_its_teeth_at_full_strength(module, dedendum, count):
    teeth = Teeth(module, count, 16 * module, dedendum=dedendum)
    tip, root, hub = module * (count + 2), module * (count - 2 * dedendum), 24 * module
    web = web_for(teeth, "16MnCr5", root, hub)
    assert external_rim_factor((root - web.rim_diameter) / 2, tip, root) == 1
    assert web.thickness >= 0.2 * teeth.width
    assert web.holes * web.hole_diameter < 2 / 3 * math.pi * (web.rim_diameter + hub) / 2


def test_thrust_and_cast_iron_get_stouter_bodies():
    spur, helical = Teeth(2, 100, 40), Teeth(2, 100, 40, helix_angle=0.2)
    assert web_for(spur, "16MnCr5", 195, 60).thickness == 8
    assert web_for(helical, "16MnCr5", 195, 60).thickness == 12
    assert web_for(spur, "EN-GJL-250", 195, 60).thickness == 12
    seat = keyed_seat(40, 100e3, 200e3, 300, 60)
    assert (hub_diameter(seat, "16MnCr5"), hub_diameter(seat, "EN-GJL-250")) == (60, 64)
