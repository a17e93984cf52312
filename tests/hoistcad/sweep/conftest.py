import csv
from concurrent.futures import Future

import pytest

from hoistcad.sweep.family import read_family
from hoistcad.sweep.records import Result
from hoistcad.sweep.run import sweep
from hoistcad.sweep.tasks import VariantTasks

HISTORY = "day,load [kg],tackle [kg],duration [min]\n1,40,2,30\n2,20,2,30\n"


@pytest.fixture
def winch(examples, tmp_path, monkeypatch):
    """A spec that sizes quickly, with a history beside it, in the working folder."""
    monkeypatch.chdir(tmp_path)
    text = (examples / "trailer-winch.toml").read_text("utf-8")
    (tmp_path / "winch.toml").write_text(text.replace('group = "1Bm"', 'history = "log.csv"'), "utf-8")
    (tmp_path / "log.csv").write_text(HISTORY)
    return (tmp_path / "winch.toml").relative_to(tmp_path)


@pytest.fixture
def table(tmp_path):
    def rows(folder="out"):
        with (tmp_path / folder / "sweep.csv").open(encoding="utf-8", newline="") as file:
            return list(csv.DictReader(file))

    return rows


class Recorder:
    """A pool that sizes nothing, for the tests of what is asked of a pool."""

    def __init__(self, answer):
        self.answer, self.tasks, self.flying, self.most = answer, [], 0, 0

    def slots(self):
        return 1

    def submit(self, task):
        self.tasks.append(task)
        self.flying += 1
        self.most = max(self.most, self.flying)
        future = Future()
        future.set_result(task)
        return future

    def result(self, future):
        self.flying -= 1
        return self.answer(future.result())


@pytest.fixture
def swept(winch, tmp_path):
    """Sweeps the winch into `out` on a Recorder, and gives that."""

    def run(*vary, answer=lambda task: Result("ok"), outputs=(), language="en"):
        pool = Recorder(answer)
        sweep(VariantTasks(winch, read_family(vary), outputs, language), tmp_path / "out", pool)
        return pool

    return run
