import os
import pickle
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from functools import cache
from pathlib import Path
from tempfile import TemporaryDirectory

import pytest
from filelock import FileLock, Timeout

import hoist
from hoist.reading import read_spec
from hoistcad.cli import main

EXAMPLES = Path(__file__).parent.parent / "examples"
# Tests run side by side already, and what they patch would not reach a helper.
os.environ.setdefault("HOIST_JOBS", "1")
SLOW_FIXTURES = {"compared", "chromium"}  # a test that needs one is slow without a mark


def pytest_configure(config):
    """Give the run a cache of its own. The workers of xdist inherit it."""
    if not hasattr(config, "workerinput"):
        folder = TemporaryDirectory(prefix="hoist-cache-", ignore_cleanup_errors=True)
        os.environ["HOIST_CACHE"] = folder.name
        config.add_cleanup(folder.cleanup)


@pytest.fixture
def uncached(monkeypatch):
    """For a test that patches what makes, meshes or writes a solid: the cache's keys cannot know of that."""
    monkeypatch.setenv("HOIST_CACHE", "off")


def pytest_itemcollected(item):
    if SLOW_FIXTURES.intersection(item.fixturenames):
        item.add_marker(pytest.mark.slow)


@pytest.hookimpl(trylast=True)
def pytest_collection_modifyitems(items):
    """Slow files first, then those that read the comparison, which is ready by then; quick ones last."""
    ranks = {item.path: 2 for item in items}
    ranks |= {item.path: 0 for item in items if item.get_closest_marker("slow")}
    ranks |= {item.path: 1 for item in items if "compared" in item.fixturenames}
    items.sort(key=lambda item: ranks[item.path])


@pytest.fixture(scope="session")
def examples():
    return EXAMPLES


@pytest.fixture(scope="session")
def common_folder(tmp_path_factory, worker_id):
    """A folder of this run that all its workers see."""
    base = tmp_path_factory.getbasetemp()
    return base if worker_id == "master" else base.parent


@pytest.fixture(scope="session")
def sized(common_folder):
    """`sized(example, concept=None)` gives the example's design, which is sized once for all workers."""

    @cache
    def design(name, concept=None):
        spec = read_spec(EXAMPLES / f"{name}.toml")
        if concept is None:
            return design(name, spec.gearbox.concept)
        kept = common_folder / f"{name.replace('/', '-')}.{concept}.pickle"
        with FileLock(kept.with_suffix(".lock")):
            if not kept.exists():
                kept.write_bytes(pickle.dumps(hoist.size(spec, concept)))
        return pickle.loads(kept.read_bytes())

    return design


@pytest.fixture
def run(monkeypatch, capfd, tmp_path):
    """Runs the command in an empty folder; gives its exit status, standard output and standard error."""
    monkeypatch.chdir(tmp_path)

    def command(*arguments):
        monkeypatch.setattr(sys, "argv", ["hoist", *map(str, arguments)])
        with pytest.raises(SystemExit) as ended:
            main()
        return ended.value.code, *capfd.readouterr()

    return command


def pytest_addoption(parser):
    parser.addoption(
        "--compared", type=Path, help="a folder of `hoist compare` to test, instead of a new one"
    )


def _compare(common_folder, environment, patience=-1):
    """Whoever gets the lock first runs the command."""
    folder, failure = common_folder / "compared", common_folder / "compared.log"
    with suppress(Timeout), FileLock(common_folder / "compared.lock", timeout=patience):
        if not folder.exists() and not failure.exists():
            spec = EXAMPLES / "bridge-crane-5t.toml"
            command = [sys.executable, "-m", "hoistcad", "compare", spec, "--out", folder]
            result = subprocess.run(
                command, capture_output=True, cwd=EXAMPLES.parent, env=environment | {"HOIST_JOBS": ""}
            )
            if result.returncode:
                failure.write_bytes(result.stdout + result.stderr)
    return folder, failure


@pytest.fixture(scope="session", autouse=True)
def _comparing_ahead(request, common_folder):
    """Starts the comparison beside the first tests, so that no worker idles on its lock."""
    wanted = any("compared" in item.fixturenames for item in request.session.items)
    with ThreadPoolExecutor() as background:
        if wanted and not request.config.getoption("--compared"):
            background.submit(_compare, common_folder, dict(os.environ), patience=0)
        yield


@pytest.fixture(scope="session")
def compared(request, common_folder):
    """The folder of `hoist compare` for the reference hoist. It takes minutes, so all workers share one."""
    if given := request.config.getoption("--compared"):
        return given.resolve()
    folder, failure = _compare(common_folder, os.environ)
    assert not failure.exists(), failure.read_text(errors="replace")
    return folder
