"""What the fitter sets and tests, as the assembly notes and the drawings print it."""

from collections.abc import Iterator

from hoist.sizing.components.shafts.adjusted import end_play
from hoist.sizing.design import Design
from hoistcad.document.cells import Reader
from hoistcad.model.unit import BuiltUnit
from hoistcad.text.language import Language


def inverter_names(language: Language) -> dict[str, str]:
    say = language.say
    return {
        "inverter.torque_limit": say("Inverter: torque limit to set"),
        "inverter.frequency": say("Inverter: frequency at full speed"),
        "inverter.creep_frequency": say("Inverter: frequency at creep speed"),
        "inverter.ramp": say("Inverter: ramps"),
    }


def limit_names(language: Language) -> dict[str, str]:
    say = language.say
    return {
        "limiter.trip_load": say("Overload limiter trips at"),
        "limit_switch.top.setting": say("Upper limit switch: hook below the drum's axis"),
        "limit_switch.bottom.setting": say("Lower limit switch: hook below the drum's axis"),
    }


def setting_rows(unit: BuiltUnit) -> list[tuple[str, str]]:
    """The name and the value of each setting that the machine has."""
    language, design = Language(unit.language), unit.outcome.design
    say, reader = language.say, Reader(unit.outcome.ledger, language)
    names = {
        "brake.magnet.air_gap": say("Brake: air gap when new"),
        "brake.magnet.worn_gap": say("Brake: air gap at which the linings are worn out"),
        "brake.torque": say("Brake: least torque"),
        "brake.dead_time": say("Brake: switch it on the DC side; it must grip within"),
        **inverter_names(language),
        "inverter.trip_delay": say("Inverter: a trip cuts the brake's current within"),
        "travel.ramp": say("Travel: ramps"),
        "limiter.rated_force": say("Overload limiter: force on its pin, rated load at rest at the top"),
        "limiter.trip_force": say("Overload limiter: force on its pin at which it trips"),
        **limit_names(language),
        "limit_switch.top.overtravel": say("Upper limit switch: greatest overtravel"),
        "limit_switch.bottom.overtravel": say("Lower limit switch: greatest overtravel"),
        "load.dynamic_test": say("Dynamic test load"),
        "load.static_test": say("Static test load"),
    }
    rows = [
        (
            say("Shaft {item}: end play, cold", item=item),
            say("{least:g} to {most:g} mm", least=low, most=high),
        )
        for item, low, high in _shimmed(unit)
    ]
    if isinstance(design, Design):
        turns = language.number(design.spec.drum.dead_turns)
        rows.append((say("Dead turns with the hook at its lowest, at least"), turns))
    return rows + [(name, reader.amount(key)) for key, name in names.items() if key in reader.ledger.steps]


def shim_notes(unit: BuiltUnit) -> list[str]:
    """One sentence for each shaft between adjusted bearings."""
    return [
        Language(unit.language).say(
            "Shaft {item}: grind the shim to an end play of {least:g} to {most:g} mm, cold and with all "
            "screws tight.",
            item=item,
            least=least,
            most=most,
        )
        for item, least, most in _shimmed(unit)
    ]


def _shimmed(unit: BuiltUnit) -> Iterator[tuple[int, float, float]]:
    for laid in (housed.laid for housed in unit.machine.load_path.shafts):
        if laid.sizes.bearing.adjusted:
            yield unit.made_from(laid.shaft).number, *end_play(laid)
