"""Listens on this computer's loopback address, for as long as a `with` block lasts."""

import logging
import os
import secrets
import socket
import threading
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from functools import partial
from pathlib import Path

from waitress.server import create_server

from hoist.errors import InputError
from hoist.files.toml_file import LARGEST_FILE
from hoistcad.serve.app import create_app
from hoistcad.serve.folder import FIRST_EXAMPLE, Folder, example
from hoistcad.serve.guards import guard
from hoistcad.text.language import Language

LOOPBACK = "127.0.0.1"
THREADS = 12  # each answer that is still streaming holds one


@contextmanager
def serving(spec: Path | None, port: int, language: Language) -> Iterator[str]:
    """Give the page's address. Port 0 is any free one. Without a spec, the folder is the working one."""
    folder = Folder(spec.parent if spec else Path())
    first = partial(folder.open, spec.name) if spec else partial(example, FIRST_EXAMPLE)
    first()  # a file that cannot be read is refused here
    with ExitStack() as lifetime:
        listener = _listener(port)
        port, token = listener.getsockname()[1], secrets.token_urlsafe(24)
        host = LOOPBACK if port == 80 else f"{LOOPBACK}:{port}"  # as a browser names it
        app = create_app(folder, first, language, lifetime)
        guard(app, host, token)
        logging.getLogger("waitress").setLevel(logging.ERROR)  # it tells of each request that is called off
        server = create_server(
            app,
            sockets=[listener],
            threads=THREADS,
            channel_request_lookahead=1,  # so that it notices when the page hangs up
            max_request_body_size=8 * LARGEST_FILE,  # JSON spells a character in up to six bytes
        )
        threading.Thread(target=server.run, daemon=True).start()
        yield f"http://{host}/?token={token}"


def _listener(port: int) -> socket.socket:
    try:
        return socket.create_server((LOOPBACK, port))
    except OSError as error:
        reason = os.strerror(error.errno) if error.errno else error
        raise InputError(f"--port: cannot listen on {port} ({reason}); choose another, or none") from None
