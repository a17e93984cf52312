import json
import os
import signal
import subprocess
import sys
from contextlib import contextmanager
from functools import partial
from http.client import HTTPConnection
from pathlib import Path
from urllib.parse import urlsplit

import pytest

ROOT = Path(__file__).parents[2]


class Served:
    """A running `hoist serve`, and requests to it as its page makes them."""

    def __init__(self, process, folder):
        self.process, self.folder = process, folder
        self.address = process.stdout.readline().strip()
        self.port, self.token = urlsplit(self.address).port, urlsplit(self.address).query

    def request(self, route, body=None, headers=None, token=None):
        connection = HTTPConnection("127.0.0.1", self.port, timeout=300)
        target = f"{route}{'&' if '?' in route else '?'}{self.token if token is None else token}"
        data = json.dumps(body) if isinstance(body, dict) else body
        connection.request("GET" if body is None else "POST", target, data, headers or {})
        return connection.getresponse()

    def ask(self, route, **body):
        """The status and the answer."""
        with self.request(route, body or None) as response:
            return response.status, json.load(response)

    def news(self, route, **body):
        """The lines of a long answer, each as its name and its content."""
        with self.request(route, body) as response:
            yield from (json.loads(line).popitem() for line in response)


@pytest.fixture(scope="session")
def serve():
    """`with serve(folder, *arguments) as served` runs the real command in that folder."""

    @contextmanager
    def serving(folder, *arguments):
        command = [sys.executable, "-m", "hoistcad", "serve", "--no-browser", *arguments]
        environment = os.environ | {"PYTHONPATH": str(ROOT), "PYTHONUNBUFFERED": "", "HOIST_JOBS": "1"}
        # A run in the background ignores Ctrl-C, and the server would inherit that.
        hearing = partial(signal.signal, signal.SIGINT, signal.SIG_DFL) if os.name == "posix" else None
        with subprocess.Popen(
            command, cwd=folder, env=environment, stdout=subprocess.PIPE, text=True, preexec_fn=hearing
        ) as process:
            try:
                yield Served(process, folder)
            finally:
                process.terminate()

    return serving
