"""From an engine's keys to its bare crank: sizes, the row, the checks and the oil ways."""

import math
from dataclasses import asdict, replace

from cwgen.engine.model import Engine
from cwgen.engine.specs import check_numbers
from cwgen.errors import DesignError, InputError
from cwgen.findings import Finding, at_least, mm
from cwgen.geometry.clearance.surroundings import Surroundings
from cwgen.geometry.crank.checks import check_crank, check_pins
from cwgen.geometry.crank.ends.checks import Wall, end_faults
from cwgen.geometry.crank.generated import RowPlan
from cwgen.geometry.crank.oil_ways import route_oil_ways
from cwgen.geometry.crank.proportions import settle_sizes
from cwgen.geometry.crank.rooms import web_count, web_widths
from cwgen.geometry.crank.row import Crank
from cwgen.geometry.crank.slanted_bores import with_slanted_bores
from cwgen.geometry.sector import step_below
from cwgen.records import Assumption


def settle_crank(engine: Engine) -> Crank | None:
    """The engine's crank, or None if its file has no [crank]. Refuses geometry that cannot exist."""
    if (spec := engine.crank) is None:
        return None
    sizes, throws, assumed = settle_sizes(engine, spec)
    check_pins(spec, sizes, throws)
    count = web_count(spec, len(throws))
    check_numbers("web.number", spec.web_widths, count)
    check_numbers("main.number", spec.mains, 1 + count // 2)
    check_numbers("crank.bored_pins", spec.bored_pins or (), sum(map(len, throws)))
    widths = web_widths(spec, throws, sizes.web_width)
    is_disc = spec.style == "full-circle"
    hubs = {} if is_disc else {number: engine.weights.on(number).sizes.r2 or 0.0 for number in widths.by_number}
    plan = RowPlan(spec, sizes, throws, widths.by_number, hubs, discs={}, in_inches=engine.weights.is_inch_step)
    parameters = asdict(sizes) | {"density": spec.material.density}
    if (oil_angle := spec.sizes.get("oil_hole_angle")) is not None:
        parameters["oil_hole_angle"] = oil_angle
    crank = Crank(
        plan.segments(), spec.style, sizes.rod_width, sizes.min_wall, count_keys=spec.count_keys, parameters=parameters
    )
    if is_disc:
        crank = replace(crank, segments=replace(plan, discs=_discs(engine, crank, assumed)).segments())
    findings = (*widths.findings, *check_crank(crank, spec, sizes), *engine.unused_keys)
    (_, *ends), wall = plan.laid_out, Wall(sizes.min_wall, "crank.min_wall")
    if faults := [fault for end in ends if end for fault in end_faults(end, wall, spec.given_keys)]:
        raise InputError(*faults)
    if sizes.pin_bore_slant:
        crank = with_slanted_bores(crank, sizes.pin_bore_slant)
    ways = route_oil_ways(crank, sizes.oil_hole, oil_angle)
    return replace(crank, oil_ways=ways, assumed=tuple(assumed), findings=findings)


def _discs(engine: Engine, crank: Crank, assumed: list[Assumption]) -> dict[int, float]:
    """Each full circle's r1: as given, or the largest that clears."""
    around, least = Surroundings.of(engine, crank), max(web.profile.top for web in crank.webs) + crank.min_wall / 2
    clearing = min(around.largest_radius(web.start, web.end) for web in crank.webs)
    usual = max(math.floor(10 * clearing), math.ceil(10 * least)) / 10
    if (step := engine.weights.round_to) and (rounded := step_below(clearing, step)) >= least:
        usual = rounded
    given = {web.number: engine.weights.on(web.number).sizes.r1 for web in crank.webs}
    if small := [r1 for r1 in given.values() if r1 and r1 < least]:
        raise DesignError(
            Finding(
                "disc-too-small",
                "counterweights.r1 = {r1}: the pin and its shoulder do not fit in a full circle so small",
                'Give at least {least}, or crank.style = "forged"',
                keys=["counterweights.r1", "crank.style"],
                r1=mm(small[0]),
                least=at_least(math.ceil(10 * least) / 10),
            )
        )
    if not all(given.values()):
        assumed.append(Assumption("counterweights.r1", usual, "mm"))
    return {number: r1 or usual for number, r1 in given.items()}
