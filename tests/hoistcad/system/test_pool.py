"""Real worker processes. Expected: whatever one process alone would give."""

import os
import signal
import subprocess
import sys
import time
from collections import deque
from functools import partial
from importlib import import_module

import cadquery as cq
import psutil
import pytest

from assemblies.tasks import CadTask, quiet
from hoist.errors import GeometryError, InputError, MachineError
from hoistcad import pipeline
from hoistcad.compare.processes import run_all
from hoistcad.system.build_pool import build_pool, run_tasks, workers_per_build
from hoistcad.system.pool import WorkerDiedError, WorkerPool, wait_for

posix = pytest.mark.skipif(os.name != "posix", reason="needs POSIX signals")
CHORES = """
import os
from multiprocessing.connection import Connection

def fail(text):
    raise ValueError(text) from KeyError()

def die(number):
    os.kill(os.getpid(), number)

def die_while_answering():
    send = Connection._send
    Connection._send = lambda pipe, data: (send(pipe, data[:-1]), os._exit(5))

def jobs(report):
    from hoistcad.system.build_pool import workers_per_build
    report("Counting", 1, 2)
    return workers_per_build()
"""


@pytest.fixture
def chores(tmp_path, monkeypatch):
    (tmp_path / "chores.py").write_text(CHORES)
    monkeypatch.syspath_prepend(tmp_path)
    monkeypatch.setenv("HOIST_JOBS", "2")
    yield import_module("chores")
    del sys.modules["chores"]


@pytest.mark.slow
@posix
def test_a_worker_s_results_errors_and_death_reach_the_build(chores):
    def run(*works):
        return runner([CadTask("", "Lid cannot be built", work) for work in works], quiet)

    with build_pool() as runner:
        theirs, unpicklable = run(os.getpid, lambda: os.getpid())
        assert theirs != unpicklable == os.getpid()
        with pytest.raises(ValueError, match="first") as raised:
            run(partial(chores.fail, "first"), lambda: chores.fail("second"))
        assert isinstance(raised.value.__cause__, KeyError)
        with pytest.raises(MachineError, match=r"Lid cannot be built: .* signal 9"):
            run(partial(chores.die, signal.SIGKILL))
        assert run(os.getpid) != [os.getpid()]


@pytest.mark.slow
def test_what_tasks_share_reaches_the_worker_once_and_a_local_task_stays_here():
    shared = deque([1, 2, 3])
    tasks = [CadTask("", "", partial(deque.pop, shared), shared)] * 2 + [
        CadTask("", "", os.getpid, local=True)
    ]
    with WorkerPool(1) as pool:
        assert run_tasks(tasks, quiet, pool) == [3, 2, os.getpid()]
    assert len(shared) == 3


@pytest.mark.slow
def test_a_crash_costs_one_task():
    with WorkerPool(2) as pool:
        running, fatal, queued = pool.submit(time.sleep, 3), pool.submit(os._exit, 7), pool.submit(abs, -1)
        with pytest.raises(WorkerDiedError, match="status 7"):
            wait_for(fatal)
        assert (wait_for(running), wait_for(queued)) == (None, 1)


@pytest.mark.slow
@posix
def test_a_worker_that_dies_idle_or_while_answering_hangs_nothing(chores):
    with WorkerPool(1) as pool:
        os.kill(first := pool.run(os.getpid), signal.SIGKILL)
        while psutil.pid_exists(first):
            time.sleep(0.1)
        assert pool.run(os.getpid) != first
        with pytest.raises(WorkerDiedError, match="status 5"):
            pool.run(chores.die_while_answering)


def test_workers_are_gone_after_an_error():
    with pytest.raises(GeometryError), WorkerPool(1) as pool:
        worker = pool.run(os.getpid)
        pool.submit(time.sleep, 1000)
        raise GeometryError
    assert not psutil.pid_exists(worker)


@pytest.mark.slow
def test_a_script_needs_no_main_guard_and_its_worker_ends_with_it(tmp_path):
    """The worker holds our pipes open for as long as it lives. The script poses as a Dask worker."""
    script = tmp_path / "script.py"
    script.write_text(
        "import multiprocessing, os\nfrom hoistcad.system.pool import WorkerPool\n"
        "multiprocessing.current_process().daemon = True\n"
        "print(WorkerPool(1).run(abs, -1), flush=True)\nos._exit(0)\n"
    )
    (tmp_path / "hoist.py").write_text("raise SystemExit('a file of the user')")
    ended = subprocess.run([sys.executable, "-P", script], capture_output=True, timeout=50, cwd=tmp_path)
    assert (ended.stdout.split(), ended.stderr) == ([b"1"], b"")


def test_a_product_of_locations_reaches_its_task_whole():
    place = cq.Location(1, 2, 3) * cq.Location(5, 0, 0)
    (result,) = run_tasks([CadTask("", "", partial(cq.Location.toTuple, place))], quiet)
    assert result[0] == (6, 2, 3)


@pytest.mark.slow
def test_the_jobs_of_a_comparison_share_the_processes_and_report(chores, monkeypatch, tmp_path):
    monkeypatch.setenv("HOIST_JOBS", "5")
    reports = []
    results = run_all(dict.fromkeys("ab", chores.jobs), lambda *state: reports.append(state), tmp_path)
    assert results == {"a": 2, "b": 2}
    assert [state[1:] for state in reports if state[0] == "b"] == [("Counting", 1, 2), ("Done", 1, 1)]


@pytest.mark.parametrize("text", ["0", "-1", "two", "1.5"])
def test_a_bad_number_of_jobs_is_refused(monkeypatch, text):
    monkeypatch.setenv("HOIST_JOBS", text)
    with pytest.raises(InputError, match="HOIST_JOBS"):
        workers_per_build()


@pytest.mark.slow
@pytest.mark.parametrize("cached", [False, True])
def test_neither_processes_nor_cache_change_a_byte(
    compared, examples, tmp_path, monkeypatch, request, cached
):
    """The comparison built it in one process, unless there are six cores, and left its parts in the cache."""
    if not cached:
        request.getfixturevalue("uncached")
    monkeypatch.setenv("HOIST_JOBS", "3")
    pipeline.build(examples / "bridge-crane-5t.toml", "spur3", tmp_path / "out", ("step", "stl"))
    files = [path.relative_to(tmp_path / "out") for path in (tmp_path / "out").rglob("*.st*")]
    assert len(files) > 50
    assert [
        f for f in files if (tmp_path / "out" / f).read_bytes() != (compared / "spur3" / f).read_bytes()
    ] == []
