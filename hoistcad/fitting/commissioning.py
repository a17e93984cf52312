"""Lubricants, settings and the tests before the machine is put to work."""

from collections.abc import Iterator

from assemblies.roles import Role
from hoist.elements.limiters import DYNAMIC_TEST, STATIC_TEST, TEST_SOURCE
from hoistcad.document.blocks import Block, Column, Data, Heading, Items, Paragraph, Signatures, Table
from hoistcad.document.cells import Reader
from hoistcad.document.settings import setting_rows
from hoistcad.model.unit import BuiltUnit
from hoistcad.text.language import Language

LUBRICATED = (Role.SIGHT_GLASS, Role.RING_GEAR, Role.BEARING)  # where oil and grease are shown


def lubricant_blocks(unit: BuiltUnit) -> Iterator[Block]:
    language = Language(unit.language)
    say, worded = language.say, language.recorded
    rows = [
        [
            str(p.number),
            worded(part.name),
            worded(part.designation),
            _amount(p.quantity, p.mass or 0.0, language),
        ]
        for part, p in unit.bom.items()
        if part.shown_at in LUBRICATED
    ]
    heads = Column(say("Item"), "right"), Column(say("Name")), Column(say("Designation"), width=1)
    yield Heading(say("Oil and grease"))
    yield Table([*heads, Column(say("Mass"), "right")], rows)
    if any(part.role is Role.GEAR_UNIT for part in unit.bom):
        yield Items([say("A bought gear unit comes filled. Check its level, and open its breather.")])


def _amount(count: int, mass: float, language: Language) -> str:
    return f"{count} × " * (count > 1) + f"{language.number(mass, '.3g')} kg"


def commissioning_blocks(unit: BuiltUnit) -> Iterator[Block]:
    reader = Reader(unit.outcome.ledger, Language(unit.language))
    say = reader.language.say
    yield Heading(say("Settings and tests"))
    yield Data(setting_rows(unit))
    yield from _weak_brake(reader)
    yield Items(list(_hoist_tests(reader) if unit.machine.load_path.reeving else _unit_tests(reader)), True)
    yield Signatures([say("Assembled"), say("Tested")], [say("Name"), say("Date"), say("Signature")])


def _weak_brake(reader: Reader) -> Iterator[Block]:
    """A brake that the spec sets may be too weak for the test."""
    brake, load = (reader.ledger.steps.get(f"brake.{name}") for name in ("torque", "lowering_torque"))
    if brake and load and float(brake.value) < STATIC_TEST * float(load.value):
        text = reader.language.say(
            "The brake is not proven to hold the static test load. Raise brake.torque or brake.factor before "
            "it is made."
        )
        yield Paragraph(text, "bad")


def _unit_tests(reader: Reader) -> Iterator[str]:
    say = reader.language.say
    yield say("Turn the input shaft by hand until the output shaft has made a full turn. Nothing may bind.")
    yield say(
        "Run the unit without load, and then with it. Watch for noise, leaks and the oil's temperature."
    )
    yield say("Check the oil's level and the screws' torques again.")


def _hoist_tests(reader: Reader) -> Iterator[str]:
    say, steps, amount = reader.language.say, reader.ledger.steps, reader.amount
    if "inverter.torque_limit" in steps:
        yield say("Enter the inverter's settings and lock them. The proofs rely on its torque limit.")
    yield say(
        "Without load, check that the hook moves as the controls say, and that the brake closes when the "
        "power is cut. Nobody may be under the hook during the tests."
    )
    yield say(
        "Set both limit switches, which measure to the hook's saddle. Run into each slowly, and then at full "
        "speed: upwards without load, and downwards with the rated load. Measure the overtravel, and count "
        "the dead turns."
    )
    yield say("Lift the rated load a few times, so that the rope settles. Tighten the rope's clamps again.")
    if "limiter.trip_load" in steps:
        yield say("Bridge the overload limiter for the next two tests only, since it would trip.")
    yield say(
        "Static test with {load}, which is {factor:g} times the rated load ({source}). Hold it just clear of "
        "the ground for ten minutes; if the motor cannot lift it, add the last weights to the hanging load. "
        "The brake must not slip, and nothing may stay deformed.",
        load=amount("load.static_test"),
        factor=float(STATIC_TEST),
        source=reader.language.recorded(TEST_SOURCE),
    )
    yield say(
        "Dynamic test with {load}, which is {factor:g} times the rated load. Run each motion at full speed, "
        "and stop it with the brake. Stay clear of the limit switches.",
        load=amount("load.dynamic_test"),
        factor=float(DYNAMIC_TEST),
    )
    if "limiter.trip_load" in steps:
        yield say(
            "Take the bridge out. Calibrate the limiter with a known load, set it to {force} on its pin, and "
            "seal it. It must lift the rated load over the whole height, and must refuse {most}. Lowering "
            "must stay possible.",
            force=amount("limiter.trip_force"),
            most=amount("limiter.heaviest_load"),
        )
    yield say("Check the screws' torques, the rope's ends, the brake's air gap and the lubricants again.")
