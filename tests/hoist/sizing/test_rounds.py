"""When the rounds of a repeated design run out, the last design stands and fails a check."""

from dataclasses import replace
from itertools import count

import pytest

import hoist
from hoist.ledger import Remedy
from hoist.reading import parse_spec
from hoist.sizing.frame import stands

HOIST = {"load": {"capacity": "5 t", "speed": "8 m/min", "lift": "6 m"}, "duty": {"group": "2m"}}


@pytest.mark.slow
def test_supports_sized_for_too_little_slant_fail_their_proof(monkeypatch):
    monkeypatch.setattr("hoist.sizing.concepts.planetary.drum.MOST_ROUNDS", 1)
    reeving = {"falls": 4, "spread": "700 mm", "headroom": "900 mm"}
    design = hoist.size(parse_spec(HOIST | {"reeving": reeving}), "planetary")
    assert design.ledger.calls_for(Remedy.DRUM_SUPPORT)


def test_pedestals_that_keep_growing_fail_a_check_of_room(monkeypatch, examples):
    usual, calls = stands.size_pedestal, count()

    def wider(*arguments):
        pedestal = usual(*arguments)
        return replace(pedestal, foot_half_width=pedestal.foot_half_width + 1e-6 * next(calls))

    monkeypatch.setattr(stands, "size_pedestal", wider)
    design = hoist.size(examples / "bridge-crane-5t-textbook.toml")
    check = design.ledger.checks["sheave.clearance"]
    assert not check.ok and check.kind == "room"
