"""Main-bearing loads and bending moments, each linear in the counterweights."""

from dataclasses import dataclass, field

import numpy as np

from cwgen.dynamics.kinematics import big_end_unbalances, column, motion
from cwgen.dynamics.rods import inertia_thrusts, on_crankpins
from cwgen.dynamics.unbalance import Complexes, Floats, Unbalances, lever_shares, newtons_per_unbalance
from cwgen.engine.model import Engine
from cwgen.records import NOT_JSON, Record

CRANK_ANGLES = np.arange(720) / 2
_STATIONS = 7  # along each pin and web, at which the bending moment is found


@dataclass(frozen=True, eq=False)
class SpreadUnbalances:
    """Those of a crank's unbalances that lie evenly along a length about their z."""

    z: Floats
    length: Floats
    vector: Complexes


@dataclass(frozen=True, eq=False)
class Response:
    """A load at several places (rows) and crank angles (columns), seen from the turning crank.

    Counterweights stand still in that view, so weights U add `influence @ U` to every column.
    """

    z: Floats
    bare: Complexes
    influence: Floats

    def with_weights(self, weights: Complexes) -> Complexes:
        return self.bare + (self.influence @ weights)[:, None]

    def peak(self, weights: Complexes) -> float:
        return float(np.abs(self.with_weights(weights)).max())

    def keeping(self, free: list[int], weights: Complexes) -> "Response":
        """The response to the `free` weights alone, with all others held at `weights`."""
        held = weights.copy()
        held[free] = 0
        return Response(self.z, self.with_weights(held), self.influence[:, free])


@dataclass(frozen=True)
class Bearing(Record):
    z_mm: float
    peak_N: float
    mean_N: float

    @classmethod
    def of(cls, z: float, load: Complexes) -> "Bearing":
        size = np.abs(load)
        return cls(z, float(size.max()), float(size.mean()))


@dataclass(frozen=True, eq=False)
class BearingLoads(Record):
    peak_N: float
    mains: tuple[Bearing, ...]
    load_N: Complexes = field(metadata=NOT_JSON, repr=False)  # on the block, at CRANK_ANGLES

    @classmethod
    def of(cls, response: Response, weights: Complexes) -> "BearingLoads":
        loads = _without_noise(response, weights)
        mains = tuple(map(Bearing.of, response.z.tolist(), loads))
        return cls(max(main.peak_N for main in mains), mains, loads * np.exp(1j * np.radians(CRANK_ANGLES)))


@dataclass(frozen=True)
class Bending(Record):
    peak_Nm: float
    z_mm: tuple[float, ...]
    moment_Nm: tuple[float, ...]

    @classmethod
    def of(cls, response: Response, weights: Complexes) -> "Bending":
        moments = np.abs(_without_noise(response, weights)).ravel()
        return cls(float(moments.max()), tuple(response.z.tolist()), tuple(moments.tolist()))


def bearing_response(engine: Engine, rotating: Unbalances, mains: Floats, planes: Floats) -> Response:
    """Inertia load on each main in N, with each throw as a beam resting on its two neighbours."""
    cylinders, gain = engine.cylinders, newtons_per_unbalance(engine.omega)
    moving = motion(cylinders, CRANK_ANGLES)
    on_pins = on_crankpins(cylinders, moving, inertia_thrusts(engine, moving))
    rods = lever_shares(column(cylinders, "z").ravel(), mains) @ on_pins * np.exp(-1j * np.radians(CRANK_ANGLES))
    others = rotating + big_end_unbalances(cylinders) * -1  # the rods' thrusts have those already
    steady = lever_shares(others.z, mains) @ others.vector
    return Response(mains, rods + gain * steady[:, None], gain * lever_shares(planes, mains))


def bending_response(
    engine: Engine,
    loads: Unbalances,
    mains: Floats | None,
    planes: Floats,
    metal: SpreadUnbalances | None = None,
    widths: Floats | float = 0.0,
) -> Response:
    """Bending moment in N·m along the free shaft: at each station, Σ(z − zᵢ)·Fᵢ over all that lies before it.

    Rods and [[mass]] entries are point loads. A drawn crank's `metal` lies along its pins and webs: taken at their
    middles instead, it would make the peak several percent too high. Loads that do not cancel among themselves are
    taken by supports at the two ends, which are a drawn crank's end mains. Each plane's weight lies along its web,
    whose `widths` are given.
    """
    stations = np.concatenate([loads.z, planes, [] if mains is None else mains])
    ends = np.unique([stations.min(), stations.max()] if metal is None or mains is None else mains[[0, -1]])
    if metal:
        stations = np.append(stations, metal.z + np.outer(np.linspace(-0.5, 0.5, _STATIONS), metal.length))
    stations = stations[np.unique(stations.round(6), return_index=True)[1]]

    def arms(z: Floats, length: Floats | float = 0.0) -> Floats:
        held = _arms(stations, ends, 0.0) @ lever_shares(z, ends)
        return 1e-3 * newtons_per_unbalance(engine.omega) * (_arms(stations, z, length) - held)

    bare = arms(loads.z) @ loads.vector
    if metal:
        bare = bare + (arms(metal.z, metal.length) - arms(metal.z)) @ metal.vector
    return Response(stations, bare[:, None], arms(planes, widths))


def _arms(stations: Floats, z: Floats, length: Floats | float) -> Floats:
    """The moment at each station (rows) of what lies before it, of a unit load spread over `length` about each z."""
    beyond = stations[:, None] - z
    inside = np.maximum(length / 2 - np.abs(beyond), 0)
    return np.maximum(beyond, 0) + inside**2 / np.maximum(2 * length, 1e-9)


def _without_noise(response: Response, weights: Complexes) -> Complexes:
    loads = response.with_weights(weights)
    return np.where(np.abs(loads) > 1e-7 * np.abs(response.bare).max(), loads, 0)
