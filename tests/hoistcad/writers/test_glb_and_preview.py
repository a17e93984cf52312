"""assembly.glb and preview.png of a toy unit, read back and held against its dimensions."""

import json
import os
import shutil
import subprocess
import sys
from functools import partial
from io import BytesIO
from pathlib import Path

import cadquery as cq
import numpy as np
import pytest
import trimesh
from PIL import Image

from assemblies.model import Machine, Part
from assemblies.placing import on_axis
from assemblies.roles import Role, Zone
from assemblies.tasks import quiet
from hoist.ledger import Ledger
from hoistcad.graphics.pictures.cutaway import CUT_FACE, figure
from hoistcad.graphics.pictures.rendering import render
from hoistcad.model.outcome import Outcome
from hoistcad.model.unit import complete
from hoistcad.writers import glb, preview

NAME = '</script><b>"Kran" & Söhne'


def hollow_box():
    return cq.Workplane().box(100, 80, 60).cut(cq.Workplane().box(80, 60, 40)).val()


@pytest.fixture
def unit():
    """A bronze shaft shut in a box, and two posts that stand on the box."""
    machine = Machine(NAME)
    machine.place(
        Part("Housing", "", "C45", "made", "gearbox", hollow_box, role=Role.HOUSING, casing=True),
        None,
        "Housing",
        Zone.HOUSING,
    )
    shaft = Part(
        "Input shaft",
        "",
        "CuSn12-C",
        "made",
        "gearbox",
        partial(cq.Solid.makeCylinder, 10, 80),
        1,
        Role.SHAFT,
    )
    machine.place(shaft, on_axis(-40))
    post = Part("Post", "", "C45", "made", "frame", partial(cq.Solid.makeBox, 5, 5, 70))
    for x in (-50, 45):
        machine.place(post, cq.Location((x, 40, 10)))
    return complete(machine, Outcome(NAME, "spur3", Ledger()), "en", quiet)


def content(path):
    data = path.read_bytes()
    return json.loads(data[20 : 20 + int.from_bytes(data[12:16], "little")])


@pytest.fixture(scope="module")
def validate():
    """Gives the validator's errors and warnings. Its package is looked for in this Python environment."""
    paths = [str(Path(sys.prefix, "node_modules")), os.environ.get("NODE_PATH", "")]
    run = partial(subprocess.run, capture_output=True, env=os.environ | {"NODE_PATH": os.pathsep.join(paths)})
    if not shutil.which("node") or run(["node", "-e", "require.resolve('gltf-validator')"]).returncode:
        pytest.skip("needs Node.js and the Khronos validator: npm install --prefix .venv gltf-validator")

    def findings(path):
        issues = json.loads(
            run(["node", Path(__file__).with_name("validate_glb.cjs"), path], check=True).stdout
        )
        return [message for message in issues["messages"] if message["severity"] <= 1]

    return findings


def test_the_glb_is_in_metres_with_y_up(unit, tmp_path):
    glb.write(unit, tmp_path, quiet)
    scene = trimesh.load(tmp_path / "assembly.glb")
    assert scene.bounds == pytest.approx(np.array([[-50, -30, -45], [50, 80, 40]]) / 1000)
    place, mesh = scene.graph[f"{unit.bom[unit.machine.placements[1].part].label}:1"]
    shaft = scene.geometry[mesh].copy().apply_transform(place)
    assert shaft.bounds == pytest.approx(np.array([[-40, -10, -10], [40, 10, 10]]) / 1000, abs=1e-4)
    assert shaft.volume == pytest.approx(np.pi * 0.01**2 * 0.08, rel=0.01)


def test_the_glb_holds_each_part_once_under_its_label(unit, tmp_path):
    glb.write(unit, tmp_path, quiet)
    document = content(tmp_path / "assembly.glb")
    assert document["nodes"][0]["name"] == NAME
    assert {mesh["name"] for mesh in document["meshes"]} == {row.label for row in unit.bom.values()}
    assert (len(document["meshes"]), sum("mesh" in node for node in document["nodes"])) == (3, 4)


def test_the_glb_has_a_colour_for_each_part_and_the_same_bytes_on_every_run(unit, tmp_path):
    glb.write(unit, tmp_path, quiet)
    first, document = (tmp_path / "assembly.glb").read_bytes(), content(tmp_path / "assembly.glb")
    colours = [(m["name"], m["pbrMetallicRoughness"]["baseColorFactor"]) for m in document["materials"]]
    assert [name for name, (red, _, blue, _) in colours if red > 1.5 * blue] == ["CuSn12-C"]
    glb.write(unit, tmp_path, quiet)
    assert (tmp_path / "assembly.glb").read_bytes() == first


def test_the_validator_passes_the_glb_and_fails_a_spoilt_one(unit, tmp_path, validate):
    glb.write(unit, tmp_path, quiet)
    path = tmp_path / "assembly.glb"
    assert validate(path) == []
    path.write_bytes(path.read_bytes()[:-4] + b"\xff" * 4)
    assert validate(path)


@pytest.mark.slow
@pytest.mark.parametrize("concept", ["spur3", "spur2", "planetary"])
def test_the_validator_passes_the_reference_hoist(validate, compared, concept):
    assert validate(compared / concept / "assembly.glb") == []


@pytest.mark.parametrize(("casing", "shaft_shows"), [("whole", False), ("cut", True), ("hidden", True)])
def test_the_shaft_shows_once_the_casing_is_open(unit, casing, shaft_shows):
    red, _, blue, _ = render(figure(unit, casing), (80, 80), "top").getpixel((40, 46))
    assert (red > blue) == shaft_shows  # bronze or blue paint


def test_the_cut_face_is_the_wall_in_the_plane_of_the_shaft(unit):
    (face,) = (piece.surface for piece in figure(unit).pieces if piece.colour == CUT_FACE)
    assert trimesh.Trimesh(face.points, face.triangles).area == pytest.approx(100 * 80 - 80 * 60)
    assert face.points[:, 2] == pytest.approx(0, abs=0.1)


@pytest.mark.slow
def test_the_preview_shows_the_unit_on_white(unit):
    white = (np.asarray(Image.open(BytesIO(preview.finished(unit)))) == 255).all(axis=2)
    assert white[0].all()
    assert 0.2 < white.mean() < 0.8


def test_a_preview_that_cannot_be_drawn_is_a_warning(unit, monkeypatch):
    def exhausted(*_):
        raise MemoryError

    monkeypatch.setattr(preview, "render", exhausted)
    ok = unit.outcome.ok
    assert preview.drafts(unit)[preview.NAME].work() == preview.finished(unit) == b""
    assert unit.outcome.ledger.notes["warnings"] == ["preview.png could not be drawn: MemoryError"]
    assert unit.outcome.ok == ok
