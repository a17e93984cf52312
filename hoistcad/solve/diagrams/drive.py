"""The energy flow of a drive train, from the supply to the load."""

from hoist.kinds import Force, Power, Speed, Torque, Velocity, unit_of
from hoist.solving.drive.flow import Flow, Part
from hoist.solving.drive.question import SAME_SPEED
from hoistcad.graphics.charts.energy import Link, energy_flow
from hoistcad.graphics.charts.style import rounded
from hoistcad.text.language import Language


def figures(exhibit: Flow, language: Language) -> list[tuple[str, str, str]]:
    say = language.say
    links = []
    for number, part in enumerate(exhibit.parts, start=1):
        after = _amounts(language, (part.speed, Speed), (part.torque, Torque))
        if number == len(exhibit.parts):
            after += _amounts(language, (exhibit.velocity, Velocity), (exhibit.force, Force))
        links.append(Link(_name(part, language), part.efficiency, _details(part, language), after))
    power = exhibit.power and exhibit.power * unit_of(Power).factor
    drawing = energy_flow([say("Supply")], links, say("Load"), power, language)
    return [("energy-flow", say("Energy flow"), drawing)]


def _name(part: Part, language: Language) -> str:
    say = language.say
    return {
        "motor": say("Motor"),
        "spur": say("Spur stage"),
        "helical": say("Helical stage"),
        "bevel": say("Bevel gears"),
        "worm": say("Worm gear"),
        "chain": say("Chain drive"),
        "belt": say("Belt drive"),
        "planetary": say("Planetary gear"),
        "bearing": say("Bearings"),
        "coupling": say("Coupling"),
        "drum": say("Drum"),
        "sheave": say("Sheave"),
        "pulley block": say("Pulley block"),
        "gearbox": say("Gearbox"),
        "train": say("Transmission"),
        "output": say("Output"),
    }[part.kind]


def _details(part: Part, language: Language) -> list[str]:
    if part.ratio is None or part.kind in (*SAME_SPEED, "output"):
        return []
    return [f"i = {rounded(part.ratio, language)}"]


def _amounts(language: Language, *values: tuple[float | None, object]) -> list[str]:
    known = ((value, unit_of(kind)) for value, kind in values if value is not None)
    return [f"{rounded(value * unit.factor, language)} {unit.shown}" for value, unit in known]
