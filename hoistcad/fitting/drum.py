"""The steps at the drum: its pedestals, or the planetary stages and the journals inside it."""

from assemblies.model import Placement
from assemblies.roles import Role, Zone
from hoistcad.fitting.bench import Bench, such, used_at
from hoistcad.fitting.end_play import own_play
from parts import carrier, drum_end
from parts.ring import retaining_ring
from parts.shaft import shaft
from parts.sleeve import pin


def assemble_drum(bench: Bench) -> None:
    if bench.has(such(Zone.PLANETARY_GEAR)):
        _planets(bench)
        _journals(bench)
    else:
        _pedestals(bench)


def _weldment(bench: Bench) -> None:
    bench.fit(
        bench.say(
            "The drum comes welded and machined, as its own drawing shows. Clean its grooves and seats."
        ),
        bench.subassembly(such(Role.DRUM)),
    )


def _pedestals(bench: Bench) -> None:
    say = bench.say
    bench.begin(say("Drum"))
    _weldment(bench)
    bench.fit(
        say("Press each seal into its pedestal or cover. Slide the pedestals onto the drum's shafts."),
        such(Role.PEDESTAL),
        such("drum", Role.SEAL),
        screws=False,
    )
    bench.fit(
        say(
            "Pack the bearings with grease. Press each onto its shaft and into its pedestal, and fit its "
            "ring."
        ),
        such("drum", Role.BEARING),
        such("drum", retaining_ring),
        such("drum", where=used_at(Role.BEARING)),
    )
    bench.fit(
        say("Fit the covers with their O-rings."),
        such("drum", Role.COVER, Role.GASKET),
    )


def _planets(bench: Bench) -> None:
    say, zone = bench.say, Zone.PLANETARY_GEAR
    bench.begin(say("Planetary stages"))
    bench.fit(
        say("Press two bearings into each planet, one from each side."),
        such(zone, carrier.planet),
        such(zone, Role.BEARING),
    )
    bench.fit(
        say(
            "Slide each planet, with a spacer on either side, into its carrier from the side. Press its pin "
            "through, and fit both rings."
        ),
        *(such(zone, kind) for kind in (Role.PLANET_CARRIER, Role.SPACER, Role.PIN, retaining_ring)),
    )
    bench.fit(
        say("Press the thrust washers into the journal and the fixed carrier, and the buttons into the sun."),
        such(Role.JOURNAL),
        such(
            zone,
            carrier.thrust_washer,
            carrier.splined_sun,
            pin,
            where=lambda p: p.part.role is not Role.DOWEL,
        ),
    )
    in_first = bench.subassembly(such(carrier.turning_carrier))
    bench.fit(
        say(
            "Dowel and screw the first ring gear to the fixed carrier. Put in the sun, and then the turning "
            "carrier, whose spline takes it. Close with the journal, doweled and screwed."
        ),
        such(zone, Role.RING_GEAR, Role.DOWEL, where=in_first),
    )


def _journals(bench: Bench) -> None:
    say = bench.say
    bench.begin(say("Drum"))
    _weldment(bench)
    bench.fit(
        say("Dowel and screw the second ring gear to the bulkhead in the drum."), such(Zone.PLANETARY_GEAR)
    )
    bench.tell(say("Push the planetary unit into the drum. Turn it until its planets find the ring's teeth."))
    bench.fit(
        say("Screw the bearing shields to the drum's ends, the driven one with its O-ring."),
        such(drum_end.shield),
        such("gearbox", Role.GASKET, where=lambda p: _bore_of_shield(bench, p)),
    )
    at_end = bench.subassembly(such(drum_end.shield))
    bench.fit(
        say("Pack the bearings with grease, and press them into the shields. Slide the seal sleeve on."),
        such(Role.BEARING, Role.SEAL_SLEEVE, where=at_end),
        such("gearbox", where=used_at(Role.BEARING)),
    )
    bench.fit(
        say("Fit the covers with their O-rings and oiled felts. Push the idle journal into its bearing."),
        such(Role.COVER, Role.GASKET, Role.SEAL, shaft, where=at_end),
    )
    bench.fit(
        say(
            "Put in the journal's keys. Press both supports on with their feet in one plane, and fit the "
            "rings."
        ),
        such(Role.KEY, where=at_end),
        such(Role.PEDESTAL),
        such(retaining_ring, where=at_end),
        screws=False,
    )
    bench.tell(own_play(bench.reader))
    bench.fit(
        say(
            "Put a bearing, the spacer, the other bearing and the ring on the input shaft, and grease the "
            "bearings. Push it into the hollow journal, and turn it until its teeth find the planets."
        ),
        bench.subassembly(lambda placement: placement.part.is_gear_shaft),
    )


def _bore_of_shield(bench: Bench, ring: Placement) -> bool:
    """Whether an O-ring is that between a shield and the drum."""
    return any(p.part.maker is drum_end.shield and p.part.records[0].o_ring == ring.part.records[0]
               for p in bench.placements)  # fmt: skip
