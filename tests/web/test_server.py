"""The server over real HTTP, on the loopback address."""

import json
import re
import socket
import struct
from contextlib import closing
from http.client import HTTPConnection
from itertools import product
from urllib.parse import urlsplit

import pytest

import cwgen
from cwgen.engine.reading.templates import find_template
from cwgen.web.editing.keys import set_key
from cwgen.web.messages import Draft
from cwgen.web.server import listener
from cwgen.web.workspace import FilesMissing, Workspace
from tests.support.browser import designer
from tests.web.user import drafted, trace

SINGLE = re.sub(r"\[gas\].*\npeak_pressure.*\n", "", find_template("single").read_text("utf-8"))  # tests add their own
TRACE = trace(40)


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
        assert answer["findings"] and answer["design"] is None


@pytest.mark.parametrize("place", [["shaft", 5, "order"], [0], ["name", "x", "y"], ["engine", 0, 0]])
@pytest.mark.parametrize("action", ["set", "add", "remove"])
def test_an_edit_at_no_real_place_is_no_crash(ask, action, place):
    answer = ask("/api/design", drafted(SINGLE, edits=[{"action": action, "place": place, "value": "1"}])).json()
    assert answer["findings"] or answer["design"]


@pytest.mark.parametrize(
    ("key", "value", "words"), [("reciprocating_mass", "560", '"560 g"'), ("stroke", "3.25", '"3.25 in"')]
)
def test_a_forgotten_unit_is_blamed_before_its_symptoms(ask, key, value, words):
    edit = {"action": "set", "place": ["engine", key], "value": value}
    (fault,) = ask("/api/design", drafted(SINGLE, edits=[edit])).json()["findings"]
    assert fault["key"] == f"engine.{key}" and words in fault["message"]
    (fix,) = fault["fixes"]
    mended = ask("/api/design", drafted(SINGLE, edits=[edit, fix["edit"]])).json()
    assert mended["values"][f"engine.{key}"] == words.strip('"')
    assert "forgotten-unit" not in [finding["code"] for finding in mended["findings"]]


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
    (private := tmp_path / "private.csv").write_text(TRACE)
    (engine := tmp_path / "private.toml").write_text(SINGLE)
    for key, name in product(("gas.trace", "crank.model"), (private.as_posix(), "../" * 9 + private.as_posix())):
        request = drafted(set_key(SINGLE, key.split("."), name))
        (fault,) = ask("/api/design", request).json()["findings"]
        assert fault["key"] == key and "Drop that file" in fault["message"]
        assert ask("/api/build", request).status == ask("/api/tool/torsion", request).status == 422
    assert ask("/api/tool/check", {"model": str(tmp_path)}).status == 400
    assert ask("/api/design", drafted(SINGLE, {"private.csv": str(private)})).status == 400
    assert ask("/api/design", drafted(engine.as_posix())).json()["design"] is None
    for path in (f"/api/template?name={engine.with_suffix('')}", "/page/../routes.py", "/files/%2E%2E/private.toml"):
        assert 400 < ask(path).status < 500


def test_each_design_has_its_own_trace_whatever_its_name(ask, tmp_path):
    text, torques = f'{SINGLE}\n[gas]\ntrace = "data/Run 1.txt"', []
    dropped = {peak: ask("/api/file?name=Run%201.txt", trace(peak)).json() for peak in (40, 60)}
    for peak, taken in dropped.items():
        (tmp_path / "p.csv").write_text(trace(peak))
        torques.append(cwgen.analyze_engine(cwgen.load_engine("single", {"gas.trace": str(tmp_path / "p.csv")})).torque)
        facts = ask("/api/design", drafted(text, {"Run 1.txt": taken["id"]})).json()["design"]["facts"]
        assert (taken["kind"], facts["Mean torque"]) == ("trace", pytest.approx(torques[-1].mean_Nm))
    assert "Drop that file" in ask("/api/design", drafted(text)).json()["findings"][0]["message"]


def test_a_trace_takes_the_place_of_a_peak_pressure(ask):
    files = {"p.csv": ask("/api/file?name=p.csv", TRACE).json()["id"]}
    edit = {"action": "set", "place": ["gas", "trace"], "value": "p.csv"}
    answer = ask("/api/design", drafted(f"{SINGLE}\n[gas]\npeak_pressure = 65", files, edits=[edit])).json()
    assert [change["words"] for change in answer["gave_way"]] == ["Peak pressure (was 65)"]
    assert {"Bearing load with gas", "Bearing load, no gas"} <= answer["design"]["facts"].keys()


