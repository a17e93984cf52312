"""The subcommands of `hoist part` for parts that are made to the user's dimensions.

Most options are named as the arguments of the function in `parts`, and `_dimensions` passes them on.
"""

import re
from typing import Annotated, Any

import typer

from hoist.errors import InputError
from hoist.shapes import Groove, Keyway, Section, Shaft
from hoist.tables.keys import key_for
from hoist.tables.rings import shaft_ring
from hoistcad.part.options import Out, angle, count, length, number, read_length, share
from hoistcad.part.output import writing

Module = Annotated[float, length("Normal module.", 100)]
Teeth = Annotated[int, count("Number of teeth.", 5, 1000)]
Width = Annotated[float, length("Face width.")]
Bore = Annotated[float, length("Diameter of the bore.")]
Shift = Annotated[float, number("Profile shift in modules; positive thickens the teeth.", 3)]
Backlash = Annotated[float, length("Taken off each tooth; a pair has the sum of both gears'.", 100)]
PressureAngle = Annotated[float, angle("Normal pressure angle.")]
Dedendum = Annotated[float | None, share("In modules; else 1.25, or what fits.", 3)]
TipDiameter = Annotated[float | None, length("Instead of the usual one.")]
HubDiameter = Annotated[float | None, length("Outside the hub.")]
Centred = Annotated[float, length("At the rope's centre line.")]
Rope = Annotated[float, length("Diameter of the rope.", 100)]


def gear(
    context: typer.Context,
    out: Out,
    module: Module,
    teeth: Teeth,
    width: Width,
    bore: Bore,
    shift: Shift = 0.0,
    backlash: Backlash = 0.0,
    helix_angle: Annotated[float, angle("Positive is right-handed.")] = 0.0,
    pressure_angle: PressureAngle = 20.0,
    dedendum: Dedendum = None,
    root_radius: Annotated[float | None, share("In modules; else 0.38, or what fits.", 3)] = None,
    tip_diameter: TipDiameter = None,
    chamfer: Annotated[float, length("On the tips and the bore.", 100)] = 0.0,
    keyway: Annotated[bool, typer.Option("--keyway", help="To DIN 6885, for the bore.")] = False,
    web: Annotated[bool, typer.Option("--web", help="Thin the wheel between hub and rim.")] = False,
    hub_diameter: HubDiameter = None,
    hub_length: Annotated[float | None, length("At least the face width.")] = None,
) -> None:
    """A spur or helical gear."""
    with writing(out) as save:
        from parts import spur_gear

        solid = spur_gear(**_dimensions(context))
        save(f"{'Helical' if helix_angle else 'Spur'} gear, module {module:g}, {teeth} teeth", solid)


def ring_gear(
    context: typer.Context,
    out: Out,
    module: Module,
    teeth: Teeth,
    width: Width,
    outside: Annotated[float, length("Outside diameter.")],
    shift: Shift = 0.0,
    backlash: Backlash = 0.0,
    pressure_angle: PressureAngle = 20.0,
    dedendum: Dedendum = None,
    root_radius: Annotated[float | None, share("In modules; else 0.25, or what fits.", 3)] = None,
    tip_diameter: TipDiameter = None,
    holes: Annotated[int, count("Holes through the rim.", 0, 200)] = 0,
    hole_diameter: Annotated[float | None, length("Of those holes; else half of what fits.", 500)] = None,
    hole_circle: Annotated[float | None, length("Its diameter; else midway across the rim.")] = None,
) -> None:
    """A ring with internal spur teeth."""
    if not holes and (hole_diameter or hole_circle):
        raise InputError("--hole-diameter and --hole-circle need --holes")
    with writing(out) as save:
        import parts

        solid = parts.ring_gear(thinning=backlash, **_dimensions(context, "backlash"))
        save(f"Ring gear, module {module:g}, {teeth} teeth", solid)


