"""Frames solved by PyNiteFEA, whose vertical axis is Y: our (x, y, z) is its (X, -Z, Y)."""

import numpy as np
from Pynite import FEModel3D

TO_PYNITE = np.array([[1, 0, 0], [0, 0, 1], [0, -1, 0]], dtype=float)
POISSON = 0.2


def torsion_constant(a, b):
    """Saint-Venant's series for a rectangle (Timoshenko and Goodier)."""
    a, b = max(a, b), min(a, b)
    series = sum(np.tanh(n * np.pi * a / (2 * b)) / n**5 for n in range(1, 40, 2))
    return a * b**3 / 3 * (1 - 192 / np.pi**5 * b / a * series)


def pynite_frame(nodes, members, sections, fixed, modulus):
    """A section is (width, depth, cracking); a column's width lies along our X."""
    model = FEModel3D()
    model.add_material("hormigon", modulus, modulus / (2 * (1 + POISSON)), POISSON, 0)
    for index, point in enumerate(nodes):
        model.add_node(f"N{index}", *(TO_PYNITE @ point))
    for index in fixed:
        model.def_support(f"N{index}", *[True] * 6)
    for index, ((i, j), (width, depth, cracking)) in enumerate(zip(members, sections, strict=True)):
        strong, weak = cracking * width * depth**3 / 12, cracking * depth * width**3 / 12
        is_column = np.allclose(nodes[i][:2], nodes[j][:2])
        iy, iz = (strong, weak) if is_column else (weak, strong)
        model.add_section(f"S{index}", width * depth, iy, iz, torsion_constant(width, depth))
        model.add_member(f"M{index}", f"N{i}", f"N{j}", "hormigon", f"S{index}")
    return model


def add_diaphragm(model, nodes, floor, name):
    """PyNiteFEA has none: spokes from a hub stand for it, all but rigid in plan and limp out of it."""
    if "rigido" not in model.materials:
        model.add_material("rigido", 1e16, 1e16, 0.2, 0)
        model.add_section("rigido", 1, 1, 1e-16, 1e-16)
    level = nodes[floor[0]][2]
    hub = np.array([*(nodes[floor, :2].mean(axis=0) + np.array([0.123, 0.217])), level])
    model.add_node(name, *(TO_PYNITE @ hub))
    model.def_support(name, False, True, False, True, False, True)
    for node in floor:
        model.add_member(f"{name}-{node}", name, f"N{node}", "rigido", "rigido")
    return hub


def in_our_axes(six):
    return (np.reshape(six, (-1, 3)) @ TO_PYNITE).ravel()


def displacements(model, count, case):
    names = ("DX", "DY", "DZ", "RX", "RY", "RZ")
    return np.array([in_our_axes([getattr(model.nodes[f"N{i}"], name)[case] for name in names]) for i in range(count)])


def global_end_forces(model, count, case):
    return np.array([in_our_axes(model.members[f"M{index}"].F(case)) for index in range(count)])


def to_global(nodes, members, end_forces):
    """Our end forces in global axes, from the convention that the docs state."""
    rows = []
    for (i, j), forces in zip(members, end_forces, strict=True):
        x = (nodes[j] - nodes[i]) / np.linalg.norm(nodes[j] - nodes[i])
        y = np.array([1.0, 0, 0]) if abs(x[2]) > 0.999 else np.array([-x[1], x[0], 0]) / np.hypot(x[0], x[1])
        rows.append((forces.reshape(4, 3) @ np.array([x, y, np.cross(x, y)])).ravel())
    return np.array(rows)


def assert_close(ours, theirs, share=2e-3):
    """Within a share of the largest value, separately for forces or displacements and for moments or rotations."""
    ours, theirs = ours.reshape(-1, 2, 3), theirs.reshape(-1, 2, 3)
    for kind in (0, 1):
        np.testing.assert_allclose(ours[:, kind], theirs[:, kind], rtol=0, atol=share * np.abs(theirs[:, kind]).max())
