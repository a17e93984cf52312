"""Lays the frame's members under the feet of the machine, clear of its ropes.

Two side members run along X, at the front beyond the ropes and at the back under the motor. Cross members
join them, and the outermost two are the frame's ends. Where a rope is in its way, a cross member stops short
and is a cantilever from one side member. So are those under the upper block, which the drum's rope passes.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import partial
from typing import NamedTuple

from hoist.remembering import remembered
from hoist.shapes.casings import Block, Span
from hoist.shapes.frames import Member, X, Y
from hoist.sizing.frame.weldment.seats import LEAST_GAP, Seat, Use
from hoist.sizing.rigging.choice import Rigging
from hoist.sizing.tools.series import round_up
from hoist.tables.sections import SECTIONS, HollowSection

# A member keeps its key while the sections grow: that of a cross member is the index of its first seat.
FRONT, BACK, LEFT_END, RIGHT_END, OUTRIGGER = range(-5, 0)
WELDING_ROOM = 40.0  # between parallel members
OVERHANG = 10.0  # of a member, beyond its foot or the member that butts against it
# Of a foot's block, in depths of the member over it. The deepest carry most, and need no block.
LONG_FOOT, SHORT_FOOT = 1.0, 0.5

Sections = dict[int, HollowSection]  # by key


class Corner(NamedTuple):
    member: int  # that runs through it
    foot: Span  # along that member


class Layout(NamedTuple):
    keys: tuple[int, ...]
    members: tuple[Member, ...]  # front, back, the cross members by X, and any outrigger
    inner: range  # the cross members that butt against the side members, and are no deeper
    carriers: tuple[int, ...]  # for each seat, the index of the member under it
    corners: tuple[Corner, ...]  # the two at the lower X first; none if the side members run through
    flush: tuple[int, ...]  # the members that share the upper block's moment, and so are equally deep
    flush_behind: tuple[int, ...]  # likewise the back member, with its cantilevers under drum or gearbox


@dataclass
class _Line:
    """A cross member, while its place is sought."""

    key: int
    x: float
    section: HollowSection
    root: int | None  # the side member from which it is a cantilever
    seats: list[Seat]


def lay_out(seats: Sequence[Seat], rigging: Rigging, sections: Sections, reach: Span | None = None) -> Layout:
    """Place members of these `sections`. One that has none yet gets the lightest.

    With a `reach`, both side members run through the corners and cover that span of X.
    """
    plan = _Plan(seats, rigging, sections)
    if reach:
        plan.clear_outrigger()
    carriers = [plan.carry(key, seat) for key, seat in enumerate(seats)]
    lines = plan.closed()
    keys = (FRONT, BACK, *(line.key for line in lines))
    members = [*plan.sides(lines), *(plan.cross(line) for line in lines)]
    corners, inner, flush = [], range(2, len(members)), _flush(lines)
    if reach:
        span = (
            min(reach[0], members[2].block.x[0] - OVERHANG),
            max(reach[1], members[-1].block.x[1] + OVERHANG),
        )
        members[:2] = (replace(side, span=span, butts=(None, None)) for side in members[:2])
    else:
        corners = [_join_corner(members, side, end) for end in (2, len(members) - 1) for side in (0, 1)]
        inner = inner[1:-1]
    if OUTRIGGER in carriers:
        root = len(members) - 1
        if all(seat.top[X] <= members[root].block.x[1] for seat in plan.motor_seats):
            carriers = [keys[root] if key == OUTRIGGER else key for key in carriers]  # it is wide enough
        else:
            keys, flush = (*keys, OUTRIGGER), (*{*flush, root}, root + 1)
            members.append(plan.outrigger(members[root], root))
    under = tuple(
        _put_under(seat, keys.index(key), members) for seat, key in zip(seats, carriers, strict=True)
    )
    return Layout(keys, tuple(members), inner, under, tuple(corners), flush, _flush_behind(lines))


def _put_under(seat: Seat, index: int, members: list[Member]) -> int:
    """The member that a seat lies on. Beyond a joint that is the other one; a free end is made longer."""
    member = members[index]
    (low, high), place = member.span, seat.top[member.along]
    if low <= place <= high:
        return index
    if (other := member.butts[place > high]) is not None:
        return _put_under(seat, other, members)
    first, last = seat.block.spans[member.along]
    members[index] = replace(member, span=(min(low, first), max(high, last)))
    return index


def _flush(lines: Sequence[_Line]) -> tuple[int, ...]:
    """The front member, those under the upper block, and the whole ones that hold the front against them."""
    under = [i for i, line in enumerate(lines) if any(seat.use is Use.UPPER_BLOCK for seat in line.seats)]
    whole = [i for i, line in enumerate(lines) if line.root is None]
    if under and not set(under) & set(whole):
        under += max(i for i in whole if i < under[0]), min(i for i in whole if i > under[-1])
    return (0, *(i + 2 for i in under))


def _flush_behind(lines: Sequence[_Line]) -> tuple[int, ...]:
    """On a deeper member's side such a cantilever would hang as on a hinge."""
    heavy = (
        i + 2
        for i, line in enumerate(lines)
        if line.root == BACK and any(seat.use in (Use.PEDESTAL, Use.GEARBOX) for seat in line.seats)
    )
    return 1, *heavy


