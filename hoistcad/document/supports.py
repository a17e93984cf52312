"""The forces on the frame's feet or a crab's wheels, for the report and the general arrangement."""

from itertools import count, takewhile

from hoistcad.document.cells import Reader
from hoistcad.text.language import Language


def travel_names(language: Language) -> dict[str, str]:
    """A crab's main data, by their keys in the ledger."""
    say = language.say
    return {
        "travel.speed": say("Travel speed"),
        "travel.gauge": say("Gauge"),
        "travel.wheel_base": say("Wheel base"),
        "travel.rail": say("Rail"),
        "wheel.diameter": say("Wheel diameter"),
        "travel.motor.rated_power": say("Power of each of two travel motors"),
        "travel.ramp": say("Travel: ramps"),
        "travel.headroom": say("Highest hook, below the rails' top"),
        "travel.buffer.force": say("Force on each end stop"),
    }


def on_wheels(reader: Reader) -> bool:
    return "travel.gauge" in reader.ledger.steps


def flange_note(reader: Reader) -> str:
    return reader.language.say(
        "The anchor bolts' length suits a crane flange of {thickness}, shims included. Another thickness "
        "needs another length.",
        thickness=reader.amount("frame.crane_flange"),
    )


def support_caption(reader: Reader) -> str:
    if on_wheels(reader):
        return reader.language.say("The wheels' places in mm, and their loads on the rails in kN")
    return reader.language.say("The feet's places in mm, and their forces on the crane in kN, downwards")


def support_rows(reader: Reader) -> list[list[str]]:
    """The headings, and a row for each foot that the ledger has."""
    language, steps = reader.language, reader.ledger.steps
    say = language.say
    columns = (
        ("x", "X", 1, ".0f"),
        ("y", "Y", 1, ".0f"),
        *([("empty_force", say("No load"), 1000, ".1f")] if on_wheels(reader) else []),
        ("rated_force", say("Rated"), 1000, ".1f"),
        ("regular_force", say("Case I"), 1000, ".1f"),
        ("max_force", say("Largest"), 1000, ".1f"),
        ("min_force", say("Least"), 1000, ".1f"),
        ("side_force", say("Sideways"), 1000, ".1f"),
    )
    rows = [[say("Wheel") if on_wheels(reader) else say("Foot"), *(head for _, head, _, _ in columns)]]
    for foot in takewhile(lambda number: f"support{number}.x" in steps, count(1)):
        values = ((float(steps[f"support{foot}.{key}"].value) / unit, form) for key, _, unit, form in columns)
        rows.append([f"F{foot}", *(language.number(*each).replace("-", "−") for each in values)])
    return rows
