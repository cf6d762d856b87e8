"""A dropped model: from a bare crank to its balanced STEP and drawing, and the check of a crank as it is."""

import io
import zipfile

import pytest
from OCP.IGESControl import IGESControl_Writer
from playwright.sync_api import expect

import cwgen
from cwgen.engine.reader import read_description
from cwgen.web.tools import catalogue
from cwgen.web.tools.tool import Asked
from tests.own import cranks
from tests.web.user import downloaded, drop, field, mass, needs_browser, settle, toml


@needs_browser
def test_from_a_dropped_bare_crank_to_its_balanced_step_and_drawing(flat_page, tmp_path):
    page, bare = flat_page, cranks.saved(cranks.crank(), tmp_path / "bare.step")
    drop(page, ("My Crank.STEP", bare.read_bytes()))
    expect(mass(page)).to_be_visible()
    assert field(page, "guess.engine.stroke").count() == 0  # the model tells that
    weighed = {"bore": 70, "rod_length": 140, "reciprocating_mass": 0.4, "rotating_mass": 0.28}
    for key, figure in weighed.items():
        field(page, f"guess.engine.{key}").fill(str(figure))
    settle(page)
    page.get_by_role("button", name="The amber ones are right").click()
    assert "guessed" not in toml(page)["imported"] and "# GUESS" not in page.input_value("#file textarea")
    page.click("#build")
    expect(page.get_by_role("link", name="drawing.pdf")).to_be_visible()
    archive = downloaded(page, page.get_by_role("link", name="All of them").click).path()
    with zipfile.ZipFile(io.BytesIO(archive.read_bytes())) as files:
        files.extractall(folder := tmp_path / "unpacked")
    before, after = (cranks.unbalance(cranks.solids_in(path)) for path in (bare, folder / "crankshaft.step"))
    assert after < 1e-3 * before
    assert (folder / "drawing.pdf").read_bytes().startswith(b"%PDF")
    assert cwgen.balance_engine(folder / "my-crank.toml").crank.mass_kg == pytest.approx(
        float(mass(page).inner_text()), abs=1e-3
    )
    assert [name for name in ("crankshaft.py", "result.json") if "cwgen-" in (folder / name).read_text("utf-8")] == []


def test_an_iges_model_is_offered_corrected_although_cwgens_own_weights_would_not_fit(tmp_path):
    heavier = cwgen.load_engine("twin-360", {"counterweights.balance_factor": 0.53})
    writer = IGESControl_Writer("MM", 1)
    writer.AddShape(cwgen.draw_crankshaft(heavier).bodies["crankshaft"].wrapped)
    writer.Write(str(model := tmp_path / "crank.igs"))
    engine = read_description("twin-360", {"counterweights.r1": 35})
    with pytest.raises(cwgen.CwgenError):
        cwgen.balance_engine(engine)
    asked = Asked(engine, {}, catalogue.TOOLS["check"].display("metric"), model, tmp_path)
    shown = catalogue.answer("check", asked, lambda _: None)["html"]
    assert "Outside tolerance" in shown and "corrected.step" in shown
    assert cwgen.check_model(tmp_path / "corrected.step", engine=engine).passed
