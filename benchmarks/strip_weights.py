"""Writes a template's crank without its counterweights, for `cwgen build --on`.

python -m benchmarks.strip_weights TEMPLATE FILE.step
"""

import sys
from pathlib import Path

import cwgen
from cwgen.cad.export import write_step
from cwgen.cad.kernel import Body
from cwgen.cad.modelling import draw
from cwgen.geometry.crank.settle import settle_crank
from cwgen.geometry.parts import crank_parts


def write_bare_crank(template: str, path: Path) -> None:
    parts = crank_parts(settle_crank(cwgen.load_engine(template)), [])
    write_step(path, template, [Body(part.name, draw(part), part.density) for part in parts])


if __name__ == "__main__":
    write_bare_crank(sys.argv[1], Path(sys.argv[2]))
