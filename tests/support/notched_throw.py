"""The stress in a drawn crank's fillets and oil holes by finite elements, beside what cwgen takes it to be."""

import tempfile
from pathlib import Path
from typing import NamedTuple

import cadquery as cq
import numpy as np
import skfem
from skfem.helpers import sym_grad

import cwgen
from cwgen.records import source_of
from cwgen.verdict.fatigue.notches import Restraint, Swings
from cwgen.verdict.fatigue.places import places_of
from tests.support.twisted_throw import POISSON, meshed, rigid_end_motions

BARE = Restraint(relief=1.0, added=0.0)


class Compared(NamedTuple):
    """cwgen's stress over that of the finite elements, under each load alone."""

    place: str
    bending: float
    torsion: float


def fillets(engine, joint, fineness=0.45):
    """Both fillets of the crank's `joint`th web, counted from 0. Elements there are `fineness` fillet radii long.

    The web is cut out with half of each journal. It bends under a radial force, with the moment that it has in the
    engine when the first rod pushes.
    """
    crank, solid, places = _drawn(engine)
    journals = sorted([*crank.mains, *crank.pins], key=lambda journal: journal.z)[joint : joint + 2]
    front, rear = journals
    toward = (rear.centre - front.centre) / abs(rear.centre - front.centre)
    arcs = [
        _arc(front.centre, toward, front.diameter / 2 + 0.3 * front.fillet, front.end - 0.3 * front.fillet),
        _arc(rear.centre, -toward, rear.diameter / 2 + 0.3 * rear.fillet, rear.start + 0.3 * rear.fillet),
    ]
    start = front.end - min(front.length / 2, front.diameter / 2)
    end = rear.end if rear is crank.segments[-1] else rear.z
    points, stresses = _solved(solid, start, end, np.vstack(arcs), fineness * rear.fillet, rear.diameter / 4)
    pivot = rear.z if rear is crank.segments[-1] else crank.mains[0].z  # where the moment is 0
    bent, twisted = stresses @ _force(toward, pivot), stresses @ [0, 0, 1, 0, 0, 0]
    for place, arc, face in zip(places[2 * joint :], arcs, (front.end, rear.start), strict=False):
        near = _distances(points, arc) < 1.2 * rear.fillet
        moments = abs(place.web.z - pivot), 1.0, abs(face - pivot)
        ours = _stress(place, *moments, 0.0), _stress(place, 0.0, 0.0, 0.0, 1.0)
        yield Compared(place.name, ours[0] / _von_mises(bent[near]).max(), ours[1] / _von_mises(twisted[near]).max())


def oil_hole(engine, fineness=0.16):
    """The mouth of the first drilling, in a pin that is bent or twisted evenly. `fineness` is in hole diameters.

    The hole is blind, since only its mouth matters, and the bar's seam is turned away from it.
    """
    crank, _, places = _drawn(engine)
    way = crank.oil_ways[0]
    pin, outward = way.pin, np.exp(1j * np.radians(way.pin.angle + way.exit_angle))
    bar = cq.Solid.makeCylinder(
        pin.diameter / 2, 3 * pin.diameter, (pin.centre.real, pin.centre.imag, pin.z - 1.5 * pin.diameter)
    )
    inward, mouth = (cq.Vector(*way.start) - cq.Vector(*way.end)).normalized(), pin.centre + outward * pin.diameter / 2
    mouth = cq.Vector(mouth.real, mouth.imag, way.exit_z)
    drill = cq.Solid.makeCylinder(way.diameter / 2, 4.5 * way.diameter, mouth - inward * 2 * way.diameter, inward)
    drilled = bar.rotate((pin.centre.real, pin.centre.imag, 0), (pin.centre.real, pin.centre.imag, 1), 77).cut(drill)
    spot = np.array([(mouth + inward * depth * way.diameter).toTuple() for depth in (0, 0.7)])
    ends = way.exit_z - pin.diameter, way.exit_z + pin.diameter
    points, stresses = _solved(drilled, *ends, spot, fineness * way.diameter, pin.diameter / 4, 0.65 * way.diameter)
    near, place = _distances(points, spot[:1]) < 1.3 * way.diameter, next(p for p in places if p.kind == "oil hole")
    bent, twisted = stresses @ [-outward.imag, outward.real, 0, 0, 0, 0], stresses @ [0, 0, 1, 0, 0, 0]
    ours = _stress(place, 0.0, 0.0, 1.0, 0.0), _stress(place, 0.0, 0.0, 0.0, 1.0)
    return Compared(place.name, ours[0] / _principal(bent[near]).max(), ours[1] / _principal(twisted[near]).max())


def _drawn(engine):
    drawn = cwgen.draw_crankshaft(engine)
    design = source_of(drawn.balance)
    cut = {weight.number: weight.profile for weight in design.counterweights if weight.disc}
    return design.train.crank, drawn.bodies["crankshaft"], places_of(design.train.crank, cut)


def _stress(place, *loads):
    return float(place.notch.stress(Swings(*(np.array([load]) for load in loads)), BARE)[0])


def _arc(centre, toward, radius, z):
    """The part of a fillet that faces the other journal."""
    ring = centre + radius * toward * np.exp(1j * np.radians(np.linspace(-50, 50, 60)))
    return np.column_stack([ring.real, ring.imag, np.full(len(ring), z)])


def _force(direction, z):
    """A unit force through the axis at this z: its moments about x, y and z, and then its parts."""
    force = np.array([direction.real, direction.imag, 0])
    return np.concatenate([np.cross([0, 0, z], force), force])


def _distances(points, spots):
    return np.linalg.norm(points[:, None] - spots, axis=2).min(axis=1)


def _solved(solid, start, end, spots, fine, coarse, reach=0.0):
    """The nodes, and their stress tensors under each of the six unit loads on the cut at `end`."""

    def size(x, y, z):
        return min(fine + 0.7 * max(_distances(np.array([[x, y, z]]), spots)[0] - max(reach, 2 * fine), 0), coarse)

    with tempfile.TemporaryDirectory() as folder:
        mesh = meshed(solid, start, end, coarse, Path(folder), size)
    basis, motions, stiffness = rigid_end_motions(mesh, start, end, shear_modulus=1.0)
    element = skfem.ElementTetP2()
    at_nodes = skfem.Basis(mesh, basis.elem, quadrature=(element.doflocs.T, np.ones(10)))
    nodes, stresses = mesh.dofs.element_dofs.T.ravel(), np.zeros((mesh.doflocs.shape[1], 3, 3, 6))
    for load, displacement in enumerate((motions @ np.linalg.inv(stiffness)).T):
        strain = sym_grad(at_nodes.interpolate(displacement)).reshape(3, 3, -1).T
        swelling = np.trace(strain, axis1=1, axis2=2)[:, None, None] * np.eye(3)
        np.add.at(stresses[..., load], nodes, 2 * strain + 2 * POISSON / (1 - 2 * POISSON) * swelling)
    return mesh.doflocs.T, stresses / np.bincount(nodes)[:, None, None, None]


def _principal(stresses):
    return np.abs(np.linalg.eigvalsh(stresses)).max(axis=1)


def _von_mises(stresses):
    principal = np.linalg.eigvalsh(stresses)
    return np.sqrt(((principal - np.roll(principal, 1, axis=1)) ** 2).sum(axis=1) / 2)
