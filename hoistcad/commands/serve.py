"""The command `hoist serve`."""

import sys
import threading
import time
from pathlib import Path
from typing import Annotated

import typer

from hoistcad import pipeline
from hoistcad.system.startup import speed_up_start
from hoistcad.text.language import Language


def serve(
    spec: Annotated[
        Path | None, typer.Argument(metavar="[SPEC]", help="The spec to start from; else an example.")
    ] = None,
    port: Annotated[
        int,
        typer.Option(metavar="N", min=0, max=65535, help="The port; else a free one.", show_default=False),
    ] = 0,
    no_browser: Annotated[bool, typer.Option("--no-browser", help="Only print the address.")] = False,
    lang: Annotated[str, typer.Option(metavar="en|de", help="Language of the page and its files.")] = "en",
) -> None:
    """Open a page on which the hoist follows each change."""
    speed_up_start()
    # Loaded here, so that the other commands start fast.
    import webbrowser

    from hoistcad.serve.server import serving

    pipeline.check_language(lang.lower())
    with serving(spec, port, Language(lang.lower())) as address:
        print(address, flush=True)
        print("The page is open to this computer only. Ctrl-C ends the server.", file=sys.stderr)
        if not no_browser:  # a browser in the terminal would not return
            threading.Thread(target=webbrowser.open, args=(address,), daemon=True).start()
        while True:
            time.sleep(1)