def drum(
    context: typer.Context,
    out: Out,
    diameter: Centred,
    rope_diameter: Rope,
    turns: Annotated[float, number("Per rope end.", 500)],
    rope_ends: Annotated[int, count("2 gives a right- and a left-hand groove.", 1, 2)] = 1,
    pitch: Annotated[float | None, length("Of the groove.", 500)] = None,
    groove_radius: Annotated[float | None, length("Of the groove's arc.", 500)] = None,
    groove_depth: Annotated[float | None, length("From the tube's outside.", 500)] = None,
    wall: Annotated[float | None, length("Under the groove.", 500)] = None,
    margin: Annotated[float | None, length("From each end to the groove's centre line.")] = None,
    gap: Annotated[float | None, length("Between the grooves of a twin drum.")] = None,
) -> None:
    """A grooved drum tube."""
    with writing(out) as save:
        from parts import rope_drum

        solid = rope_drum(**_dimensions(context))
        save(f"Drum tube Ø{diameter:g} for rope Ø{rope_diameter:g}, {turns:g} turns", solid)


def sheave(
    context: typer.Context,
    out: Out,
    diameter: Centred,
    rope_diameter: Rope,
    bore: Bore,
    hub_diameter: HubDiameter = None,
    hub_width: Annotated[float | None, length("Else the width of the rim.")] = None,
    web: Annotated[float | None, length("Thickness between hub and rim.", 500)] = None,
) -> None:
    """A rope sheave."""
    with writing(out) as save:
        from parts import rope_sheave

        solid = rope_sheave(**_dimensions(context))
        save(f"Sheave Ø{diameter:g} for rope Ø{rope_diameter:g}", solid)


def shaft(
    out: Out,
    section: Annotated[list[str], typer.Option(metavar="DxL", help="Diameter x length; repeat, in order.")],
    keyway: Annotated[
        list[str] | None, typer.Option(metavar="START:LENGTH", help="To DIN 6885, on +y; may be repeated.")
    ] = None,
    groove: Annotated[
        list[str] | None, typer.Option(metavar="START", help="For a DIN 471 ring; may be repeated.")
    ] = None,
    fillet: Annotated[float, length("At each shoulder.", 100)] = 0.0,
    chamfer: Annotated[float, length("On each outer edge.", 100)] = 0.0,
    bore: Annotated[float, length("Diameter of a bore right through.")] = 0.0,
) -> None:
    """A stepped shaft. Positions count from the start of its first section."""
    sections = tuple(
        Section(text, *_lengths("--section", text, "30x45"), fillet=fillet, chamfer=chamfer, bore=bore)
        for text in section
    )
    plain = Shaft(sections)
    with writing(out) as save:
        from parts import stepped_shaft

        keyways = tuple(_keyway(plain, text) for text in keyway or ())
        grooves = tuple(_groove(plain, text) for text in groove or ())
        name = f"Shaft Ø{max(s.diameter for s in sections):g} × {plain.length:g}"
        save(name, stepped_shaft(Shaft(sections, keyways, grooves)))


def _dimensions(context: typer.Context, *without: str) -> dict[str, Any]:
    """The command's options that have a value, by name. The part's own defaults apply to the others."""
    options = context.params.items()
    return {name: value for name, value in options if value is not None and name not in ("out", *without)}


def _keyway(shaft: Shaft, text: str) -> Keyway:
    start, long = _lengths("--keyway", text, "5:32")
    return Keyway(text, start, long, key_for(_diameter(shaft, start + long / 2, f"--keyway {text}")))


def _groove(shaft: Shaft, text: str) -> Groove:
    start = _length("--groove", text)
    # A groove that starts on a shoulder lies in the section after it.
    return Groove(text, start, shaft_ring(_diameter(shaft, start + 1e-6, f"--groove {text}")))


def _diameter(shaft: Shaft, z: float, option: str) -> float:
    if z > shaft.length:
        raise InputError(f"{option}: it reaches beyond the shaft, which is {shaft.length:g} mm long")
    return shaft.section_at(z).diameter


def _lengths(option: str, text: str, example: str) -> tuple[float, float]:
    words = re.split("[xX×:]", text)
    if len(words) != 2:
        raise InputError(f'{option}: "{text}" is not two lengths; write it like {example}')
    return _length(option, words[0]), _length(option, words[1])


def _length(option: str, text: str) -> float:
    try:
        return read_length(text)
    except typer.BadParameter as error:
        raise InputError(f"{option}: {error.message}") from None
