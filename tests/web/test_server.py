"""The server over real HTTP, on the loopback address."""

import json
import socket
import struct
from http.client import HTTPConnection
from types import SimpleNamespace
from urllib.parse import urlsplit

import pytest

import cwgen
from cwgen.engine.reading.templates import find_template
from cwgen.web.messages import Draft
from cwgen.web.server import listener
from cwgen.web.workspace import Workspace

SINGLE = find_template("single").read_text("utf-8")
TRACE = "angle,pressure bar\n" + "".join(f"{angle},{40 if angle < 40 else 1}\n" for angle in range(0, 720, 5))


@pytest.fixture
def ask(address):
    def send(path, body=None, **headers):
        connection = HTTPConnection(urlsplit(address).netloc, timeout=120)
        data = json.dumps(body) if isinstance(body, dict) else body
        named = {name.replace("_", "-"): value for name, value in headers.items()}
        connection.request("GET" if body is None else "POST", path, data, named)
        with connection.getresponse() as answer:
            text = answer.read().decode()
        connection.close()
        last = text.rstrip().rpartition("\n")[2]  # a streamed answer's outcome
        return SimpleNamespace(status=answer.status, headers=answer.headers, text=text, json=lambda: json.loads(last))

    return send


def drafted(text, **more):
    return {"draft": {"filename": "mine.toml", "text": text}, **more}


def test_the_preview_gives_the_figures_of_the_api(ask):
    edit = {"action": "set", "place": ["engine", "stroke"], "value": "64"}
    answer = ask("/api/design", drafted(SINGLE, edits=[edit])).json()
    expected = cwgen.balance_engine(cwgen.load_engine("single", {"engine.stroke": 64}))
    assert answer["design"]["facts"]["Crank mass"] == pytest.approx(expected.crank.mass_kg, rel=1e-12)
    assert answer["values"]["engine.stroke"] == "64"


@pytest.mark.parametrize("text", ["", "[[[", "engine = 3", "[engine]\nspeed = 2020-01-01", "x = " + "[" * 5000])
def test_any_text_is_answered_with_faults(ask, text):
    for edits in ([], [{"action": "set", "place": ["engine", "bore"], "value": "1"}]):
        answer = ask("/api/design", drafted(text, edits=edits)).json()
        assert answer["faults"] and answer["design"] is None


@pytest.mark.parametrize("place", [["shaft", 5, "order"], [0], ["name", "x", "y"], ["engine", 0, 0]])
@pytest.mark.parametrize("action", ["set", "add", "remove"])
def test_an_edit_at_no_real_place_is_no_crash(ask, action, place):
    answer = ask("/api/design", drafted(SINGLE, edits=[{"action": action, "place": place, "value": "1"}])).json()
    assert answer["faults"] or answer["design"]


@pytest.mark.parametrize(
    ("key", "value", "words"), [("reciprocating_mass", "560", '"560 g"'), ("stroke", "3.25", '"3.25 in"')]
)
def test_a_forgotten_unit_is_blamed_before_its_symptoms(ask, key, value, words):
    edit = {"action": "set", "place": ["engine", key], "value": value}
    (fault,) = ask("/api/design", drafted(SINGLE, edits=[edit])).json()["faults"]
    assert fault["key"] == f"engine.{key}" and words in fault["message"]


def test_it_listens_on_the_loopback_address_alone():
    with listener(0) as opened:
        assert opened.getsockname()[0] == "127.0.0.1"


def test_a_foreign_host_or_origin_is_refused(ask, address):
    port = urlsplit(address).port
    for host in ("other.example", f"other.example:{port}", f"127.0.0.1.other.example:{port}", ""):
        assert ask("/", Host=host).status == ask("/page/designer.js", Host=host).status == 403
    for origin in ("http://other.example", "null", f"http://127.0.0.1:{port + 1}"):
        assert ask("/api/design", drafted(SINGLE), Origin=origin).status == 403
    assert ask("/", Host=f"localhost:{port}", Origin=f"http://localhost:{port}").status == 200
    assert "default-src 'self'" in ask("/").headers["Content-Security-Policy"]


