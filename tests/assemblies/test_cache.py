"""The cache of parts and its keys. Invariant: it saves work and changes no result."""

import os
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from dataclasses import fields, replace
from functools import partial
from pathlib import Path

import cadquery as cq
import numpy as np
import pytest

import assemblies
from assemblies import cache, keys, solids
from assemblies.collisions import Inspector
from assemblies.keys import key_of
from assemblies.model import Machine, Part
from assemblies.solids import body_of, cached_light_meshes, make_bodies, part_key
from assemblies.tasks import in_turn, quiet
from hoist.shapes.casings import Hatch
from parts.sleeve import sleeve
from parts.spring import compression_spring

SLEEVE = Part("Spacer", "Ø20", "E335", "made", "gearbox", partial(sleeve, 20.0, 30.0, 10.0))
SPRING = Part("Spring", "", "steel", "standard", "brake", partial(compression_spring, 2.0, 12.0, 6, 30.0))
MACHINES = [
    *(("bridge-crane-5t", concept) for concept in ("spur3", "spur2", "planetary")),
    *((name, None) for name in ("trailer-winch", "ship-lift", "loading-plant", "crane-builder-5t-bought")),
    *((name, None) for name in ("crab-5t", "shaft-winch", "reducer-7.5kw")),
]


@pytest.fixture(autouse=True)
def home(monkeypatch, tmp_path):
    monkeypatch.setenv("HOIST_CACHE", str(tmp_path / "cache"))
    return tmp_path / "cache"


def content(body):
    arrays = [(a.dtype, a.shape, a.tobytes()) for mesh in (*body.meshes, *body.light_meshes) for a in mesh]
    return body.brep, body.volume, body.deflection, body.cavities, arrays


@pytest.mark.slow
@pytest.mark.parametrize("case", MACHINES)
def test_every_part_has_a_key_and_shares_it_only_with_the_same_call(sized, case):
    parts = {p.part for p in assemblies.build(sized(*case)).placements if p.part.make}
    assert [part.name for part in parts if not part_key(part)] == []
    calls = {}
    for part in parts:
        assert calls.setdefault(part_key(part), repr(part.make)) == repr(part.make)


def test_a_key_follows_every_field_of_a_record():
    hatch = Hatch(*(float(number) for number, _ in enumerate(fields(Hatch))))
    others = [replace(hatch, **{field.name: 99.0}) for field in fields(hatch)]
    assert len({key_of(record) for record in (hatch, *others)} - {None}) == 1 + len(others)
    assert key_of(replace(hatch)) == key_of(hatch)


def test_values_that_compare_equal_or_print_alike_have_keys_of_their_own():
    values = [1, 1.0, True, "1", np.nextafter(1.0, 2), 0.0, -0.0, None, (1, (2,)), ((1,), 2), (1, 2), [1, 2]]
    values += [np.zeros(2), np.zeros((2, 1)), sleeve, partial(sleeve, 1), partial(sleeve, bore=1)]
    assert len({key_of(value) for value in values} - {None}) == len(values)


def test_a_part_s_key_follows_its_solid_and_not_its_name():
    assert part_key(replace(SLEEVE, name="Shim", material="C45")) == part_key(SLEEVE)
    assert part_key(replace(SLEEVE, make=partial(sleeve, 20.0, 30.0, 10.000001))) != part_key(SLEEVE)
    assert part_key(replace(SLEEVE, kind="bought")) != part_key(SLEEVE)  # which is meshed more coarsely


@pytest.mark.parametrize("value", [lambda: 1, content, Path("motor.step"), object(), {1}, partial(print)])
def test_what_may_change_unseen_has_no_key(value):
    assert key_of(partial(sleeve, value)) is None


@pytest.mark.parametrize("file", ["shapes.py", "data/keys.csv"])
def test_the_code_s_version_follows_source_and_tables(monkeypatch, tmp_path, file):
    (tmp_path / "data").mkdir()
    monkeypatch.setattr(assemblies, "__path__", [str(tmp_path)])
    versions = set()
    for text in ("1", "2"):
        (tmp_path / file).write_text(text)
        versions.add(keys._source.__wrapped__("assemblies"))
    assert len(versions) == 2


