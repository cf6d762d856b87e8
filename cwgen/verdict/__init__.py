"""Judging a design: whether it is balanced, clears and holds, and how it twists."""

from cwgen.doors import door

__getattr__, __dir__, __all__ = door(__name__, __file__)
