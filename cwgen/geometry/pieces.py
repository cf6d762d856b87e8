"""The pieces that every solid is made of. Mass, clearance, the CAD kernel and the preview all read these."""

from typing import NamedTuple

from cwgen.geometry.plane.outline import Outline

Point = tuple[float, float, float]


class Taper(NamedTuple):
    """A slope on one face of a prism, from nothing at x = `foot` of its outline to `depth` at `top` and beyond."""

    foot: float
    top: float
    depth: float
    inward: int  # +1 on the face where the prism starts, −1 where it ends


class Prism(NamedTuple):
    """An outline between two z, turned by `angle` degrees about the axis."""

    outline: Outline
    start: float
    end: float
    angle: float = 0.0
    tapers: tuple[Taper, ...] = ()


class Turned(NamedTuple):
    """A journal: an outline of radius + i·(z − start), revolved round a line along the axis through `centre`."""

    outline: Outline
    start: float
    centre: complex

    @property
    def envelope(self) -> Prism:
        """The cylinder that holds it."""
        start, end = self.start - self.outline.reach(-1j), self.start + self.outline.reach(1j)
        return Prism(Outline.disc(self.outline.reach(1), self.centre), start, end)


class Bar(NamedTuple):
    """A cylinder in any direction; with `hexagon`, a hexagonal bar of this size across its flats."""

    start: Point
    end: Point
    diameter: float
    hexagon: bool = False


class Pocket(NamedTuple):
    """The metal that a hole along the axis removes, and how far its tool runs out before and after it."""

    metal: Prism
    before: float
    after: float


Piece = Prism | Turned | Bar


class Part(NamedTuple):
    """One solid: pieces that touch but do not overlap, less its cuts. The pieces of a group share their faces."""

    name: str
    density: float
    groups: tuple[tuple[Piece, ...], ...]
    cuts: tuple[Bar | Pocket, ...] = ()

    @property
    def pieces(self) -> list[Piece]:
        return [piece for group in self.groups for piece in group]
