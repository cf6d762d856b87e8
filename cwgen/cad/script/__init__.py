"""The user's crankshaft.py: parameters, and then the modelling steps that this crank needs."""

from cwgen.cad.script.own_crank import script_on
from cwgen.cad.script.writer import script

__all__ = ["script", "script_on"]
