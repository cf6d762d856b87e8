"""The shop's sizes as the user sees them: what was chosen, what it leaves, and what it costs."""

from dataclasses import dataclass

from cwgen.design.design import Design
from cwgen.records import Record


@dataclass(frozen=True)
class ShopSizes(Record):
    """Each change is from the exact weights, which the file gives without its three keys."""

    radii_mm: tuple[float, ...]  # of the rims, the largest first
    length_step_mm: float | None
    angle_step_deg: float | None
    left_g_mm: float  # by these sizes alone, in the worse of the two planes that are judged
    mass_change_kg: float
    polar_inertia_change_kg_mm2: float
    peak_bearing_load_change_N: float | None

    @classmethod
    def of(cls, design: Design) -> "ShopSizes | None":
        if (steps := design.shop_steps) is None:
            return None
        exact, loads = steps.exact, design.bearing_loads
        if design.limit and design.limit.static_only:
            left = abs(steps.left.static())
        else:
            left = max(map(abs, steps.left.in_planes(*design.judged_planes)))
        return cls(
            tuple(sorted({weight.shape.r1 for weight in design.counterweights}, reverse=True)),
            steps.length,
            steps.angle,
            1e3 * left,
            design.masses.mass - exact.masses.mass,
            design.masses.polar - exact.masses.polar,
            loads.peak_N - exact.bearing_loads.peak_N if loads and exact.bearing_loads else None,
        )
