"""The dimensions of a crab on the general arrangement: what the designer of its bridge needs."""

from hoist.ledger import Ledger
from hoist.sizing.crab.records import Crab
from hoistcad.document.cells import Reader
from hoistcad.document.torques import proved_torque
from hoistcad.drawings.sheet import SheetView, Wording

AUXILIARY = Wording(auxiliary=True)
RAIL_SHOWN = 30.0  # mm of a rail's head, under the wheels


def dimension_crab(front: SheetView, top: SheetView, side: SheetView, crab: Crab, ledger: Ledger) -> None:
    """Gauge, wheel base, headroom, hook approaches and the buffers' height. The side view's x is -Y."""

    def whole(key: str) -> int:
        return round(float(ledger.steps[f"travel.{key}"].value))

    c, (left, right), rail, head = crab.carriage, crab.track.lines, crab.level, crab.track.rail.head / 2
    first, last = c.length[0] - c.buffer.height, c.length[1] + c.buffer.height
    x, y, saddle = left + whole("left_approach"), first + whole("front_approach"), rail - whole("headroom")
    for line in (left, right):
        top.centre_line((line, first), (line, last))
        front.centre_line((line, rail - RAIL_SHOWN), (line, c.height[1]))
        corners = (-head, -RAIL_SHOWN), (-head, 0), (head, 0), (head, -RAIL_SHOWN)
        front.line([(line + across, rail + up) for across, up in corners], "thin")
    side.line([(-last, rail), (-first, rail)], "thin")
    for axle in c.axles:
        side.centre_cross((-axle, c.axis), c.cover.radius)
    front.centre_line((x, saddle), (x, 0))
    side.centre_line((-y, saddle), (-y, 0))
    top.centre_cross((x, y), 4 / top.scale)

    front.lengths(
        "below",
        ((left, rail), (x, saddle), AUXILIARY),
        ((x, saddle), (right, rail), AUXILIARY),
        ((left, rail), (right, rail)),
    )
    front.lengths("left", ((x, saddle), (left, rail)), ((left, rail), (left, 0)))
    front.centre_line((left, 0), (right, 0))
    buffer = c.buffer_seats[0][2]
    side.lengths(
        "below",
        ((-last, buffer), (-y, saddle), AUXILIARY),
        ((-y, saddle), (-first, buffer), AUXILIARY),
        ((-c.axles[1], rail), (-c.axles[0], rail)),
    )
    side.lengths("right", ((-first, rail), (-first, buffer)))
    top.lengths("left", ((left, first), (left, c.axles[0])), ((left, c.axles[0]), (left, c.axles[1])))
    for number, place in enumerate(((line, axle) for line in (left, right) for axle in c.axles), 1):
        top.centre_cross(place, 4 / top.scale)
        top.leader(place, f"F{number}")


def crab_notes(crab: Crab, reader: Reader) -> list[str]:
    """What the crane's designer and the fitter must know besides the wheel loads."""
    say = reader.language.say
    return [
        say(
            "The wheels' Y counts from the drum's axis. The left rail lies at X = {x:g}.",
            x=crab.track.lines[0],
        ),
        say("Their loads hold no safety. The largest include a stalled motor and the impact on the buffers."),
        say(
            "No girder may reach more than {room} from its rail's middle towards the hook.",
            room=reader.amount("travel.girder_room"),
        ),
        say(
            "Align the wheels, tighten the carriages' screws to {torque}, then fit the dowels.",
            torque=proved_torque(reader, "bolt_carriage"),
        ),
    ]
