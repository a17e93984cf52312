"""What the real server refuses, what it survives, and how it ends."""

import os
import signal
import socket
import subprocess
import sys
import time
from contextlib import ExitStack
from pathlib import Path

import psutil
import pytest
import tomlkit

from hoist.files.fields import Text, rule_of
from hoist.reading import keys
from hoist.spec import ALL_KEYS
from hoistcad.serve.app import create_app
from hoistcad.serve.folder import Folder
from hoistcad.text.language import Language

pytestmark = pytest.mark.slow

LOAD = '[load]\ncapacity = "250 kg"\nspeed = "8 m/min"\nlift = "3 m"\n'
UNIT = '[transmission]\npower = "1 kW"\nspeed = "1450 1/min"\nratio = 3\n'
SECRET = "not for the page"
FILE_KEYS = [
    key for key, field in keys(ALL_KEYS) if isinstance(r := rule_of(field), Text) and r.check is Path
]
READING = ["/", "/first", "/specs", "/files/<path:address>"]
ROUTES = [*READING, "/open", "/upload", "/edit", "/save", "/follow", "/build"]


@pytest.fixture(scope="module")
def outside(tmp_path_factory):
    folder = tmp_path_factory.mktemp("outside")
    (folder / "secret.toml").write_text(f'name = "{SECRET}"\n')
    (folder / "secret.csv").write_text(f"{SECRET}\n1\n")
    (folder / "inside").mkdir()
    (folder / "inside" / "hoist.toml").write_text(LOAD)
    return folder


@pytest.fixture(scope="module")
def served(serve, outside):
    with serve(outside, "inside/hoist.toml") as served:
        served.folder = outside / "inside"
        yield served


@pytest.fixture(scope="module")
def links(served, outside):
    try:
        for name, target in (("link.toml", "secret.toml"), ("link.csv", "secret.csv"), ("up", "")):
            (served.folder / name).symlink_to(outside / target)
        (served.folder / "loose.toml").symlink_to(outside / "new.toml")
    except OSError:
        pytest.skip("this user may make no links")


def test_it_listens_on_the_loopback_address_only(served):
    assert served.address == f"http://127.0.0.1:{served.port}/?{served.token}"
    server = psutil.Process(served.process.pid)
    listening = [
        tuple(each.laddr)
        for process in (server, *server.children(recursive=True))
        for each in getattr(process, "net_connections", process.connections)()
        if each.status == psutil.CONN_LISTEN
    ]
    assert listening == [("127.0.0.1", served.port)]


def test_the_routes_that_are_tried_below_are_all(tmp_path, monkeypatch):
    for name in ("Follower", "Downloads"):
        monkeypatch.setattr(f"hoistcad.serve.app.{name}", lambda *arguments: None)
    app = create_app(Folder(tmp_path), None, Language(), ExitStack())
    assert {rule.rule for rule in app.url_map.iter_rules()} == set(ROUTES)


@pytest.mark.parametrize("route", ROUTES)
def test_each_route_refuses_a_stranger(served, route):
    body = None if route in READING else {"name": "stranger.toml", "text": LOAD}
    strangers = [
        {"token": ""},
        {"token": "token="},
        {"token": served.token[:-1]},
        {"token": "token=%C3%A4"},
        {"headers": {"Host": f"example.test:{served.port}"}},
        {"headers": {"Host": "127.0.0.1"}},
        {"headers": {"Origin": "http://example.test"}},
        {"headers": {"Origin": f"http://127.0.0.1:{served.port - 1}"}},
        {"headers": {"Origin": "null"}},
    ]
    for stranger in strangers:
        with served.request(route.replace("<path:address>", "a"), body, **stranger) as response:
            assert response.status == 403, stranger
            assert served.token.encode() not in response.read()
    assert not (served.folder / "stranger.toml").exists()


def test_its_own_page_is_answered_and_may_load_nothing_from_elsewhere(served):
    with served.request("/", headers={"Origin": f"http://127.0.0.1:{served.port}"}) as response:
        assert response.status == 200
        policy = response.headers["Content-Security-Policy"]
    assert "default-src 'none'; script-src 'sha256-" in policy
    assert "frame-ancestors 'none'" in policy


@pytest.mark.parametrize("route", ["/open", "/save"])
def test_no_spec_outside_the_folder_is_read_or_written(served, outside, links, route):
    before = {file: file.read_bytes() for file in outside.glob("*.*")}
    names = ["../secret.toml", "..\\secret.toml", str(outside / "secret.toml"), "up/secret.toml"]
    for name in (*names, "link.toml", "loose.toml", "notes.txt", "NUL.toml", "a\0.toml", ""):
        status, answer = served.ask(route, name=name, text=LOAD)
        assert (status, list(answer)) == (400, ["error"]), name
    assert {file: file.read_bytes() for file in outside.glob("*.*")} == before
    assert "link.toml" not in served.ask("/specs")[1]["files"]


def test_neither_examples_nor_downloads_lead_to_other_files(served):
    assert served.ask("/open", name="../pyproject.toml", example=True)[0] == 400
    for address in ("hoist.toml", "../hoist.toml", "..%2F..%2Fsecret.toml"):
        with served.request(f"/files/{address}") as response:
            assert response.status == 404


@pytest.mark.parametrize("key", FILE_KEYS)
def test_a_spec_can_name_no_file_outside_the_folder(served, outside, links, key):
    table, name = key.split(".")
    for path in ("../secret.csv", "..\\secret.csv", str(outside / "secret.csv"), "link.csv", "up/secret.csv"):
        (served.folder / "opened.toml").write_text(LOAD + tomlkit.dumps({table: {name: path}}))
        opened = served.ask("/open", name="opened.toml")[1]
        (fault,) = dict(served.news("/follow", **opened))["faults"]
        assert fault["places"][0] == key
        assert "leads out of the spec's folder" in fault["text"]


