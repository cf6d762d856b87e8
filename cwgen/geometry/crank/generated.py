"""The row of segments that the file's keys describe: nose, a main, then web, pins, web and main for each throw."""

import cmath
import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import count, pairwise

from cwgen.engine.specs import CrankSpec, MainSpec
from cwgen.geometry.crank.segments import BoltCircle, Keyway, Main, Pin, Segment, Shoulder, Step, Web, WebProfile
from cwgen.geometry.crank.sizes import CrankSizes, PinPlace
from cwgen.geometry.pieces import Taper
from cwgen.geometry.plane.outline import Outline

_TOWARD_TAIL, _TOWARD_NOSE = 1, -1


@dataclass(frozen=True)
class RowPlan:
    spec: CrankSpec
    sizes: CrankSizes
    throws: Sequence[Sequence[PinPlace]]
    web_widths: Mapping[int, float]  # by number, with their shoulders
    hubs: Mapping[int, float]  # the radius that a weight's r2 asks of each web
    discs: Mapping[int, float]  # the radius of each full-circle web

    def segments(self) -> tuple[Segment, ...]:
        web_numbers, pin_numbers, row = count(1), count(1), list[Segment]()
        for index, places in enumerate(self.throws):
            number = next(web_numbers)
            end = places[0].start - self.web_widths[number]
            main = self._main(index + 1, self._behind(row[-1]) if row else None, end)
            row += [main, self._web(number, places[0], end, main.diameter, _TOWARD_TAIL)]
            row += self._pins(places, index + 1, pin_numbers)
            if (number := next(web_numbers)) in self.web_widths:
                row.append(self._web(number, places[-1], places[-1].end, self._diameter(index + 2), _TOWARD_NOSE))
        if isinstance(row[-1], Web):
            row.append(self._main(len(self.throws) + 1, self._behind(row[-1]), None))
            row.append(self._flange(row[-1].end))
        return self._nose(row[0].start), *row

    def _behind(self, web: Segment) -> float:
        return web.end + self.sizes.shoulder_height

    def _diameter(self, main: int) -> float:
        return self.spec.mains.get(main, MainSpec()).diameter or self.sizes.main_diameter

    def _nose(self, end: float) -> Step:
        sizes, keyway = self.sizes, None
        if sizes.keyway_width:
            keyway = Keyway(sizes.keyway_width, sizes.keyway_depth, sizes.keyway_length, self.throws[0][0].angle)
        start, material = end - sizes.nose_length, self.spec.material
        return Step(role="nose", start=start, end=end, diameter=sizes.nose_diameter, keyway=keyway, material=material)

    def _flange(self, start: float) -> Step:
        sizes, material = self.sizes, self.spec.material
        bolts = BoltCircle(sizes.bolt_holes, sizes.bolt_diameter, sizes.bolt_circle) if sizes.bolt_holes else None
        end = start + sizes.flange_width
        return Step(role="flange", start=start, end=end, diameter=sizes.flange_diameter, bolts=bolts, material=material)

    def _main(self, number: int, after_web: float | None, before_web: float | None) -> Main:
        """Between the faces of its two webs. An end main has one web, and a length of its own."""
        length = self.spec.mains.get(number, MainSpec()).length or self.sizes.end_main_width
        start = (before_web or 0.0) - length if after_web is None else after_web
        return Main(
            number=number,
            start=start,
            end=start + length if before_web is None else before_web,
            diameter=self._diameter(number),
            front=None if after_web is None else self.sizes.raised_shoulder,
            rear=None if before_web is None else self.sizes.raised_shoulder,
            material=self.spec.material,
        )

    def _web(self, number: int, pin: PinPlace, face: float, main_diameter: float, pin_side: int) -> Web:
        """`face` is that of its front shoulder. It tapers on the side of its main."""
        sizes, boss = self.sizes, self.sizes.boss(main_diameter)
        hub = max(boss, self.hubs.get(number, 0.0))
        profile = WebProfile.hull(hub, pin.throw, sizes.boss(sizes.pin_diameter), self.discs.get(number, 0.0))
        return Web(
            number=number,
            start=face + sizes.shoulder_height,
            end=face + self.web_widths[number] - sizes.shoulder_height,
            angle=pin.angle,
            profile=profile,
            tapers=(Taper(boss, profile.top, sizes.taper, pin_side),) if sizes.taper else (),
            material=self.spec.material,
        )

    def _pins(self, places: Sequence[PinPlace], throw: int, numbers: Iterator[int]) -> Iterator[Segment]:
        """With a flying web wherever two do not meet. Only the first and the last can be reached to be bored."""
        sizes, raised = self.sizes, self.sizes.raised_shoulder
        flat = Shoulder(sizes.shoulder, 0.0, sizes.fillet)
        between = [flat if after.start > before.end else None for before, after in pairwise(places)]
        shoulders = [raised, *between, None if self.spec.overhung else raised]
        mains = [throw] if self.spec.overhung else [throw, throw + 1]
        clear_of_mains = sizes.boss(max(map(self._diameter, mains))) + (sizes.min_wall + sizes.pin_bore) / 2
        for index, place in enumerate(places):
            number = next(numbers)
            if index and shoulders[index]:
                yield self._flying_web(places[index - 1], place, behind_pin=number - 1)
            yield Pin(
                number=number,
                diameter=sizes.pin_diameter,
                bore=sizes.pin_bore if index in (0, len(places) - 1) else 0.0,
                bore_throw=max(place.throw, clear_of_mains),
                front=shoulders[index],
                rear=shoulders[index + 1],
                material=self.spec.material,
                **place._asdict(),
            )

    def _flying_web(self, before: PinPlace, after: PinPlace, behind_pin: int) -> Web:
        boss = self.sizes.boss(self.sizes.pin_diameter)
        other = cmath.rect(after.throw, math.radians(after.angle - before.angle))
        profile = WebProfile.of(Outline.hull(before.throw, boss, other, boss), before.throw)
        return Web(
            number=0,
            behind_pin=behind_pin,
            start=before.end,
            end=after.start,
            angle=before.angle,
            profile=profile,
            material=self.spec.material,
        )
