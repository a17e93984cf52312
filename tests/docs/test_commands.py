"""Runs every command and every block of Python in the manual: page by page, in order, in a scratch folder.

The tutorial's build is real. Everywhere else `build`, `compare` and `sweep --build` go through the real
command line, sizing and publishing, but make no geometry and no documents: CI has no time for more, and other
tests build the examples. Equal specs are sized once.

A page may use these forms:

- A block whose fence names a file after its language is saved under that name.
- The lines after `$ command` are what it prints; `…` stands for any text.
- A command must end with status 0, or with that of its comment `# exit status 1`.
- A command in running text is run too. One without its arguments, or with PLACEHOLDERS, is only looked up.
"""

import re
import shlex
import shutil
import tomllib
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple

import pytest
from markdown_it import MarkdownIt
from typer.main import get_command

import hoist
from hoist.reading import read_spec
from hoist.sizing import pareto
from hoist.spec import AnySpec
from hoistcad import cli, pipeline
from hoistcad.compare import command as comparing
from hoistcad.sweep.pool import LocalPool

ROOT = Path(__file__).parents[2]
PAGES = ["README.md", *sorted(page.relative_to(ROOT).as_posix() for page in ROOT.glob("docs/**/*.md"))]
TUTORIAL, REFERENCE = "docs/tutorial.md", "bridge-crane-5t"

NOT_RUN = {
    r"pip install |apt-get install ": "installation, which .ci/run tries",
    r"\.ci/run|python run\.py test|pytest ": "CI itself",
    r"python benchmarks/": "benchmarks take minutes, and no test is timed",
    r"python scripts/showcase\.py": "a whole comparison that rewrites the checkout; CI makes the same one",
    r"python scripts/showcase_live\.py": "rewrites the checkout; test_live_page.py takes the same steps",
    r"(hoist|python run\.py) serve": "runs until Ctrl-C; the live page's tests start it",
    r"python scripts/bundle_three\.py": "installs from npm, and rewrites the checkout",
    r"python scripts/spec_reference\.py": "rewrites the checkout; test_spec_reference.py runs all but that",
    r"dask (scheduler|worker)": "Dask's own servers; the sweep's tests start a cluster on loopback",
}
SHELLS, DATA = {"sh", "bash", "shell", "console"}, {"toml", "csv", "json", "text"}
COMMAND = re.compile(r"(\$|\S*\b(hoist|python3?|pip|pytest|dask|apt-get|npm|git|cd|ssh)) \S|\.ci/run$")
HOIST = re.compile(r"(hoist|python run\.py|python -m hoistcad)( |$)")
PLACEHOLDER = re.compile(r"(?<![\w./-])(SPEC|FILE|DIR|KIND|FIT|LIST|ADDRESS|KEY|VALUES?|[NC])\b|\.\.\.|…")


class Step(NamedTuple):
    kind: str  # shell, mention, python, or the name of a file to save
    text: str
    prints: str = ""


def steps(markdown):
    for token in MarkdownIt().enable("table").parse(markdown):
        if token.type in ("fence", "code_block"):
            yield from _block(token.content, *token.info.split())
        for span in token.children or ():
            if span.type == "code_inline" and COMMAND.match(span.content):
                yield Step("mention", span.content)


def _block(text, language="", file=""):
    if language == "python":
        yield Step("python", text)
    elif file:
        yield Step(file, text)
    elif text.startswith("$ "):
        for session in re.split(r"^\$ ", text, flags=re.MULTILINE)[1:]:
            yield Step("shell", *session.split("\n", 1))
    elif language in SHELLS or (not language and any(map(COMMAND.match, text.splitlines()))):
        lines = text.replace("\\\n", " ").splitlines()
        yield from (Step("shell", line) for line in lines if line.strip() and not line.startswith("#"))
    else:
        assert language in DATA or not language, f"no test runs a block of {language}"
        if language == "toml":
            tomllib.loads(text)


def steps_of(page):
    return list(steps((ROOT / page).read_text(encoding="utf-8")))


def excuse(step):
    text = step.text.removeprefix(".venv/bin/")
    return next((pattern for pattern in NOT_RUN if re.match(pattern, text)), None)


def arguments(step):
    assert HOIST.match(step.text), f"neither run nor listed in NOT_RUN: {step.text}"
    return shlex.split(HOIST.sub("", step.text, count=1), comments=True)


def look_up(words):
    """The command that the words name, and the words after its name. Their options must be its own."""
    command = get_command(cli.app)
    while words and hasattr(command, "commands") and re.fullmatch("[a-z][a-z-]*", words[0]):
        assert words[0] in command.commands, f"there is no command {words[0]}"
        command, words = command.commands[words[0]], words[1:]
    meant = command.commands.values() if words[:1] == ["KIND"] else [command]
    known = {"--help"} | {name for each in meant for option in each.params for name in option.opts}
    for word in words:
        assert not word.startswith("--") or word.partition("=")[0] in known, f"there is no option {word}"
    return command, words


