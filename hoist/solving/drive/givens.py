"""The known values of a drive: those of the input file, and the defaults."""

import math
from collections.abc import Iterator

from hoist.solving.drive.network import Given
from hoist.solving.drive.question import ASKED, Question
from hoist.solving.drive.relations import (
    EFFICIENCY,
    MOTOR_EFFICIENCY,
    RATIO,
    TRAIN_EFFICIENCY,
    StageLink,
    links,
)

# Of values that repeat each other, the later one is compared with the earlier ones.
ENDS = (
    "output.diameter", "motor.speed", "output.speed", "output.velocity", "output.stroke",
    "output.time", "output.weight", "output.slope", "output.force", "output.torque", "output.power",
    "motor.power", "motor.torque", "motor.input_power",
)  # fmt: skip
DEFAULT = "default"
HANGING = Given("output.slope", math.pi / 2, source=DEFAULT, origin="chosen")


def entries(question: Question) -> Iterator[tuple[str, str, object]]:
    """Yield each value that a [drive] table can hold: its result key, its key in the file, and its entry."""
    for link in links(question):
        yield from ((f"{link.scope}.{k}", f"{link.place}.{place}", v) for k, place, v in _of_stage(link))
    yield MOTOR_EFFICIENCY, MOTOR_EFFICIENCY, question.motor.efficiency
    yield RATIO, RATIO, question.ratio
    yield EFFICIENCY, EFFICIENCY, question.efficiency
    for key in ENDS:
        table, _, name = key.partition(".")
        yield key, key, getattr(getattr(question, table), name)


def _of_stage(link: StageLink) -> Iterator[tuple[str, str, object]]:
    stage = link.stage
    if stage.teeth:
        names = (
            ("sun_teeth", "ring_teeth") if stage.kind == "planetary" else ("driving_teeth", "driven_teeth")
        )
        yield names[0], "teeth", stage.teeth[0]
        yield names[1], "teeth", stage.teeth[-1]
    if stage.diameters:
        yield "driving_diameter", "diameters", stage.diameters[0]
        yield "driven_diameter", "diameters", stage.diameters[1]
    if stage.changes_speed:
        yield "ratio", "ratio", stage.ratio
    yield from ((name, name, value) for name in ("lead_angle", "friction") if (value := getattr(stage, name)))
    yield "efficiency", "efficiency", stage.efficiency


def givens(question: Question) -> list[Given]:
    """The known values to solve a drive from: the defaults that always apply, then the input file's."""
    chain = links(question)
    direct = [link for link in chain if not link.stage.changes_speed]
    plain = [link for link in chain if link.stage.efficiency is None and not link.stage.friction]
    return [
        *(Given(link.ratio, 1, source="it changes no speed", origin="table") for link in direct),
        *(default(link.efficiency) for link in plain if not _shares_losses(question)),
        *([HANGING] if _hangs(question) else []),
        *(Given(key, v, place) for key, place, v in entries(question) if isinstance(v, int | float)),
    ]


def fallbacks(question: Question) -> list[Given]:
    """The defaults that apply only if the value does not follow from the others."""
    keys = [MOTOR_EFFICIENCY] if question.motor.efficiency is None else []
    if not links(question) and not _shares_losses(question):
        keys.append(TRAIN_EFFICIENCY)
    # Without stages the motor drives directly, unless the file hints at gears that it does not describe.
    geared = question.stage or question.output.steps or question.ratio or question.efficiency
    if not geared and not _compares_powers(question):
        keys.append(RATIO)
    return [default(key) for key in keys]


def is_default(given: Given | None) -> bool:
    return given is not None and given.source == DEFAULT


def default(key: str) -> Given:
    return Given(key, 1, source=DEFAULT, origin="chosen")


def _hangs(question: Question) -> bool:
    """Whether the weight hangs vertically, as it does unless a slope is given, asked for or implied."""
    output = question.output
    if output.weight is None or output.slope is not None:
        return False
    if isinstance(output.force, float) and isinstance(output.weight, float):
        # A force that lifts the weight already needs no default. The two alone can only ask for the slope.
        alone = question == Question(output=output) and output.model_fields_set == {"force", "weight"}
        return not (alone or output.force >= output.weight)
    return True


def _compares_powers(question: Question) -> bool:
    """Whether the input only compares a motor's power with a linear motion's, naming no drum or wheel."""
    motor, output = question.motor, question.output
    offered = motor.power or motor.input_power or (motor.torque and motor.speed)
    needed = (output.force or output.weight) and (output.velocity or (output.stroke and output.time))
    return bool(offered and needed) and not output.names("diameter", "speed", "torque")


def _shares_losses(question: Question) -> bool:
    """Whether the overall efficiency is to be shared among the stages that name none."""
    parts = [question.motor.efficiency, *(link.stage.efficiency for link in links(question))]
    return question.efficiency is not None and ASKED not in parts
