"""Newton-Raphson on the equilibrium equations, along the ultimate surface.

The distance along a line enters the three equations linearly, so it is eliminated. The two unknowns that are
left give the plane's direction in natural coordinates, which has no poles at uniform strain as angles would.
"""

import numpy as np

from rcchart.arrays import Floats, Indices, dot, length, unit
from rcchart.mechanics.kernel import split_resultants
from rcchart.mechanics.lines import Crossings, Lines, merge
from rcchart.mechanics.stiffness import natural_basis, natural_forces
from rcchart.mechanics.ultimate import to_ultimate
from rcchart.section.model import Section

CLOSE = 1e-9
"""The force left over at a solution, in natural forces, which are about ν."""

_STEP = 1e-7
_ITERATIONS = 30
_LONGEST_TURN = 0.3  # radians


def converge(section: Section, lines: Lines, which: Indices, directions: Floats) -> Crossings:
    """Iterate from each direction for the line that `which` names. Lines are in natural forces.

    Starts that do not converge give nothing.
    """
    basis = natural_basis(section)
    lines, least = lines[which], np.full(len(which), np.inf)
    best, step = directions, np.zeros_like(directions)
    found = []
    for _ in range(_ITERATIONS):
        trial = unit(best + step)
        tangents, around = stencil(trial)
        fixed, scalable = ultimate_forces(section, basis, around)
        miss, distance, way = lines.miss(fixed, scalable)
        size = length(miss[0])
        done = size < CLOSE
        rate = (lines.rate + (distance[0] if lines.heading is None else 0))[done, None]
        # On an edge of the surface the plane itself is an outward normal, as in plasticity.
        outward = normals(fixed[:, done] + rate * scalable[:, done]) + 1e-6 * trial[done]
        planes = to_ultimate(section, trial[done] @ basis)
        found.append(Crossings(which[done], distance[0, done], planes, dot(outward, way[0, done]) > 0))
        better = (size < least)[:, None]
        step = np.where(better, _step(miss, tangents), 0.35 * step)
        best, least = np.where(better, trial, best), np.minimum(size, least)
        going = np.flatnonzero(~done & (length(step) > 1e-11))
        if not len(going):
            break
        which, lines, best, least, step = which[going], lines[going], best[going], least[going], step[going]
    return merge(*found)


def ultimate_forces(section: Section, basis: Floats, directions: Floats) -> tuple[Floats, Floats]:
    """The fixed and the scalable natural forces of the ultimate planes in these directions."""
    fixed, scalable = split_resultants(section, to_ultimate(section, directions @ basis))
    return natural_forces(section, basis, fixed), natural_forces(section, basis, scalable)


def stencil(directions: Floats) -> tuple[Floats, Floats]:
    """Two tangents to each direction, (2, n, 3), and the direction with its two neighbours, (3, n, 3)."""
    first = unit(np.cross(directions, np.eye(3)[np.abs(directions).argmin(1)]))
    tangents = np.stack([first, np.cross(directions, first)])
    return tangents, np.concatenate([directions[None], directions + _STEP * tangents])


def normals(forces: Floats) -> Floats:
    """Outward, from the forces on a stencil; about zero where the surface has shrunk to an edge or a tip."""
    return np.cross(forces[1] - forces[0], forces[2] - forces[0]) / _STEP**2


def _step(miss: Floats, tangents: Floats) -> Floats:
    """Solved as least squares with a trace of damping, so that it also works along an edge."""
    first, second = (miss[1:] - miss[0]) / _STEP
    aa, ab, bb = dot(first, first), dot(first, second), dot(second, second)
    damping = 1e-12 * (aa + bb) + 1e-18
    aa, bb = aa + damping, bb + damping
    ar, br = dot(first, miss[0]), dot(second, miss[0])
    shares = np.array([ab * br - bb * ar, ab * ar - aa * br]) / (aa * bb - ab * ab)
    step = (shares[..., None] * tangents).sum(0)
    return step * (_LONGEST_TURN / np.maximum(length(step), _LONGEST_TURN))[:, None]
