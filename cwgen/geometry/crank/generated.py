"""The row of segments that the file's keys describe: nose, a main, then web, pins, web and main for each throw."""

import cmath
import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import count, pairwise

from cwgen.engine.specs import CrankSpec, MainSpec
from cwgen.geometry.crank.ends.plan import End, EndPlan, Root
from cwgen.geometry.crank.ends.steps import BoltCircle, Keyway, Step
from cwgen.geometry.crank.segments import Main, Pin, Segment, Shoulder, Web, WebProfile
from cwgen.geometry.crank.sizes import CrankSizes, PinPlace
from cwgen.geometry.pieces import Taper
from cwgen.geometry.plane.outline import Outline

_TOWARD_TAIL, _TOWARD_NOSE = 1, -1
_THRUST_FACE = 1.25  # of its main's diameter


@dataclass(frozen=True)
class RowPlan:
    spec: CrankSpec
    sizes: CrankSizes
    throws: Sequence[Sequence[PinPlace]]
    web_widths: Mapping[int, float]  # by number, with their shoulders
    hubs: Mapping[int, float]  # the radius that a weight's r2 asks of each web
    discs: Mapping[int, float]  # the radius of each full-circle web
    in_inches: bool = False  # whether its defaults are to be fractions of an inch

    def segments(self) -> tuple[Segment, ...]:
        row, nose, tail = self.laid_out
        first, *others = row
        assert isinstance(first, Main)
        first = replace(first, front=_step_shoulder(nose))
        if tail and isinstance(last := others[-1], Main):
            others[-1] = replace(last, rear=_step_shoulder(tail))
        return *nose.steps[::-1], first, *others, *(tail.steps if tail else ())

    @cached_property
    def laid_out(self) -> tuple[list[Segment], End, End | None]:
        """The row from main to main, the nose, and the tail of a crank that does not end at its pin."""
        web_numbers, pin_numbers, row = count(1), count(1), list[Segment]()
        for index, places in enumerate(self.throws):
            number = next(web_numbers)
            end = places[0].start - self.web_widths[number]
            main = self._main(index + 1, self._behind(row[-1]) if row else None, end)
            row += [main, self._web(number, places[0], end, main.number, _TOWARD_TAIL)]
            row += self._pins(places, index + 1, pin_numbers)
            if (number := next(web_numbers)) in self.web_widths:
                row.append(self._web(number, places[-1], places[-1].end, index + 2, _TOWARD_NOSE))
        if not isinstance(row[-1], Web):
            return row, self._nose(row[0]), None
        row.append(self._main(len(self.throws) + 1, self._behind(row[-1]), None))
        return row, self._nose(row[0]), self._tail(row[-1])

    def _behind(self, web: Segment) -> float:
        return web.end + self.sizes.shoulder_height

    def _diameter(self, main: int) -> float:
        return self.spec.mains.get(main, MainSpec()).diameter or self.sizes.main_diameter

    def _thrust_diameter(self, main: int) -> float:
        own, diameter = self.spec.mains.get(main, MainSpec()), self._diameter(main)
        usual = max(round(_THRUST_FACE * diameter, 1), diameter + 2 * self.sizes.shoulder)
        return own.thrust_diameter or (usual if own.thrust else 0.0)

    def _shoulder(self, main: int) -> Shoulder:
        usual, faces = self.sizes.raised_shoulder, self._thrust_diameter(main)
        return usual._replace(width=(faces - self._diameter(main)) / 2) if faces else usual

    def _boss(self, main: int) -> float:
        shoulder = self._shoulder(main)
        return self._diameter(main) / 2 + shoulder.width + shoulder.height

    @property
    def _ends(self) -> EndPlan:
        return EndPlan(self.spec.material, self.sizes.end_fillet, self.throws[0][0].angle, self.in_inches)

    def _nose(self, main: Segment) -> End:
        root, sizes, keyway = (
            Root(main.name, main.start, _TOWARD_NOSE, self._diameter(1), main.length),
            self.sizes,
            None,
        )
        if self.spec.nose:
            return self._ends.end(root, self.spec.nose)
        if sizes.keyway_width:
            keyway = Keyway(sizes.keyway_width, sizes.keyway_depth, sizes.keyway_length, self.throws[0][0].angle)
        nose = Step(
            role="nose",
            outward=_TOWARD_NOSE,
            start=root.z - sizes.nose_length,
            end=root.z,
            diameter=sizes.nose_diameter,
            keyway=keyway,
            material=self.spec.material,
        )
        return self._ends.with_fillet(root, nose)

    def _tail(self, main: Segment) -> End:
        root = Root(main.name, main.end, _TOWARD_TAIL, self._diameter(len(self.throws) + 1), main.length)
        if self.spec.tail:
            return self._ends.end(root, self.spec.tail)
        sizes = self.sizes
        flange = Step(
            role="flange",
            start=root.z,
            end=root.z + sizes.flange_width,
            diameter=sizes.flange_diameter,
            bolts=BoltCircle(sizes.bolt_holes, sizes.bolt_diameter, sizes.bolt_circle) if sizes.bolt_holes else None,
            material=self.spec.material,
        )
        return self._ends.with_fillet(root, flange)

    def _main(self, number: int, after_web: float | None, before_web: float | None) -> Main:
        """Between the faces of its two webs. An end main has one web, and a length of its own."""
        length = self.spec.mains.get(number, MainSpec()).length or self.sizes.end_main_width
        start = (before_web or 0.0) - length if after_web is None else after_web
        return Main(
            number=number,
            start=start,
            end=start + length if before_web is None else before_web,
            diameter=self._diameter(number),
            front=None if after_web is None else self._shoulder(number),
            rear=None if before_web is None else self._shoulder(number),
            thrust_diameter=self._thrust_diameter(number),
            material=self.spec.material,
        )

    def _web(self, number: int, pin: PinPlace, face: float, main: int, pin_side: int) -> Web:
        """`face` is that of its front shoulder. It tapers on the side of its main."""
        sizes, boss = self.sizes, self._boss(main)
        hub = max(boss, self.hubs.get(number, 0.0))
        profile = WebProfile.hull(hub, pin.throw, sizes.pin_boss, self.discs.get(number, 0.0))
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
        if sizes.interference:
            raised = raised._replace(fillet=0.0)
        flat = Shoulder(sizes.shoulder, 0.0, sizes.fillet)
        between = [flat if after.start > before.end else None for before, after in pairwise(places)]
        shoulders = [raised, *between, None if self.spec.overhung else raised]
        mains = [throw] if self.spec.overhung else [throw, throw + 1]
        clear_of_mains = max(map(self._boss, mains)) + (sizes.min_wall + sizes.pin_bore) / 2
        for index, place in enumerate(places):
            number = next(numbers)
            is_bored = index in (0, len(places) - 1) and number in (self.spec.bored_pins or [number])
            if index and shoulders[index]:
                yield self._flying_web(places[index - 1], place, behind_pin=number - 1)
            yield Pin(
                number=number,
                diameter=sizes.pin_diameter,
                bore=sizes.pin_bore if is_bored else 0.0,
                bore_throw=place.throw if sizes.interference else max(place.throw, clear_of_mains),
                interference=sizes.interference,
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


def _step_shoulder(end: End) -> Shoulder | None:
    """That of an end main against its first step, if there is a fillet on the main."""
    width = (end.steps[0].diameter - end.root.outer_diameter) / 2
    return Shoulder(width, 0.0, end.root_fillet) if end.root_fillet else None
