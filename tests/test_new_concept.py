"""A concept from outside is plugged in at one place, and every command then knows it."""

import importlib
import json

import pytest

import hoist
from hoist.freezing import frozen_text
from hoist.spec.concepts import CONCEPTS, Concept, register
from hoistcad.compare.command import compare
from hoistcad.pipeline import build

SPEC = """
[load]
capacity = "500 kg"
speed = "12 m/min"
lift = "4 m"
[gearbox]
concept = "trough2"
"""
CODE = """
from functools import partial

from hoist.sizing.concepts.interface import Sizer
from hoist.sizing.concepts.spur.sizing import size_spur
from hoist.sizing.concepts.spur.unit import TROUGH

SIZER = Sizer(partial(size_spur, stages=2, kind=TROUGH), usual_ratios=(4, 36))
"""
TWO_STAGES_IN_A_TROUGH = Concept(
    name="trough2",
    title="Two stages in a trough",
    stages=("spur", "spur"),
    shafts=3,
    housing="trough",
    motor="parallel",
    sizing="outside_concept:SIZER",
    assembly="assemblies.spur:assemble",
    sketch="hoistcad.graphics.sketches.spur:draw",
)


@pytest.fixture
def spec(tmp_path, monkeypatch):
    (tmp_path / "outside_concept.py").write_text(CODE)
    monkeypatch.syspath_prepend(tmp_path)
    importlib.invalidate_caches()
    register(TWO_STAGES_IN_A_TROUGH)
    (path := tmp_path / "hoist.toml").write_text(SPEC)
    yield path
    del CONCEPTS["trough2"]


def test_it_is_sized_and_frozen(spec):
    design = hoist.size(spec)
    assert design.ok and (design.concept, len(design.unit.stages)) == ("trough2", 2)
    spec.write_text(frozen_text(design), "utf-8")
    assert hoist.size(spec).estimate == design.estimate


@pytest.mark.slow
def test_it_is_built(spec, tmp_path):
    written = build(spec, folder=tmp_path / "built", outputs=["tables"])
    assert written.outcome.ok and "Housing trough" in (written.folder / "bom.csv").read_text("utf-8")


@pytest.mark.slow
def test_it_is_compared(spec, tmp_path):
    folder = compare(spec, ["trough2"], tmp_path / "compared", outputs=["tables"]).folder
    assert json.loads((folder / "trough2" / "design.json").read_text("utf-8"))["ok"]
    assert "Two stages in a trough" in (folder / "index.html").read_text("utf-8")
