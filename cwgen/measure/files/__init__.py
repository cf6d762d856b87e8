"""Reading STEP, IGES and mesh files. `solids` and `step` load the CAD kernel, and `shells` and `mesh` trimesh."""

from cwgen.doors import door

__getattr__, __dir__, __all__ = door(__name__, __file__)
