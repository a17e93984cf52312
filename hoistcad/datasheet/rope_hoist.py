"""The data sheet of a hoist, on feet or as a crab."""

from collections.abc import Iterator

from assemblies.model import Part
from assemblies.roles import Role
from hoist.files.units import VELOCITY
from hoist.shapes.frames import Frame
from hoist.sizing.design import Design
from hoistcad.datasheet.common import (
    Pairs,
    listed,
    millimetres,
    opening,
    overall_size,
    overall_spans,
    recorded,
    section,
)
from hoistcad.document.blocks import Block, Column, Data, Figure, PageBreak, Paragraph, Table
from hoistcad.document.cells import Reader
from hoistcad.document.supports import flange_note, support_caption, support_rows
from hoistcad.graphics.pictures.cutaway import figure
from hoistcad.graphics.pictures.dimensioned import Span, View, dimensioned
from hoistcad.model.outline import headroom, support_level
from hoistcad.model.unit import BuiltUnit
from hoistcad.report.front import asked
from hoistcad.text.wording import amount
from parts.hook import forged_hook

WIRED = (Role.INVERTER, Role.BRAKE, Role.ELECTRICAL, Role.LIMITER, Role.LIMIT_SWITCH)  # besides the motor


def blocks(unit: BuiltUnit, design: Design, reader: Reader, picture: bytes | None) -> Iterator[Block]:
    say = reader.language.say
    assert design.frame
    frame = design.frame.frame
    yield opening(picture, _main_data(design, reader))
    views = [Figure(_views(unit, design, frame, reader), height=88)] if picture else []
    yield from section(say("Dimensions"), *views, Data(_dimensions(unit, design, reader), 2))
    yield PageBreak()
    yield from _supports(design, frame, reader)
    caution = say(
        "The currents follow from a usual power factor and the least efficiency of class IE3. Set the "
        "motor's protection by its rating plate."
    )
    yield from section(
        say("Electrical data"), Data(_electrical(design, reader), 2), Paragraph(caution, "muted")
    )
    yield from listed((unit.bom[part] for part in _wired(unit)), reader.language)


def _main_data(design: Design, reader: Reader) -> Pairs:
    language = reader.language
    say, load = language.say, design.spec.load
    creep = (
        [(say("Creep speed"), language.decimals(amount(load.creep_speed, VELOCITY.unit)))]
        if load.creep_speed
        else []
    )
    speeds = {
        "hook.speed": say("Hook speed"),
        "drum.layer1.hook_speed": say("Hook speed in the first layer"),
    }
    usable = reader.ledger.steps.get("limit_switch.usable_lift")
    if usable and round(float(usable.value)) != round(load.lift):
        speeds = {usable.key: say("Usable lift")} | speeds
    names = {
        "travel.speed": say("Travel speed"),
        "duty.group": say("Drive group"),
        "duty.life": say("Design life"),
        "reeving.falls": say("Rope falls"),
        "rope.diameter": say("Rope diameter"),
        "drum.diameter": say("Drum diameter"),
        "drum.layers": say("Layers of rope"),
        "hook.number": say("Hook number, DIN 15401"),
        "brake.torque": say("Brake torque"),
        "limiter.trip_load": say("Overload limiter trips at"),
        "assembly.mass": say("Total mass"),
    }
    return [*asked(design.spec, language), *recorded(reader, speeds), *creep, *recorded(reader, names)]


def _hook(unit: BuiltUnit, design: Design) -> tuple[float, float, float] | None:
    """The hook's saddle at the upper limit switch."""
    hook = next((p for p in unit.machine.placements if p.part.maker is forged_hook), None)
    if hook is None or (room := headroom(design)) is None:
        return None
    x, y, _ = hook.location.toTuple()[0]
    return x, y, support_level(design) - room


def _views(unit: BuiltUnit, design: Design, frame: Frame, reader: Reader) -> bytes:
    (along, across, height), level = overall_spans(unit, reader), support_level(design)
    spans = [along, height]
    if hook := _hook(unit, design):
        text = reader.language.number(abs(level - hook[2]), ".0f")
        spans.append(Span((frame.supports[-1].point[0], 0, level), hook, text, "right"))
    feet = [
        ((*(float(reader.ledger.steps[f"support{n}.{axis}"].value) for axis in "xy"), 0.0), row[0])
        for n, row in enumerate(support_rows(reader)[1:], 1)
    ]
    return dimensioned(figure(unit, "whole"), [View("side", spans), View("top", [across], feet, axes=True)])


