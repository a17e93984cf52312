"""The command `hoist part`. Each subcommand imports the CAD code itself, so that `--help` starts fast."""

import typer

from hoistcad.part import made, standard

app = typer.Typer(
    no_args_is_help=True,
    rich_markup_mode=None,
    help="Write one part as STEP or STL. Lengths are in mm unless they have a unit. Nothing is proven.",
)

for _command in (
    made.gear,
    made.ring_gear,
    made.drum,
    made.sheave,
    made.shaft,
    standard.screw,
    standard.nut,
    standard.washer,
    standard.key,
    standard.retaining_ring,
    standard.bearing,
    standard.seal,
    standard.dowel_pin,
    standard.motor,
):
    app.command()(_command)
