"""The subcommands of `hoist part` for standard parts, whose dimensions come from a table."""

import re
from collections.abc import Sequence
from enum import StrEnum
from typing import Annotated

import typer

from hoist.errors import InputError
from hoist.fastenings import Screws
from hoist.tables import bearings, fasteners, keys, motors, rings, seals
from hoistcad.part import options
from hoistcad.part.options import Out
from hoistcad.part.output import writing

Size = Annotated[str, typer.Argument(metavar="THREAD", help="Such as M12.")]
ShaftDiameter = Annotated[float, options.length("Diameter of the shaft.", 999)]
Length = Annotated[float, options.length("A standard length.", 999)]

LONGEST_HEX = 200  # ISO 4017
PIN_DIAMETERS = (1, 1.2, 1.5, 2, 2.5, 3, 4, 5, 6, 8, 10, 12, 16, 20, 25, 30, 40, 50)  # ISO 2338


class Head(StrEnum):
    hex = "hex"
    socket = "socket"


def screw(
    size: Size,
    out: Out,
    length: Length,
    head: Annotated[Head, typer.Option(help="ISO 4017 or ISO 4762.")] = Head.hex,
) -> None:
    """A hexagon or socket head screw."""
    thread, hexagon = _thread(size), head is Head.hex
    made = [n for n in fasteners.SCREW_LENGTHS if n >= thread.nominal and (n <= LONGEST_HEX or not hexagon)]
    _one_of("--length", length, made)
    with writing(out) as save:
        from parts import hex_screw, socket_screw

        name = Screws("hex" if hexagon else "socket", thread, length, grip=0.0, seats=()).designation
        save(f"Screw {name}", (hex_screw if hexagon else socket_screw)(thread, length))


def nut(size: Size, out: Out) -> None:
    """A hexagon nut, ISO 4032."""
    thread = _thread(size)
    with writing(out) as save:
        import parts

        save(f"Nut ISO 4032 - {thread.designation}", parts.nut(thread))


def washer(size: Size, out: Out) -> None:
    """A plain washer, ISO 7089."""
    thread = _thread(size)
    with writing(out) as save:
        import parts

        save(f"Washer ISO 7089 - {thread.nominal:g}", parts.washer(thread))


def key(out: Out, shaft: ShaftDiameter, length: Length) -> None:
    """A parallel key, DIN 6885 A."""
    with writing(out) as save:
        from parts import parallel_key

        size = keys.key_for(shaft)
        _one_of("--length", length, size.lengths)
        save(f"Key {size.designation(length)}", parallel_key(size, length))


def retaining_ring(out: Out, shaft: ShaftDiameter) -> None:
    """A retaining ring, DIN 471."""
    with writing(out) as save:
        import parts

        size = rings.shaft_ring(shaft)
        save(f"Retaining ring {size.designation}", parts.retaining_ring(size))


def bearing(
    designation: Annotated[str, typer.Argument(metavar="DESIGNATION", help="Such as 6309, NU210, 22216.")],
    out: Out,
) -> None:
    """A rolling bearing."""
    size = bearings.bearing(designation)
    with writing(out) as save:
        from parts import rolling_bearing

        save(f"Bearing {size.standard} - {size.designation}", rolling_bearing(size))


def seal(out: Out, shaft: ShaftDiameter) -> None:
    """A radial shaft seal, DIN 3760 A."""
    size = seals.seal_for(shaft)
    with writing(out) as save:
        from parts import shaft_seal

        save(f"Shaft seal {size.designation}", shaft_seal(size))


def dowel_pin(
    out: Out,
    diameter: Annotated[float, options.length("A standard diameter.", 999)],
    length: Annotated[float, options.length("More than the diameter.", 999)],
) -> None:
    """A parallel pin, ISO 2338."""
    _one_of("--diameter", diameter, PIN_DIAMETERS)
    if length <= diameter:
        raise InputError(f"--length: found {length:g} mm; accepted: more than the diameter, {diameter:g} mm")
    with writing(out) as save:
        import parts

        save(f"Dowel pin ISO 2338 - {diameter:g} × {length:g}", parts.dowel_pin(diameter, length))


def motor(frame: Annotated[str, typer.Argument(metavar="FRAME", help="Such as 132M.")], out: Out) -> None:
    """An IEC motor with a B5 flange."""
    size = motors.frame(frame.replace(" ", "").upper())
    with writing(out) as save:
        from parts import flange_motor

        save(f"Motor IEC {size.name} B5", flange_motor(size))


def _thread(text: str) -> fasteners.Thread:
    found = re.fullmatch(r"[Mm]? ?([0-9]+(?:\.[0-9]+)?)", text.strip())
    if not found:
        raise InputError(f'"{text}" is not a metric coarse thread; write it like M12')
    return fasteners.thread(float(found[1]))


def _one_of(option: str, value: float, sizes: Sequence[float]) -> None:
    if value not in sizes:
        raise InputError(f"{option}: found {value:g} mm; accepted: {', '.join(f'{n:g}' for n in sizes)} mm")
