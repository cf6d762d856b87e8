"""A view at a standard scale, and the ways to dimension it. It takes the part's own mm, as right + i·up."""

import cmath
import math
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from statistics import fmean

import numpy as np
from numpy.typing import ArrayLike

from cwgen.dynamics.unbalance import Complexes, Floats
from cwgen.geometry.views import Seen
from cwgen.report.drawing.paper.ink import FRAME_HEIGHT, ROW, Block, Dimension, Hatch, Pen
from cwgen.report.drawing.paper.lettering import LETTER, width_of
from cwgen.report.table import Display

Callout = tuple[complex, str]
_SCALES = (100, 50, 20, 10, 5, 2, 1, *(1 / n for n in (2, 2.5, 5, 10, 20, 50, 100, 200, 500, 1000, 2000, 10_000)))
_MOST_IN_A_ROW = 90  # labels across a sheet; of more, only some are shown, and the tables have the rest
_ZIGZAG, _ZIGZAG_ASIDE = np.array([0, 0.3, 0.32, 0.36, 0.38, 1]), np.array([0, 0, 1.2, -1.2, 0, 0])  # of a break line
_HATCHINGS = (45, 135, 75)  # degrees: a pressed pin, which comes third, lies between the first two
_CLEAR = 7.0  # mm of paper between a view and its labels


def standard_scale(points: ArrayLike, room: complex) -> float:
    """The largest at which these points fit this width + i·height of paper."""
    width, height = np.ptp(np.real(points)), np.ptp(np.imag(points))
    return next((s for s in _SCALES if s * width <= room.real and s * height <= room.imag), _SCALES[-1])


def ratio(scale: float) -> str:
    """
    >>> ratio(0.4), ratio(2)
    ('1:2.5', '2:1')
    """
    return f"{scale:g}:1" if scale >= 1 else f"1:{1 / scale:g}"


def spread(places: Sequence[float], pitch: float = ROW) -> Floats:
    """Rising places, moved as little as keeps them `pitch` apart.

    >>> spread([0, 1, 20], 4).tolist()
    [-1.5, 2.5, 20.0]
    """
    steps, runs = pitch * np.arange(len(places)), list[list[float]]()
    for slack in (places - steps).tolist():  # neighbours that crowd each other pool their slack
        runs.append([slack])
        while len(runs) > 1 and fmean(runs[-2]) > fmean(runs[-1]):
            runs[-2:] = [runs[-2] + runs[-1]]
    return steps + [fmean(run) for run in runs for _ in run]


