"""An engine as rigid bodies and joints in Exudyn. It shares no formula with cwgen, only the engine's figures.

Forces and moments are the reactions in the joints that hold the mechanism to the block. SI units throughout.
"""

from functools import partial
from typing import NamedTuple

import exudyn
import numpy as np
from exudyn.itemInterface import CoordinateConstraint, MarkerNodeCoordinate, SensorObject
from exudyn.rigidBodyUtilities import RigidBodyInertia, RotationMatrixZ

from tests.support.linkages import joints

MAINS = (-100, 500)  # z in mm
SETTLING_STEPS = 40
OUTPUT = exudyn.OutputVariableType


class Run(NamedTuple):
    """One revolution, in N and N·m. Forces are x + iy."""

    force: np.ndarray
    moment: np.ndarray
    torque: np.ndarray
    mains: np.ndarray  # on the block, at MAINS
    big_ends: np.ndarray  # on each rod, in its own frame


def simulate(engine, steps, crank_unbalances=(), shafts=(), tuned=True, push=None):
    """Unbalances are (z in mm, complex kg·mm), and `shafts` holds (order, unbalances).

    `push(index, crank angle in radians)` is a force in N on that piston, toward the crank. `tuned` takes Exudyn's
    sparse solver and modified Newton method instead of its defaults.
    """
    container = exudyn.SystemContainer()
    model = Mechanism(container.AddSystem(), engine, start=-SETTLING_STEPS * 2 * np.pi / steps)
    crank, drive = model.rotor(1, crank_unbalances)
    for order, unbalances in shafts:
        model.rotor(order, unbalances)
    rods, big_ends = {}, {}
    for index, cylinder in sorted(enumerate(engine.cylinders), key=lambda pair: bool(pair[1].knuckle)):
        carrier = rods[cylinder.knuckle.master - 1] if cylinder.knuckle else crank
        rods[index], big_ends[index] = model.cylinder(carrier, cylinder, push and partial(push, index))
    torque = model.sensor(drive, OUTPUT.Force)
    model.solve(steps, tuned)
    pulls = np.array([model.force(sensor) * turn for _, turn, sensor in model.supports])
    arms = np.array([z - engine.reference_z / 1e3 for z, _, _ in model.supports])
    on_rods = np.array([model.force(big_ends[index]) for index in sorted(big_ends)])
    return Run(pulls.sum(axis=0), arms @ pulls, model.read(torque)[:, 0], pulls[:2], on_rods)


