"""The pieces of the page that the server fills in."""

from pathlib import Path
from typing import Any

from cwgen.report.markup import templates
from cwgen.web.wording import PageDisplay

PAGE = Path(__file__).resolve().parent / "page"


def fragments(display: PageDisplay) -> Any:
    """The macros of page/results.html."""
    return templates(PAGE).get_template("results.html").make_module({"display": display})
