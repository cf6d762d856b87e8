"""Lines, words and dimensions on A3 sheets, and those sheets as PDF and DXF. Nothing here knows of cranks."""

from cwgen.doors import door

__getattr__, __dir__, __all__ = door(__name__, __file__)
