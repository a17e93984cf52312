"""The command `hoist`. Exit status 0: all checks hold; 1: one fails, or there is no design; 2: bad input."""

import sys
from typing import Annotated

import typer

from hoist.errors import HoistError, InputError
from hoistcad import __version__, part
from hoistcad.commands.build import build
from hoistcad.commands.compare import compare
from hoistcad.commands.fit import fit
from hoistcad.commands.init import init
from hoistcad.commands.schema import schema
from hoistcad.commands.serve import serve
from hoistcad.commands.size import size
from hoistcad.commands.solve import solve
from hoistcad.commands.sweep import sweep
from hoistcad.commands.verify import verify
from hoistcad.system.interrupts import ending_cleanly
from hoistcad.system.terminal import tolerant_streams

app = typer.Typer(
    add_completion=False,
    no_args_is_help=True,
    pretty_exceptions_enable=False,
    rich_markup_mode=None,
    context_settings={"help_option_names": ["-h", "--help"]},
)
for _command in (init, serve, size, build, verify, compare, sweep, solve, fit, schema):
    app.command()(_command)
app.add_typer(part.app, name="part")


def main() -> None:
    try:
        with tolerant_streams(), ending_cleanly():
            app(prog_name="hoist")
    except HoistError as error:
        print(f"Error: {error}", file=sys.stderr)
        sys.exit(2 if isinstance(error, InputError) else 1)


def _print_version(asked: bool) -> None:
    if asked:
        print(f"hoistcad {__version__}")
        raise typer.Exit


@app.callback()
def hoist(
    version: Annotated[
        bool,
        typer.Option("--version", callback=_print_version, is_eager=True, help="Show the version and exit."),
    ] = False,
) -> None:
    """Sizes a rope hoist from its requirements, proves it, and builds it in CAD.

    Results need an engineer's review before anything is lifted.
    """
