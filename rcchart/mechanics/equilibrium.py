"""The strain plane that balances a load.

Where no law softens, that plane is the lowest point of a convex potential. Newton's method with a search
along each step then converges from anywhere, and runs off to ever larger strains if there is no equilibrium.
"""

import numpy as np

from rcchart.arrays import Floats, Indices, dot, length
from rcchart.mechanics.kernel import resultants
from rcchart.mechanics.roots import find_roots
from rcchart.mechanics.stiffness import displacements, natural_basis, natural_forces, tangent
from rcchart.section.model import Section

_ITERATIONS = 150
_NOISE = 1e-11  # a natural force this small is rounding, such as analysis programs print for zero
_PATIENCE = 30
_RUNAWAY = 1e4  # ‰


def equilibrium(section: Section, loads: Floats, rate: Floats | float) -> Floats:
    """The planes, (loads, 3), that balance the loads; NaN where there is none. Strain limits are not applied."""
    basis = natural_basis(section)
    rates = np.broadcast_to(rate, len(loads))
    target = natural_forces(section, basis, loads)
    at_rest = natural_forces(section, basis, resultants(section, np.zeros_like(loads), rates))
    close = 1e-9 * (length(target) + length(at_rest)) + _NOISE
    solved = np.zeros_like(target)
    which = np.flatnonzero(length(target - at_rest) > close)
    solved[which] = np.nan
    # Slight compression: the first step is then that of the uncracked section.
    coordinates = np.tile([-0.01, 0.0, 0.0], (len(which), 1))
    for iteration in range(_ITERATIONS):
        if not len(which):
            break
        forces, stiffness = tangent(section, basis, coordinates, rates[which])
        missing = target[which] - forces
        # Right at the plastic limit the last digits cannot be had: every bar but one or two is on its corner.
        done = length(missing) <= close[which] * (1 if iteration < _PATIENCE else 100)
        solved[which[done]] = coordinates[done]
        going = ~done & (length(coordinates) < _RUNAWAY)
        which, coordinates, missing = which[going], coordinates[going], missing[going]
        (step,) = displacements(stiffness[going], missing)
        # Differences across a corner of a law can point uphill; the missing force never does.
        step = np.where((dot(step, missing) > 0)[:, None], step, missing)
        step *= np.minimum(1, (2 * length(coordinates) + 1) / length(step))[:, None]
        coordinates = _search(section, basis, coordinates, step, missing, target[which], rates[which])
    return solved @ basis


def _search(
    section: Section,
    basis: Floats,
    start: Floats,
    step: Floats,
    missing: Floats,
    target: Floats,
    rates: Floats,
) -> Floats:
    """Take the whole step, unless the potential turns upward well before its end."""
    descent = dot(missing, step)

    def slope(share: Floats, k: Indices) -> Floats:
        planes = (start[k] + share[:, None] * step[k]) @ basis
        forces = natural_forces(section, basis, resultants(section, planes, rates[k]))
        return dot(forces - target[k], step[k]) / descent[k]

    zero, one = np.zeros(len(start)), np.ones(len(start))
    at_end = np.maximum(slope(one, np.arange(len(start))), 0)
    return start + step * find_roots(slope, (zero, one), (-one, at_end), close=0.1, narrow=1e-9)[:, None]
