"""Gives each position of the bill of materials its balloon, in one figure."""

from collections.abc import Sequence

from assemblies.model import Part, Placement
from assemblies.roles import Role
from hoist.errors import GeometryError
from hoistcad.drawings.assembly.figures import AssemblyView
from hoistcad.drawings.assembly.items import Item
from hoistcad.drawings.assembly.planes import details
from hoistcad.model.unit import BuiltUnit
from hoistcad.text.language import Language


def share_out(unit: BuiltUnit, items: Sequence[Item], figures: Sequence[AssemblyView]) -> list[AssemblyView]:
    """Put each balloon in the first section that cuts its part, or else the first view that shows it.

    Return the detail views that are needed for the remaining positions.
    """
    language, wanted = Language(unit.language), {item.number for item in items}

    def take(figure: AssemblyView, in_plane: bool) -> None:
        figure.balloons |= figure.spots(in_plane, wanted)
        wanted.difference_update(figure.balloons)

    for figure in figures:
        take(figure, True)
    uncut = set(wanted)
    for figure in sorted(figures, key=lambda figure: figure.cut):
        take(figure, False)
    added = []
    while wanted:
        number = min(wanted)
        detail = _detail(next(item for item in items if item.number == number), items, language)
        # A screw is seen better here, with its washer, than from outside.
        screws = uncut & {item.number for item in detail.items if item.role is Role.SCREW}
        for screw in detail.spots(True, screws):
            for figure in figures:
                if figure.balloons.pop(screw, None):
                    wanted.add(screw)
        take(detail, True)
        added.append(detail)

    for position in unit.bom.values():
        if position.part.kind == "consumable":
            host = _host(unit.machine.placements, position.part)
            if not any(_point_at(host, figure, position.number) for figure in (*figures, *added)):
                added.append(_detail(next(i for i in items if i.placement is host), items, language))
                _point_at(host, added[-1], position.number)
    return added


def _detail(item: Item, items: Sequence[Item], language: Language) -> AssemblyView:
    for figure in details(item, items, language):
        if figure.spots_on(item, True):
            return figure
    raise GeometryError(f"{item.part.name} is seen in no view of the assembly drawing")


def _point_at(host: Placement, figure: AssemblyView, number: int) -> bool:
    """Add a balloon if the figure shows this very piece: equal sight glasses may show different oils."""
    for item in figure.items:
        if item.placement is host and (spots := figure.spots_on(item, figure.cut)):
            figure.balloons[number] = spots
    return number in figure.balloons


def _host(placements: Sequence[Placement], part: Part) -> Placement:
    """The piece at which a consumable is shown: its own, or the nearest placed one of the right role."""
    own = next(index for index, placement in enumerate(placements) if placement.part == part)
    if host := placements[own].used_on:
        return host

    def distance(index: int) -> tuple[bool, bool, int]:
        other = placements[index].part
        return other.role is not part.shown_at, other.group != part.group, abs(index - own)

    solid = (index for index, placement in enumerate(placements) if placement.part.kind != "consumable")
    return placements[min(solid, key=distance)]