def _dimensions(unit: BuiltUnit, design: Design, reader: Reader) -> Pairs:
    language = reader.language
    say, level, pairs = language.say, support_level(design), [overall_size(reader)]
    if hook := _hook(unit, design):
        name = (
            say("Headroom: rails to highest hook") if design.crab else say("Headroom: feet to highest hook")
        )
        pairs.append((name, millimetres(language, round(level - hook[2]))))
    if hook and not design.crab:  # a crab's is measured from its rails and buffers
        pairs.append((say("Highest hook at X / Y"), millimetres(language, *map(round, hook[:2]), by=" / ")))
    name = say("Drum's axis above the rails") if design.crab else say("Drum's axis above the feet")
    pairs.append((name, millimetres(language, round(-level))))
    names = {
        "travel.gauge": say("Gauge"),
        "travel.wheel_base": say("Wheel base"),
        "travel.rail": say("Rail"),
        "wheel.diameter": say("Wheel diameter"),
    }
    for name, ends in (
        (say("Hook to the left / right rail"), ("left", "right")),
        (say("Hook to the front / rear buffers"), ("front", "back")),
    ):
        if design.crab:
            sizes = (round(float(reader.ledger.steps[f"travel.{end}_approach"].value)) for end in ends)
            pairs.append((name, millimetres(language, *sizes, by=" / ")))
    return [*pairs, *recorded(reader, names)]


def _supports(design: Design, frame: Frame, reader: Reader) -> Iterator[Block]:
    say, (head, *rows) = reader.language.say, support_rows(reader)
    if design.crab:
        notes = [
            say(
                "Their loads hold no safety. The largest include a stalled motor and the impact on the "
                "buffers."
            ),
            say("Force on each end stop: {force}.", force=reader.amount("travel.buffer.force")),
            say(
                "No girder may reach more than {room} from its rail's middle towards the hook.",
                room=reader.amount("travel.girder_room"),
            ),
        ]
    else:
        bolts = frame.supports[0].bolts
        notes = [
            say("Their forces hold no safety. The largest and the least include a stalled motor."),
            say(
                "Each foot stands on a rubber pad, and has {count} anchor bolts {thread}.",
                count=len(bolts.seats),
                thread=bolts.thread.designation,
            ),
            flange_note(reader),
        ]
    meaning = say(
        "“Rated” is at rest, with the rated load and the hoist's own weight; “Case I” adds the dynamic "
        "forces of regular hoisting."
    )
    table = Table([Column(text, "right", 1) for text in head], rows)
    yield from section(
        support_caption(reader), table, Paragraph(" ".join((notes[0], meaning, *notes[1:])), "muted")
    )


def _electrical(design: Design, reader: Reader) -> Pairs:
    say = reader.language.say
    names = {
        "motor.voltage": say("Three-phase supply"),
        "motor.frequency": say("Mains frequency"),
        "motor.rated_power": say("Motor power"),
        "motor.rated_current": say("Rated current, estimated"),
        "motor.starting_current": say("Starting current, upper estimate"),
        "motor.control": say("Motor control"),
        "duty.starts_per_hour": say("Starts per hour"),
        "duty.running_share": say("Running share"),
        "brake.dead_time": say("Brake's dead time, switched on the DC side"),
        "travel.motor.rated_power": say("Power of each of two travel motors"),
        "travel.frequency": say("Travel inverter: frequency at full speed"),
        "travel.ramp": say("Travel: ramps"),
    }
    if design.unit.drive.motor.inverter_fed:  # the inverter limits the current
        del names["motor.starting_current"]
    return recorded(reader, names)


def _wired(unit: BuiltUnit) -> list[Part]:
    """What the crane's electrician connects. A gearmotor stands for the motor that it holds."""
    # The limiter's unit has no solid, and is known by the pin that it is shown at.
    own = [
        (part, Role.LIMITER if part.shown_at is Role.LIMITER else part.role)
        for part in unit.bom
        if part.group != "travel"
    ]
    drive = Role.MOTOR if any(role is Role.MOTOR for _, role in own) else Role.GEAR_UNIT
    hoisting = [part for wanted in (drive, *WIRED) for part, role in own if role is wanted]
    travel = [part for part in unit.bom if part.group == "travel" and part.role in (Role.MOTOR, Role.BRAKE)]
    return [*hoisting, *travel]