def is_whole(step):
    command, words = look_up(arguments(step))
    if step.kind == "shell":
        return True
    needs_more = hasattr(command, "commands") or any(each.required for each in command.params)
    if words == ["--version"] or (command.name == "schema" and not words):
        return True
    return needs_more and bool(words) and not words[0].startswith("-") and not PLACEHOLDER.search(step.text)


def is_run(step):
    return not excuse(step) and (step.kind not in ("shell", "mention") or is_whole(step))


def matches(expected, printed):
    pieces = (re.escape(" ".join(piece.split())) for piece in expected.split("…"))
    return re.fullmatch(".*".join(pieces), " ".join(printed.split()))


def once(function):
    """Remembers what a function of a spec and a concept gives."""
    results = {}

    def remembered(spec, concept=None):
        spec = spec if isinstance(spec, AnySpec) else read_spec(spec)
        key = spec.model_dump_json(warnings=False), concept or spec.gearbox.concept
        if key not in results:
            results[key] = function(spec, concept)
        return results[key]

    return remembered


@pytest.fixture(scope="module")
def sizing_once(sized):
    real, reference = hoist.size, read_spec(ROOT / "examples" / f"{REFERENCE}.toml")

    def size(spec, concept):
        if spec != reference.for_concept(spec.gearbox.concept):
            return real(spec, concept)
        with pytest.MonkeyPatch.context() as undone:  # other tests have sized this one
            undone.setattr(hoist, "size", real)
            return sized(REFERENCE, concept or spec.gearbox.concept)

    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(hoist, "size", once(size))
        patch.setattr(pareto, "alternatives", once(pareto.alternatives))
        yield


def skip_geometry(patch):
    """A build writes design.json alone, in this process for a comparison too. A sweep's workers only size."""
    real = pipeline.stage_build

    def stage_build(outcome, stage, outputs, *rest, **named):
        return real(replace(outcome, design=None), stage, (), *rest, **named)

    def run_all(jobs, *rest, **named):
        return {name: job(lambda *progress: None) for name, job in jobs.items()}

    def size_only(pool, task, submit=LocalPool.submit):
        return submit(pool, replace(task, outputs=()))

    patch.setattr(LocalPool, "submit", size_only)
    patch.setattr(pipeline, "stage_build", stage_build)
    patch.setattr(comparing, "run_all", run_all)


@pytest.mark.slow
@pytest.mark.parametrize("page", PAGES)
def test_a_page_works_as_written(page, run, tmp_path, monkeypatch, sizing_once):
    shutil.copytree(ROOT / "examples", tmp_path / "examples")
    todo, names = list(filter(is_run, steps_of(page))), {"__name__": "__main__"}
    if not any(step.kind == "shell" and step.text.startswith("hoist init") for step in todo):
        assert run("init")[0] == 0  # the pages take hoist.toml as given
    for step in todo:
        with monkeypatch.context() as patch:
            if not (page == TUTORIAL and step.text.startswith("hoist build")):
                skip_geometry(patch)
            if step.kind == "python":
                exec(compile(step.text, page, "exec"), names)
            elif step.kind in ("shell", "mention"):
                status, out, err = run(*arguments(step))
                expected = re.search(r"# exit status (\d)", step.text)
                assert status == (int(expected[1]) if expected else 0), f"{step.text}\n{out}{err}"
                assert not step.prints or matches(step.prints, out), f"{step.text}\n{out}"
            else:
                Path(step.kind).write_text(step.text, encoding="utf-8")
    if page == TUTORIAL:
        promised = re.findall(r"`((?:released|outputs)/[^`]+)`", (ROOT / page).read_text(encoding="utf-8"))
        assert promised and [name for name in promised if not Path(name).is_file()] == []


@pytest.mark.parametrize("page", PAGES)
def test_each_command_is_known_or_has_a_reason_not_to_run(page):
    for step in steps_of(page):
        if excuse(step):
            for path in re.findall(r"\b(?:benchmarks|scripts|tests)/[\w/.]+", step.text):
                assert (ROOT / path).exists(), step.text
        elif step.kind in ("shell", "mention"):
            look_up(arguments(step))


def test_each_reason_is_still_needed():
    assert {excuse(step) for page in PAGES for step in steps_of(page)} >= set(NOT_RUN)


@pytest.mark.parametrize(
    ("markdown", "message"),
    [
        ("```sh\nmake all\n```", "neither run nor listed"),
        ("    python other.py", "neither run nor listed"),
        ("```powershell\nhoist init\n```", "no test runs"),
        ("Use `hoist size SPEC --frieze FILE`.", "no option --frieze"),
        ("Use `hoist seize`.", "no command seize"),
    ],
)
def test_a_stray_or_stale_command_is_noticed(markdown, message):
    with pytest.raises(AssertionError, match=message):
        list(filter(is_run, steps(markdown)))


def test_the_page_of_commands_has_each_command_with_its_options():
    page = (ROOT / "docs" / "commands.md").read_text(encoding="utf-8")
    for name, command in get_command(cli.app).commands.items():
        assert f"| `hoist {name}" in page
        own = ROOT / "docs" / f"{name}.md"
        text = page + (own.read_text(encoding="utf-8") if own.exists() else "")
        options = [option for each in command.params for option in each.opts if option.startswith("--")]
        assert [option for option in options if option not in text] == []
