"""The order of assembly. A stage that finds none of its parts is left out, so it serves all machines."""

from assemblies.roles import Role, Zone
from assemblies.supplies import is_bonded
from hoist.sizing.frame.weldment.model import UNEVENNESS
from hoistcad.document.supports import flange_note
from hoistcad.fitting.bench import Bench, Stage, such, supply_for, used_at
from hoistcad.fitting.crab import assemble_crab
from hoistcad.fitting.drive import assemble_brake, is_bellows, mount_on_frame
from hoistcad.fitting.drum import assemble_drum
from hoistcad.fitting.gearbox import assemble_gearbox
from hoistcad.fitting.rigging import assemble_rigging
from hoistcad.fitting.wiring import wire_safety
from hoistcad.model.unit import BuiltUnit

STOP_FORCES = "housing.stop_force", "housing_spur.stop_force"


def stages_of(unit: BuiltUnit) -> list[Stage]:
    """The stages in their order. Each piece of the machine is in exactly one step."""
    bench = planned(unit)
    bench.begin(bench.say("Further parts"))
    bench.fit(bench.say("Fit these as the assembly drawing shows."), such(), supply_for())
    bench.tighten(bench.say("Tighten these screws."), *Role)
    return [stage for stage in bench.stages if stage.steps]


def planned(unit: BuiltUnit) -> Bench:
    """The bench after all steps that are known. What is still loose then has no instruction of its own."""
    bench = Bench(unit)
    for assemble in (
        assemble_gearbox,
        assemble_drum,
        assemble_brake,
        mount_on_frame,
        assemble_crab,
        _fill,
        assemble_rigging,
        _install,
    ):
        assemble(bench)
    return bench


def _fill(bench: Bench) -> None:
    """The gears get their lubricant before the drum is first turned to wind the rope on."""
    say = bench.say
    bench.begin(say("Filling"), such(Zone.DRUM), (0, 0, 0))
    bench.fit(
        say("Connect the oil cooler to the drain and the filler. Top up the oil once its pump has run."),
        used_at(Role.PLUG),
    )
    bench.fit(
        say("With the housing level, fill in oil up to the middle of the sight glass."),
        used_at(Role.SIGHT_GLASS),
    )
    bench.fit(
        say(
            "Fill the grease in through the drum's ports. Close them by hand, and a quarter of a turn "
            "further. Where holes of the rope's clamps reach the grease, plug them now, and set their screws "
            "with thread sealant."
        ),
        used_at(Role.RING_GEAR),
        supply_for(Role.RING_GEAR),
        such("gearbox", Role.PLUG, Role.SEALING_RING),
    )


def _install(bench: Bench) -> None:
    say = bench.say
    bench.begin(say("Installation"), such("gearbox") if bench.unit.is_gearbox else such(Role.FRAME))
    bench.fit(
        say(
            "Key the bellows coupling, which is one piece, to one housing's shaft. Bring the other housing "
            "into line on its pads, and slide its shaft in."
        )
        if bench.has(is_bellows)
        else say(
            "Key the coupling's hubs to both housings' shafts. Align these with each other, and close it."
        ),
        such("gearbox", Role.COUPLING, Role.KEY, where=bench.subassembly(such(Role.COUPLING))),
    )
    bench.tighten(
        say("Stand the unit on a flat base, align it, and tighten its feet."), Role.TROUGH, Role.HOUSING
    )
    for key in (key for key in STOP_FORCES if key in bench.reader.ledger.steps):
        bench.tell(
            say(
                "Friction does not hold the overhung load. Fit stops on the base against all feet, each for "
                "{force}.",
                force=bench.reader.amount(key),
            )
        )
    if bench.unit.is_gearbox:
        bench.tell(say("Drive the input through a flexible coupling. Neither end may take an outer thrust."))
    bench.fit(
        say("Fit the keys of the free ends. Draw the hubs on, and never hammer them."),
        such("gearbox", Role.KEY),
    )
    bench.fit(
        say(
            "Lift the hoist by its frame, and set it on its rubber pads. Shim pads and bushes together, "
            "level within {level:g} mm. Centre the bushes in the soles' holes, and lay the discs on them.",
            level=float(UNEVENNESS),
        ),
        such("frame"),
        supply_for("frame", Role.SCREW, where=lambda p: not is_bonded(p)),
        screws=False,
    )
    if any(part.role is Role.CARRIAGE for part in bench.unit.bom):
        bench.tell(say("Lift the crab by its frame onto its rails, between end stops. All wheels must bear."))
    bench.tighten(f"{say('Tighten the anchor bolts.')} {flange_note(bench.reader)}", Role.FRAME)
    wire_safety(bench)
