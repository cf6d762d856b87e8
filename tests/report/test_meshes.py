"""The triangles that the viewer makes, in Chromium, against the exact volumes of the pieces."""

import cmath

import numpy as np
import pytest
import trimesh

from cwgen.geometry.mass import volume_of
from cwgen.geometry.pieces import Prism, Taper, Turned
from cwgen.geometry.plane.outline import Outline
from cwgen.report.scene.shapes import shapes
from tests.support.browser import WANTED, chromium, watched

pytestmark = pytest.mark.skipif(not WANTED, reason="needs Chromium on the PATH")
MESHES = """async ({ profile, rings, start, end, tapers }) => {
  const { Solid, turned } = await import("solids");
  const arrays = ({ geometry: { attributes: { position, normal }, index } }) =>
    [position, normal, index].map(({ array }) => [...array]);
  if (profile) return turned("red", profile).children.map(arrays);
  return [arrays(new Solid().prism(rings, start, end, tapers).object("red"))];
}"""
WEB = (Outline.disc(35) | Outline.disc(28, 40)) - Outline.disc(9, 44) - Outline.disc(6, cmath.rect(20, 2.5))
PIECES = {
    "a web with holes": Prism(WEB, 3, 20),
    "tapered through a hole": Prism(WEB, 3, 20, 0, (Taper(20, 50, 6, 1),)),
    "tapered on both faces": Prism(WEB, 3, 20, 0, (Taper(10, 68, 6, 1), Taper(30, 60, 4, -1))),
    "a journal with fillets": Turned(Outline.through(0j, 28 + 0j, 28 + 1j, 25 + 3j, 25 + 30j, 30j), 0, 0j),
    "a hollow pin": Turned(Outline.through(10 + 0j, 24 + 0j, 24 + 40j, 10 + 40j), 0, 0j),
    "a thin ring": Turned(Outline.through(30 + 0j, 32 + 0j, 32 + 1j, 30 + 1j), 0, 0j),
}


@pytest.fixture(scope="module")
def page(single_build):
    with chromium() as browser, watched(browser, offline=True) as context:
        opened = context.new_page()
        opened.goto((single_build.folder / "report.html").as_uri())
        yield opened


@pytest.mark.parametrize("name", PIECES)
def test_a_piece_is_drawn_whole_and_lit_from_outside(page, name):
    (shape,) = shapes([("crankshaft", PIECES[name])])
    fine, *rough = page.evaluate(MESHES, shape)
    for drawn, within in ((fine, 0.01), *((mesh, 0.02) for mesh in rough)):  # 24 sides lack 1.1% of a circle
        corners, normals, triangles = (np.reshape(values, (-1, 3)) for values in drawn)
        mesh = trimesh.Trimesh(corners, triangles, process=False)
        assert mesh.volume == pytest.approx(volume_of(PIECES[name]).mass, rel=within)
        assert mesh.area_faces @ mesh.face_normals == pytest.approx([0, 0, 0], abs=1e-5 * mesh.area)  # it is closed
        facing = np.einsum("tck,tk->tc", normals[triangles], mesh.face_normals)
        assert facing[mesh.area_faces > 1e-3].min() > 0.9
