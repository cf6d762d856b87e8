"""The crank that is to be corrected: its metal in its own frame, and the journals that no cut may touch."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from manifold3d import Manifold, OpType

from cwgen.errors import DesignError
from cwgen.findings import Finding
from cwgen.measure.files.mesh import as_manifold
from cwgen.measure.frames import Frame
from cwgen.measure.model import Model
from cwgen.measure.properties import MassProperties
from cwgen.measure.rounds import Round
from cwgen.shop.cutting.probing import measure_manifold

_FINEST = 200_000  # facets in a body; a mesh with more is searched through a simpler copy


@dataclass(frozen=True)
class ProtectedJournal:
    centre: complex
    radius: float
    start: float
    end: float


@dataclass(frozen=True, eq=False)
class Metal:
    solid: Manifold
    density: float


@dataclass(frozen=True, eq=False)
class Workpiece:
    bodies: tuple[Metal, ...]
    mains: tuple[ProtectedJournal, ...] = ()
    pins: tuple[ProtectedJournal, ...] = ()
    drawn: tuple[Model, Frame] | None = None  # the exact solids that the bodies are meshes of
    guessed: bool = False  # it stands in for weights of which little but the rim is known

    @classmethod
    def of(cls, model: Model, frame: Frame) -> "Workpiece":
        place, bodies = np.column_stack([frame.axes, -frame.axes @ frame.origin]), []
        for body in model.bodies:
            if (solid := as_manifold(body.mesh).transform(place)).is_empty():
                raise DesignError(
                    Finding(
                        "surface-touches-itself",
                        "the surface of body {body!r} touches itself, so no cut in it can be checked",
                        "Heal it in your CAD, or export it as STEP",
                        body=body.name,
                    )
                )
            bodies.append(
                Metal(solid.simplify(1e-5 * body.mesh.scale) if solid.num_tri() > _FINEST else solid, body.density)
            )
        # Where no pin was recognised, whatever might be one is spared.
        pins = frame.pins or [f for f in frame.rounds if f.full and f.convex and not f.on_axis() and f.body == 0]
        exact = all(body.shape is not None for body in model.bodies)
        return cls(tuple(bodies), _journals(frame.mains), _journals(pins), (model, frame) if exact else None)

    @cached_property
    def whole(self) -> Manifold:
        return united([body.solid for body in self.bodies])

    @property
    def mass_and_centre(self) -> tuple[float, float]:
        """In kg, and the z of the centre of mass."""
        whole = MassProperties.total([measure_manifold(body.solid, body.density) for body in self.bodies])
        return whole.mass_kg, float(whole.centroid_mm[2])


def united(solids: Sequence[Manifold]) -> Manifold:
    return Manifold.batch_boolean(list(solids), OpType.Add)


def _journals(faces: Sequence[Round]) -> tuple[ProtectedJournal, ...]:
    return tuple(ProtectedJournal(face.centre, face.radius, face.start, face.end) for face in faces)
