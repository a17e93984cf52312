"""The routes. A long answer is a stream of JSON lines, and its work ends when the page hangs up."""

import json
from collections.abc import Callable, Iterator
from concurrent.futures import CancelledError
from contextlib import ExitStack
from dataclasses import asdict
from pathlib import Path
from typing import Annotated, Any

from flask import Flask, Response, abort, request, send_file
from flask.typing import ResponseReturnValue
from pydantic import BaseModel, Field, ValidationError

from hoist.errors import HoistError, InputError
from hoist.files.text import text_of
from hoist.files.toml_file import LARGEST_FILE
from hoistcad.serve.changing import changed
from hoistcad.serve.downloads import Downloads
from hoistcad.serve.draft import Draft
from hoistcad.serve.folder import Folder, InTheWay, Opened, example, examples
from hoistcad.serve.following import Follower, News
from hoistcad.serve.form import forms, kind_of
from hoistcad.serve.guards import policy_for
from hoistcad.serve.places import typed, values_in
from hoistcad.serve.workers import Wanted
from hoistcad.system.pool import WorkerDiedError
from hoistcad.text.language import Language
from hoistcad.viewer.page import environment


class Asked(BaseModel):
    """What the page sends: its spec, and what the route needs besides."""

    name: str
    text: Annotated[str, Field(max_length=LARGEST_FILE)] = ""
    place: str = ""  # of a change
    value: str = ""
    sized: dict[str, str] = {}
    known: set[str] | None = set()
    outputs: list[str] = []
    digest: str | None = None
    example: bool = False


def create_app(folder: Folder, first: Callable[[], Opened], language: Language, lifetime: ExitStack) -> Flask:
    """`first` gives the spec that a new page starts with. The workers end with `lifetime`."""
    app = Flask(__name__, static_folder=None)
    follower, downloads = Follower(language, lifetime), Downloads(language, lifetime)
    html = environment(language, __package__).get_template("live.html").render(forms=forms(language))

    def asked() -> Asked:
        return Asked.model_validate_json(request.get_data())

    def draft() -> Draft:
        sent = asked()
        return Draft(folder.file(sent.name), sent.text)

    @app.get("/")
    def page() -> Response:
        return Response(html, headers={"Content-Security-Policy": policy_for(html)})

    @app.get("/first")
    def first_spec() -> ResponseReturnValue:
        return asdict(first())

    @app.get("/specs")
    def specs() -> ResponseReturnValue:
        return {"folder": str(folder.path), "files": folder.specs(), "examples": list(examples().items())}

    @app.post("/open")
    def open_spec() -> ResponseReturnValue:
        return asdict(example(asked().name) if asked().example else folder.open(asked().name))

    @app.post("/upload")
    def upload() -> ResponseReturnValue:
        name = folder.file(request.args["name"]).name
        return asdict(Opened(name, text_of(Path(name), request.get_data(), LARGEST_FILE)))

    @app.post("/edit")
    def edit() -> ResponseReturnValue:
        change = asked()
        return _fields(
            changed(draft(), change.place, change.value, change.sized) if change.place else draft()
        )

    @app.post("/save")
    def save() -> ResponseReturnValue:
        return asdict(folder.save(asked().name, asked().text, asked().digest))

    @app.post("/follow")
    def follow() -> Response:
        return _stream(follower.follow(draft(), asked().known, _wanted()), language)

    @app.post("/build")
    def build() -> Response:
        return _stream(downloads.build(draft(), asked().outputs, _wanted()), language)

    @app.get("/files/<path:address>")
    def download(address: str) -> Response:
        file = downloads.file(address) or abort(404, "A newer build has taken this one's place.")
        return send_file(file, as_attachment=True, download_name=address.rpartition("/")[2])

    app.register_error_handler(InputError, lambda error: ({"error": language.recorded(str(error))}, 400))
    app.register_error_handler(ValidationError, lambda error: ({"error": error.errors()[0]["msg"]}, 400))
    app.register_error_handler(InTheWay, lambda error: ({"digest": error.digest}, 409))
    return app


def _fields(draft: Draft) -> dict[str, Any]:
    """The text, with what the form shows of it."""
    try:
        tables = draft.source().tables
    except InputError:  # the faults come with the figures
        tables = {}
    given = {place: typed(value) for place, value in values_in(tables)}
    return {"text": draft.text, "kind": kind_of(tables), "given": given}


def _wanted() -> Wanted:
    hung_up = request.environ["waitress.client_disconnected"]
    return lambda: not hung_up()


def _stream(news: Iterator[News], language: Language) -> Response:
    def lines() -> Iterator[str]:
        try:
            yield from (json.dumps(each, allow_nan=False) + "\n" for each in news)
            yield '{"done": true}\n'
        except (HoistError, WorkerDiedError) as error:
            yield json.dumps({"error": language.recorded(str(error))}) + "\n"
        except CancelledError:
            pass

    return Response(lines(), mimetype="application/x-ndjson")
