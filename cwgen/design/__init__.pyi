from . import solve as solve
