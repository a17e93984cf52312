"""Splits the hundreds of steps of a gear stage into topics, and keeps their order."""

from collections.abc import Iterator

from hoist.ledger import Step
from hoistcad.document.blocks import Block, Checks, Heading, Steps
from hoistcad.document.cells import Reader
from hoistcad.report.outline import Element
from hoistcad.text.language import Language
from hoistcad.text.titles import MESHES


def stage_blocks(stage: Element, reader: Reader) -> Iterator[Block]:
    for topic, steps in _topics(stage, reader.ledger.stage_kind(stage.scope) == "worm", reader.language):
        meshes = {step.key.split(".")[stage.depth] for step in steps}
        if len(meshes) == 1 and (mesh := meshes.pop()) in MESHES:
            yield Heading(f"{reader.name(f'{stage.scope}.{mesh}')}: {topic}", 3)
            yield Steps(steps, stage.depth + 1)
        else:
            yield Heading(topic, 3)
            yield Steps(steps, stage.depth)
    if stage.checks:
        yield Heading(reader.language.say("Checks"), 3)
        yield Checks(stage.checks, stage.depth)


def _topics(stage: Element, worm: bool, language: Language) -> list[tuple[str, list[Step]]]:
    openings = _worm_openings(language) if worm else _openings(language)
    topics: list[tuple[str, list[Step]]] = []
    for step in stage.steps:
        topic = openings.get(step.key.removeprefix(f"{stage.scope}."))
        if topic or not topics:
            topics.append((topic or language.say("Geometry"), []))
        topics[-1][1].append(step)
    return topics


def _openings(language: Language) -> dict[str, str]:
    """The topics of a spur or planetary stage, each by the key of its first step."""
    say = language.say
    losses, factors = say("Losses and efficiency"), say("Load factors")
    openings = {
        "loss.contact_ratio1": losses,
        "sun_mesh.loss.contact_ratio1": losses,
        "torque": say("Torques and forces"),
        "tangential_force": factors,
        **{f"{mesh}.torque": factors for mesh in MESHES},
        "pitting_safety": say("Least safeties"),
        "pinion_mounting": say("Mounting and lubrication"),
        "bearing_force": say("Planet pins and carrier"),
    }
    for mesh in ("", *(f"{mesh}." for mesh in MESHES)):
        openings[f"{mesh}load_cycles1"] = say("Load capacity of the flanks")
        openings[f"{mesh}virtual_contact_ratio"] = say("Load capacity of the roots")
    return openings


def _worm_openings(language: Language) -> dict[str, str]:
    say = language.say
    return {
        "wheel_torque": say("Losses and efficiency"),
        "torque": say("Torques and forces"),
        "rated_torque": say("Load capacity of the flanks"),
        "wheel_temperature": say("Wear"),
        "root_thickness": say("Load capacity of the roots"),
        "bearing_span": say("Deflection of the worm"),
        "rim.screws": say("Rim of the wheel"),
    }
