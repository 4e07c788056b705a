"""Exact plane cuts of surfaces that are named by (angle, state).

A grid of the surface tells only where a curve runs. Every point is then moved onto the plane with the kernel,
and points are added until the chords between them are within the tolerance of the true curve.
"""

from collections.abc import Iterable
from dataclasses import dataclass

import numpy as np
import shapely

from rcchart.arrays import Floats, Indices
from rcchart.mechanics.contours import zero_contours
from rcchart.mechanics.refining import Precision, refine
from rcchart.mechanics.sheet import OFFSET, PLACE, POINT, SPECK, Evaluate, Sheet
from rcchart.section.geometry import cross

_CHORDS = 40  # to start with, on each curve
_STRIDE = 12  # and at least one for so many cells of the grid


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
    evaluate: Evaluate, angles: Floats, states: Floats, cuts: Iterable[Cut], precision: Precision
) -> list[list[Trace]]:
    """The curves of each cut, the largest first."""
    frames, origins, outlines = [], [], []
    for number, cut in enumerate(cuts):
        frame, found = _outline(cut, precision.tolerance)
        frames.append(frame)
        origins.append(cut.origin)
        outlines += [(number, *outline) for outline in found]
    traces: list[list[Trace]] = [[] for _ in frames]
    if not outlines:
        return traces
    owner = np.array([outline[0] for outline in outlines])
    sheet = Sheet(evaluate, angles, states, owner, np.array(frames)[owner], np.array(origins)[owner])
    curve = np.concatenate([np.full(len(outline[1]), k) for k, outline in enumerate(outlines)])
    edges = np.concatenate([outline[1] for outline in outlines])
    ends = sheet.probe(edges.reshape(-1, 2), np.repeat(curve, 2))
    lines = refine(sheet, curve, sheet.settle(ends[0::2], ends[1::2], curve), precision)
    angle, state = sheet.names(lines.probes[:, PLACE])
    coordinates = sheet.coordinates(lines.probes[:, POINT], lines.curve)
    for k, rows in enumerate(np.split(np.arange(len(angle)), np.flatnonzero(np.diff(lines.curve)) + 1)):
        closed, size, error = outlines[k][2], lines.sizes[k], float(lines.errors[rows].max())
        drawn = coordinates[rows] / size
        if closed:
            drawn[-1] = drawn[0]
        if not precision.pinpoint:
            if size.max() < SPECK or np.ptp(drawn, axis=0).max() < precision.tolerance:
                continue
            drawn, kept = _tidy(drawn, closed)
            rows = rows[kept]
        points = sheet.origins[k] + (drawn * size) @ np.linalg.inv(sheet.frames[k]).T[1:]
        traces[owner[k]].append(Trace(points, angle[rows] % 360, state[rows], closed, error))
    return [sorted(found, key=lambda one: -np.ptp(one.points, axis=0).sum()) for found in traces]


def _tidy(drawn: Floats, closed: bool) -> tuple[Floats, Indices]:
    """The curve with no repeated points and no loops, and for each of its points the nearest of the old ones.

    A curve doubles back where a crease of the surface lies in the plane, and overlaps itself where a softening
    section has two peaks. What is carried is all that it goes around.
    """
    kept = np.flatnonzero(np.append(np.abs(np.diff(drawn, axis=0)).max(1) > 1e-6, True))
    if not closed or len(kept) < 4:
        return drawn[kept], kept
    kept[0] = 0
    outline = shapely.Polygon(drawn[kept])
    if outline.is_valid:
        return drawn[kept], kept
    pieces = shapely.get_parts(shapely.make_valid(outline, method="structure", keep_collapsed=False))
    if not len(pieces) or pieces[0].is_empty:
        return drawn[kept], kept
    largest = shapely.orient_polygons(
        pieces[shapely.area(pieces).argmax()], exterior_cw=cross(drawn[:-1], drawn[1:]).sum() < 0
    )
    ring = shapely.get_coordinates(largest.exterior)
    return ring, np.abs(ring[:, None] - drawn).sum(2).argmin(1)


def _outline(cut: Cut, tolerance: float) -> tuple[Floats, list[tuple[Floats, bool]]]:
    """The cut's frame, scaled to the surface's size, and a few grid edges that each of its curves crosses."""
    # Every few nodes, with both tips, give the size well enough.
    sample = cut.grid[::3, np.r_[0 : cut.grid.shape[1] : 3, -1]].reshape(-1, 3) @ cut.frame.T
    if np.isnan(sample).all():
        return cut.frame, []
    size = np.fmax.reduce(sample.T, axis=1) - np.fmin.reduce(sample.T, axis=1) + 1e-100
    heights = cut.grid.reshape(-1, 3) @ cut.frame[0] - (cut.frame[0] @ cut.origin + OFFSET * size[0])
    found = []
    for edges, closed in zero_contours(heights.reshape(cut.grid.shape[:2])):
        nodes = cut.grid[edges[..., 0].astype(int) % len(cut.grid), edges[..., 1].astype(int)]
        ends = np.moveaxis((nodes - cut.origin) @ cut.frame.T, -1, 0)
        share = np.clip(ends[0, :, 0] / (ends[0, :, 0] - ends[0, :, 1]), 0, 1)
        points = ends[1:, :, 0] + share * (ends[1:, :, 1] - ends[1:, :, 0])
        extent = np.ptp(points, axis=1)
        if (extent / size[1:]).max() < SPECK / 10:
            continue
        drawn = points / (extent[:, None] + SPECK * size[1:, None])
        length = np.cumsum(np.hypot(*np.diff(drawn, axis=1)))
        marks = np.searchsorted(length, np.linspace(0, length[-1], _CHORDS, endpoint=False)) + 1
        # A ridge may be narrower than a chord, so whatever stands out in the grid is kept, and so are the extremes.
        numbered = shapely.linestrings(*drawn, np.arange(len(edges)))
        features = shapely.get_coordinates(
            shapely.simplify(numbered, tolerance, preserve_topology=False), include_z=True
        )[:, 2]
        strides = range(0, len(edges), 2 * _STRIDE)
        keep = np.unique(
            [*marks, *features.astype(int), *drawn.argmin(1), *drawn.argmax(1), *strides, len(edges) - 1]
        )
        found.append((edges[keep], closed))
    return cut.frame / size[:, None], found