def kept_free(rigging: Rigging, depth: float) -> list[Block]:
    """The room that the ropes sweep beside a member of this depth, and the hook block if it rises so far."""
    site, reeving = rigging.site, rigging.reeving
    z = -site.underside - depth, -site.underside
    areas = [
        *reeving.openings(site, depth),
        *filter(None, [reeving.block_above(z[0], rigging.stopped_headroom)]),
    ]
    return [Block(x, y, z) for x, y in areas]


class _Plan:
    """The members that have been placed so far."""

    def __init__(self, seats: Sequence[Seat], rigging: Rigging, sections: Sections) -> None:
        self.sections, self.lines = sections, list[_Line]()
        self.top, self.kept_free = -rigging.site.underside, remembered()(partial(kept_free, rigging))
        front, back = self.section(FRONT), self.section(BACK)
        nearest = min(room.y[0] for room in self.kept_free(front.depth)) - front.width / 2
        self.front = math.floor(min(nearest, *(seat.block.y[0] + front.width / 2 for seat in seats)))
        farthest = max(room.y[1] for room in self.kept_free(back.depth)) + back.width / 2
        self.motor_seats = [seat for seat in seats if seat.use is Use.MOTOR]
        self.geared = any(seat.use is Use.GEARBOX for seat in seats)
        others = [seat.block.centre[Y] for seat in seats if seat.use is not Use.MOTOR]
        inner = min((seat.top[Y] for seat in self.motor_seats), default=farthest)
        self.back = math.ceil(max(farthest, inner, *others))

    @property
    def motor(self) -> Block:
        return Block.around([seat.block for seat in self.motor_seats])

    def clear_outrigger(self) -> None:
        """Move side members that run past the motor. If its pad lay on one, that would bend the outrigger."""
        if self.motor_seats and not self.geared:
            half = max(self.motor.size[Y] / 2 + LEAST_GAP, self.section(OUTRIGGER).width / 2 + WELDING_ROOM)
            middle = self.motor.centre[Y]
            self.front = min(self.front, math.floor(middle - half - self.section(FRONT).width / 2))
            self.back = max(self.back, math.ceil(middle + half + self.section(BACK).width / 2))

    def section(self, key: int) -> HollowSection:
        return self.sections.get(key, SECTIONS[0])

    def carry(self, key: int, seat: Seat) -> int:
        """Find the member for a seat, or add one. Return its key."""
        section, (x, y, _) = self.section(key), seat.block.centre
        if seat.use is Use.UPPER_BLOCK:
            self.lines.append(_Line(key, self._beside_window(seat, section), section, FRONT, [seat]))
            return key
        if seat.use is Use.MOTOR and not self.geared:
            return OUTRIGGER
        self._free_cantilevers_near(x)
        usable = [line for line in self.lines if line.root != FRONT or self._is_free(line.x, line.section)]
        nearest = min(usable, key=lambda line: abs(line.x - x), default=None)
        xs = [line.x for line in self.lines]
        y = self.motor.centre[Y] if seat.use is Use.MOTOR else y  # its seats stay together
        aside = math.hypot(y - self.back, max(min(xs, default=math.inf) - x, x - max(xs, default=x), 0))
        on_back = aside < _pitch(self.section(BACK), SECTIONS[0]) and seat.use in (Use.MOTOR, Use.GUIDE)
        if on_back and not (nearest and abs(nearest.x - x) <= aside):
            return BACK
        place = self._off_rope(x, section)
        if nearest and min(abs(nearest.x - x), abs(nearest.x - place)) < _pitch(nearest.section, section):
            nearest.seats.append(seat)
            nearest.root = None if nearest.root == FRONT else nearest.root
            return nearest.key
        crowded = any(abs(line.x - place) < _pitch(line.section, section) for line in self.lines)
        root = None if self._is_free(place, section) and not crowded and seat.use is not Use.GUIDE else BACK
        self.lines.append(_Line(key, place, section, root, [seat]))
        return key

    def _free_cantilevers_near(self, x: float) -> None:
        """Move a cantilever of the upper block past the drum's end, if a whole member is needed there."""
        for line in self.lines:
            if line.root == FRONT and not self._is_free(line.x, line.section):
                place = self._off_rope(x, line.section)
                if self._is_free(place, line.section) and abs(place - line.x) < _pitch(
                    line.section, line.section
                ):
                    line.x = place

    def closed(self) -> list[_Line]:
        """The cross members by X. The outermost reach from side to side, or get a neighbour that does."""
        lines = sorted(self.lines, key=lambda line: line.x)
        for index, key, sense in ((0, LEFT_END, -1), (-1, RIGHT_END, 1)):
            line, section = lines[index], self.section(key)
            if line.root is None or self._is_free(line.x, line.section):
                line.root = None
                continue
            edges = (sense * edge for room in self.kept_free(section.depth) for edge in room.x)
            x = sense * round_up(
                max(sense * line.x + _pitch(line.section, section), max(edges) + section.width / 2)
            )
            lines.insert(index and len(lines), _Line(key, x, section, None, []))
        return lines

    def sides(self, lines: Sequence[_Line]) -> list[Member]:
        span = lines[0].x + lines[0].section.width / 2, lines[-1].x - lines[-1].section.width / 2
        return [
            Member(self.section(key), X, y, span, self.top, (2, len(lines) + 1))
            for key, y in ((FRONT, self.front), (BACK, self.back))
        ]

    def cross(self, line: _Line) -> Member:
        low, high = self.front + self.section(FRONT).width / 2, self.back - self.section(BACK).width / 2
        butts: tuple[int | None, int | None] = 0, 1
        if line.root == FRONT:
            high, butts = max(seat.block.y[1] for seat in line.seats), (0, None)
        elif line.root == BACK:
            low, butts = (
                min(high - WELDING_ROOM, *(seat.block.y[0] for seat in line.seats)),
                (None, 1),
            )
        return Member(line.section, Y, line.x, (low, high), self.top, butts)

    def outrigger(self, root: Member, index: int) -> Member:
        """The cantilever that keeps a motor in line with the gears in the drum."""
        span = root.block.x[1], self.motor.x[1]
        return Member(self.section(OUTRIGGER), X, round(self.motor.centre[Y]), span, self.top, (index, None))

    def _blocked(self, section: HollowSection) -> list[Span]:
        """The X in which the axis of a cross member must not lie: the drum rope's first."""
        half = section.width / 2
        return [(room.x[0] - half, room.x[1] + half) for room in self.kept_free(section.depth)]

    def _is_free(self, x: float, section: HollowSection) -> bool:
        return not any(low < x < high for low, high in self._blocked(section))

    def _beside_window(self, seat: Seat, section: HollowSection) -> float:
        """The X of a member under the upper block. A cantilever may end before it reaches the hook block."""
        slot, window, *block = self.kept_free(section.depth)
        x, half = seat.top[X], section.width / 2
        if slot.x[0] < x < slot.x[1]:
            block = [room for room in block if room.y[0] < seat.block.y[1]]
        low, high = Block.around([window, *block]).x
        low, high = low - half, high + half
        return math.floor(min(x, low)) if x < (low + high) / 2 else math.ceil(max(x, high))

    def _off_rope(self, x: float, section: HollowSection) -> float:
        """The nearest X at which a member passes the ropes, unless that is too far from its seat."""
        edges = (edge for low, high in self._blocked(section) for edge in (math.floor(low), math.ceil(high)))
        near = [edge for edge in edges if abs(edge - x) < _pitch(section, section)]
        free = [place for place in (round(x), *near) if self._is_free(place, section)]
        return min(free, key=lambda place: abs(place - x), default=round(x))