def test_no_file_is_read_by_a_name_in_a_request(ask, tmp_path):
    (trace := tmp_path / "private.csv").write_text(TRACE)
    (engine := tmp_path / "private.toml").write_text(SINGLE)
    for name in (trace.as_posix(), "../" * 9 + trace.as_posix()):
        request = drafted(f'{SINGLE}\n[gas]\ntrace = "{name}"')
        (fault,) = ask("/api/design", request).json()["faults"]
        assert fault["key"] == "gas.trace" and "Drop that file" in fault["message"]
        assert ask("/api/build", request).status == 422
        assert ask("/api/check", request | {"folder": str(tmp_path)}).status == 422
    assert ask("/api/check", {"folder": str(tmp_path)}).status == 422
    assert ask("/api/design", drafted(engine.as_posix())).json()["design"] is None
    for path in (f"/api/template?name={engine.with_suffix('')}", "/page/../routes.py", "/files/%2E%2E/private.toml"):
        assert 400 < ask(path).status < 500


def test_a_dropped_trace_is_used(ask):
    assert ask("/api/trace?name=Run%201.csv", TRACE).status == 200
    assert ask("/api/design", drafted(f'{SINGLE}\n[gas]\ntrace = "data/Run 1.csv"')).json()["faults"] == []


def test_the_trace_of_the_file_on_the_command_line_is_read_at_the_start(tmp_path):
    (tmp_path / "p.csv").write_text(TRACE)
    (tmp_path / "e.toml").write_text(f'{SINGLE}\n[gas]\ntrace = "p.csv"')
    (scratch := tmp_path / "scratch").mkdir()
    draft = (workspace := Workspace(scratch)).open(tmp_path / "e.toml")
    (tmp_path / "p.csv").unlink()
    assert max(cwgen.load_engine(workspace.describe(draft)).trace.pressures) == 40
    with pytest.raises(cwgen.InputError, match="Drop that file"):
        workspace.describe(Draft(filename="e.toml", text=draft.text.replace("p.csv", "e.toml")))


def test_a_model_that_names_other_files_is_refused(ask):
    scene = json.dumps({"buffers": [{"uri": "other.bin"}]}).encode()
    glb = b"glTF" + struct.pack("<III", 2, 20 + len(scene), len(scene)) + b"JSON" + scene
    step = b"ISO-10303-21;\nDATA;\n#1=DOCUMENT_FILE('other.step','',$,#2,'',$);"
    for name, data in (("a.glb", glb), ("a.STEP", step)):
        assert "refers to other files" in ask(f"/api/model?name={name}", data).json()["error"]


def test_uploads_are_limited(ask):
    assert "limit of 256 KiB" in ask("/api/engine?name=a.toml", b"#" * 300_000).json()["error"]
    assert "limit of 256 KiB" in ask("/api/engine?name=a.toml", iter([b"#" * 100_000] * 3)).json()["error"]
    assert "limit of 500 MiB" in ask("/api/model?name=a.stl", b"", Content_Length=str(2**30)).json()["error"]
    assert ask("/api/design", drafted("#" * 1_100_000)).status == 413
    assert ask("/api/design", b"[1, 2").status == 400


def test_an_engine_file_in_another_encoding_opens(ask):
    assert (
        ask("/api/engine?name=a.toml", 'name = "Двигатель"\r\n'.encode("utf-16")).json()["text"]
        == 'name = "Двигатель"\n'
    )


def test_a_port_in_use_and_a_missing_file_get_messages(cli):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        ran = cli("serve", "--no-browser", "--port", port := taken.getsockname()[1])
    assert ran.status == 2 and f"port {port} is in use" in ran.err
    assert "there is no file or template named" in cli("serve", "nothing.toml", "--no-browser").err
    assert cli("serve", "--no-browser", "--port", 70000).status == 2
