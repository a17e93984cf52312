"""Invariants and closed forms of wheels and couplings that are shrunk on."""

import math
from functools import cache

import pytest

import hoist
from hoist.elements.fits import fit
from hoist.errors import InputError
from hoist.freezing import frozen
from hoist.reading import parse_spec
from hoist.sizing.components.service import Service
from hoist.sizing.components.shafts.records import Gear, ShaftTask
from hoist.sizing.components.shafts.seats import choose_seats
from hoist.sizing.components.shafts.shrinking import ShrunkSeat
from hoist.sizing.drive.task import Task
from hoist.spec.sizes import ShaftSpec

pytestmark = pytest.mark.slow

LOAD = {"capacity": "2 t", "speed": "12 m/min", "lift": "6 m"}


def spec(tables=None, **gearbox):
    return parse_spec({"load": LOAD, "gearbox": {"concept": "spur2", **gearbox}, **(tables or {})})


@cache
def pressed():
    stages = [{"helix_angle": "12 deg"}] * 2
    return hoist.size(spec({"drum": {"coupling_hub": "pressed"}}, hubs="pressed", stage=stages))


def wheels(design):
    return [(laid, m) for laid in design.unit.shafts for m in laid.gears if m.gear.role == "wheel"]


def test_each_wheel_holds_twice_the_peak_and_the_stall_by_the_closed_form():
    design = pressed()
    drive = design.unit.drive
    assert design.ok and len(wheels(design)) == 2
    for laid, mounted in wheels(design):
        body = mounted.body
        (seat,) = (section for section in laid.shaft.sections if section.shrink)
        assert body.key is None and "wheel" not in {keyway.role for keyway in laid.shaft.keyways}
        assert (seat.diameter, seat.tolerance, seat.shrink) == (body.bore, body.shrink.shaft, body.shrink)
        carried = design.ledger.steps[f"fit{laid.task.number}.wheel.length"].value
        assert carried <= seat.length - body.bore_chamfer - seat.chamfer
        least = -fit(body.bore, body.shrink.hole, body.shrink.shaft).max_clearance - 3.2
        pressure = 206 * least / body.bore * (1 - (body.bore / body.hub_diameter) ** 2) / 2
        held = math.pi / 2 * body.bore**2 * carried * 0.14 * pressure
        assert held >= 2 * laid.task.torque * max(drive.peak_factor / drive.load_factor, drive.stall_factor)
        assert body.shrink.hub_temperature <= 180  # case-hardened


def test_the_fit_counts_as_a_notch_and_as_a_prestress_of_the_teeth():
    steps, checks = pressed().ledger.steps, pressed().ledger.checks
    assert {"shaft3.wheel_seat_fit.fatigue", "shaft_drum.drive_coupling_seat_fit.fatigue"} <= checks.keys()
    for stage in ("stage1", "stage2"):
        assert checks[f"{stage}.wheel_rim.root"].actual < steps[f"{stage}.root2.safety"].value


def test_the_coupling_is_as_stout_as_its_fit_was_proven_for():
    coupled = pressed().unit.outboard.output
    seat = coupled.seats[1]
    assert coupled.coupling.hub_diameter >= seat.hub.outside and coupled.coupling.hub_length >= seat.length
    assert coupled.key_counts[1] == 0 and seat.shrink.shaft_temperature == 20


def test_a_frozen_spec_keeps_its_fits_and_a_lighter_one_slips():
    tables = frozen(pressed())
    del tables["gearbox"]["hubs"]
    again = hoist.size(parse_spec(tables))
    assert [m.body for _, m in wheels(again)] == [m.body for _, m in wheels(pressed())]
    assert again.unit.outboard.drum.shaft == pressed().unit.outboard.drum.shaft
    next(s for s in tables["gearbox"]["shaft"][2]["seat"] if s["part"] == "wheel")["fit"] = "H7/s6"
    assert [check.id for check in hoist.size(parse_spec(tables)).ledger.failed] == ["fit3.wheel.slip"]


@pytest.mark.parametrize(("steel", "hottest", "coldest"), [(None, 180, -78), ("42CrMo4", 300, 20)])
def test_a_plain_gear_unit_joins_without_nitrogen(steel, hottest, coldest):
    asked = {"power": "7.5 kW", "speed": "1450 1/min", "ratio": 16}
    gearbox = {"hubs": "pressed", "stage": [{"material": [steel] * 2}] * 2 if steel else []}
    design = hoist.size(parse_spec({"transmission": asked, "gearbox": gearbox}))
    assert design.ok and len(wheels(design)) == 2
    for laid, mounted in wheels(design):
        d, shrink = mounted.body.bore, mounted.body.shrink
        assert shrink.hub_temperature <= hottest and shrink.shaft_temperature >= coldest
        opened = d * (11e-3 * (shrink.hub_temperature - 20) + 8.5e-3 * (20 - shrink.shaft_temperature))
        assert opened >= d - fit(d, shrink.hole, shrink.shaft).min_clearance  # in µm, with 0.001 d of play
        assert design.ledger.checks[f"fit{laid.task.number}.wheel.slip"].actual >= 1.5
    again = hoist.size(parse_spec(frozen(design)))
    assert [m.body for _, m in wheels(again)] == [m.body for _, m in wheels(design)]


def on_output(**seat):
    return {
        "shaft": [{}, {}, {"bearing": "NU 210", "seat": [{"part": "wheel", "diameter": "55 mm", **seat}]}]
    }


@pytest.mark.parametrize(
    ("gearbox", "message"),
    [
        ({"concept": "worm", "hubs": "pressed"}, "gearbox.hubs with concept worm"),
        ({"concept": "planetary", "hubs": "pressed"}, "gearbox.hubs with concept planetary"),
        ({"concept": "worm", "shaft": [{}, {"hub": "pressed"}]}, "bronze rim"),
        ({"shaft": [{"hub": "pressed"}]}, "the shaft of a wheel"),
        ({"hubs": "pressed", **on_output(key_length="50 mm")}, "found a keyed wheel"),
        (on_output(fit="H7/k6"), "an interference fit"),
        (on_output(fit="H7/u6", hub_length="10 mm"), "at least"),
        (on_output(fit="H7/u6", key_length="50 mm"), "without key_length"),
    ],
)
def test_a_hub_that_cannot_be_had_is_refused(gearbox, message):
    with pytest.raises(InputError, match=message):
        hoist.size(spec(**gearbox))


@pytest.mark.parametrize(("hubs", "shrunk"), [({}, True), ({"hubs": "keyed"}, False)])
def test_a_wheel_is_shrunk_on_where_a_soft_shaft_is_too_weak_for_keys(hubs, shrunk):
    """Two keys 36 × 20 in S235 bear at most 1.17 · 176 · 150 · 8 · 195 · 1.5 / 2 = 36 kN·m."""
    design = pressed()
    task = Task(spec(**hubs), design.duty, design.rope_drive, 4)
    teeth = wheels(design)[1][1].gear.teeth
    wheel = Gear("wheel", 1, teeth, "42CrMo4", 700, 730, (0, 1e5, 0), 360)
    shaft = ShaftTask(3, 0, (wheel,), (), 0.1, 20e6)
    _, seats, holds = choose_seats(shaft, 150, 0, Service(task, 1.1, 2.2), ShaftSpec(material="S235"))
    assert (isinstance(seats["wheel"], ShrunkSeat), holds) == (shrunk, shrunk)
