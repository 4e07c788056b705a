"""Exact plane cuts of surfaces that are named by (angle, state).

A grid of the surface tells only where a curve runs. Every point is then moved onto the plane with the kernel,
and points are added until the chords between them are within the tolerance of the true curve.
"""

from collections.abc import Callable, Iterable
from dataclasses import dataclass

import numpy as np

from rcchart.arrays import Flags, Floats, Indices
from rcchart.mechanics.contours import zero_contours
from rcchart.mechanics.roots import find_roots
from rcchart.section.geometry import cross

# These three are shares of the surface's size.
_OFFSET = 1e-10  # cuts are this far off their plane, so that a tip or a crease lying in it is on one side
_ON_PLANE = 1e-9
_SPECK = 1e-5  # a smaller curve is a tip that touches the plane
_CHORDS = 72  # to start with, on each curve
_STRIDE = 8  # and at least one for so many cells of the grid
_ROUNDS = 40
_PINPOINT = 1e-7  # of the curve's size: how short a chord across the line of interest becomes

Evaluate = Callable[[Floats, Floats, Indices], Floats]
"""(angles, states, the number of each one's cut) -> (N, My, Mz)"""


@dataclass(frozen=True, eq=False)
class Cut:
    grid: Floats  # (angles, states, 3) resultants; NaN where the surface is not wanted
    frame: Floats  # (3, 3): the plane's normal, then the two axes along which the curve is drawn
    origin: Floats  # a point of the plane


@dataclass(frozen=True, eq=False)
class Trace:
    """One connected curve. If closed, it repeats its first point."""

    points: Floats  # (points, 3)
    angle: Floats
    state: Floats
    closed: bool
    error: float  # bound on the gap between a chord and the true curve, over the curve's size along each axis


def axial_cut(grid: Floats, n: float) -> Cut:
    return Cut(grid, np.eye(3), np.array([n, 0, 0]))


def eccentricity_cut(grid: Floats, alpha: float) -> Cut:
    return Cut(grid, eccentricity_frame(alpha), np.zeros(3))


def eccentricity_frame(alpha: float) -> Floats:
    """The plane of the loads whose eccentricity points along α degrees: its normal, then its axes M and N."""
    sine, cosine = np.sin(np.radians(alpha)), np.cos(np.radians(alpha))
    return np.array([[0, cosine, sine], [0, sine, -cosine], [1, 0, 0]])


def trace(
    evaluate: Evaluate,
    angles: Floats,
    states: Floats,
    cuts: Iterable[Cut],
    tolerance: float,
    pinpoint: bool = False,
) -> list[list[Trace]]:
    """The curves of each cut, the largest first.

    With `pinpoint`, they are also followed closely where they cross the first axis through the cut's origin.
    """
    frames, origins, outlines = [], [], []
    for number, cut in enumerate(cuts):
        frame, found = _outline(cut)
        frames.append(frame)
        origins.append(cut.origin)
        outlines += [(number, *outline) for outline in found]
    traces: list[list[Trace]] = [[] for _ in frames]
    if not outlines:
        return traces
    owner = np.array([outline[0] for outline in outlines])
    sheet = _Sheet(evaluate, angles, states, owner, np.array(frames)[owner], np.array(origins)[owner])
    curve = np.concatenate([np.full(len(outline[1]), k) for k, outline in enumerate(outlines)])
    edges = np.concatenate([outline[1] for outline in outlines])
    places = sheet.settle(edges[:, 0], edges[:, 1], curve)
    curve, places, points, errors, sizes = _refine(sheet, curve, places, tolerance, pinpoint)
    angle, state = sheet.names(places)
    for k, rows in enumerate(np.split(np.arange(len(curve)), np.flatnonzero(np.diff(curve)) + 1)):
        if sizes[k].max() < _SPECK:
            continue
        closed = outlines[k][2]
        steps = np.abs(np.diff(sheet.coordinates(points[rows], curve[rows])[:, 1:], axis=0)) / sizes[k]
        error = float(errors[rows].max())
        rows = rows[np.concatenate([[True], steps.max(1) > _PINPOINT / 100])]
        if closed:
            rows[-1] = rows[0]
        traces[owner[k]].append(Trace(points[rows], angle[rows] % 360, state[rows], closed, error))
    return [sorted(found, key=lambda one: -np.ptp(one.points, axis=0).sum()) for found in traces]


def _outline(cut: Cut) -> tuple[Floats, list[tuple[Floats, bool]]]:
    """The cut's frame, scaled to the surface's size, and a few grid edges that each of its curves crosses."""
    local = cut.frame @ cut.grid.reshape(-1, 3).T - (cut.frame @ cut.origin)[:, None]
    if np.isnan(local[0]).all():
        return cut.frame, []
    size = np.fmax.reduce(local, axis=1) - np.fmin.reduce(local, axis=1) + 1e-100
    local = local.reshape(3, *cut.grid.shape[:2])
    found = []
    for edges, closed in zero_contours(local[0] - _OFFSET * size[0]):
        ends = local[:, edges[..., 0].astype(int) % len(cut.grid), edges[..., 1].astype(int)]
        share = np.clip(ends[0, :, 0] / (ends[0, :, 0] - ends[0, :, 1]), 0, 1)
        points = ends[1:, :, 0] + share * (ends[1:, :, 1] - ends[1:, :, 0])
        extent = np.ptp(points, axis=1)
        if (extent / size[1:]).max() < _SPECK / 10:
            continue
        length = np.cumsum(np.hypot(*np.diff(points, axis=1) / (extent[:, None] + _SPECK * size[1:, None])))
        marks = np.searchsorted(length, np.linspace(0, length[-1], _CHORDS, endpoint=False)) + 1
        keep = np.unique([*marks, *range(0, len(edges), 2 * _STRIDE), len(edges) - 1])
        found.append((edges[keep], closed))
    return cut.frame / size[:, None], found


