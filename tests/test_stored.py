"""What users stored with a release opens, whole, in every later one. The files are those of version 0.1.0."""

import csv
import json
import shutil
import tomllib
from pathlib import Path

import pytest

import hoist
from hoist.freezing import frozen
from hoist.freezing.resolving import resolved
from hoist.reading import parse_spec, read_spec
from hoist.spec.concepts import CONCEPTS

FORMAT_1 = Path(__file__).parent / "stored" / "format1"
RELEASED = ["planetary", "spur-worm", "spur2", "spur3", "worm", "worm-spur"]


def leaves(tree, path=()):
    """Every value of nested tables and lists, by its path."""
    if isinstance(tree, dict | list):
        branches = tree.items() if isinstance(tree, dict) else enumerate(tree)
        return {key: leaf for name, each in branches for key, leaf in leaves(each, (*path, name)).items()}
    return {path: tree}


def test_every_released_concept_is_still_there():
    assert set(RELEASED) <= set(CONCEPTS)


@pytest.mark.parametrize("concept", RELEASED)
def test_the_spec_of_a_design_json_is_read_back_whole(concept):
    stored = json.loads((FORMAT_1 / f"{concept}.spec.json").read_text("utf-8"))
    assert leaves(stored).items() <= leaves(resolved(parse_spec(stored))).items()


@pytest.mark.parametrize("concept", RELEASED)
def test_a_frozen_design_keeps_its_sizes_and_says_what_fails(concept):
    """They passed when only the running torque counted. Each fails at the motor's coupling or the brake."""
    path = FORMAT_1 / f"{concept}.frozen.toml"
    stored, design = tomllib.loads(path.read_text("utf-8")), hoist.size(read_spec(path))
    recorded = stored.pop("frozen")["sizes"]
    for key in ("motor.coupling.size", "key_motor.coupling.designation", "hook.number"):
        assert design.ledger.steps[key].value == recorded[key]
    assert leaves(stored).items() <= leaves(frozen(design)).items()
    assert {check.id for check in design.ledger.failed} & {"key1.coupling.pressure", "brake.heat"}
    assert design.ledger.steps["motor.control"].value == "direct"


def test_a_frozen_hook_of_an_unlisted_class_is_kept_and_fails():
    ledger = hoist.size(FORMAT_1 / "group-5m.frozen.toml").ledger
    assert ledger.steps["hook.strength_class"].value == "T" and not ledger.checks["hook.capacity"].ok


@pytest.mark.slow
def test_a_stored_sweep_is_taken_up_again(run, tmp_path):
    shutil.copytree(FORMAT_1 / "sweep", tmp_path / "sweep")
    capacities = "load.capacity=200kg,320kg,400kg"
    status, _, error = run("sweep", FORMAT_1 / "family.toml", "--vary", capacities, "--out", "sweep")
    assert status == 0, error
    old, new = (
        list(csv.DictReader((folder / "sweep" / "sweep.csv").read_text("utf-8-sig").splitlines()))
        for folder in (FORMAT_1, tmp_path)
    )
    assert set(old[0]) <= set(new[0])
    assert [row["load.capacity"] for row in new] == [*(row["load.capacity"] for row in old), "400kg"]
    # The stored rows were proven without the new checks, so none of them may be taken over.
    assert all(int(now["checks"]) > int(then["checks"]) for then, now in zip(old, new, strict=False))
