"""A picture of what was found in a model, in which a user can see a mistake."""

import cmath
from collections.abc import Iterable, Sequence
from pathlib import Path

import numpy as np
from matplotlib.axes import Axes
from matplotlib.collections import PolyCollection
from matplotlib.colors import to_rgb
from matplotlib.figure import Figure
from matplotlib.lines import Line2D
from matplotlib.patches import Circle, Patch, Rectangle

from cwgen.dynamics.unbalance import Floats, angle_of
from cwgen.files import staged
from cwgen.measure.model import ModelBody
from cwgen.measure.rotor import Rotor
from cwgen.measure.rounds import Round, chains

_COUNTED, _LEFT_OUT, _MAIN, _PIN, _PLANE = "#8d99a6", "#e6e9ec", "#0072b2", "#e69f00", "#b2182b"
_MOST_FACETS = 150_000  # of one body; the largest show it well enough


def draw(rotor: Rotor, path: Path) -> None:
    """Two side views and the view from the nose, in the crank's frame."""
    counted, others = (_facets(rotor, bodies) for bodies in (rotor.model.bodies, rotor.model.left_out))
    corners = counted.reshape(-1, 3)
    reach = 1.15 * float(np.hypot(corners[:, 0], corners[:, 1]).max()) * (1.8 if len(others) else 1)
    ends = (
        min(corners[:, 2].min(), *rotor.planes) - 0.15 * reach,
        max(corners[:, 2].max(), *rotor.planes) + 0.15 * reach,
    )
    ratio = float(np.clip((ends[1] - ends[0]) / (2 * reach), 0.8, 4))
    figure = Figure(figsize=(3.4 * (ratio + 1) + 1, 7.4), layout="constrained")
    views = figure.subplot_mosaic([["x", "end"], ["y", "key"]], width_ratios=[ratio, 1])
    for name, up in (("x", 0), ("y", 1)):
        _shade(views[name], counted, others, (2, up, 1 - up), toward=1 - 2 * up)
        _mark_along(views[name], rotor, up)
        views[name].set(xlim=ends, ylim=(-reach, reach), xlabel="z, mm", ylabel=f"{name}, mm", aspect="equal")
    _shade(views["end"], counted, others, (1, 0, 2), toward=-1)
    _mark_across(views["end"], rotor, reach)
    views["end"].set(xlim=(-reach, reach), ylim=(-reach, reach), xlabel="y, mm", aspect="equal", title="from the nose")
    _key(views["key"], rotor)
    figure.suptitle(rotor.model.path.name, parse_math=False)
    with staged(path.parent) as scratch:
        figure.savefig(scratch / path.name, dpi=130)


def _facets(rotor: Rotor, bodies: Iterable[ModelBody]) -> Floats:
    chosen = [body.mesh.triangles[np.argsort(-body.mesh.area_faces)[:_MOST_FACETS]] for body in bodies]
    return rotor.frame.seen(np.concatenate([np.zeros((0, 3, 3)), *chosen]))


def _shade(view: Axes, counted: Floats, others: Floats, order: Sequence[int], toward: int) -> None:
    """`order` holds the coordinates that run right, up and in depth; `toward` says which way the last faces us."""
    for facets, colour, contrast in ((others, _LEFT_OUT, 0.12), (counted, _COUNTED, 0.45)):
        normals = np.cross(facets[:, 1] - facets[:, 0], facets[:, 2] - facets[:, 0])[:, order] * (1, 1, toward)
        normals /= np.maximum(np.linalg.norm(normals, axis=1, keepdims=True), 1e-300)
        seen = np.flatnonzero(normals[:, 2] > 1e-6)
        seen = seen[np.argsort(toward * facets[seen, :, order[2]].mean(axis=1))]
        light = 1 + contrast * (normals[seen] @ (-0.3, 0.5, 0.8) - 0.6)
        colours = np.clip(np.outer(light, to_rgb(colour)), 0, 1)
        view.add_collection(
            PolyCollection(list(facets[seen][:, :, order[:2]]), facecolors=colours, antialiased=False, rasterized=True)
        )


def _mark_along(view: Axes, rotor: Rotor, up: int) -> None:
    for faces, colour, letter in ((rotor.frame.mains, _MAIN, "M"), (rotor.frame.pins, _PIN, "P")):
        for number, face in enumerate(faces, 1):
            height = (face.centre.real, face.centre.imag)[up]
            view.add_patch(
                Rectangle((face.start, height - face.radius), face.length, 2 * face.radius, color=colour, alpha=0.8)
            )
            view.text(
                face.z,
                height,
                f"{letter}{number}",
                ha="center",
                va="center",
                fontsize=8,
                color="white" if letter == "M" else "black",
            )
    view.axhline(0, color="black", linewidth=0.5, linestyle="-.")
    for z in rotor.planes:
        view.axvline(z, color=_PLANE, linewidth=1, linestyle="--")


def _mark_across(view: Axes, rotor: Rotor, reach: float) -> None:
    for main in rotor.frame.mains:
        view.add_patch(Circle((0, 0), main.radius, fill=False, color=_MAIN, linewidth=1.5))
    pins = list(enumerate(rotor.frame.pins, 1))
    for group in chains(rotor.frame.pins, lambda one, other: one.on_axis(other.centre)):
        at = group[0].centre.imag, group[0].centre.real
        numbers = ", ".join(f"P{number}" for number, pin in pins if pin in group)
        view.add_patch(Circle(at, group[0].radius, fill=False, color=_PIN, linewidth=1.5))
        label = cmath.rect(0.82 * reach, cmath.phase(group[0].centre))
        text = f"{numbers}\n{round(angle_of(group[0].centre), 1) % 360:g}°"
        box = {"facecolor": "white", "edgecolor": _PIN, "boxstyle": "round"}
        view.annotate(
            text,
            at,
            (label.imag, label.real),
            ha="center",
            va="center",
            fontsize=8,
            bbox=box,
            arrowprops={"arrowstyle": "-"},
        )


def _key(view: Axes, rotor: Rotor) -> None:
    model, frame = rotor.model, rotor.frame
    entries = [
        Patch(color=_COUNTED, label=f"bodies counted: {len(model.bodies)}"),
        Patch(color=_MAIN, label=f"main journals: {_sizes(frame.mains)}"),
        Patch(color=_PIN, label=f"crankpins: {_sizes(frame.pins)}"),
        Line2D([], [], color=_PLANE, linestyle="--", label="planes: z = {:.6g} and {:.6g} mm".format(*rotor.planes)),
    ]
    if model.left_out:
        entries.insert(1, Patch(color=_LEFT_OUT, label=f"bodies left out: {len(model.left_out)}"))
    view.legend(handles=entries, loc="center", frameon=False, fontsize=9)
    view.set_axis_off()


def _sizes(faces: Sequence[Round]) -> str:
    diameters = ", ".join(dict.fromkeys(f"{2 * face.radius:.4g}" for face in faces))
    return f"{len(faces)}, Ø {diameters} mm" if faces else "none found"
