"""Work that nobody waits for is ended, and a crash costs one result."""

import os
import time
from concurrent.futures import CancelledError
from pathlib import Path

import psutil
import pytest

from assemblies import keys
from hoistcad.serve import following
from hoistcad.serve.workers import Workers
from hoistcad.system.pool import WorkerDiedError

pytestmark = pytest.mark.slow


def always():
    return True


def test_a_worker_stays_for_the_next_task_until_its_task_is_unwanted(tmp_path):
    begun = tmp_path / "begun"
    with Workers(1, time.time) as workers:
        first = workers.run(always, os.getpid)
        assert workers.run(always, os.getpid) == first
        endless = f"import pathlib, time; pathlib.Path({str(begun)!r}).touch(); time.sleep(1e6)"
        with pytest.raises(CancelledError):
            workers.run(lambda: not begun.exists(), exec, endless, {})
        assert not psutil.pid_exists(first)
        last = workers.run(always, os.getpid)
    assert not psutil.pid_exists(last)


def test_an_unwanted_task_is_not_begun_and_a_crash_costs_one_result(tmp_path):
    with Workers(1, time.time) as workers:
        with pytest.raises(CancelledError):
            workers.run(lambda: False, Path.touch, tmp_path / "begun")
        with pytest.raises(WorkerDiedError):
            workers.run(always, os._exit, 3)
        assert workers.run(always, os.listdir, tmp_path) == []


def test_a_maker_notes_the_version_of_the_code_that_it_has_loaded():
    keys._source.cache_clear()
    following._warm_up()
    assert keys._source.cache_info().currsize == len(keys.CALCULATION)
