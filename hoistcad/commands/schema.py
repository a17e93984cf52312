"""The command `hoist schema`."""

from importlib.resources import files
from pathlib import Path
from typing import Annotated

import typer

from hoistcad.system.publishing import publish_file, staging_file
from hoistcad.text.console import tell_written


def schema(file: Annotated[Path, typer.Argument(metavar="[FILE]")] = Path("hoist.schema.json")) -> None:
    """Write the JSON Schema with which an editor completes and checks a spec."""
    from hoist.spec.schema import FILE

    with staging_file(file) as staged:
        staged.write_bytes((files("hoist") / FILE).read_bytes())
        backup = publish_file(staged, file)
    tell_written(file, backup)
