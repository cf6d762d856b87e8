"""Whether a weight that is sized can also be joined to its web."""

from cwgen.findings import Finding
from cwgen.geometry.crank.row import Crank
from cwgen.geometry.weights.counterweight import Counterweight
from cwgen.geometry.weights.grown import GrownWeight, joining_faults
from cwgen.geometry.weights.tapping import tapping_faults


def fault_in_joining(weight: Counterweight, crank: Crank | None) -> Finding | None:
    """The first reason why not: it would close a hole, or its screws would break into one."""
    if isinstance(weight, GrownWeight):
        return next(joining_faults(weight), None)
    return next(tapping_faults(weight, crank), None) if crank else None
