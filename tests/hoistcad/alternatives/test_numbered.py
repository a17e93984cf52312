"""Alternatives are listed, pinned and built by number. Invariant: a number means one design everywhere."""

import json
import shlex
import tomllib
from functools import cache
from pathlib import Path, PurePath
from types import SimpleNamespace

import pytest

import hoist
from hoist.errors import NoDesignError
from hoist.reading import parse_spec
from hoist.sizing import pareto
from hoist.spec.concepts import CONCEPTS
from hoistcad import pipeline
from hoistcad.alternatives.listing import listed_for_design, stages_of
from hoistcad.alternatives.wording import commands
from hoistcad.compare import worker

pytestmark = pytest.mark.slow

SPEC = '[load]\ncapacity = "1 t"\nspeed = "6 m/min"\nlift = "4 m"\n[gearbox]\nconcept = "spur3"\n'


@cache
def design(more=""):
    return hoist.size(parse_spec(tomllib.loads(SPEC + more)))


def coarse():
    return design('[[gearbox.stage]]\nmodule = "1.75 mm"\n[[gearbox.stage]]\n[[gearbox.stage]]\n')


@pytest.fixture
def front(monkeypatch, tmp_path):
    """Two real designs with made-up figures, in place of the search. The first is that of `a.toml`."""
    (tmp_path / "a.toml").write_text(SPEC + '[cost]\ncurrency = "CHF"\n')
    found = [pareto.Alternative(design(), 30, 20e6, 900), pareto.Alternative(coarse(), 35, 20e6, 800)]
    monkeypatch.setattr(pareto, "alternatives", lambda spec: found)
    monkeypatch.setattr(pareto, "alternatives_to", lambda design: found)
    monkeypatch.setattr(hoist, "size", lambda spec, concept: found[0].design)
    return found


def printed(run, *arguments):
    status, out, _ = run("size", *arguments, "--json")
    assert status == 0
    return json.loads(out)


def test_each_pinned_alternative_sizes_to_its_listed_stages_and_figures(run, examples, monkeypatch):
    spec = examples / "bridge-crane-5t.toml"
    found = pareto.alternatives(spec)
    monkeypatch.setattr(pareto, "alternatives", lambda spec: found)  # searched once, for all the commands
    listed = printed(run, spec, "--alternatives")["alternatives"]
    assert listed
    for each in listed:
        assert run("size", spec, "--alternative", each["number"], "--freeze", "pinned.toml")[0] == 0
        given = tomllib.loads(Path("pinned.toml").read_text("utf-8"))["gearbox"]["stage"]
        assert [(s["teeth"], s["module"], s["width"], s["material"]) for s in given] == [
            (s["teeth"], f"{s['module']:g} mm", f"{s['width']:g} mm", s["materials"]) for s in each["stages"]
        ]
        again = hoist.size("pinned.toml")
        measured = again.estimate
        assert again.ok
        assert (measured.mass, measured.size / 1e9, measured.cost) == pytest.approx(
            (each["mass_kg"], each["size_m3"], each["cost"]), rel=1e-4
        )


def test_the_list_numbers_the_designs_and_says_which_is_best_in_what(run, front):
    first, second = printed(run, "a.toml", "--alternatives")["alternatives"]
    assert (first["number"], first["best"], first["chosen"]) == (1, ["mass", "size"], True)
    assert (second["number"], second["best"], second["chosen"]) == (2, ["size", "cost"], False)
    assert (second["mass_kg"], second["size_m3"], second["stages"][0]["module"]) == (35, 0.02, 1.75)
    assert "alternatives" not in printed(run, "a.toml")
    lines = [" ".join(line.split()) for line in run("size", "a.toml", "--alternatives")[1].splitlines()]
    (line,) = (line for line in lines if line.startswith("2 35.0 kg 20.0 dm³ 800"))
    assert "m 1.75" in line and line.endswith("smallest")
    assert lines[-1] == "Build one: hoist build a.toml --concept spur3 --alternative N"


