"""What the data sheets of a hoist and of a gear unit share."""

from collections.abc import Iterable, Iterator, Mapping, Sequence

from assemblies.bom import Position
from assemblies.envelope import envelope
from hoistcad.document.blocks import Beside, Block, Column, Data, Figure, Heading, Table
from hoistcad.document.cells import Reader
from hoistcad.graphics.pictures.dimensioned import Span
from hoistcad.model.unit import BuiltUnit
from hoistcad.text.language import Language

Pairs = list[tuple[str, str]]
SHARES = ("duty.running_share", "gearbox.efficiency")  # which a catalogue gives in per cent
# The figures that estimates are good for. A speed of 4.545 could also be read as thousands.
FIGURES = {
    "motor.rated_current": 2,
    "motor.starting_current": 2,
    "hook.speed": 3,
    "drum.layer1.hook_speed": 3,
}


def recorded(reader: Reader, names: Mapping[str, str]) -> Pairs:
    """Name and value for each of these keys that the ledger has."""
    return [(name, _value(reader, key)) for key, name in names.items() if key in reader.ledger.steps]


def _value(reader: Reader, key: str) -> str:
    if key in SHARES:
        return f"{reader.language.number(100 * float(reader.ledger.steps[key].value), '.3g')} %"
    if key in FIGURES:
        step = reader.ledger.steps[key]
        return f"{reader.language.number(float(f'{step.shown:.{FIGURES[key]}g}'))} {step.unit.shown}"
    return reader.amount(key)


def millimetres(language: Language, *sizes: float, by: str = " × ") -> str:
    return by.join(language.number(size + 0.0).replace("-", "−") for size in sizes) + " mm"


def opening(picture: bytes | None, data: Pairs) -> Block:
    return Beside([Figure(picture, height=72)], [Data(data)], 0.5) if picture else Data(data, 2)


def overall_size(reader: Reader) -> tuple[str, str]:
    sizes = (reader.number(f"assembly.{name}") for name in ("length", "width", "height"))
    return reader.language.say("Overall size, X × Y × Z"), " × ".join(sizes) + " mm"


def overall_spans(unit: BuiltUnit, reader: Reader) -> tuple[Span, Span, Span]:
    """X to go below a view from the front, Y to the left of the plan, and Z to the left of the former."""
    low, high = envelope(unit.machine, unit.bodies)
    return (
        Span(low, (high[0], *low[1:]), reader.number("assembly.length"), "below"),
        Span(low, (low[0], high[1], low[2]), reader.number("assembly.width"), "left"),
        Span(low, (*low[:2], high[2]), reader.number("assembly.height"), "left"),
    )


def section(title: str, *blocks: Block) -> Sequence[Block]:
    return Heading(title, 4), *blocks


def listed(positions: Iterable[Position], language: Language) -> Iterator[Block]:
    """A table of these positions, each with the text that it is ordered by."""
    say, worded = language.say, language.recorded
    if rows := [[worded(p.part.name), str(p.quantity), worded(p.part.designation)] for p in positions]:
        yield Table(
            [Column(say("Equipment")), Column(say("Qty"), "right"), Column(say("Designation"), width=1)], rows
        )
