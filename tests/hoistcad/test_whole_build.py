"""The reference hoist, built by the command and read back from its files."""

import csv
import json
import subprocess
import sys

import pytest
import trimesh
from pypdf import PdfReader

pytestmark = pytest.mark.slow


def hoist(*arguments, cwd=None):
    command = [sys.executable, "-m", "hoistcad", *map(str, arguments)]
    return subprocess.run(command, capture_output=True, encoding="utf-8", cwd=cwd)


def table(path):
    with path.open(encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file))


@pytest.fixture(scope="module")
def built(compared):
    return compared / "spur3"


def test_nothing_collides_and_nothing_is_loose(built):
    checks = {c["id"]: c for c in json.loads((built / "design.json").read_text("utf-8"))["checks"]}
    assert (checks["assembly.collisions"]["actual"], checks["assembly.loose_parts"]["actual"]) == (0, 0)
    assert checks["assembly.cavities"]["actual"] == 0


def test_each_made_part_has_a_step_file_and_a_watertight_mesh_of_its_mass(built):
    made = [row for row in table(built / "bom.csv") if row["kind"] == "made"]
    assert made
    for row in made:
        assert (built / f"{row['file']}.step").is_file()
        mesh = trimesh.load_mesh(built / f"{row['file']}.stl")
        assert mesh.is_volume, row["name"]
        if "EN 10025" in row["material"]:
            assert mesh.volume * 7.85e-6 == pytest.approx(float(row["mass_kg"]), rel=0.005), row["name"]


def test_the_purchases_of_every_concept_add_up_to_its_bill_of_materials(compared):
    folders = [path.parent for path in compared.glob("*/bom.csv")]
    assert folders
    for folder in folders:
        left = {row["position"]: int(row["quantity"]) for row in table(folder / "bom.csv")}
        rows = table(folder / "purchase.csv")
        assert len({(row["name"], row["designation"], row["material"]) for row in rows}) == len(rows)
        for row in rows:
            assert int(row["quantity"]) == sum(map(left.pop, row["positions"].split(", "))), row
        assert not left


def test_the_data_sheet_has_two_pages_with_the_mass_and_the_drawings_overall_size(built):
    values = json.loads((built / "design.json").read_text("utf-8"))["values"]
    first, _ = (page.extract_text() for page in PdfReader(built / "datasheet.pdf").pages)
    sizes = [f"{values[f'assembly.{name}']['value']:g}" for name in ("length", "width", "height")]
    assert " × ".join(sizes) in first
    assert f"{values['assembly.mass']['value']:.4g} kg" in first
    drawing = PdfReader(built / "drawings" / "000-assembly.pdf").pages[0].extract_text()
    assert all(size in drawing for size in sizes)


def test_every_bearing_and_key_has_its_two_fits(built):
    fits = table(built / "fits.csv")
    seated = [row for row in table(built / "bom.csv") if row["name"].endswith((" bearing", " key"))]
    assert seated
    for row in seated:
        assert sum(row["position"] in (fit["hole_position"], fit["shaft_position"]) for fit in fits) >= 2
    assert all(row["mass_kg"] for row in table(built / "bom.csv"))


def test_the_starter_spec_builds(tmp_path):
    assert hoist("init", cwd=tmp_path).returncode == 0
    result = hoist("build", "hoist.toml", "--only", "tables", cwd=tmp_path)
    assert result.returncode == 0, result.stdout + result.stderr
    assert (tmp_path / "outputs/hoist/spur3/bom.csv").is_file()


def test_the_textbook_hoist_exits_1_and_says_by_how_much(examples):
    result = hoist("size", examples / "bridge-crane-5t-textbook.toml")
    line = next(line for line in result.stdout.splitlines() if "stage3.pitting:" in line)
    assert result.returncode == 1
    assert "%" in line and "1.1" in line


def test_every_shaft_seal_is_pressed_into_its_bore(built):
    pressed = {row["shaft_position"] for row in table(built / "fits.csv") if row["type"] == "interference"}
    seals = {row["position"] for row in table(built / "bom.csv") if row["name"] == "Shaft seal"}
    assert seals and seals <= pressed


def test_the_assembly_notes_have_a_picture_for_each_stage_but_the_filling(built):
    pages = PdfReader(built / "assembly-notes.pdf").pages
    assert sum(len(page.images) for page in pages) == 11
