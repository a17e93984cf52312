"""The links from parts to checks. Expected: what the ledger itself records of each part."""

import math
from functools import cache

import pytest

import assemblies
from assemblies.model import Machine, Part
from assemblies.proofs import checks_of, utilisation_of
from hoist.kinds import Length
from hoist.ledger import Ledger

pytestmark = pytest.mark.slow

SPUR3, SPUR2, PLANETARY = (("bridge-crane-5t", concept) for concept in ("spur3", "spur2", "planetary"))
WORM, SPUR_WORM, WORM_SPUR, TWIN = (
    (name, None) for name in ("trailer-winch", "ship-lift", "loading-plant", "crane-builder-5t")
)
ALL = [SPUR3, SPUR2, PLANETARY, WORM, SPUR_WORM, WORM_SPUR, TWIN]


@cache
def linked(sized, name, concept):
    design = sized(name, concept)
    found = checks_of(assemblies.build(design), design.ledger)
    return design.ledger, {part: {check.id for check in checks} for part, checks in found.items()}


@pytest.mark.parametrize("case", ALL)
def test_every_check_of_the_calculation_reaches_a_part(sized, case):
    ledger, ids = linked(sized, *case)
    assert set(ledger.checks) - set().union(*ids.values()) == set()


@pytest.mark.parametrize("case", ALL)
def test_a_bearing_has_the_checks_that_were_made_for_its_designation(sized, case):
    ledger, ids = linked(sized, *case)
    pairs = [
        (part, i) for part in ids for i in ids[part] if i.startswith("bearing") and i.endswith(".static")
    ]
    assert len(pairs) >= 7
    for part, check in pairs:
        assert ledger.steps[check.replace("static", "designation")].value.split()[-1] in part.designation


@pytest.mark.parametrize(
    ("case", "name", "has", "has_not"),
    [
        (SPUR3, "Wheel, stage 2", "stage2.root", "stage3.root"),
        (SPUR3, "Intermediate shaft 1", "stage2.pitting", "stage1.pitting"),  # its pinion is cut on it
        (SPUR3, "Intermediate shaft 1", "shaft2.wheel_keyway.fatigue", "shaft3.wheel_keyway.fatigue"),
        (SPUR3, "Input shaft", "shaft1.braking.brake_keyway.fatigue", "shaft1.seal.speed"),
        (
            SPUR3,
            "Drum shaft, idle",
            "shaft_drum.idle_collar_plain.yield",
            "shaft_drum.drive_ring_groove.yield",
        ),
        (SPUR3, "Wire rope", "rope.safety", "rope.anchor.socket"),
        (SPUR3, "Motor", "motor.power", "motor.coupling.peak"),
        (SPUR3, "Hook block pin", "sheave.hook_block.pin.yield", "sheave.upper_block.pin.yield"),
        (PLANETARY, "Sun, stage 2", "stage2.root", "stage2.ring_mesh.contact_ratio"),
        (PLANETARY, "Planet pin, stage 1", "stage1.pin.shear", "stage1.root"),
        (SPUR_WORM, "Worm wheel rim", "stage2.wear", "stage2.coupling.peak"),
        (SPUR_WORM, "Spur housing trough", "oil_spur.sump", "oil.sump"),
        (WORM_SPUR, "Worm shaft", "stage1.deflection", "shaft1.seal.speed"),
    ],
)
def test_a_part_has_its_own_checks_and_not_its_neighbours(sized, case, name, has, has_not):
    ledger, ids = linked(sized, *case)
    (own,) = (ids[part] for part in ids if part.name == name)
    assert has in own and has_not in set(ledger.checks) - own


def test_a_part_in_two_places_has_the_checks_of_both():
    ledger, machine = Ledger(), Machine("")
    for name in (
        "key1.wheel.pressure",
        "key2.wheel.pressure",
        "key1.wheel.hub.pressure",
        "key10.wheel.pressure",
    ):
        ledger.at_most(name, 1, 2, "")
    key, washer = (
        machine.place(Part(name, "", "", "standard", "gearbox", None)) for name in ("Key", "Washer")
    )
    machine.prove(key, "key2.wheel.*")
    machine.prove(key, "key1.wheel.*")
    assert checks_of(machine, ledger) == {key: list(ledger.checks.values())[:2], washer: []}


def test_room_colours_a_part_only_when_it_fails():
    ledger = Ledger()
    ledger.at_least("stage1.root", 2.5, 1.5, "")
    ledger.at_least("stage1.wheel_clearance", 5, 5, "", Length, kind="room")
    ledger.at_least("stage1.bearing_room", 80, 100, "", Length, kind="room")
    ledger.at_most("stage1.assembly", 1, 0, "", kind="form")
    root, tight, failed, hopeless = ledger.checks.values()
    assert utilisation_of([]) is None and utilisation_of([tight]) is None
    assert utilisation_of([root, tight]) == pytest.approx(0.6)
    assert utilisation_of([root, tight, failed]) == pytest.approx(1.25)
    assert utilisation_of([root, hopeless]) == math.inf
