"""A fault at every step of publishing. The invariant: one build whole, and every file of the user's kept."""

import errno
import hashlib
import itertools
import json
import os
import shutil
import signal
from contextlib import suppress
from pathlib import Path

import pytest

from hoist.errors import InputError
from hoistcad.system.publishing import MANIFEST, publish_all, publish_file, staging, staging_file, system
from hoistcad.system.publishing.stages import LOCK

OLD = {"": {"design.json": "1", "fits.csv": "1", "gone/a.stl": "1"}, "spur3": {"parts/a.step": "1"}}
NEW = {"": {"design.json": "2", "bom.csv": "2"}, "spur3": {"parts/b.step": "2"}}
MINE = {"fits.csv": "edited", "bom.csv": "in the way", "spur3/parts/notes": "mine"}
BEFORE = {"design.json": "1", "gone/a.stl": "1", "spur3/parts/a.step": "1"} | MINE
AFTER = {"design.json": "2", "bom.csv": "2", "spur3/parts/b.step": "2", "spur3/parts/notes": "mine"}
AFTER |= {"fits.csv.bak": "edited", "bom.csv.bak": "in the way"}
STEPS = [(os, name) for name in ("rename", "replace", "link", "mkdir", "unlink", "rmdir", "fsync")]

posix = pytest.mark.skipif(os.name != "posix", reason="needs signals, links and an exchange of folders")


def write(folder, files):
    for name, text in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_text(text)
    return folder


def build(folder, builds):
    with staging(folder) as stage:
        publish_all({sub: write(stage / f"of-{sub}", files) for sub, files in builds.items()}, folder)


def contents(folder):
    files = {p.relative_to(folder).as_posix(): p for p in folder.rglob("*") if p.is_file()}
    return {name: path.read_text() for name, path in files.items() if ".hoistcad" not in name}


def released(folder):
    """As version 0.1.0 leaves a folder, and then the user."""
    for sub, files in OLD.items():
        listed = {name: hashlib.sha256(text.encode()).hexdigest() for name, text in files.items()}
        write(folder / sub, files | {MANIFEST: json.dumps(listed, indent=1) + "\n"})
    return write(folder, MINE)


def before_each_step(patch, action):
    def watched(real):
        return lambda *given, **named: (action(), real(*given, **named))[1]

    for owner, name in [*STEPS, (system, "swap")]:
        patch.setattr(owner, name, watched(getattr(owner, name)))


def fail(number):
    raise OSError(number, os.strerror(number))


def next_run(folder):
    with staging(folder):
        pass


@pytest.fixture(autouse=True)
def no_waiting_for_the_disk(monkeypatch):
    monkeypatch.setattr(os, "fsync", lambda descriptor: None)


@pytest.fixture(params=[pytest.param("exchange", marks=posix), "no exchange", "mount point"])
def way(request, monkeypatch):
    if request.param == "no exchange":
        monkeypatch.setattr(system, "swap", lambda *folders: fail(errno.EINVAL))
    if request.param == "mount point":
        monkeypatch.setattr(os.path, "ismount", lambda path: Path(path).name == "out")
    return request.param


@pytest.mark.slow
@pytest.mark.parametrize("way", [pytest.param("exchange", marks=posix), "no exchange"], indirect=True)
@pytest.mark.parametrize("fault", ["full once", "stays full", pytest.param("Ctrl-C", marks=posix)])
def test_a_fault_at_any_step_leaves_one_build_whole(tmp_path, monkeypatch, way, fault):
    for step in itertools.count():
        out, calls, ended = released(tmp_path / str(step) / "out"), itertools.count(), False

        def strike(step=step, calls=calls):
            if (call := next(calls)) == step and fault == "Ctrl-C":
                signal.raise_signal(signal.SIGINT)
            elif call == step or (call > step and fault == "stays full"):
                fail(errno.ENOSPC)

        with monkeypatch.context() as patch, suppress(InputError, KeyboardInterrupt):
            before_each_step(patch, strike)
            build(out, NEW)
            ended = True
        if fault == "stays full" and way != "exchange":  # not even a file can be moved back
            next_run(out)
        assert contents(out) in ([AFTER] if ended else [BEFORE, AFTER] if fault == "Ctrl-C" else [BEFORE])
        if next(calls) <= step:
            break
    assert step > 30


