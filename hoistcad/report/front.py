"""The first page: picture, main data, and the checks that deserve a look first."""

from collections.abc import Iterator

from hoist.files.fields import rule_of
from hoist.spec import AnySpec, UnitSpec
from hoistcad.document.blocks import Beside, Block, Checks, Data, Figure, Heading, Paragraph, Verdict
from hoistcad.document.cells import Reader, capital, ranked
from hoistcad.model.order import order_fields
from hoistcad.model.outcome import Outcome
from hoistcad.report.requirements import shown
from hoistcad.text.language import Language

# The first page is measured in lines of the main data.
PAGE_LINES = 42  # for those data and the checks under them
PICTURE_LINES, ORDER_LINES, CHECK_LINES = 20, 3, 1.45
LINE_LETTERS = 34  # of a name beside the picture; a longer one takes two lines


def verdict(outcome: Outcome, language: Language) -> Verdict:
    say, failed, total = language.say, len(outcome.ledger.failed), len(outcome.ledger.checks)
    if outcome.error:
        return Verdict(say("FAILED: there is no complete design. Do not manufacture."), "bad")
    if failed:
        text = say(
            "FAILED: {failed} of {total} checks do not hold. Do not manufacture.", failed=failed, total=total
        )
        return Verdict(text, "bad")
    return Verdict(say("All {total} checks hold.", total=total))


def front(
    outcome: Outcome, spec: AnySpec | None, picture: str | bytes | None, reader: Reader
) -> Iterator[Block]:
    language, ledger = reader.language, reader.ledger
    say = language.say
    if outcome.error:
        yield Paragraph(capital(language.recorded(outcome.error)), "bad")
        yield Paragraph(say("This report holds only what could be computed until then."), "strong")
    rows = [*asked(spec, language), *_found(spec, reader)]
    data = Data(rows, 1 if picture else 2)
    yield Beside([Figure(picture, height=88)], [data], 0.55) if picture else data
    yield Paragraph(_review(reader), "warning")
    if ledger.failed:
        yield Heading(say("Failed checks"), 4)
        yield Checks(ranked(ledger.failed), sources=False)
    holding = ranked(check for check in ledger.checks.values() if check.ok and check.kind == "load")
    lines = max(sum(1 + (len(name) > LINE_LETTERS) for name, _ in rows), PICTURE_LINES)
    lines += ORDER_LINES * bool(order_fields(outcome.order, language))
    failures = 2 * len(ledger.failed) + 2 * bool(ledger.failed)  # with their hints and their heading
    if top := holding[: max(int((PAGE_LINES - lines) / CHECK_LINES) - failures, 0)]:
        yield Heading(say("The most utilised checks of load that hold"), 4)
        yield Checks(top, sources=False)
        text = say(
            "Utilisation is demand over capacity, with the required safety included: 100 % just holds. "
            "A value without a unit is a safety factor. "
            "Checks of room and form are not ranked here, because sizes are chosen at their limits. "
            "The chapter “All checks by utilisation” lists both kinds."
        )
        yield Paragraph(text, "muted")


def _review(reader: Reader) -> str:
    notes = reader.ledger.notes
    return reader.language.say(
        "An engineer must review this calculation before anything is made or put to work. "
        "“Limits of this calculation” lists what was not checked ({unchecked}), "
        "the unconfirmed values ({unconfirmed}) and the warnings ({warnings}).",
        unchecked=len(notes.get("not_checked", ())),
        unconfirmed=len(notes.get("unconfirmed", ())),
        warnings=len(notes.get("warnings", ())),
    )


def asked(spec: AnySpec | None, language: Language) -> Iterator[tuple[str, str]]:
    if spec is None:
        return
    say = language.say
    table, names = (
        (spec.transmission, {"power": say("Input power"), "speed": say("Input speed"), "life": say("Life")})
        if isinstance(spec, UnitSpec)
        else (spec.load, {"capacity": say("Rated load"), "lift": say("Lifting height")})
    )
    for key, name in names.items():
        if rule := rule_of(type(table).model_fields[key]):
            yield name, shown(rule, getattr(table, key), language)


def unit_names(language: Language) -> dict[str, str]:
    """The main data of a gear unit on its own, by the ledger's keys."""
    say = language.say
    return {
        "transmission.application_factor": say("Application factor"),
        "gearbox.ratio": say("Gear ratio"),
        "gearbox.output_shaft.speed": say("Output speed"),
        "gearbox.output_shaft.torque": say("Output torque"),
        "transmission.overhung_load": say("Overhung load"),
        "gearbox.efficiency": say("Gearbox efficiency"),
        "oil.temperature": say("Oil temperature"),
        "oil.thermal_rating": say("Thermal rating without a cooler"),
        "oil.cooler_power": say("Oil cooler"),
    }


def _found(spec: AnySpec | None, reader: Reader) -> list[tuple[str, str]]:
    say = reader.language.say
    names = {
        "hook.speed": say("Hook speed"),
        "duty.group": say("Drive group"),
        "reeving.falls": say("Rope falls"),
        "rope.diameter": say("Rope diameter"),
        "rope.force": say("Rope force"),
        "drum.diameter": say("Drum diameter"),
        "drum.layers": say("Layers of rope"),
        "drum.layer1.hook_speed": say("Hook speed in the first layer"),
        "drum.torque": say("Drum torque"),
        "motor.rated_power": say("Motor power"),
        "motor.speed": say("Motor speed"),
        "motor.control": say("Motor control"),
        "inverter.torque_limit": say("Inverter: torque limit to set"),
        "inverter.frequency": say("Inverter: frequency at full speed"),
        "inverter.creep_frequency": say("Inverter: frequency at creep speed"),
        "inverter.ramp": say("Inverter: ramps"),
        "inverter.trip_delay": say("Inverter: longest time from a trip to the brake's cut"),
        "gearbox.ratio": say("Gear ratio"),
        "gearbox.efficiency": say("Gearbox efficiency"),
        "brake.torque": say("Brake torque"),
        "brake.dead_time": say("Brake's dead time, switched on the DC side"),
        "limiter.trip_load": say("Overload limiter trips at"),
        "limit_switch.top.setting": say("Upper limit switch: hook below the drum's axis"),
        "limit_switch.bottom.setting": say("Lower limit switch: hook below the drum's axis"),
        "limit_switch.usable_lift": say("Usable lift"),
        "travel.speed": say("Travel speed"),
        "travel.gauge": say("Gauge"),
        "assembly.mass": say("Total mass"),
    }
    if isinstance(spec, UnitSpec):
        names = unit_names(reader.language) | {"assembly.mass": say("Total mass")}
    return [(name, reader.amount(key)) for key, name in names.items() if key in reader.ledger.steps]