@dataclass
class View:
    scale: float
    display: Display
    block: Block = field(default_factory=Block)

    @classmethod
    def of(cls, seen: Seen, room: complex, display: Display, largest: float = math.inf) -> "View":
        view = cls(min(standard_scale(np.concatenate(seen.edges), room), largest), display)
        for line in seen.blends:
            view.line(line)
        for line in seen.edges:
            view.line(line, "edge")
        return view

    def size(self, length: float, sign: str = "") -> str:
        return sign + self.display.number(length, "mm")

    def line(self, points: ArrayLike, pen: Pen = "thin") -> None:
        self.block.line(self.scale * np.asarray(points, complex), pen)

    def circle(self, centre: complex, radius: float, pen: Pen) -> None:
        self.block.circle(self.scale * centre, self.scale * radius, pen)

    def centre_line(self, start: complex, end: complex) -> None:
        beyond = 2.5 / self.scale * (end - start) / abs(end - start)
        self.line([start - beyond, end + beyond], "centre")

    def cross(self, centre: complex, radius: float = 0.0) -> None:
        for ahead in (1, 1j):
            arm = (radius + 1.5 / self.scale) * ahead
            self.line([centre - arm, centre + arm], "centre" if radius * self.scale > 6 else "thin")

    def fits(self, length: float, text: str) -> bool:
        """Whether a dimension of this length has room for its text and arrows."""
        return length * self.scale > width_of(text) + 5

    def dimension(self, start: complex, end: complex, aside: complex = 0j, text: str = "<>") -> None:
        """Left to right, or upward. `aside` moves its line off the part, in mm of paper. The figure replaces <>."""
        block, feet = self.block, self.scale * np.array([start, end], complex)
        one, other = feet + aside
        written = text.replace("<>", self.size(abs(end - start)))
        ahead, roomy = (other - one) / abs(other - one), self.fits(abs(end - start), written)
        for foot in feet if aside else ():
            block.line([foot, foot + aside * (1 + 1.5 / abs(aside))], "dimension")
        block.line([one, other] if roomy else [one - 4 * ahead, other + (4 + width_of(written)) * ahead], "dimension")
        for tip, inward in ((one, ahead), (other, -ahead)):
            block.arrow(tip, tip + (inward if roomy else -inward), "dimension arrow")
        middle = (one + other) / 2 if roomy else other + (3.5 + width_of(written) / 2) * ahead
        middle += 0.8j * LETTER * ahead
        block.text(written, middle, 0.5, upright=abs(ahead.imag) > 0.5, backed=True, is_dimension=True)
        block.dimensions.append(Dimension(np.array([*feet, one, middle]), text, *self._figures))

    def ordinates(self, points: Iterable[complex], origin: float) -> None:
        """How far each point lies to the right of the origin, in a row below all that is there."""
        edge = self.block.box[0].imag
        for point, x in self._in_a_row(list(points)):
            place, end = self.scale * point, complex(x, edge - _CLEAR)
            self.block.line([place - 0.8j, complex(place.real, edge - 2), end + 1j, end], "dimension")
            self.block.text(self.size(point.real - origin), end - 0.7j, 1, upright=True, is_dimension=True)
            measured = np.array([self.scale * origin, place, end, end])
            self.block.dimensions.append(Dimension(measured, "<>", *self._figures, is_ordinate=True))

    def labels(self, marks: Iterable[Callout]) -> None:
        """Upright, in a row above all that is there, each with an arrow to its point."""
        edge, texts = self.block.box[1].imag, dict(marks)
        for point, x in self._in_a_row(list(texts)):
            tip, end = self.scale * point, complex(x, edge + _CLEAR)
            self.block.line([tip, knee := complex(tip.real, edge + 2), end - 1j, end])
            self.block.arrow(tip, knee)
            self.block.text(texts[point], end + 0.7j, upright=True)

    def datum(self, point: complex, letter: str) -> None:
        """Hanging from the lower end of a diameter's dimension, so that it stands for the axis."""
        foot = self.scale * point
        self.block.line(foot + np.array([-1.4, -2.2j, 1.4, -1.4]), "fill")
        self.block.line([foot, foot - 5j])
        self.block.frame([letter], foot - FRAME_HEIGHT / 2 - 1j * (5 + FRAME_HEIGHT / 2))

    def section(self, bodies: Sequence[Sequence[Complexes]], breaks: Sequence[float] = ()) -> None:
        """Each body's loops, with neighbours hatched in different directions. The part goes on beyond its `breaks`."""
        for index, loops in enumerate(bodies):
            self.block.hatches.append(Hatch([self.scale * loop for loop in loops], _HATCHINGS[index % len(_HATCHINGS)]))
            for loop in loops:
                is_on_break = (np.abs(loop.real[:, None] - breaks) < 1e-6).any(axis=1)
                broken = np.flatnonzero(is_on_break[:-1] & is_on_break[1:])
                for run in np.split(loop, broken + 1):
                    self.line(run, "edge")
                for at in broken:
                    self.line(loop[at] + (loop[at + 1] - loop[at]) * _ZIGZAG + _ZIGZAG_ASIDE / self.scale)

    def callouts(self, marks: Iterable[Callout]) -> None:
        """Labels in a column on either side of all that is there, each with an arrow to its point."""
        low, high = self.block.box
        middle, marks = (low + high) / 2, [(self.scale * point, text) for point, text in marks]
        for side, edge in ((-1, low.real), (1, high.real)):
            own = [mark for mark in marks if (mark[0].real >= middle.real) == (side > 0)]
            wanted = sorted((_toward(point, middle, edge), index) for index, (point, _) in enumerate(own))
            for y, (_, index) in zip(spread([y for y, _ in wanted]), wanted, strict=True):
                (point, text), knee = own[index], complex(edge + 3 * side, y)
                self.block.line([point, knee, knee + 1.5 * side])
                self.block.arrow(point, knee)
                self.block.text(text, knee + 2.2 * side, float(side < 0))

    def titled(self, title: str) -> Block:
        self.block.heading(f"{title} ({ratio(self.scale)})")
        return self.block

    @property
    def _figures(self) -> tuple[float, int]:
        """The factor from mm of paper to a dimension's figure, and its decimals."""
        return self.display.scale("mm") / self.scale, len(self.size(0.0).partition(".")[2])

    def _in_a_row(self, points: list[complex]) -> Iterator[tuple[complex, float]]:
        """From left to right, each with the x of its label on the paper."""
        points = sorted(points, key=lambda point: point.real)[:: math.ceil(len(points) / _MOST_IN_A_ROW) or 1]
        return zip(points, spread([self.scale * point.real for point in points]).tolist(), strict=True)


def _toward(point: complex, middle: complex, edge: float) -> float:
    """The height at which a leader from this point meets the edge, leaning away from the middle."""
    return point.imag + abs(edge - point.real) * 0.35 * math.sin(cmath.phase(point - middle))
