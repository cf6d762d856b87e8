"""Choosing the counterweights and shafts, and making them fit. `solve` loads SciPy and the solver."""

from cwgen.doors import door

__getattr__, __dir__, __all__ = door(__name__, __file__)
