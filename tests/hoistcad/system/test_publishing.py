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

import psutil
import pytest

from hoist.errors import InputError
from hoistcad.system import publishing
from hoistcad.system.publishing import MANIFEST, publish_all, publish_file, staging, staging_file

OLD = {"": {"design.json": "1", "fits.csv": "1", "gone/a.stl": "1"}, "spur3": {"parts/a.step": "1"}}
NEW = {"": {"design.json": "2", "bom.csv": "2"}, "spur3": {"parts/b.step": "2"}}
MINE = {"fits.csv": "edited", "bom.csv": "in the way", "spur3/parts/notes": "mine"}
BEFORE = {"design.json": "1", "gone/a.stl": "1", "spur3/parts/a.step": "1"} | MINE
AFTER = {"design.json": "2", "bom.csv": "2", "spur3/parts/b.step": "2", "spur3/parts/notes": "mine"}
AFTER |= {"fits.csv.bak": "edited", "bom.csv.bak": "in the way"}
STEPS = [(os, name) for name in ("rename", "replace", "link", "mkdir", "unlink", "rmdir", "fsync")]

posix = pytest.mark.skipif(os.name != "posix", reason="needs signals and links")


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

    for owner, name in STEPS:
        patch.setattr(owner, name, watched(getattr(owner, name)))


def fail(number):
    raise OSError(number, os.strerror(number))


def check_not_taken_for_whole(folder):
    found = contents(folder)
    assert set(MINE.values()) <= set(found.values())
    assert found in (BEFORE, AFTER) or "design.json" not in found


@pytest.fixture(autouse=True)
def no_waiting_for_the_disk(monkeypatch):
    monkeypatch.setattr(os, "fsync", lambda descriptor: None)


@pytest.mark.slow
@pytest.mark.parametrize("fault", ["full once", "stays full", pytest.param("Ctrl-C", marks=posix)])
def test_a_fault_at_any_step_leaves_one_build_whole(tmp_path, monkeypatch, fault):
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
        if fault == "stays full" and not ended:  # not even a file can be moved back
            check_not_taken_for_whole(out)
        else:
            assert contents(out) in ([AFTER] if ended else [BEFORE, AFTER] if fault == "Ctrl-C" else [BEFORE])
        if next(calls) <= step:
            break
    assert step > 30


@pytest.mark.slow
@posix
def test_a_kill_at_any_step_is_cleared_up_by_the_next_run(tmp_path, monkeypatch):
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
    monkeypatch.setattr(psutil, "pid_exists", lambda pid: False)
    for state in states:
        check_not_taken_for_whole(state / "out")
        with staging(state / "out"):
            pass
        assert not list(state.rglob(".hoistcad-*"))
    monkeypatch.setattr(psutil, "pid_exists", lambda pid: True)
    for state in states:
        build(state / "out", NEW)
        assert contents(state / "out") == AFTER


def test_only_abandoned_stages_are_cleared(tmp_path):
    dead = "999999999-abcdef/x"
    others = {".hoistcad-abcdefgh/x": "mine", f".hoistcad-00000000-{dead}": "of another computer"}
    write(tmp_path, others | {publishing.STAGE_PREFIX + dead: "abandoned"})
    with staging(tmp_path) as live:
        write(live, {"x": "live"})
        build(tmp_path, NEW)
        assert (live / "x").exists()
    assert {path.read_text() for path in tmp_path.glob("*/x")} == set(others.values())


def test_two_runs_do_not_publish_at_once(tmp_path):
    out = released(tmp_path / "out")
    (out / f"{publishing.STAGE_PREFIX}{os.getpid()}-abcdef.old").mkdir()
    with pytest.raises(InputError, match="another run is publishing"):
        build(out, NEW)
    assert contents(out) == BEFORE


def open_in_excel(patch, path):
    """Windows refuses to rename an open file, with error 32."""

    def rename(source, target, real=os.rename):
        if Path(source) == path:
            error = PermissionError(errno.EACCES, "in use")
            error.winerror = 32
            raise error
        real(source, target)

    patch.setattr(os, "rename", rename)


def test_an_open_file_is_named_before_the_build(tmp_path, monkeypatch):
    out = released(tmp_path / "out")
    open_in_excel(monkeypatch, out / "fits.csv")
    for stage in (staging(out), staging_file(out / "fits.csv")):
        with pytest.raises(InputError, match=r"fits\.csv is open in another program"), stage:
            pytest.fail("the build has begun")


def test_a_file_opened_during_the_build_is_named_and_the_last_build_stays(tmp_path, monkeypatch):
    out = released(tmp_path / "out")
    with pytest.raises(InputError, match=r"fits\.csv is open in another program"), staging(out) as stage:
        open_in_excel(monkeypatch, out / "fits.csv")
        publish_all({"": write(stage, NEW[""])}, out)
    assert contents(out) == BEFORE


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
