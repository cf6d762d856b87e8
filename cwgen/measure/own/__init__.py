"""The user's own crank: measured once into a row of segments, and proved again with its weights on."""

from cwgen.doors import door

__getattr__, __dir__, __all__ = door(__name__, __file__)
