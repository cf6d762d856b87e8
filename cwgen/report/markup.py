"""The templates and files that the report and the designer share."""

import base64
from functools import cache
from pathlib import Path

import jinja2

SHARED = Path(__file__).resolve().parent / "page"
MODULES = {"three": "vendor/three.js", "solids": "solids.js", "running-gear": "running-gear.js", "viewer": "viewer.js"}
PLOTS = {"plots": "plots.js"}
FONT = "vendor/inter.woff2"


@cache
def templates(*folders: Path) -> jinja2.Environment:
    """Templates from these folders and the shared one. Everything put into them is escaped."""
    loader = jinja2.FileSystemLoader([*folders, SHARED])
    return jinja2.Environment(loader=loader, autoescape=True, trim_blocks=True, lstrip_blocks=True)


def inlined(name: str, media_type: str) -> str:
    """A shared file as an address that holds it."""
    return f"data:{media_type};base64,{base64.b64encode((SHARED / name).read_bytes()).decode()}"
