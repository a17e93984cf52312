"""`hoist part`: files read back against closed forms and the standards' dimensions."""

import math
import shlex
from inspect import signature
from pathlib import Path

import cadquery as cq
import pytest
import trimesh

import parts
from hoistcad.part import made

GEAR = "gear --module 2 --teeth 20 --width 10 --bore 12"


def part(run, words, out="p.step"):
    return run("part", *shlex.split(words), "--out", out)


@pytest.mark.slow
@pytest.mark.parametrize(
    ("words", "across", "along"),
    [
        (GEAR, 44, 10),
        (f"{GEAR} --pressure-angle 25", 44, 10),
        (f"{GEAR} --root-radius 20% --dedendum '130 %'", 44, 10),
        ("ring-gear --module 2 --teeth 30 --width 12 --outside 110 --pressure-angle 25 --holes 4", 110, 12),
        ("gear --module 2,5 --teeth 20 --width 1in --bore 1.2cm --shift -0.1 --keyway", 54.5, 25.4),
        ("ring-gear --module 2 --teeth 40 --width 12 --outside 0.11m --holes 4 --hole-diameter 5", 110, 12),
        ("drum --diameter 200 --rope-diameter 8 --turns 2 --pitch 10 --groove-depth 3 --margin 20", 198, 60),
        ("sheave --diameter 250 --rope-diameter 11 --bore 80 --hub-width 60", 279, 60),
        ("shaft --section 30x50 --section '40 x 2cm' --keyway 8:32 --groove 45 --chamfer 1", 40, 70),
        ("screw M12 --length 40 --head socket", 18, 52),
        ("screw m12 --length 40", 18 / math.cos(math.pi / 6), 47.5),
        ("nut M16", 24 / math.cos(math.pi / 6), 14.8),
        ("washer 10", 20, 2),
        ("key --shaft 35 --length 45", 10, 45),
        ("retaining-ring --shaft 40", None, 1.75),
        ("bearing nu210", 90, 20),
        ("seal --shaft 40", 52, 8),
        ("dowel-pin --diameter 8 --length 30", 8, 30),
        ("motor 71m", 160, 240),
    ],
)
def test_each_kind_reads_back_as_one_solid_of_its_size(run, words, across, along):
    status, out, errors = part(run, words)
    assert (status, errors, out.startswith("Wrote p.step: ")) == (0, "", True)
    (solid,) = cq.importers.importStep("p.step").solids().vals()
    box = solid.BoundingBox()
    assert solid.isValid() and box.zlen == pytest.approx(along, abs=0.02)
    assert across is None or box.xlen == pytest.approx(across, abs=0.02)


@pytest.mark.parametrize(
    ("command", "make", "not_passed_on"),
    [
        (made.gear, parts.spur_gear, set()),
        (made.ring_gear, parts.ring_gear, {"backlash"}),
        (made.drum, parts.rope_drum, set()),
        (made.sheave, parts.rope_sheave, set()),
    ],
)
def test_options_that_are_passed_on_by_name_are_arguments_of_the_part(command, make, not_passed_on):
    others = signature(command).parameters.keys() - signature(make).parameters.keys()
    assert others == {"context", "out", *not_passed_on}


def test_a_shafts_stl_is_closed_and_lacks_its_keyway_and_groove(run):
    """DIN 6885 gives Ø30 a slot 8 wide and 4 deep, DIN 471 a groove of Ø28.6 × 1.6."""
    assert part(run, "shaft --section 30x60 --keyway 5:40 --groove 52", "new/s.STL")[0] == 0
    body = trimesh.load("new/s.STL")
    slot = (32 * 8 + math.pi * 16) * (4 - 8**2 / (24 * 15))  # less the cylinder's mean fall across the slot
    groove = math.pi / 4 * (30**2 - 28.6**2) * 1.6
    assert body.is_volume and body.volume == pytest.approx(math.pi * 225 * 60 - slot - groove, rel=0.002)


