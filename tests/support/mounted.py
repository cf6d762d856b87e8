"""The mechanism of multibody.py in a block that hangs on springs and dashpots, in Exudyn. SI units throughout."""

from functools import partial

import exudyn
import numpy as np
from exudyn.itemInterface import SensorBody
from exudyn.rigidBodyUtilities import RigidBodyInertia

from tests.support.multibody import OUTPUT, SETTLING_STEPS, Mechanism


def natural_frequencies(engine):
    """Of the block alone, in Hz."""
    container = exudyn.SystemContainer()
    model = Mechanism(container.AddSystem(), engine, start=0.0)
    _hang(model, engine)
    model.system.Assemble()
    squares, _ = model.system.ComputeODE2Eigenvalues()
    return np.sqrt(squares) / (2 * np.pi)


def shake(engine, steps, turns, crank_unbalances, shafts, push):
    """The shift of the first point in mm and the force in each mount in N, over the last of so many turns.

    `shafts` holds (order, unbalances, x + iy). The dashpots give each mount its loss factor at crank speed.
    """
    container = exudyn.SystemContainer()
    model = Mechanism(container.AddSystem(), engine, start=-SETTLING_STEPS * 2 * np.pi / steps)
    springs, system, centre = _hang(model, engine), model.system, np.array(engine.block.centre) / 1e3
    crank, _ = model.rotor(1, crank_unbalances)
    for shaft in shafts:
        model.rotor(*shaft)
    rods = {}
    for index, c in sorted(enumerate(engine.cylinders), key=lambda pair: bool(pair[1].knuckle)):
        rods[index], _ = model.cylinder(rods[c.knuckle.master - 1] if c.knuckle else crank, c, partial(push, index))
        outward = np.array([np.cos(np.radians(c.bank)), np.sin(np.radians(c.bank)), 0])
        head = np.array([-c.offset * outward[1], c.offset * outward[0], c.z]) / 1e3

        def on_head(_, time, __, index=index, outward=outward):
            return push(index, model.start + model.omega * time) * outward

        system.CreateForce(itemNumber=model.ground, localPosition=head - centre, loadVectorUserFunction=on_head)
    place = np.array(engine.points[0].place) / 1e3 - centre
    shift = SensorBody(
        bodyNumber=model.ground, localPosition=place, outputVariableType=OUTPUT.Displacement, storeInternal=True
    )
    point, forces = system.AddSensor(shift), [model.sensor(spring, OUTPUT.Force) for spring in springs]
    model.solve(steps, tuned=True, turns=turns)
    return 1e3 * model.read(point)[-steps:], np.array([model.read(force)[-steps:] for force in forces])


def _hang(model, engine):
    """Put a block on the mounts, in place of the model's ground."""
    xx, yy, zz, xy, xz, yz = np.array(engine.block.inertia) / 1e6
    inertia = RigidBodyInertia(engine.block.mass, np.array([[xx, xy, xz], [xy, yy, yz], [xz, yz, zz]]))
    centre = np.array(engine.block.centre) / 1e3
    frame, model.ground = model.ground, model.body(inertia, centre, 0.0, 0j, 0.0)
    return [
        model.system.CreateCartesianSpringDamper(
            itemNumbers=[frame, model.ground],
            localPosition0=np.array(mount.place) / 1e3,
            localPosition1=np.array(mount.place) / 1e3 - centre,
            stiffness=1e3 * np.array(mount.stiffness),
            damping=1e3 * np.array(mount.stiffness) * mount.loss_factor / engine.omega,
        )
        for mount in engine.mounts
    ]