def test_nor_can_a_spec_that_is_built(served):
    text = f'{LOAD}[duty]\nhistory = "../secret.csv"\n'
    news = dict(served.news("/build", name="hoist.toml", text=text, outputs=["tables"]))
    assert "leads out of the spec's folder" in news["error"]
    assert not list(served.folder.glob(".hoistcad*"))


def test_a_file_within_the_folder_is_read(served):
    assert len(FILE_KEYS) >= 8
    (served.folder / "data").mkdir()
    (served.folder / "data" / "motors.csv").write_text("colour\nred\n")
    text = f'{LOAD}[catalogues]\nmotors = "data/../data/motors.csv"\n'
    faults = dict(served.news("/follow", name="hoist.toml", text=text))["faults"]
    assert "column" in faults[0]["text"]


def test_nothing_is_overwritten_unasked(served):
    file = served.folder / "mine.toml"
    status, saved = served.ask("/save", name="mine.toml", text="# one\n")
    assert status == 200
    assert served.ask("/save", name="mine.toml", text="# two\n")[0] == 409  # another file of that name
    assert served.ask("/save", name="mine.toml", text="# two\n", digest=saved["digest"])[0] == 200

    opened = served.ask("/open", name="mine.toml")[1]
    file.write_bytes(b"# from an editor\r\n")
    status, found = served.ask("/save", **opened | {"text": "# three\n"})
    assert (status, file.read_bytes()) == (409, b"# from an editor\r\n")
    assert served.ask("/save", name="mine.toml", text="# three\n", digest=found["digest"])[0] == 200
    assert file.read_bytes() == b"# three\r\n"


def test_an_uploaded_spec_is_decoded_and_not_written(served):
    with served.request("/upload?name=sent.toml", "# Größe\r\n".encode("utf-16")) as response:
        assert rb'"text":"# Gr\u00f6\u00dfe\n"' in response.read()
    assert not (served.folder / "sent.toml").exists()


@pytest.mark.parametrize("body", [b"", b"[1]", b'{"name": 5}', b'{"name": "a.toml", "place": "x"}'])
def test_a_malformed_request_is_refused(served, body):
    with served.request("/edit", body) as response:
        assert response.status == 400


def test_every_example_is_offered(served, examples):
    offered = dict(served.ask("/specs")[1]["examples"])
    assert offered.keys() == {file.name for file in examples.glob("*.toml")}
    opened = served.ask("/open", name="crab-5t.toml", example=True)[1]
    assert (opened["text"], opened["digest"]) == ((examples / "crab-5t.toml").read_text("utf-8"), None)


def _workers(served):
    return psutil.Process(served.process.pid).children(recursive=True)


def _has_kernel(process):
    return any("OCP" in mapped.path for mapped in process.memory_maps())


@pytest.mark.skipif(sys.platform == "darwin", reason="psutil cannot list a process's libraries there")
def test_a_crash_of_the_kernel_costs_one_part_and_only_that_is_made_again(served):
    assert not _has_kernel(psutil.Process(served.process.pid))
    news = served.news("/follow", name="unit.toml", text=UNIT)
    assert next(news)[0] == "figures"
    shapes = {part["shape"] for part in next(news)[1]["parts"]}
    first = next(news)
    (maker,) = filter(_has_kernel, _workers(served))
    maker.kill()
    rest = [first, *news]
    assert rest[-1] == ("done", True)
    made, lost = ([part["shape"] for name, part in rest if name == kind] for kind in ("mesh", "lost"))
    assert len(lost) <= 1  # none if it died between two parts
    assert sorted(made + lost) == sorted(shapes)

    again = served.news("/follow", name="unit.toml", text=UNIT, known=made[1:])
    assert {part["shape"] for name, part in again if name == "mesh"} == {made[0], *lost}


def test_work_ends_when_the_page_hangs_up(served):
    before = set(_workers(served))
    news = served.news("/build", name="hoist.toml", text=LOAD, outputs=["step"])
    assert next(news)[0] == "progress"
    builders = set(_workers(served)) - before
    news.close()
    assert builders
    assert not psutil.wait_procs(builders, timeout=60)[1]
    while list(served.folder.glob(".hoistcad*")):
        time.sleep(0.05)


@pytest.mark.skipif(os.name == "nt", reason="Ctrl-C cannot be sent to one process there")
def test_ctrl_c_ends_the_server_and_its_workers_and_leaves_nothing(serve, tmp_path):
    with serve(tmp_path) as served:
        news = served.news("/build", name="hoist.toml", text=LOAD, outputs=["step"])
        assert next(news)[0] == "progress"
        workers = _workers(served)
        assert len(workers) >= 4
        served.process.send_signal(signal.SIGINT)
        assert served.process.wait(60) == 130
    alive = psutil.wait_procs(workers, timeout=10)[1]
    assert not [worker for worker in alive if worker.status() != psutil.STATUS_ZOMBIE]
    assert not list(tmp_path.iterdir())


def test_bad_input_to_the_command_is_named(run):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        status, out, error = run("serve", "--no-browser", "--port", taken.getsockname()[1])
    assert (status, out) == (2, "")
    assert "cannot listen" in error
    for arguments, words in ((["none.toml"], "no such file"), (["--lang", "fr"], "--lang")):
        status, out, error = run("serve", "--no-browser", *arguments)
        assert (status, out, words in error) == (2, "", True)


def test_other_commands_load_no_web_server():
    code = "import sys, hoistcad.cli; sys.exit(bool({'flask', 'waitress', 'werkzeug'} & set(sys.modules)))"
    assert subprocess.run([sys.executable, "-c", code], cwd=Path(__file__).parents[3]).returncode == 0
