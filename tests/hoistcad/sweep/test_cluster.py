"""A real scheduler and two workers on loopback. Invariant: the files are those of a local sweep."""

import json
import socket
import subprocess
import sys
import time
from contextlib import ExitStack
from pathlib import Path

import pytest

from hoist.errors import InputError, MachineError
from hoistcad.sweep import cluster
from hoistcad.sweep.family import read_family
from hoistcad.sweep.pool import local_pool
from hoistcad.sweep.run import sweep
from hoistcad.sweep.tasks import VariantTasks

distributed = pytest.importorskip("distributed")

LOOPBACK = ["--host", "127.0.0.1", "--no-dashboard", "--dashboard-address", "127.0.0.1:0"]


def wait_for(condition):
    end = time.monotonic() + 120
    while not condition():
        assert time.monotonic() < end, "the cluster does not get there"
        time.sleep(0.05)


@pytest.fixture
def dask(tmp_path_factory):
    """The address, and the processes by name. In folders of their own, they see no relative path of ours."""
    processes, file = {}, tmp_path_factory.mktemp("cluster") / "scheduler.json"
    with ExitStack() as stack:

        def start(name, module, *options):
            command = [sys.executable, "-m", f"distributed.cli.{module}", *options, *LOOPBACK]
            processes[name] = subprocess.Popen(command, cwd=tmp_path_factory.mktemp(name))
            stack.callback(processes[name].wait)
            stack.callback(processes[name].kill)

        start("scheduler", "dask_scheduler", "--port", "0", "--scheduler-file", file)
        wait_for(lambda: file.exists() and file.read_text().rstrip().endswith("}"))
        address = json.loads(file.read_text())["address"]
        for name in ("one", "two"):
            start(name, "dask_worker", address, "--name", name, "--nthreads", "1", "--no-nanny")
        yield address, processes


@pytest.mark.slow
def test_a_sweep_outlives_a_worker(dask, winch, table):
    address, processes = dask
    family = read_family(["load.lift=2m,3m,4m,5m", "load.capacity=50kg,70kg,5"])
    tasks, done = VariantTasks(winch, family, (), "en"), []
    with cluster.cluster_pool(address, print) as pool:
        pool.client.wait_for_workers(2, timeout=120)

        def kill_a_busy_worker(*_):
            done.append(None)
            if len(done) >= 2 and all(process.poll() is None for process in processes.values()):
                workers = pool.client.scheduler_info(n_workers=2)["workers"]
                for busy in [at for at, keys in pool.client.processing().items() if keys][:1]:
                    processes[workers[busy]["name"]].kill()
                    processes[workers[busy]["name"]].wait()

        sweep(tasks, Path("out"), pool, kill_a_busy_worker)
        assert len(pool.client.nthreads()) == 1
        assert [row["status"] for row in table()] == ["ok", "ok", "invalid"] * 4

        # Without a design, a build has its files but needs no CAD.
        sweep(VariantTasks(winch, read_family(["load.capacity=200t"]), ("step",), "en"), Path("built"), pool)
        assert Path("built/variant-001/FAILED.txt").read_text("utf-8").startswith("FAILED")

        pool.program = "0.0.1"
        with pytest.raises(MachineError, match="Install the same everywhere"):
            sweep(tasks, Path("other"), pool)
        processes["scheduler"].kill()
        with pytest.raises(MachineError, match="is lost"):
            sweep(tasks, Path("lost"), pool)

    with local_pool(1) as pool:
        sweep(tasks, Path("local"), pool)
    for name in ("sweep.csv", "sweep.svg"):
        assert Path("out", name).read_bytes() == Path("local", name).read_bytes()


def test_an_unreachable_scheduler(monkeypatch):
    monkeypatch.setattr(cluster, "CONNECT_SECONDS", 0.3)
    with socket.socket() as ours:
        ours.bind(("127.0.0.1", 0))  # and does not listen
        address = f"tcp://127.0.0.1:{ours.getsockname()[1]}"
        with (
            pytest.raises(InputError, match="no Dask scheduler answers"),
            cluster.cluster_pool(address, print),
        ):
            pass


def test_a_malformed_address():
    with pytest.raises(InputError, match="nonsense"), cluster.cluster_pool("nonsense://127.0.0.1", print):
        pass
