"""The texts that describe an alternative design, on the terminal and on the comparison's page."""

import os
import shlex
import subprocess
from pathlib import PurePath

from hoistcad.model.alternatives import Gears, Listed
from hoistcad.text.language import Language


def merits(listed: Listed, language: Language) -> list[str]:
    say = language.say
    words = {"mass": say("lightest"), "size": say("smallest"), "cost": say("cheapest")}
    return [words[measure] for measure in listed.best]


def figures(listed: Listed, currency: str, language: Language) -> tuple[str, str, str]:
    """An alternative's mass, volume and cost as texts, with enough digits to tell close ones apart."""
    number = language.number
    return (
        f"{number(listed.mass, '.1f')} kg",
        f"{number(listed.litres, '.1f')} dm³",
        f"{listed.cost:.0f} {currency}",
    )


def stage_line(stage: Gears, language: Language) -> str:
    return language.say(
        "{teeth}, m {module:g}, b {width:g}, {materials}",
        teeth="/".join(map(str, stage.teeth)),
        module=stage.module,
        width=stage.width,
        materials="/".join(stage.materials if len(set(stage.materials)) > 1 else stage.materials[:1]),
    )


def commands(spec: PurePath, concept: str, number: int | str) -> tuple[str, str]:
    """The commands that freeze an alternative design and that build it, quoted for this system's shell."""
    join = subprocess.list2cmdline if os.name == "nt" else shlex.join
    which = [_no_option(str(spec)), "--concept", concept, "--alternative", str(number)]
    pinned = _no_option(f"{spec.stem}-{concept}-{number}.toml")
    return join(["hoist", "size", *which, "--freeze", pinned]), join(["hoist", "build", *which])


def _no_option(path: str) -> str:
    return f"./{path}" if path.startswith("-") else path
