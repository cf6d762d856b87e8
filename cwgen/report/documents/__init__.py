"""The HTML reports: what each one holds, and its plots and sketches."""

from cwgen.doors import door

__getattr__, __dir__, __all__ = door(__name__, __file__)
