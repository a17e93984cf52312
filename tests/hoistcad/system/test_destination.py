import json

import pytest

from hoist.errors import InputError
from hoistcad.system.publishing import MANIFEST, publish, staging


def build(folder, files):
    with staging(folder) as stage:
        for name, text in files.items():
            (stage / name).parent.mkdir(exist_ok=True)
            (stage / name).write_text(text)
        return publish(stage, folder)[1]


def contents(folder):
    files = (path for path in folder.rglob("*") if path.is_file() and path.name != MANIFEST)
    return {path.relative_to(folder).as_posix(): path.read_text() for path in files}


def test_a_build_replaces_the_last_one_and_nothing_else(tmp_path):
    out = tmp_path / "out"
    build(out, {"bom.csv": "1", "parts/old.step": "1"})
    (out / "parts/mine.step").write_text("mine")
    assert build(out, {"bom.csv": "2", "parts/new.step": "2"}) == []
    assert contents(out) == {"bom.csv": "2", "parts/new.step": "2", "parts/mine.step": "mine"}
    assert list(tmp_path.iterdir()) == [out]


def test_a_file_that_is_in_the_way_or_was_edited_is_kept(tmp_path):
    out = tmp_path / "out"
    build(out, {"fits.csv": "1"})
    for name in ("fits.csv", "bom.csv", "bom.csv.bak"):
        (out / name).write_text(f"my {name}")
    assert build(out, {"bom.csv": "2"}) == ["bom.csv.bak2", "fits.csv.bak"]
    assert sorted(contents(out).values()) == ["2", "my bom.csv", "my bom.csv.bak", "my fits.csv"]


def test_an_interrupted_build_leaves_the_last_one(tmp_path):
    build(tmp_path / "out", {"bom.csv": "1"})
    with pytest.raises(KeyboardInterrupt), staging(tmp_path / "out") as stage:
        (stage / "bom.csv").write_text("half")
        raise KeyboardInterrupt
    assert contents(tmp_path) == {"out/bom.csv": "1"}


def test_a_manifest_has_no_say_outside_its_folder(tmp_path):
    out = tmp_path / "out"
    build(out, {"a": "same"})
    (tmp_path / "a").write_text("same")
    (out / MANIFEST).write_text(json.dumps({"../a": json.loads((out / MANIFEST).read_text())["a"]}))
    build(out, {"b": "2"})
    assert (tmp_path / "a").read_text() == "same"


@pytest.mark.parametrize("name", ["file", "file/below"])
def test_a_destination_that_cannot_be_written_is_bad_input(tmp_path, name):
    (tmp_path / "file").write_text("")
    with pytest.raises(InputError, match="cannot write into"):
        build(tmp_path / name, {})