class Mechanism:
    def __init__(self, system, engine, start):
        self.system, self.engine, self.omega, self.start = system, engine, engine.omega, start
        self.ground, self.supports = system.CreateGround(), []

    def body(self, inertia, place, angle, velocity, spin):
        return self.system.CreateRigidBody(
            inertia=inertia,
            referencePosition=place,
            referenceRotationMatrix=RotationMatrixZ(angle),
            initialVelocity=[velocity.real, velocity.imag, 0],
            initialAngularVelocity=[0, 0, spin],
            nodeType=exudyn.NodeType.RotationRxyz,
        )

    def joint(self, one, other, place, axes, angle=0.0):
        joint = self.system.CreateGenericJoint(
            itemNumbers=[one, other], position=place, rotationMatrixAxes=RotationMatrixZ(angle), constrainedAxes=axes
        )
        if one is self.ground:
            self.supports.append((place[2], np.exp(1j * angle), self.sensor(joint, OUTPUT.ForceLocal)))
        return joint

    def sensor(self, item, output):
        return self.system.AddSensor(SensorObject(objectNumber=item, outputVariableType=output, storeInternal=True))

    def read(self, sensor):
        return self.system.GetSensorStoredData(sensor)[SETTLING_STEPS:-1, 1:]

    def force(self, sensor):
        return self.read(sensor) @ (1, 1j, 0)

    def rotor(self, order, unbalances, axis=0j):
        inertia = RigidBodyInertia(1.0, np.eye(3) * 1e-3)
        for z, vector in unbalances:  # each as a point mass of 1 kg
            inertia += RigidBodyInertia(1.0, np.eye(3) * 1e-9).Translated(np.array([vector.real, vector.imag, z]) / 1e3)
        x, y = axis.real / 1e3, axis.imag / 1e3
        body = self.body(inertia, [x, y, 0], order * self.start, 0j, order * self.omega)
        self.joint(self.ground, body, [x, y, MAINS[0] / 1e3], [1, 1, 1, 0, 0, 0])
        self.joint(self.ground, body, [x, y, MAINS[1] / 1e3], [1, 1, 0, 0, 0, 0])
        node = self.system.GetObject(body)["nodeNumber"]
        still = self.system.AddNode(exudyn.itemInterface.NodePointGround())
        markers = [
            self.system.AddMarker(MarkerNodeCoordinate(nodeNumber=n, coordinate=c)) for n, c in ((still, 0), (node, 5))
        ]
        drive = CoordinateConstraint(markerNumbers=markers, velocityLevel=True, offset=order * self.omega)
        return body, self.system.AddObject(drive)

    def cylinder(self, carrier, c, push):
        """The rod is one rigid body of the big end's mass and as much again of the reciprocating mass as fits."""
        z, length, bank = c.z / 1e3, c.rod_length / 1e3, np.radians(c.bank)
        pin, wrist = self._ends(c, self.start)
        step = 1e-6
        (pin_a, wrist_a), (pin_b, wrist_b) = self._ends(c, self.start - step), self._ends(c, self.start + step)
        rate = self.omega / (2 * step)
        small_end = c.reciprocating_mass / 4
        mass = small_end + c.rotating_mass
        centre = length * small_end / mass
        about_centre = mass * centre * (length - centre) + c.rod_inertia_excess / 1e6
        rod_inertia = RigidBodyInertia(mass, np.eye(3) * about_centre).Translated([centre, 0, 0])
        swing = np.angle((wrist_b - pin_b) / (wrist_a - pin_a)) * rate
        at_pin, at_wrist = [pin.real, pin.imag, z], [wrist.real, wrist.imag, z]
        rod = self.body(rod_inertia, at_pin, np.angle(wrist - pin), (pin_b - pin_a) * rate, swing)
        piston_inertia = RigidBodyInertia(c.reciprocating_mass - small_end, np.eye(3) * 1e-4)
        piston = self.body(piston_inertia, at_wrist, bank, (wrist_b - wrist_a) * rate, 0.0)
        big_end = self.joint(rod, carrier, at_pin, [1, 1, 1, 1, 1, 0], np.angle(wrist - pin))
        self.joint(rod, piston, at_wrist, [1, 1, 0, 0, 0, 0])
        self.joint(self.ground, piston, at_wrist, [0, 1, 1, 1, 1, 1], bank)
        if push:
            inward = -np.array([np.cos(bank), np.sin(bank), 0])
            self.system.CreateForce(
                itemNumber=piston, loadVectorUserFunction=lambda _, t, __: push(self.start + self.omega * t) * inward
            )
        return rod, self.sensor(big_end, OUTPUT.ForceLocal)

    def _ends(self, c, angle):
        """Only to assemble the mechanism at the start."""
        return np.array(joints(self.engine, c, angle)) / 1e3

    def solve(self, steps, tuned, turns=1):
        self.system.Assemble()
        settings, step = exudyn.SimulationSettings(), 2 * np.pi / self.omega / steps
        settings.timeIntegration.numberOfSteps = turns * steps + SETTLING_STEPS
        settings.timeIntegration.endTime = (turns * steps + SETTLING_STEPS) * step
        settings.timeIntegration.generalizedAlpha.spectralRadius = 0.5
        settings.timeIntegration.verboseMode = 0
        if tuned:
            settings.timeIntegration.newton.useModifiedNewton = True
            settings.linearSolver.solverType = exudyn.LinearSolverType.EigenSparse
        settings.solution.file.write = False
        settings.solution.sensors.writePeriod = step
        self.system.SolveDynamic(settings)
