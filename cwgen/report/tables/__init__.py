"""Each result's tables."""

from cwgen.doors import door

__getattr__, __dir__, __all__ = door(__name__, __file__)