def _pitch(one: HollowSection, other: HollowSection) -> float:
    """The least distance between the axes of two parallel members."""
    return (one.width + other.width) / 2 + WELDING_ROOM


def _join_corner(members: list[Member], side: int, end: int) -> Corner:
    """Let the deeper of two members run through their corner, and the other butt against it."""
    which = {side: int(end > 2), end: side}  # which end of each lies in this corner
    through, butting = (
        (side, end) if members[side].section.depth > members[end].section.depth else (end, side)
    )
    a, b = members[through], members[butting]
    loaded = a.section.depth == max(member.section.depth for member in members)
    length = round_up((LONG_FOOT if loaded else SHORT_FOOT) * a.section.depth, 10)
    beyond = b.section.width / 2 + OVERHANG
    members[through] = _ended(a, which[through], b.line, beyond, None)
    members[butting] = _ended(b, which[butting], a.line, -a.section.width / 2, through)
    outwards = 1 if which[through] else -1
    edge = b.line + outwards * min(b.section.width, length) / 2
    return Corner(through, (min(edge, edge - outwards * length), max(edge, edge - outwards * length)))


def _ended(member: Member, end: int, line: float, beyond: float, butts: int | None) -> Member:
    if end:
        return replace(member, span=(member.span[0], line + beyond), butts=(member.butts[0], butts))
    return replace(member, span=(line - beyond, member.span[1]), butts=(butts, member.butts[1]))