@dataclass(frozen=True, eq=False)
class _Sheet:
    """The surfaces, addressed by places: fractional indices into the grid, (places, 2)."""

    evaluate: Evaluate
    angles: Floats
    states: Floats
    owner: Indices  # the cut of each curve
    frames: Floats  # for each curve
    origins: Floats

    def names(self, places: Floats) -> tuple[Floats, Floats]:
        count = len(self.angles)
        around = np.append(self.angles, self.angles[0] + 360)
        angle = np.interp(places[:, 0] % count, np.arange(count + 1), around)
        return angle, np.interp(places[:, 1], np.arange(len(self.states)), self.states)

    def points(self, places: Floats, curve: Indices) -> Floats:
        return self.evaluate(*self.names(places), self.owner[curve])

    def coordinates(self, points: Floats, curve: Indices) -> Floats:
        """Height over the plane, then the two drawn coordinates."""
        return np.einsum("kij,kj->ki", self.frames[curve], points - self.origins[curve])

    def height(self, places: Floats, curve: Indices) -> Floats:
        return self.coordinates(self.points(places, curve), curve)[:, 0] - _OFFSET

    def settle(
        self, start: Floats, end: Floats, curve: Indices, heights: tuple[Floats, Floats] | None = None
    ) -> Floats:
        """The places on the plane between `start` and `end`, which lie on its two sides."""
        shares = find_roots(
            lambda x, k: self.height(start[k] + x[:, None] * (end[k] - start[k]), curve[k]),
            (np.zeros(len(curve)), np.ones(len(curve))),
            heights or (self.height(start, curve), self.height(end, curve)),
            close=_ON_PLANE,
            narrow=1e-6,
        )
        return start + shares[:, None] * (end - start)

    def between(self, first: Floats, second: Floats, curve: Indices) -> tuple[Floats, Flags]:
        """A place of the curve between two others, found on their bisector, and whether there is one."""
        middle = (first + second) / 2
        height = self.height(middle, curve)
        # Contours keep the positive side on their left.
        toward = np.sign(height)[:, None] * (second - first)[:, ::-1] * [1, -1]
        end, end_height = middle.copy(), height.copy()
        lost = np.abs(height) > _ON_PLANE
        for reach in (0.03, 0.12, 0.3, 0.7, -0.1, 1.5, -0.5, 4.0, -2.0):
            k = np.flatnonzero(lost)
            if len(k):
                end[k] = middle[k] + reach * toward[k]
                end_height[k] = self.height(end[k], curve[k])
                lost[k] = (end_height[k] * height[k] > 0) & (np.abs(end_height[k]) > _ON_PLANE)
        end_height[lost] = 0
        return self.settle(middle, end, curve, (height, end_height)), ~lost


def _refine(
    sheet: _Sheet, curve: Indices, places: Floats, tolerance: float, pinpoint: bool
) -> tuple[Indices, Floats, Floats, Floats, Floats]:
    """Split chords until each is close to its arc. Also gives each chord's error and each curve's size."""
    points = sheet.points(places, curve)
    starts = np.flatnonzero(np.diff(curve, prepend=-1))
    drawn = sheet.coordinates(points, curve)[:, 1:]
    sizes = np.maximum.reduceat(drawn, starts) - np.minimum.reduceat(drawn, starts)
    sizes = np.maximum(sizes, 1e-3 * sizes.max(1, keepdims=True) + _SPECK / 10)
    errors = np.zeros(len(curve))
    open_ = np.append(
        np.diff(curve) == 0, False
    )  # whether the chord from each point onward is yet to be judged
    for round_ in range(_ROUNDS):
        k = np.flatnonzero(open_)
        if not len(k):
            break
        mine = curve[k]
        middle, found = sheet.between(places[k], places[k + 1], mine)
        point = sheet.points(middle, mine)
        a, m, b = (sheet.coordinates(p, mine)[:, 1:] / sizes[mine] for p in (points[k], point, points[k + 1]))
        length = np.hypot(*(b - a).T)
        errors[k] = np.where(found, _gap(a, m, b, length), length / 2)
        # An S-shaped arc can pass through its chord's middle, so the long first chords are split unjudged.
        split = (errors[k] > tolerance / 2) | ((round_ == 0) & (length > 20 * tolerance))
        if pinpoint:
            split |= ((a[:, 1] > 0) != (b[:, 1] > 0)) & (length > _PINPOINT)
        split &= found
        open_[k] = split
        at = k[split] + 1
        curve, open_ = np.insert(curve, at, mine[split]), np.insert(open_, at, True)
        errors = np.insert(errors, at, errors[k[split]])
        places, points = np.insert(places, at, middle[split], 0), np.insert(points, at, point[split], 0)
    return curve, places, points, errors, sizes


def _gap(a: Floats, m: Floats, b: Floats, length: Floats) -> Floats:
    """How far an arc through m, that bends one way, can stray from the chord ab; a corner is the worst case."""
    safe = np.maximum(length, 1e-100)
    along = ((m - a) * (b - a)).sum(1) / safe
    off = np.abs(cross(b - a, m - a)) / safe
    nearer = np.minimum(along, length - along)
    beyond = np.maximum(-nearer, 0)
    bound = np.where(nearer > 0.01 * length, off * length / np.maximum(nearer, 1e-100), np.inf)
    return np.minimum(bound, np.maximum(length / 2, np.hypot(off, beyond)))