def test_a_message_names_no_scratch_path(ask):
    files = {"p.csv": ask("/api/file?name=p.csv", "angle,bar\nnone,none\n").json()["id"]}
    (fault,) = ask("/api/design", drafted(f'{SINGLE}\n[gas]\ntrace = "p.csv"', files)).json()["findings"]
    assert fault["key"] == "gas.trace" and "/" not in fault["message"] and files["p.csv"] not in fault["message"]


def test_dropped_files_are_not_kept_without_bound(tmp_path):
    workspace, ids = Workspace(tmp_path), []
    for peak in range(40):
        (path := workspace.arrival("p.csv")).write_text(trace(peak))
        ids.append(workspace.keep(path))
        workspace.dropped(ids[0])  # one that is in use stays
    assert len(list(tmp_path.iterdir())) == 24
    with pytest.raises(FilesMissing):
        workspace.dropped(ids[1])


def test_a_packed_folder_works_alone(tmp_path):
    workspace = Workspace(tmp_path)
    (path := workspace.arrival("parameters.csv")).write_text(TRACE)  # the name of a build's own file
    text = f'{SINGLE}\n[gas]\ntrace = "../runs/parameters.csv"\n'
    draft = Draft(filename="e.toml", text=text, files={"parameters.csv": workspace.keep(path)}, line_end="\r\n")
    workspace.pack(draft, folder := workspace.new_folder())
    assert sorted(path.name for path in folder.iterdir()) == ["e.toml", "my-parameters.csv"]
    assert max(cwgen.load_engine(folder / "e.toml").trace.pressures) == 40
    assert (folder / "e.toml").read_bytes().count(b"\r\n") == text.count("\n")


@pytest.mark.parametrize(("name", "advice"), [("Run.XLSX", "save it as CSV"), ("crank.SLDPRT", "as STEP")])
def test_a_foreign_file_is_told_what_to_export(ask, name, advice):
    assert advice in ask(f"/api/file?name={name}", b"\0" * 300_000).json()["error"]


def test_the_trace_of_the_file_on_the_command_line_is_read_at_the_start(tmp_path):
    (tmp_path / "p.csv").write_text(TRACE)
    (tmp_path / "e.toml").write_text(f'{SINGLE}\n[gas]\ntrace = "p.csv"')
    (scratch := tmp_path / "scratch").mkdir()
    draft = (workspace := Workspace(scratch)).open(tmp_path / "e.toml")
    (tmp_path / "p.csv").unlink()
    assert max(cwgen.load_engine(workspace.describe(draft)).trace.pressures) == 40
    with pytest.raises(cwgen.InputError, match="Drop that file"):
        workspace.describe(Draft(filename="e.toml", text=draft.text.replace("p.csv", "e.toml")))


def test_the_server_starts_on_a_file_whose_model_is_missing(tmp_path):
    (path := tmp_path / "mine.toml").write_text(set_key(SINGLE, ("crank", "model"), "gone.step"))
    with designer(path) as address, closing(HTTPConnection(urlsplit(address).netloc, timeout=120)) as connection:
        connection.request("GET", "/")
        assert b"gone.step" in connection.getresponse().read()


def test_a_model_that_names_other_files_is_refused(ask):
    scene = json.dumps({"buffers": [{"uri": "other.bin"}]}).encode()
    glb = b"glTF" + struct.pack("<III", 2, 20 + len(scene), len(scene)) + b"JSON" + scene
    step = b"ISO-10303-21;\nDATA;\n#1=DOCUMENT_FILE('other.step','',$,#2,'',$);"
    for name, data in (("a.glb", glb), ("a.STEP", step)):
        assert "refers to other files" in ask(f"/api/file?name={name}", data).json()["error"]


def test_uploads_are_limited(ask):
    assert "limit of 256 KiB" in ask("/api/file?name=a.toml", b"#" * 300_000).json()["error"]
    assert "limit of 256 KiB" in ask("/api/file?name=a.toml", iter([b"#" * 100_000] * 3)).json()["error"]
    assert "limit of 500 MiB" in ask("/api/file?name=a.stl", b"", Content_Length=str(2**30)).json()["error"]
    assert ask("/api/design", drafted("#" * 1_100_000)).status == 413
    assert ask("/api/design", b"[1, 2").status == 400


def test_an_engine_file_in_another_encoding_opens(ask):
    draft = ask("/api/file?name=a.toml", 'name = "Двигатель"\r\n'.encode("utf-16")).json()["draft"]
    assert (draft["text"], draft["line_end"]) == ('name = "Двигатель"\n', "\r\n")


def test_a_port_in_use_and_a_missing_file_get_messages(cli):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        ran = cli("serve", "--no-browser", "--port", port := taken.getsockname()[1])
    assert ran.status == 2 and f"port {port} is in use" in ran.err
    assert "there is no file or template named" in cli("serve", "nothing.toml", "--no-browser").err
    assert cli("serve", "--no-browser", "--port", 70000).status == 2
