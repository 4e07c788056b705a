"""The tangent stiffness of a section, in coordinates that suit its proportions."""

import numpy as np

from rcchart.arrays import Floats
from rcchart.mechanics.kernel import resultants, stress_integrals
from rcchart.section.model import Section

_STEP = 1e-6  # ‰


def natural_basis(section: Section) -> Floats:
    """Three planes, as rows, that are orthonormal over the gross outline.

    A plane is `coordinates @ basis`. In these coordinates a wall is as well conditioned as a square, and
    neither the origin nor the direction of the axes matters.
    """
    return np.linalg.inv(np.linalg.cholesky(section.moments / section.moments[0, 0]))


def natural_forces(section: Section, basis: Floats, loads: Floats) -> Floats:
    """The loads, (..., 3), as the dimensionless forces that do work on natural coordinates."""
    return stress_integrals(loads) @ basis.T / section.force


def tangent(section: Section, basis: Floats, coordinates: Floats, rate: Floats) -> tuple[Floats, Floats]:
    """Natural forces, (planes, 3), and their derivatives, (planes, 3, 3), by forward differences.

    Differences need nothing of a law but its stress, and cost three more passes of the kernel.
    """
    shifted = coordinates + np.vstack([np.zeros(3), _STEP * np.eye(3)])[:, None]
    forces = natural_forces(section, basis, resultants(section, shifted @ basis, rate))
    return forces[0], np.moveaxis(forces[1:] - forces[0], 0, -1) / _STEP


def solve(matrix: Floats, right: Floats) -> tuple[Floats, Floats]:
    """Solutions, (..., 3), and determinants of 3 × 3 systems. A singular one gives NaN and stops no other."""
    a, b, c = np.moveaxis(matrix, -1, 0)
    adjugate = np.stack([np.cross(b, c), np.cross(c, a), np.cross(a, b)], axis=-2)
    determinant = (a * adjugate[..., 0, :]).sum(-1)
    divisor = np.where(np.abs(determinant) > 1e-200, determinant, np.nan)
    return (adjugate * right[..., None, :]).sum(-1) / divisor[..., None], determinant
