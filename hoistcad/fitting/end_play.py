"""Each shaft's chains of axial tolerances, and the play that a measurement must find."""

from collections.abc import Iterator

from hoist.sizing.components.shafts.end_play import Chain, Link
from hoistcad.document.blocks import Block, Column, Heading, Paragraph, Row, Table
from hoistcad.document.cells import Reader
from hoistcad.model.unit import BuiltUnit
from hoistcad.text.language import Language


def end_play_blocks(unit: BuiltUnit) -> Iterator[Block]:
    reader = Reader(unit.outcome.ledger, Language(unit.language))
    say, sets = reader.language.say, [housed.laid for housed in unit.machine.load_path.shafts]
    chains = {scope: chain for scope, chain in reader.ledger.exhibits.items() if isinstance(chain, Chain)}
    if not chains:
        return
    yield Heading(say("End play of the gearbox's shafts"))
    yield Paragraph(
        say(
            "Each chain adds up lengths in mm, with the tolerances of their drawings, each at its worst "
            "limit. The order of assembly says when to measure the end play, and what to accept. A shaft "
            "that binds, or has more play, has a part that is wrong or not pushed home."
        )
    )
    if any(not bearing.locates for laid in sets for bearing in laid.bearings):
        yield Paragraph(
            say(
                "A floating cylindrical roller bearing has no gap at its cover. Its gap below zero is an "
                "offset of its rings, which its maker must permit."
            )
        )
    heads = say("Nominal"), say("Deviations"), say("Worst case")
    columns = [Column(say("Link"), width=1), Column(""), *(Column(head, "right") for head in heads)]
    # The shafts are placed in the order of their numbers.
    shafts = dict.fromkeys(p.part for p in unit.machine.placements if p.part.is_gear_shaft)
    for number, position in enumerate((unit.bom[part] for part in shafts), 1):
        own = [(scope, chain) for scope, chain in chains.items() if scope.startswith(f"shaft{number}.")]
        yield Heading(f"{reader.language.recorded(position.part.name)} ({position.number})", 4)
        yield Table(columns, [row for scope, chain in own for row in _rows(reader, scope, chain)])


def own_play(reader: Reader) -> str:
    return reader.language.say(
        "Before a bearing that locates a shaft is fitted, measure its own axial play, ring against ring, and "
        "note it."
    )


def acceptance(reader: Reader, key: str) -> str:
    """The limit for a measured end play, whose chain ends in `key`."""
    return reader.language.say(
        "It must turn freely. Accept up to {most} mm more than the bearing's own axial play.",
        most=reader.fixed(key, 2),
    )


def _rows(reader: Reader, scope: str, chain: Chain) -> Iterator[Row]:
    yield Row([reader.name(scope)], "strong")
    for link in (link for link in chain.links if link.deviations):
        key, size = f"{scope}.{link.key}", reader.language.number(round(link.nominal, 3))
        sign = "+" if link.sign > 0 else "−"
        yield Row([reader.name(key), sign, size, _deviations(link, reader.language), reader.fixed(key, 2)])
    links = {f"{scope}.{link.key}" for link in chain.links}
    for key in reader.ledger.steps:
        if key.startswith(f"{scope}.") and key not in links:
            cells = [reader.name(key), "=" * (key == chain.result), "", "", reader.fixed(key, 2)]
            yield Row(cells, "strong")


def _deviations(link: Link, language: Language) -> str:
    def signed(value: float) -> str:
        return language.number(value, "+g").replace("-", "−") if value else "0"

    return "; ".join(
        f"±{language.number(upper)}" if upper == -lower else f"{signed(upper)} / {signed(lower)}"
        for upper, lower in link.deviations
    )
