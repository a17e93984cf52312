"""The commands that need no design."""

import json
import os
import subprocess
import sys
import tomllib
from pathlib import Path

import pytest


def test_init_writes_a_spec_and_never_overwrites(run):
    assert run("init")[0] == 0
    assert set(tomllib.loads(Path("hoist.toml").read_text())["load"]) == {"capacity", "speed", "lift"}
    Path("hoist.toml").write_text("mine")
    status, _, message = run("init")
    assert (status, Path("hoist.toml").read_text(), "exists" in message) == (2, "mine", True)
    assert run("init", "no/such/folder.toml")[0] == 2


def test_fit_prints_one_json_object_a_line(run):
    status, out, _ = run("fit", "40", "H7/k6", "Ø40 k6", "--json")
    both, single = map(json.loads, out.splitlines())
    keys = ("hole_upper_um", "hole_lower_um", "shaft_upper_um", "shaft_lower_um")
    assert (status, [both[k] for k in keys], [single[k] for k in keys]) == (
        0,
        [25, 0, 18, 2],
        [None, None, 18, 2],
    )


def test_one_bad_fit_prints_nothing_but_its_message(run):
    status, out, message = run("fit", "40 H7/k6", "[/red]")
    assert (status, out, '"[/red]" is not a fit' in message) == (2, "", True)


@pytest.mark.parametrize(
    ("option", "value", "message"),
    [
        ("--only", "report,drawing", '"drawing" is not an output'),
        ("--only", "iges", "choose from step, stl, tables"),
        ("--only", "", "names no output"),
        ("--lang", "fr", "en or de"),
    ],
)
def test_a_bad_option_is_refused_before_any_work(run, option, value, message):
    status, _, printed = run("build", "any.toml", option, value)
    assert (status, message in printed, list(Path().iterdir())) == (2, True, [])


def test_fit_works_in_an_ascii_locale_and_loads_no_cad():
    command = [sys.executable, "-X", "importtime", "-m", "hoistcad", "fit", "40 H7/k6"]
    done = subprocess.run(command, capture_output=True, env=os.environ | {"PYTHONIOENCODING": "ascii"})
    assert (done.returncode, rb"+25 / 0 \xb5m" in done.stdout) == (0, True)
    assert b"cadquery" not in done.stderr and b"OCP" not in done.stderr