@pytest.mark.slow
@posix
def test_a_kill_at_any_step_is_cleared_up_by_the_next_run(tmp_path, monkeypatch, way):
    """A killed process leaves the disk as it is before one of its steps; each such state is copied."""
    out, states, busy = released(tmp_path / "live/out"), [], []

    def keep_state():
        if not busy:
            busy.append(True)
            states.append(shutil.copytree(out.parent, tmp_path / str(len(states))))
            busy.clear()

    with monkeypatch.context() as patch:
        before_each_step(patch, keep_state)
        build(out, NEW)
    assert len(states) > 30
    for state in states:
        found = contents(state / "out")
        assert set(MINE.values()) <= set(found.values())
        assert found in (BEFORE, AFTER) or (way != "exchange" and "design.json" not in found)
        for stage in state.rglob(".hoistcad-*"):
            os.utime(stage, (0, 0))
        next_run(state / "out")
        assert contents(state / "out") in (BEFORE, AFTER)
        assert not list(state.rglob(".hoistcad-*"))


@posix
def test_a_file_saved_just_before_the_exchange_is_kept(tmp_path, monkeypatch):
    out, swap = released(tmp_path / "out"), system.swap
    late = {"gone/late": "saved", "design.json": "typed over"}
    monkeypatch.setattr(system, "swap", lambda *folders: (write(out, late), swap(*folders)))
    build(out, NEW)
    assert contents(out) == AFTER | {"gone/late": "saved", "design.json.bak": "typed over"}


def test_a_file_edited_between_a_kill_and_the_next_run_is_kept(tmp_path, monkeypatch):
    out, rename = released(tmp_path / "out"), Path.rename
    monkeypatch.chdir(out)
    with monkeypatch.context() as patch, pytest.raises(InputError):
        patch.setattr(
            Path, "rename", lambda a, b: fail(5) if (out / "spur3/parts/b.step").exists() else rename(a, b)
        )
        build(out, NEW)
    write(out, {"spur3/parts/b.step": "precious"})
    next_run(out)
    assert contents(out) == BEFORE | {"spur3/parts/b.step.bak": "precious"}


def test_only_dead_stages_are_cleared(tmp_path):
    others = {".hoistcad-abcdefgh/x": "mine", f".hoistcad-12345678/{LOCK}": "mine too"}
    write(tmp_path, others)
    os.utime(tmp_path / ".hoistcad-abcdefgh", (0, 0))
    with staging(tmp_path / "a") as live:
        write(live, {"x": "live"})
        build(tmp_path / "b", NEW)
        assert (live / "x").exists()
    assert all((tmp_path / name).read_text() == text for name, text in others.items())


def test_a_run_inside_the_folder_keeps_its_stage(tmp_path):
    out = released(tmp_path / "out")
    with staging(out / "worm") as live:
        build(out, NEW)
        publish_all({"": write(live, {"a": "3"})}, out / "worm")
    assert contents(out) == AFTER | {"worm/a": "3"}


@pytest.mark.parametrize(("inside", "name"), [(".", "."), ("spur3", "..")])
def test_the_working_directory_stays_where_it_is(tmp_path, monkeypatch, inside, name):
    monkeypatch.chdir(released(tmp_path / "out") / inside)
    build(Path(name), NEW)
    assert contents(Path(name)) == AFTER


@posix
def test_links_and_permissions_stay(tmp_path):
    real = released(tmp_path / "real")
    real.chmod(0o750)
    (real / "link").symlink_to("nowhere")
    (tmp_path / "out").symlink_to(real)
    build(tmp_path / "out", NEW)
    assert (contents(real), (tmp_path / "out").is_symlink()) == (AFTER, True)
    assert (real.stat().st_mode & 0o777, (real / "link").readlink()) == (0o750, Path("nowhere"))


def test_a_single_file_is_never_missing(tmp_path, monkeypatch):
    path, seen = write(tmp_path, {"a.pdf": "old"}) / "a.pdf", set()
    before_each_step(monkeypatch, lambda: seen.add(path.read_text()))
    with staging_file(path) as staged:
        staged.write_text("new")
        publish_file(staged, path)
    assert (seen, contents(tmp_path)) == ({"old", "new"}, {"a.pdf": "new", "a.pdf.bak": "old"})