def test_the_commands_that_the_page_shows_pin_and_build_that_alternative(run, front, monkeypatch):
    built = []
    monkeypatch.setattr(pipeline, "_write_unit", lambda design, *rest: built.append(design) or object())
    monkeypatch.setattr(hoist, "size", hoist.sizing.machine.size)
    Path("a.toml").rename("-it's; $a.toml")
    for command in commands(PurePath("-it's; $a.toml"), "spur3", 2):
        status, out, _ = run(*shlex.split(command)[1:])
        assert (status, "(spur3, alternative 2)" in out) == (0, True)
    assert stages_of(hoist.size("-it's; $a-spur3-2.toml")) == stages_of(coarse()) != stages_of(design())
    assert len(built) == 1 and built[0] is coarse()
    assert json.loads(Path("outputs/-it's; $a/spur3-2/design.json").read_bytes())["alternative"] == 2


@pytest.mark.parametrize("command", [("size", "--freeze", "o"), ("build", "--out", "o")])
@pytest.mark.parametrize(
    ("options", "message"),
    [
        ("--alternative 3", "numbers 1 to 2"),
        ("--alternative 0", "--alternative"),
        ("--alternative 1 --concept belt", "'belt' is not available"),
    ],
)
def test_a_bad_choice_is_refused_and_nothing_is_written(run, front, command, options, message):
    status, _, error = run(*command, "a.toml", *options.split())
    assert (status, message in error, Path("o").exists()) == (2, True, False)


def test_without_a_design_there_is_nothing_to_list_or_to_take(run, front, monkeypatch):
    def none(*given):
        raise NoDesignError("too heavy")

    monkeypatch.setattr(pareto, "alternatives", none)
    monkeypatch.setattr(hoist, "size", none)
    monkeypatch.setattr("hoist.sizing.alternatives.able_concepts", lambda *given: [])
    status, out, error = run("size", "a.toml", "--alternatives", "--json")
    assert (status, json.loads(out)["alternatives"], "too heavy" in error) == (1, [], True)
    assert "no alternatives" in run("size", "a.toml", "--alternatives")[1]
    status, _, error = run("build", "a.toml", "--alternative", "1")
    assert (status, "has no alternative" in error, Path("outputs").exists()) == (1, True, False)


def test_another_concept_is_sized_freely_as_in_a_comparison(run, front, examples, monkeypatch):
    asked = []
    monkeypatch.setattr(pareto, "alternatives", lambda spec: asked.append(spec.gearbox) or front)
    found = printed(run, examples / "bridge-crane-5t-textbook.toml", "--concept", "Spur2", "--alternative", 1)
    assert [(gearbox.concept, gearbox.stage) for gearbox in asked] == [("spur2", ())]
    assert any("spur2 is sized freely" in text for text in found["warnings"])


def test_a_design_that_is_not_among_the_alternatives_keeps_its_own_estimates(front):
    assert listed_for_design(coarse())[1] is None
    del front[1]
    (only,), beaten = listed_for_design(coarse())
    assert (only.chosen, beaten.number, beaten.mass) == (False, 0, coarse().estimate.mass)


@pytest.mark.parametrize(
    ("example", "gears"), [("trailer-winch", [("worm", 2)]), ("ship-lift", [("spur", 2), ("worm", 2)])]
)
def test_the_stages_of_a_worm_unit_are_read(sized, example, gears):
    stages = stages_of(sized(example))
    assert [(s.kind, len(s.teeth)) for s in stages] == [(s.kind, len(s.materials)) for s in stages] == gears


@pytest.mark.parametrize(("outputs", "count"), [(("viewer",), 2), (("step", "report"), None)])
def test_a_comparison_searches_for_alternatives_only_with_the_viewer(front, monkeypatch, outputs, count):
    def stage_build(outcome, stage, *rest, **named):
        return SimpleNamespace(outcome=outcome, files=stage, unit=None)

    monkeypatch.setattr(pipeline, "stage_build", stage_build)
    found = worker.build_concept(design().spec, CONCEPTS["spur3"], Path(), outputs, "en", lambda *state: None)
    assert (found.alternatives and len(found.alternatives)) == count