@pytest.mark.slow
def test_another_process_finds_the_same_key():
    script = "from assemblies.keys import *; from parts.sleeve import *; print(key_of(sleeve, 'a', 0.1))"
    printed = subprocess.check_output([sys.executable, "-c", script], text=True)
    assert printed.strip() == key_of(sleeve, "a", 0.1)


def test_a_cached_body_is_the_fresh_one_and_is_not_made_again(monkeypatch):
    cold = body_of(SPRING, light=True)
    assert len(cold.light_meshes[0].triangles) < len(cold.meshes[0].triangles)
    with monkeypatch.context() as patch:
        patch.setenv("HOIST_CACHE", "off")
        assert content(body_of(SPRING)) == content(cold) and cache.folder() is None
    monkeypatch.setattr(solids, "_body", None)
    monkeypatch.setattr(solids, "_thinned", None)
    assert content(body_of(SPRING)) == content(cold)
    assert np.array_equal(cached_light_meshes(part_key(SPRING))[0].vertices, cold.light_meshes[0].vertices)


def test_cached_collisions_are_the_fresh_ones_and_follow_the_place():
    def inspected(height):
        machine = Machine("Two spacers")
        machine.place(SLEEVE)
        machine.place(replace(SLEEVE, name="Shim"), cq.Location(0, 0, height))
        inspector = Inspector(machine, make_bodies(machine))
        return len(inspector.tasks), inspector.findings(in_turn(inspector.tasks, quiet), quiet).collisions

    (_, cold), (tasks, warm) = inspected(9), inspected(9)
    assert len(cold) == 1 and warm == cold and tasks == 0
    assert inspected(10) == (1, [])


@pytest.mark.parametrize(
    "damage", [lambda d: b"", lambda d: d[:-9], lambda d: d[:500] + bytes([d[500] ^ 1]) + d[501:]]
)
def test_a_damaged_entry_is_made_again(home, damage):
    whole = content(body_of(SLEEVE))
    entry = home / f"{part_key(SLEEVE)}.hoist"
    written = entry.read_bytes()
    entry.write_bytes(damage(written))
    assert cache.load(part_key(SLEEVE)) is None
    assert content(body_of(SLEEVE)) == whole and entry.read_bytes() == written


def test_an_entry_under_another_name_is_not_taken(home):
    cache.store(key_of(1), [np.ones(3)])
    (home / f"{key_of(1)}.hoist").rename(home / f"{key_of(2)}.hoist")
    assert cache.load(key_of(2)) is None


def test_an_entry_with_a_right_checksum_is_still_not_unpickled(home):
    home.mkdir()
    entry = home / f"{key_of(1)}.hoist"
    np.save(home / "objects.npy", np.array([{}]), allow_pickle=True)
    data = (home / "objects.npy").read_bytes()
    entry.write_bytes(cache._checksum(entry, data) + data)
    assert cache.load(key_of(1)) is None


def test_a_folder_that_cannot_be_written_costs_only_time(home):
    home.write_text("a file is in the way")
    assert body_of(SLEEVE, light=True).volume == pytest.approx(np.pi * (15**2 - 10**2) * 10, rel=0.05)


def test_the_entries_used_longest_ago_make_room_and_other_files_stay(monkeypatch, home):
    monkeypatch.setattr(cache, "LIMIT", 3500)
    home.mkdir()
    (home / "notes.txt").write_bytes(bytes(5000))
    for number in range(3):
        cache.store(key_of(number), [np.zeros(100)])  # 960 bytes
        os.utime(home / f"{key_of(number)}.hoist", (number, number))
    cache.load(key_of(0))
    cache.store(key_of(3), [np.zeros(100)])
    assert [bool(cache.load(key_of(number))) for number in range(4)] == [True, False, True, True]
    assert (home / "notes.txt").exists()


def test_readers_beside_writers_see_whole_entries(home):
    numbers = np.arange(50_000)

    def use(_):
        cache.store(key_of(1), [numbers])
        return np.array_equal(cache.remembered(key_of(1), lambda: [numbers])[0], numbers)

    with ThreadPoolExecutor(4) as threads:
        assert all(threads.map(use, range(40)))
    assert [file.name for file in home.iterdir()] == [f"{key_of(1)}.hoist"]
