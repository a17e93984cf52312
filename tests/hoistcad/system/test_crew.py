"""Real helper processes. Expected: whatever one process alone would give."""

import os
import signal
import subprocess
import sys
from functools import partial
from importlib import import_module

import cadquery as cq
import pytest

from assemblies.tasks import Task, quiet
from hoist.errors import GeometryError, InputError, MachineError
from hoistcad import pipeline
from hoistcad.compare.processes import run_all
from hoistcad.system.crew import Crew, hired
from hoistcad.system.jobs import job_count

# The first task of each batch waits for a sign from the second, which a helper must therefore take.
CHORES = """
import os, time

def wait(sign):
    end = time.monotonic() + 300
    while not sign.exists() and time.monotonic() < end:
        time.sleep(0.01)

def signed(sign, work):
    sign.touch()
    return work()

def fail(text):
    raise ValueError(text)

def die(number):
    os.kill(os.getpid(), number)

def jobs(report):
    from hoistcad.system.jobs import job_count
    return job_count()
"""


@pytest.fixture
def chores(tmp_path, monkeypatch):
    (tmp_path / "chores.py").write_text(CHORES)
    monkeypatch.syspath_prepend(tmp_path)
    monkeypatch.setenv("HOIST_JOBS", "2")
    yield import_module("chores")
    del sys.modules["chores"]


@pytest.mark.slow
@pytest.mark.skipif(os.name != "posix", reason="needs POSIX signals")
def test_a_helper_s_results_errors_and_death_reach_the_caller(chores, tmp_path):
    def helped(name, work, *more):
        sign = tmp_path / name
        works = [partial(chores.wait, sign), partial(chores.signed, sign, work), *more]
        # Else a helper that is ready may take the first, and leave the deadly one to this process.
        tasks = [Task("", "Lid cannot be built", each, here=each is works[0]) for each in works]
        return crew.run(tmp_path, tasks, quiet)[1:]

    with hired() as crew:
        theirs, unpicklable = helped("a", os.getpid, lambda: os.getpid())
        assert theirs != unpicklable == os.getpid()
        with pytest.raises(ValueError, match="first"):
            helped("b", partial(chores.fail, "first"), lambda: chores.fail("second"))
        with pytest.raises(MachineError, match=r"Lid cannot be built: .* signal 9"):
            helped("c", partial(chores.die, signal.SIGKILL))
        assert crew.run(tmp_path, [Task("", "", os.getpid)], quiet) == [os.getpid()]


def test_helpers_are_gone_after_an_error(chores):
    with pytest.raises(GeometryError), hired() as crew:
        raise GeometryError
    assert [helper.poll() is not None for helper in crew.helpers.values()] == [True]


def test_a_script_needs_no_main_guard_and_its_helper_ends_with_it(chores, tmp_path):
    script = tmp_path / "script.py"
    script.write_text(
        "import os, subprocess\nfrom hoistcad.system.crew import hired\n"
        "subprocess.DEVNULL = None\n"  # the helper then holds our pipe open for as long as it lives
        "with hired() as crew:\n    print(len(crew.helpers), flush=True)\n    os._exit(0)\n"
    )
    assert subprocess.run([sys.executable, script], capture_output=True, timeout=300).stdout.split() == [b"1"]


def test_a_product_of_locations_reaches_its_task_whole(tmp_path):
    place = cq.Location(1, 2, 3) * cq.Location(5, 0, 0)
    (result,) = Crew({}).run(tmp_path, [Task("", "", partial(cq.Location.toTuple, place))], quiet)
    assert result[0] == (6, 2, 3)


def test_the_jobs_of_a_comparison_share_the_processes(chores, monkeypatch):
    monkeypatch.setenv("HOIST_JOBS", "5")
    assert run_all(dict.fromkeys("ab", chores.jobs), lambda *state: None) == {"a": 2, "b": 2}


@pytest.mark.parametrize("text", ["0", "-1", "two", "1.5"])
def test_a_bad_number_of_jobs_is_refused(monkeypatch, text):
    monkeypatch.setenv("HOIST_JOBS", text)
    with pytest.raises(InputError, match="HOIST_JOBS"):
        job_count()


@pytest.mark.slow
def test_the_number_of_processes_changes_no_byte(compared, examples, tmp_path, monkeypatch):
    """The comparison built it in one process, unless there are six cores."""
    monkeypatch.setenv("HOIST_JOBS", "3")
    pipeline.build(examples / "bridge-crane-5t.toml", "spur3", tmp_path / "out", ("step", "stl"))
    files = [path.relative_to(tmp_path / "out") for path in (tmp_path / "out").rglob("*.st*")]
    assert len(files) > 50
    assert [
        f for f in files if (tmp_path / "out" / f).read_bytes() != (compared / "spur3" / f).read_bytes()
    ] == []
