"""Lubricants, settings and the tests before the machine is put to work."""

from collections.abc import Iterator

from assemblies.model import Tightening
from assemblies.roles import Role, Zone
from hoist.elements.limiters import DYNAMIC_TEST, STATIC_TEST, TEST_SOURCE
from hoistcad.document.blocks import Block, Column, Data, Heading, Items, Paragraph, Signatures, Table
from hoistcad.document.cells import Reader
from hoistcad.document.settings import setting_rows, shim_notes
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
    tests = _hoist_tests if unit.machine.load_path.reeving else _unit_tests
    yield Items(list(tests(unit, reader)), True)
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


def _unit_tests(unit: BuiltUnit, reader: Reader) -> Iterator[str]:
    say = reader.language.say
    yield say("Turn the input shaft by hand until the output shaft has made a full turn. Nothing may bind.")
    yield say(
        "Run the unit without load, then run it in at part load, and only then give it the full load. Watch "
        "for noise, leaks and the oil's temperature."
    )
    yield from _after_running_in(unit, reader)
    yield say("Check the oil's level and the screws' torques again.")


def _after_running_in(unit: BuiltUnit, reader: Reader) -> Iterator[str]:
    language = reader.language
    joints = (p.screwed for p in unit.machine.placements if p.screwed)
    if held := dict.fromkeys(joint.holds for joint in joints if joint.tightening is Tightening.SETTLING):
        items = "; ".join(f"{language.recorded(part.name)} ({unit.bom[part].number})" for part in held)
        yield language.say(
            "Tighten the screws of these again, since what they clamp settles: {items}.", items=items
        )
    if shim_notes(unit):
        yield language.say("Let the gearbox cool, and measure the end play of its tapered rollers again.")


def _hoist_tests(unit: BuiltUnit, reader: Reader) -> Iterator[str]:
    """No load moves at full speed before the brake, the clamps and the structure have been proven."""
    yield from _without_load(reader)
    yield from _with_load(unit, reader)
    yield from _after_running_in(unit, reader)
    yield reader.language.say(
        "Check the screws' torques, the rope's ends, the brake's air gap and the lubricants again."
    )


def _without_load(reader: Reader) -> Iterator[str]:
    say, amount = reader.language.say, reader.amount
    if "inverter.torque_limit" in reader.ledger.steps:
        yield say("Check that the inverter's settings are entered and locked. The proofs rely on them.")
    yield say(
        "Without load, check that the hook moves as the controls say, and that the brake grips within {time} "
        "when its current is cut. Nobody may be under the hook during the tests.",
        time=amount("brake.dead_time"),
    )
    yield say(
        "Set both limit switches, which measure to the hook's saddle. Without load, run into each slowly, "
        "and then at full speed. Measure the overtravel, and count the dead turns."
    )
    yield say(
        "Still without load, bed the linings in by stops with the brake, and let it cool between them. With "
        "the power locked off, measure with a lever the torque at which the brake's shaft slips. Lift no "
        "load before it is at least {torque}.",
        torque=amount("brake.torque"),
    )


def _with_load(unit: BuiltUnit, reader: Reader) -> Iterator[str]:
    say, amount, limited = reader.language.say, reader.amount, "limiter.trip_load" in reader.ledger.steps
    yield say(
        "Lift the rated load just clear of the ground a few times, so that the rope settles. Set it down, "
        "and tighten the rope's clamps again."
    )
    if limited:
        yield say("Bridge the overload limiter for the static and the dynamic test, since it would trip.")
    yield say(
        "Static test with {load}, which is {factor:g} times the rated load ({source}). Hold it just clear of "
        "the ground for ten minutes; if the motor cannot lift it, add the last weights to the hanging load. "
        "The brake must not slip, and nothing may stay deformed.",
        load=amount("load.static_test"),
        factor=float(STATIC_TEST),
        source=reader.language.recorded(TEST_SOURCE),
    )
    if any(placement.zone is Zone.WORM_GEAR for placement in unit.machine.placements):
        yield say(
            "Run the worm gear in at part load, and watch the oil's temperature. Its rating counts on it."
        )
    yield say(
        "Dynamic test with {load}, which is {factor:g} times the rated load. Run each motion at full speed, "
        "and stop it with the brake. Stay clear of the limit switches.",
        load=amount("load.dynamic_test"),
        factor=float(DYNAMIC_TEST),
    )
    if limited:
        yield say(
            "Take the bridge out. Hang the rated load on the hook, at rest just under the upper limit "
            "switch, which is {height} below the drum's axis. Calibrate the pin to read {reading}, as the "
            "mean after lifting and after lowering to there. Set the limiter to {force}, and seal it. It "
            "must lift the rated load over the whole height, and must refuse {most}. Lowering must stay "
            "possible.",
            height=amount("limit_switch.top.setting"),
            reading=amount("limiter.rated_force"),
            force=amount("limiter.trip_force"),
            most=amount("limiter.heaviest_load"),
        )
    yield say(
        "Lower the rated load into the lower limit switch at full speed, with room beneath it. Measure the "
        "overtravel, and count the dead turns."
    )
