"""With real processes. Invariant: a row holds what `hoist size` gives for that variant alone."""

import json
import os
import signal
import subprocess
import sys
from pathlib import Path

import pytest

import hoist
from hoistcad.sweep.family import read_family
from hoistcad.sweep.pool import LocalPool, local_pool
from hoistcad.sweep.run import sweep
from hoistcad.sweep.tasks import VariantTasks

pytestmark = pytest.mark.slow


def test_each_kind_of_failure_is_a_row(run, winch, table):
    Path("bad.csv").write_text("no table")
    Path("v.csv").write_text(
        "load.capacity,load.speed,duty.history\n5,,\n,5 m/min,\n200 t,,\n,,bad.csv\n,,none.csv\n700 N,,\n"
    )
    status, out, err = run("sweep", winch, "--variants", "v.csv", "--out", "out", "--jobs", 1)
    rows = table()
    assert status == 1 and "1 ok" in out and "6/6" in err
    assert [row["status"] for row in rows] == ["invalid", "failed", "no design", "invalid", "invalid", "ok"]
    assert "needs a unit" in rows[0]["message"] and "hook_speed" in rows[1]["message"]
    assert rows[3]["message"].startswith("bad.csv: ") and rows[4]["message"] == "none.csv: no such file"
    design = hoist.size(winch)
    assert float(rows[5]["ratio"]) == 40
    assert float(rows[5]["gearbox_mass_kg"]) == pytest.approx(design.estimate.mass, rel=1e-5)
    assert int(rows[5]["checks"]) == len(design.ledger.checks)


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        (["--vary", "load.hight=1m"], "unknown key"),
        (["--only", "step"], "--build"),
        (["--build", "--only", "pdf"], "not an output"),
        (["--scheduler", " "], "no address"),
        (["--scheduler", "tcp://127.0.0.1:1"], "hoistcad[dask]"),
    ],
)
def test_bad_input_ends_before_any_work(run, winch, monkeypatch, options, cause):
    monkeypatch.setitem(sys.modules, "distributed", None)
    status, _, err = run("sweep", winch, "--vary", "load.lift=3m", *options)
    assert status == 2 and cause in err
    assert not Path("outputs").exists()


def test_a_spec_may_lack_only_what_the_variants_give(run, winch, swept):
    winch.write_text(winch.read_text("utf-8").replace('lift = "3 m"', ""), "utf-8")
    status, _, err = run("sweep", winch, "--vary", "load.capacity=50kg")
    assert status == 2 and "load.lift: missing" in err
    assert len(swept("load.lift=3m").tasks) == 1


def test_sizing_loads_no_cad():
    code = (
        "import sys, hoistcad.sweep.summary, hoistcad.sweep.worker, hoistcad.sweep.cluster as c;"
        "c.program(); sys.exit('cadquery' in sys.modules)"
    )
    assert subprocess.run([sys.executable, "-c", code]).returncode == 0


def test_a_crash_costs_one_variant(winch, table, monkeypatch):
    def submit(pool, task, plain=LocalPool.submit):
        return pool.workers.submit(os._exit, 3) if task.tables["load"]["lift"] == "2m" else plain(pool, task)

    monkeypatch.setattr(LocalPool, "submit", submit)
    with local_pool(1) as pool:
        sweep(VariantTasks(winch, read_family(["load.lift=2m,3m"]), (), "en"), Path("out"), pool)
    assert [row["status"] for row in table()] == ["crashed", "ok"]


@pytest.mark.skipif(os.name != "posix", reason="sends signals")
@pytest.mark.parametrize("name", ["SIGINT", "SIGKILL"])
def test_resuming(run, winch, table, name):
    lifts = [f"{n}m" for n in range(2, 10)]
    arguments = ["sweep", winch, "--vary", f"load.lift={','.join(lifts)}", "--out", "out", "--jobs", "1"]
    # Tests that run in the background inherit an ignored Ctrl-C.
    heeding = "import signal; signal.signal(signal.SIGINT, signal.default_int_handler)"
    command = [sys.executable, "-c", f"{heeding}; from hoistcad.cli import main; main()", *arguments]
    with subprocess.Popen(command, stderr=subprocess.PIPE) as process:
        next(line for line in process.stderr if line.startswith(b"2/8"))
        process.send_signal(getattr(signal, name))
        assert b"Traceback" not in process.stderr.read()  # it ends only once the workers have, too
    assert process.returncode == {"SIGINT": 130, "SIGKILL": -9}[name]
    assert not Path("out/sweep.csv").exists()
    status, _, err = run(*arguments)
    assert status == 0 and "(2m)" not in err and "(3m)" not in err and "(9m)" in err
    assert [row["load.lift"] for row in table()] == lifts


def test_a_build_is_that_of_the_spec_itself(run, winch, table):
    assert (
        run("sweep", winch, "--vary", "load.lift=3 m", "--build", "--only", "tables", "--out", "out")[0] == 0
    )
    [row] = table()
    built = json.loads(Path("out", row["folder"], "design.json").read_bytes())
    sized = json.loads(run("size", winch, "--json")[1])
    assert built["spec"] == sized["spec"] and "hoistcad-sweep" not in str(built)
    assert all(built["values"][key] == value for key, value in sized["values"].items())
    assert float(row["built_mass_kg"]) == pytest.approx(built["values"]["assembly.mass"]["value"], rel=1e-5)
    assert Path("out", row["folder"], "bom.csv").is_file()