@pytest.mark.slow
@pytest.mark.parametrize(("helix", "hand"), [("15", 1), ("-15°", -1)])
def test_a_helical_gear_has_its_size_and_hand(run, helix, hand):
    assert part(run, f"{GEAR} --helix-angle {helix}", "g.stl")[0] == 0
    points = trimesh.load("g.stl").vertices
    tip = 20 / math.cos(math.radians(15)) + 2
    radii = (points[:, 0] ** 2 + points[:, 1] ** 2) ** 0.5
    top_of_tooth = points[(radii > tip - 0.01) & (points[:, 2] > 9.99) & (points[:, 0] > 0.99 * tip)]
    assert radii.max() == pytest.approx(tip, abs=0.01) and (hand * top_of_tooth[:, 1] > 0).all()
    assert len(top_of_tooth)


@pytest.mark.parametrize(
    ("words", "message"),
    [
        (f"{GEAR} --bore 40", "the bore is 40"),
        (f"{GEAR} --bore 2 --keyway", "no DIN 6885 key"),
        (f"{GEAR} --width 3kg", "kg is not a unit of a length"),
        (f"{GEAR} --width nan", "--width"),
        (f"{GEAR} --width -3", "too small"),
        (f"{GEAR} --width 1.000", "two ways"),
        (f"{GEAR} --module 1e9", "up to 100 mm"),
        (f"{GEAR} --teeth 100000", "--teeth"),
        ("ring-gear --module 2 --teeth 60 --width 10 --outside 100", "root diameter of 125"),
        ("ring-gear --module 2 --teeth 60 --width 10 --outside 160 --hole-diameter 6", "need --holes"),
        ("drum --diameter 200 --rope-diameter 8 --turns 0", "turns"),
        ("sheave --diameter 100 --rope-diameter 11 --bore 80", "sheave: "),
        ("shaft --section 30", "like 30x45"),
        ("shaft --section 30xlong", "--section"),
        ("shaft --section 30x50 --keyway 60:20", "beyond the shaft"),
        ("shaft --section 30x50 --section 40x50 --keyway 30:30", "one plain diameter"),
        ("shaft --section 30.5x50 --groove 10", "no DIN 471 ring"),
        ("screw M13 --length 40", "the sizes are M4"),
        ("screw M12 --length 41", "accepted: 12, 16"),
        ("nut big", "like M12"),
        ("key --shaft 35 --length 46", "45, 50"),
        ("bearing 9999", "unknown bearing"),
        ("dowel-pin --diameter 7 --length 30", "6, 8"),
        ("motor 7", "the frames are"),
    ],
)
def test_bad_input_is_named_and_writes_nothing(run, words, message):
    status, out, errors = part(run, words)
    assert (status, out, list(Path().iterdir())) == (2, "", [])
    assert message in errors


def test_a_bad_destination_is_refused(run):
    Path("folder.step").mkdir()
    Path("file").touch()
    for out, message in (("p.iges", ".stp or .stl"), ("folder.step", "a folder"), ("file/p.stl", "cannot")):
        status, _, errors = part(run, "nut M8", out)
        assert (status, message in errors) == (2, True)


def test_no_file_is_lost_and_the_same_part_makes_no_backup(run):
    Path("p.step").write_text("mine")
    assert part(run, "nut M9")[0] == 2 and Path("p.step").read_text() == "mine"
    assert "p.step.bak" in part(run, "nut M8")[2]
    assert part(run, "nut M8")[0] == 0
    assert sorted(p.name for p in Path().iterdir()) == ["p.step", "p.step.bak"]
    assert Path("p.step.bak").read_text() == "mine"


def test_a_kernel_error_names_the_part_and_its_sizes(run, monkeypatch):
    monkeypatch.setattr(cq.Solid, "revolve", lambda *given, **named: cq.Solid.makeBox(1, 1, 0))
    status, _, message = part(run, "dowel-pin --diameter 8 --length 30")
    assert (status, list(Path().iterdir())) == (1, [])
    assert "pin with diameter 8, length 30" in message


def test_a_missing_libgl_names_its_package(run, monkeypatch):
    def import_module(name):
        raise ImportError("libGL.so.1: cannot open shared object file")

    monkeypatch.setattr("hoistcad.pipeline.import_module", import_module)
    status, _, message = part(run, GEAR)
    assert (status, "libgl1" in message, list(Path().iterdir())) == (1, True, [])
