"""The torsional stiffness of a drawn crank by finite elements: quadratic tetrahedra from gmsh, solved by scikit-fem."""

import cadquery as cq
import gmsh
import numpy as np
import skfem
from scipy.sparse.linalg import splu
from skfem.models.elasticity import linear_elasticity

POISSON = 0.3
TETRAHEDRON_10 = 11  # gmsh's code
EDGES = [(0, 1), (1, 2), (0, 2), (0, 3), (2, 3), (1, 3)]  # of its nodes 4 to 9
SKFEM_ORDER = [0, 1, 2, 3, 4, 5, 6, 7, 9, 8]  # of gmsh's ten nodes


def stiffness_between(solid, start, end, shear_modulus, size, folder, held=False):
    """N·m/rad from the cut at z = `start`, which is clamped, to that at `end`, which turns as a rigid disc.

    The far cut may shift and tilt, as a journal does within its clearance, unless it is `held`.
    """
    _, _, condensed = rigid_end_motions(meshed(solid, start, end, size, folder), start, end, shear_modulus)
    return condensed[2, 2] if held else 1 / np.linalg.inv(condensed)[2, 2]


def rigid_end_motions(mesh, start, end, shear_modulus):
    """The basis, its displacements as the far cut turns about x, y and z and shifts along them, and that stiffness."""
    basis = skfem.Basis(mesh, skfem.ElementVector(skfem.ElementTetP2()), intorder=3)
    lame = 2 * POISSON / (1 - 2 * POISSON)
    matrix = skfem.asm(linear_elasticity(lame * shear_modulus, shear_modulus), basis).tocsc()
    places, axis = basis.doflocs.T, np.zeros(basis.N, int)
    for direction, own in enumerate(basis.split_indices()):
        axis[own] = direction
    near, far = (np.abs(places[:, 2] - z) < 1e-6 for z in (start, end))
    moves = [np.cross(about, places) for about in np.eye(3)] + [np.tile(along, (basis.N, 1)) for along in np.eye(3)]
    rigid = np.column_stack([move[np.arange(basis.N), axis] * far for move in moves])
    free = ~(near | far)
    inner = splu(
        matrix[free][:, free], permc_spec="MMD_AT_PLUS_A", diag_pivot_thresh=0, options={"SymmetricMode": True}
    )
    rigid[free] = -inner.solve((matrix @ rigid)[free])
    return basis, rigid, rigid.T @ (matrix @ rigid)


def meshed(solid, start, end, size, folder, size_at=None):
    """What lies between two z, in elements of at most `size`, or of the `size_at` each x, y and z."""
    path = str(folder / "throw.brep")
    solid.intersect(cq.Solid.makeBox(1e4, 1e4, end - start, (-5e3, -5e3, start))).exportBrep(path)
    gmsh.initialize(interruptible=False)
    try:
        for name, value in {"General.Terminal": 0, "Mesh.MeshSizeMax": size, "Mesh.ElementOrder": 2}.items():
            gmsh.option.setNumber(name, value)
        gmsh.open(path)
        if size_at:
            gmsh.option.setNumber("Mesh.MeshSizeExtendFromBoundary", 0)
            gmsh.model.mesh.setSizeCallback(lambda _dimension, _tag, x, y, z, _size: size_at(x, y, z))
        gmsh.model.mesh.generate(3)
        _straighten_folded_elements()
        tags, points, _ = gmsh.model.mesh.getNodes()
        _, tetrahedra = gmsh.model.mesh.getElementsByType(TETRAHEDRON_10)
    finally:
        gmsh.finalize()
    nodes = np.zeros((int(tags.max()) + 1, 3))
    nodes[tags] = points.reshape(-1, 3)
    used, cells = np.unique(tetrahedra.reshape(-1, 10)[:, SKFEM_ORDER], return_inverse=True)
    return skfem.MeshTet2(np.ascontiguousarray(nodes[used].T), np.ascontiguousarray(cells.reshape(-1, 10).T))


def _straighten_folded_elements():
    """Curving an element onto a small fillet can turn it inside out."""
    mesh = gmsh.model.mesh
    elements, nodes = mesh.getElementsByType(TETRAHEDRON_10)
    for _ in range(20):
        folded = nodes.reshape(-1, 10)[mesh.getElementQualities(elements, "minSJ") <= 0]
        if not len(folded):
            return
        for own in folded:
            for middle, ends in zip(own[4:], EDGES, strict=True):
                mesh.setNode(middle, np.mean([mesh.getNode(own[end])[0] for end in ends], axis=0), [])
    raise AssertionError("the mesh stays folded")
