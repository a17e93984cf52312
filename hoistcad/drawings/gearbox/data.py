"""The tables and notes on the gearbox's sheet, printed from the recorded calculation."""

from collections.abc import Sequence
from typing import NamedTuple

from assemblies.bom import total_mass
from assemblies.roles import Role
from hoist.sizing.components.shafts.records import BRAKE
from hoistcad.document.cells import NOTHING, Reader
from hoistcad.document.settings import shim_notes
from hoistcad.document.torques import torque_rows
from hoistcad.drawings.assembly.arrangement import failure_notes
from hoistcad.drawings.assembly.items import Item
from hoistcad.drawings.gearbox.dimensions import ShaftEnd
from hoistcad.drawings.sheet.font import Align
from hoistcad.model.unit import BuiltUnit
from hoistcad.text.language import Language

WIDTH = 172.0


class DataTable(NamedTuple):
    rows: list[list[str]]  # the first is the title
    widths: Sequence[float]
    aligns: Sequence[Align]


def data_tables(unit: BuiltUnit, ends: Sequence[ShaftEnd]) -> list[DataTable]:
    """`unit` is the gearbox alone."""
    reader = Reader(unit.outcome.ledger, Language(unit.language))
    tables = _ratings(unit, reader), _stages(unit, reader), _ends(ends, reader), _screws(unit, reader)
    return [table for table in tables if table.rows[1:]]


def notes(unit: BuiltUnit, neighbours: Sequence[Item]) -> list[str]:
    language = Language(unit.language)
    say, roles = language.say, {part.role for part in unit.bom}
    said = [
        say("In sections, shafts are turned so that their keys lie in the cutting plane."),
        say("The balloon of a lubricant or sealant points to a part at which it is seen or applied."),
    ]
    if neighbours:
        names = dict.fromkeys(f"{language.recorded(i.part.name)} ({i.number})" for i in neighbours)
        text = say(
            "Drawn with two-dot lines, these items of the hoist close the gearbox: {items}. Fit them before "
            "filling it.",
            items="; ".join(names),
        )
        said.append(text)
    sets = [housed.laid for housed in unit.machine.load_path.shafts]
    if sets and all(laid.task.either_way for laid in sets):
        said.append(say("The unit may run in either sense of rotation."))
    said += shim_notes(unit)
    if Role.SIGHT_GLASS in roles:
        said.append(say("Before the first run, fill in oil up to the middle of the sight glass."))
    return [*said, say("Fits: see the last sheet."), *failure_notes(Reader(unit.outcome.ledger, language))]


def _ratings(unit: BuiltUnit, reader: Reader) -> DataTable:
    say, language = reader.language.say, reader.language
    names = {
        "transmission.power": say("Input power"),
        "stage1.speed": say("Input speed"),
        "gearbox.output_shaft.speed": say("Output speed"),
        "stage1.torque": say("Input torque"),
        "gearbox.output_shaft.torque": say("Output torque"),
        "gearbox.ratio": say("Gear ratio"),
        "gearbox.efficiency": say("Efficiency"),
        "duty.group": say("Drive group"),
        "duty.life": say("Design life"),
        "transmission.life": say("Design life"),
        "transmission.application_factor": say("Application factor"),
        "transmission.overhung_load": say("Overhung load"),
        "housing.stop_force": say("Force on each stop at the feet"),
        "housing_spur.stop_force": say("Force on each stop at the feet"),
    }
    rows = [[name, reader.amount(key)] for key, name in names.items() if key in reader.ledger.steps]
    rows += [
        [f"{language.recorded(part.name)} ({position.number})", language.recorded(part.designation)]
        for part, position in unit.bom.items()
        if part.shown_at
        in (Role.SIGHT_GLASS, Role.RING_GEAR, Role.PLUG)  # the gears' lubricant and its cooler
    ]
    rows.append([say("Mass with lubricant"), f"{language.number(total_mass(unit.bom), '.1f')} kg"])
    return DataTable([[say("Technical data")], *rows], (62, WIDTH - 62), ("left", "left"))


def _stages(unit: BuiltUnit, reader: Reader) -> DataTable:
    assert unit.outcome.design
    say, stages = reader.language.say, [stage.name for stage in unit.outcome.design.unit.stages]
    # A cell has the first group of keys that its stage recorded. A group has one key for each gear.
    wanted: dict[str, list[tuple[str, ...]]] = {
        say("Number of teeth"): [("teeth1", "teeth2", "teeth3")],
        say("Planets"): [("planets",)],
        say("Module, mm"): [("module",)],
        say("Helix angle, °"): [("helix_angle",)],
        say("Mean lead angle, °"): [("lead_angle",)],
        say("Profile shift"): [("shift1", "shift2", "shift3")],
        say("Face width, mm"): [("width",)],
        say("Centre distance, mm"): [("centre_distance",)],
        say("Gear ratio"): [("ratio",), ("gear_ratio",)],
    }

    def cell(stage: str, groups: Sequence[Sequence[str]]) -> str:
        for group in groups:
            if keys := [key for name in group if (key := f"{stage}.{name}") in reader.ledger.steps]:
                return " / ".join(map(reader.number, keys))
        return NOTHING

    rows = [[name, *(cell(stage, groups) for stage in stages)] for name, groups in wanted.items()]
    head = [say("Gear data"), *map(reader.place, stages)]
    widths = (48, *[(WIDTH - 48) / len(stages)] * len(stages))
    aligns: list[Align] = ["centre"] * len(stages)
    return DataTable([head, *(row for row in rows if set(row[1:]) != {NOTHING})], widths, ["left", *aligns])


def _ends(ends: Sequence[ShaftEnd], reader: Reader) -> DataTable:
    language, rows = reader.language, []
    for end in ends:
        section, keyway = end.section, end.keyway
        size = f"Ø{language.number(section.diameter)} {section.tolerance} × {language.number(section.length)}"
        key = language.recorded(keyway.key.designation(keyway.length))
        name = f"{language.recorded(end.shaft.part.name)} ({end.shaft.number})"
        if keyway.role == BRAKE:
            name += f", {language.recorded('Brake')}"
        rows.append([name, size, f"{keyway.count}× {key}"])
    head = [language.say("Shaft ends"), "d × l", language.recorded("Parallel key")]
    return DataTable([head, *rows], (62, 42, WIDTH - 104), ("left", "left", "left"))


def _screws(unit: BuiltUnit, reader: Reader) -> DataTable:
    say = reader.language.say
    rows = [[row.holds, str(row.position), row.torque] for row in torque_rows(unit)]
    head = [say("Screws"), say("Item"), say("Tightening torque")]
    return DataTable([head, *rows], (WIDTH - 64, 20, 44), ("left", "centre", "right"))
