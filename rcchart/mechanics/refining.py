"""Adding points to curves until their chords are close to the true arcs."""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from rcchart.arrays import Floats, Indices, dot, length
from rcchart.mechanics.sheet import PLACE, POINT, SPECK, Probes, Sheet
from rcchart.section.geometry import cross

_ROUNDS = 60
_SETTLED = 10  # rounds, after which only corners are left to follow
_STRAY = 24  # a curve with this many chords still open by then is hopping between two branches
_FINEST = 1e-7  # of the curve's size

Drift = Callable[[Floats, Floats, Indices, Floats], Floats]
"""(angles, states, cuts, a small change of load) -> its effect on what the curve holds constant, over that allowed"""


@dataclass(frozen=True)
class Precision:
    tolerance: float  # on the gap between chord and arc, over the curve's size along each axis
    pinpoint: bool = False  # also follow the curve closely where it crosses the first axis through the origin
    drift: Drift | None = None


@dataclass(frozen=True, eq=False)
class Polylines:
    """Curves one after another, with a row for each point."""

    curve: Indices
    probes: Probes
    errors: Floats  # of the chord from each point onward
    sizes: Floats  # (curves, 2)


def refine(sheet: Sheet, curve: Indices, probes: Probes, precision: Precision) -> Polylines:
    sizes = _sizes(sheet, curve, probes[:, POINT])
    errors, widely = np.zeros(len(curve)), np.ones(len(sizes), dtype=bool)
    unjudged = np.append(np.diff(curve) == 0, False)
    for round_ in range(_ROUNDS):
        k = np.flatnonzero(unjudged)
        if not len(k):
            break
        mine = curve[k]
        if round_ > _SETTLED:
            widely &= np.bincount(mine, minlength=len(widely)) < _STRAY
        middle, found = sheet.between(probes[k], probes[k + 1], mine, widely[mine])
        a, m, b = (
            sheet.coordinates(p[:, POINT], mine) / sizes[mine] for p in (probes[k], middle, probes[k + 1])
        )
        chord = length(b - a)
        errors[k] = np.where(found, _gap(a, m, b), chord / 2)
        # An S-shaped arc can pass through its chord's middle, so the long first chords are split unjudged.
        split = (errors[k] > precision.tolerance / 2) | ((round_ == 0) & (chord > 20 * precision.tolerance))
        if precision.pinpoint:
            split |= ((a[:, 1] > 0) != (b[:, 1] > 0)) & (chord > _FINEST)
        if precision.drift and round_ < _SETTLED:
            j = np.flatnonzero(~split & (errors[k] > _FINEST))
            across = (b - a)[j, ::-1] * [1, -1] * (errors[k[j]] / np.maximum(chord[j], _FINEST))[:, None]
            change = np.einsum(
                "kij,kj->ki", np.linalg.inv(sheet.frames)[mine[j], :, 1:], across * sizes[mine[j]]
            )
            split[j] = precision.drift(*sheet.names(middle[j, PLACE]), sheet.owner[mine[j]], change) > 1
        split &= found
        unjudged[k] = split
        at = k[split] + 1
        curve, unjudged = np.insert(curve, at, mine[split]), np.insert(unjudged, at, True)
        errors = np.insert(errors, at, errors[k[split]])
        probes = np.insert(probes, at, middle[split], 0)
    return Polylines(curve, probes, errors, sizes)


def _sizes(sheet: Sheet, curve: Indices, points: Floats) -> Floats:
    """Each curve's extent along its two axes. The pieces of one cut are one curve to the reader, and share it."""
    drawn = sheet.coordinates(points, curve)
    starts = np.flatnonzero(np.diff(sheet.owner[curve], prepend=-1))
    sizes = np.maximum.reduceat(drawn, starts) - np.minimum.reduceat(drawn, starts)
    sizes = sizes[np.unique(sheet.owner, return_inverse=True)[1]]
    return np.maximum(sizes, 1e-3 * sizes.max(1, keepdims=True) + SPECK / 10)


def _gap(a: Floats, m: Floats, b: Floats) -> Floats:
    """How far an arc through m, that bends one way, can stray from the chord ab; a corner is the worst case."""
    chord = np.maximum(length(b - a), 1e-100)
    along, off = dot(m - a, b - a) / chord, np.abs(cross(b - a, m - a)) / chord
    nearer = np.minimum(along, chord - along)
    bound = np.where(nearer > 0.01 * chord, off * chord / np.maximum(nearer, 1e-100), np.inf)
    return np.minimum(
        bound,
        np.maximum(chord / 2, np.where(chord > _FINEST, np.hypot(off, np.minimum(nearer, 0)), length(m - a))),
    )
