"""The steps for the blocks, the rope, and what guides and stops it."""

from assemblies.roles import Role, Zone
from hoist.shapes.blocks import Anchor
from hoist.sizing.design import Design
from hoist.sizing.rigging.clamp import TAIL
from hoist.sizing.rigging.dead_end import socket_tail
from hoist.sizing.rigging.reeving import Reeving
from hoist.sizing.rope_drive.layers_proof import PRELOAD
from hoist.sizing.rope_drive.layout import ANCHOR_TURNS
from hoistcad.fitting.bench import Bench, such, supply_for, used_at
from hoistcad.fitting.wiring import wire_drive
from parts import block, hook, rope_guide, winch
from parts.limiters import keeper_plate
from parts.rope_clamp import clamp_plate

FROM_BEHIND = (-0.55, 1.0, 0.45)  # the side of the guide's rod
BLOCKS = Zone.HOOK_BLOCK, Zone.UPPER_BLOCK


def assemble_rigging(bench: Bench) -> None:
    design, reeving = bench.unit.outcome.design, bench.unit.machine.load_path.reeving
    if reeving and isinstance(design, Design):
        _hook(bench)
        _block(bench, Zone.HOOK_BLOCK)
        bench.begin(bench.say("Upper block"))
        _block(bench, Zone.UPPER_BLOCK)
        bench.tighten(bench.say("Screw the block to the frame."), block.cheek)
        _rope(bench, reeving, design.spec.drum.dead_turns)
        _guide(bench)


def _hook(bench: Bench) -> None:
    say = bench.say
    bench.begin(say("Hook block"))
    bench.fit(
        say(
            "Grease the thrust bearing, and lay it into the crosshead. Push the hook through, and screw its "
            "nut on."
        ),
        such(
            hook.crosshead,
            Role.BEARING,
            hook.forged_hook,
            hook.hook_nut,
            where=bench.subassembly(such(hook.forged_hook)),
        ),
    )
    bench.fit(
        say(
            "Lock the nut with its plate, in the slot of the shank. The hook must turn freely, and its latch "
            "close."
        ),
        such(hook.locking_plate, hook.latch),
    )


def _block(bench: Bench, zone: Zone) -> None:
    say = bench.say
    bench.fit(
        say(
            "Press a bearing into each side of each sheave, with the short spacer between them. Grease those "
            "that are not sealed."
        ),
        such(zone, Role.SHEAVE, Role.BEARING, Role.SEAL),
        such(zone, where=used_at(Role.BEARING)),
    )
    later = such(block.rope_guard, keeper_plate)
    text = say(
        "Push the pin through one cheek, through all that it carries as the picture shows, and through the "
        "other cheek. Fit the retaining rings."
    )
    if zone is Zone.HOOK_BLOCK:
        text += " " + say("The crosshead's trunnions go into the cheeks at the same time.")
    if bench.has(such(zone, block.anchor_link, block.equaliser_fork)):
        text += " " + say("Pin the socket or the equaliser sheave to its link.")
    stacked = such(zone, where=lambda p: not later(p) and p.part.kind != "consumable")
    bench.fit(text, stacked, screws=False)
    bench.fit(
        say("Turn the measuring pin until the keeper plate lies against its flat, and screw the plate on."),
        such(zone, keeper_plate),
    )


def _rope(bench: Bench, reeving: Reeving, dead_turns: float) -> None:
    say, drive = bench.say, reeving.drive
    bench.begin(say("Rope"), such(where=lambda p: p.zone in (Zone.DRUM, *BLOCKS)), (0, 0, 0))
    bench.fit(
        say("Screw the level wind down, parallel to the drum. The rope must pass between its rollers."),
        such(winch.level_wind),
    )
    bench.fit(
        say("Set the fixed sheaves up in line with the rope, and lead it over them first."),
        such("reeving", where=used_at(Role.ROPE)),
    )
    bench.fit(
        say(
            "Unroll the rope from its turning reel, without loops or twist. Reeve it so: {path}.",
            path=_path(bench, reeving),
        ),
        such(Role.ROPE),
    )
    tail = TAIL * drive.rope.diameter
    bench.fit(
        say(
            "Lead the rope's end through the slot in the flange, and clamp it outside, with {tail:g} mm "
            "beyond the last plate.",
            tail=tail,
        ),
        such(winch.flange_clamp_plate),
    )
    bench.fit(
        say(
            "Lay each end into the start of its groove, and clamp it, with {tail:g} mm beyond the last "
            "plate.",
            tail=tail,
        ),
        such(clamp_plate),
    )
    if isinstance(end := reeving.axles.end, Anchor):
        bench.fit(
            say(
                "Wedge the dead end in its socket, with the loaded part in line with the pin and a tail of "
                "at least {tail:g} mm. Clip the tail to itself.",
                tail=socket_tail(end.socket, drive.rope.rotation_resistant),
            ),
            supply_for(block.wedge_socket),
        )
    bench.fit(say("Screw the rope guards on. They must not touch the sheaves."), such(block.rope_guard))
    wire_drive(bench)
    bench.tell(
        say(
            "Wind the rope on under tension and in short steps, since no limit "
            "switch works yet. With the hook at its lowest, {turns:g} dead turns must stay on the drum, "
            "besides the {anchor:g} that belong to the clamp.",
            turns=float(dead_turns),
            anchor=ANCHOR_TURNS,
        )
    )
    if drive.tube.layers > 1:
        bench.tell(
            say(
                "The lower layers need a tension of at least {force:.3g} kN. Wind them on so again whenever "
                "they have gone slack.",
                force=float(max(PRELOAD[0] * drive.force, PRELOAD[1] * drive.rope.breaking_force)) / 1000,
            )
        )


def _path(bench: Bench, reeving: Reeving) -> str:
    """The rope's way, by its falls: they end at the hook block and at the upper block in turns."""
    say, count = bench.say, len(reeving.falls)
    places = [say("from the drum")]
    for fall in range(count - 1):
        number = fall // 2 + 1
        places.append(
            say("up over sheave {number} of the upper block", number=number)
            if fall % 2
            else say("down under sheave {number} of the hook block", number=number)
        )
    if isinstance(reeving.axles.end, Anchor):
        last = say("down to the socket on the hook block") if count % 2 else say("up to the socket")
    else:
        last = say("round the equaliser sheave, and back in the mirror image to the drum's other groove")
    return ", ".join([*places, last])


def _guide(bench: Bench) -> None:
    say = bench.say
    bench.begin(say("Rope guide and limit switches"), such(Role.DRUM), (0, 1, 1), FROM_BEHIND)
    bench.fit(
        say("Press the studs into the ring's halves, and the bush into its bracket."),
        such(rope_guide.stud, rope_guide.bush, rope_guide.bracket),
    )
    bench.fit(
        say(
            "Slide the bracket onto the rod, between the two limit switches. Bond the rod into its supports, "
            "and screw these down, parallel to the drum."
        ),
        such(rope_guide.guide_rod, rope_guide.rod_support),
        supply_for(rope_guide.rod_support),
        such(Zone.DRUM, Role.LIMIT_SWITCH),
    )
    bench.fit(
        say(
            "Grease the drum's groove over its whole length. Close the ring round the drum, with its studs "
            "in the empty groove, the rope in its window and the bracket between its lugs."
        ),
        such(rope_guide.ring_half),
        supply_for(rope_guide.ring_half),
    )
    bench.fit(
        say("Pin the geared switch to the drum's shaft. Hang the upper switch's weight round the rope."),
        such(Role.LIMIT_SWITCH),
        such("drum", where=used_at(Role.ROPE)),
    )
