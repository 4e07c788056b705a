"""Boundaries as arrays. Lengths in m."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
import shapely

from rcchart.arrays import Floats
from rcchart.spec.resolved import Ring

_BLOCK = 100_000  # places × planes at a time


@dataclass(frozen=True, eq=False)
class Boundary:
    """Straight edges with the material on their left, and whole circles."""

    starts: Floats  # (edges, 2)
    steps: Floats  # (edges, 2): from each start to its end
    circles: Floats  # (circles, 4): y, z, radius, and +1 for an outline or −1 for a hole


def boundary_of(rings: Sequence[Ring]) -> Boundary:
    starts, steps, circles = [np.empty((0, 2))], [np.empty((0, 2))], []
    for ring in rings:
        points = np.array(ring["points"], dtype=float)
        step = np.roll(points, -1, axis=0) - points
        if ring["circle"] is None:
            starts.append(points)
            steps.append(step)
        else:
            circles.append([*ring["circle"], np.sign(cross(points, step).sum())])
    return Boundary(np.concatenate(starts), np.concatenate(steps), np.array(circles).reshape(-1, 4))


def cross(first: Floats, second: Floats) -> Floats:
    return first[..., 0] * second[..., 1] - first[..., 1] * second[..., 0]


def area_moments(boundary: Boundary) -> Floats:
    """∫ (1, y, z)ᵀ (1, y, z) dA: the area, and its first and second moments about the origin."""
    a, b = boundary.starts, boundary.starts + boundary.steps
    # Each edge makes a triangle with the origin, over which the midpoints of the sides are exact.
    points = np.concatenate([a / 2, b / 2, (a + b) / 2, boundary.circles[:, :2]])
    _, _, radius, sign = boundary.circles.T
    discs = sign * np.pi * radius**2
    weights = np.concatenate([np.tile(cross(a, b) / 6, 3), discs])
    basis = np.column_stack([np.ones(len(points)), points])
    return (basis.T * weights) @ basis + np.diag([0, 1, 1]) * (discs * radius**2).sum() / 4


def hull_of(points: Floats, circles: Floats | None = None) -> Floats:
    """The places where a strain plane can peak, (places, 3): y, z and a radius, which is 0 at a corner."""
    corners = shapely.get_coordinates(shapely.multipoints(points).convex_hull) if len(points) else points
    corners = corners[:-1] if len(corners) > 3 else corners  # a polygon repeats its first point
    hull = np.column_stack([corners, np.zeros(len(corners))])
    return hull if circles is None else np.concatenate([hull, circles[circles[:, 3] > 0, :3]])


def encloses(boundary: Boundary, points: Floats) -> Floats:
    """1 for each of the points, (points, 2), that lies in the material, else 0."""
    a = boundary.starts[:, None] - points
    b = a + boundary.steps[:, None]
    turns = np.arctan2(cross(a, b), (a * b).sum(-1)).sum(0) / (2 * np.pi)
    inside = np.linalg.norm(boundary.circles[:, None, :2] - points, axis=-1) < boundary.circles[:, 2:3]
    return np.round(turns) + boundary.circles[:, 3] @ inside


def strain_range(hull: Floats, planes: Floats) -> tuple[Floats, Floats]:
    """The least and greatest strain that planes, (..., 3), give within a hull, or at plain points."""
    flat, count = planes.reshape(-1, 3), max(_BLOCK // len(hull), 1)
    least, greatest = np.empty((2, len(flat)))
    for start in range(0, len(flat), count):
        block = slice(start, start + count)
        eps_0, along_y, along_z = flat[block].T
        rise = hull[:, :2] @ flat[block, 1:].T
        reach = hull[:, 2:] * np.hypot(along_y, along_z) if hull[:, 2:].any() else None
        least[block] = eps_0 + (rise if reach is None else rise - reach).min(0)
        greatest[block] = eps_0 + (rise if reach is None else rise + reach).max(0)
    return least.reshape(planes.shape[:-1]), greatest.reshape(planes.shape[:-1])
