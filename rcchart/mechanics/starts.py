"""Newton's starting points, taken from a small cloud, so that no first guess is needed."""

from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from rcchart.arrays import Flags, Floats, Indices, dot, length, unit
from rcchart.mechanics.lines import Crossings, Lines, merge
from rcchart.mechanics.newton import CLOSE, converge, normals, stencil, ultimate_forces
from rcchart.mechanics.stiffness import natural_basis, natural_matrix
from rcchart.mechanics.surface import starting_angles, starting_states
from rcchart.mechanics.ultimate import ultimate_planes
from rcchart.section.model import Section

_COARSE = 15.0, (4, 8, 5, 4, 3, 5)  # the step of angle, and the states in each domain
_FINE = 3.0, (10, 20, 16, 8, 6, 16)
_UNIFORM = np.array([[1.0, 0, 0], [-1.0, 0, 0]])
_BLOCK = 200_000  # lines × nodes at a time
_MOST_STARTS = 24
# Axes that no symmetry of a section or a load lines up with, so that no component is zero by rule.
_SKEW = np.linalg.qr(np.sqrt([[2, 3, 5], [7, 11, 1], [19, 1, 13]]))[0]


@dataclass(frozen=True, eq=False)
class _Nodes:
    directions: Floats  # (nodes, 3)
    fixed: Floats  # (3, nodes, 3): natural forces on each node's stencil
    scalable: Floats
    cells: Indices  # (4, cells): their corners


@lru_cache(maxsize=4)
def _nodes(section: Section, angle_step: float, counts: tuple[int, ...]) -> _Nodes:
    basis, states = natural_basis(section), starting_states(counts)
    # The rings next to the tips are close to them: a tip's faces come from very slight curvatures.
    states = np.concatenate([states[1:-1], [6 - 0.3 / counts[-1], 6 - 0.05 / counts[-1], 6 - 1e-4]])
    planes = ultimate_planes(section, starting_angles(section, angle_step)[:, None], states)
    directions = unit(planes.reshape(-1, 3) @ np.linalg.inv(basis))
    index = np.arange(len(directions)).reshape(planes.shape[:2])
    turned = np.roll(index, -1, axis=0)
    cells = np.array([index[:, :-1], index[:, 1:], turned[:, :-1], turned[:, 1:]]).reshape(4, -1)
    return _Nodes(directions, *ultimate_forces(section, basis, stencil(directions)[1]), cells)


def nearest_crossing(section: Section, lines: Lines) -> Crossings:
    """At most one crossing of each line, from the node that it passes closest."""
    lines = _natural(section, lines)
    nodes = _nodes(section, *_COARSE)
    chosen = np.zeros(len(lines), dtype=int)
    # Rates this close share a search: it only gives the start.
    classes = np.round(np.log(lines.rate + 1e-4) * 8)
    for one in np.unique(classes):
        members = np.flatnonzero(classes == one)
        rate = lines.rate[members[0]]
        outward = normals(nodes.fixed + (1.0 if lines.heading is None else rate) * nodes.scalable)
        live = np.flatnonzero(length(outward) > 1e-7)
        points, ways = (nodes.fixed[0] + rate * nodes.scalable[0])[live], unit(nodes.scalable[0, live])
        for rows in np.array_split(members, len(members) * len(live) * 4 // _BLOCK + 1):
            start = lines.start[rows]
            if lines.heading is None:
                along = start @ ways.T - dot(points, ways)
            else:
                heading = unit(lines.heading[rows])
                along = heading @ points.T - dot(start, heading)[:, None]
            squared_miss = dot(points, points) - (2 * start) @ points.T - np.maximum(along, 0, out=along) ** 2
            chosen[rows] = live[squared_miss.argmin(1)]
    directions = nodes.directions[chosen]
    which, tips = _through_tips(section, lines)
    directions[which] = tips
    return converge(section, lines, np.arange(len(lines)), directions)


def all_crossings(section: Section, lines: Lines) -> Crossings:
    """Start from every cell of a finer cloud that a line may pass through.

    Surfaces have grooves and lips, where a little more load brings the strains back within their limits, so
    a line can cross several times.
    """
    lines = _natural(section, lines)
    nodes = _nodes(section, *_FINE)
    which, cells = _pierced(nodes, nodes.cells, lines)
    corners = nodes.cells[:, cells]
    directions = unit(nodes.directions[corners].sum(0))
    return merge(
        converge(section, lines, *_through_tips(section, lines)), converge(section, lines, which, directions)
    )


def may_drop_out(section: Section, loads: Floats) -> Flags:
    """Whether each load may be where more steel carries less. Other loads cross the growing surface just once."""
    lines = _natural(section, Lines(loads, None, np.zeros(len(loads))))
    which, _ = _pierced(_nodes(section, *_FINE), _shrinking_cells(section), lines)
    return np.isin(np.arange(len(loads)), which)


@lru_cache(maxsize=4)
def _shrinking_cells(section: Section) -> Indices:
    """The cells in which the surface, at some rate, moves inward as steel is added."""
    nodes = _nodes(section, *_FINE)
    shrinks = np.zeros(len(nodes.directions), dtype=bool)
    for rate in (0.0, 0.1, 0.4, 1.0, 4.0):
        shrinks |= dot(normals(nodes.fixed + rate * nodes.scalable), nodes.scalable[0]) < -1e-7
    return nodes.cells[:, shrinks[nodes.cells].any(0)]


def _natural(section: Section, lines: Lines) -> Lines:
    return lines.transformed(natural_matrix(section))


def _through_tips(section: Section, lines: Lines) -> tuple[Indices, Floats]:
    """Many planes give each tip. Where a line runs through one, the uniform strain is the one to report."""
    forces = ultimate_forces(section, natural_basis(section), _UNIFORM[:, None])
    miss, distance, _ = lines.miss(*forces)
    tip, which = np.nonzero((length(miss) < CLOSE) & (distance > 0))
    return which, _UNIFORM[tip]


def _pierced(nodes: _Nodes, cells: Indices, lines: Lines) -> tuple[Indices, Indices]:
    """Pairs of a line and a cell in which gap × way, zero at a crossing, changes sign in every component."""
    used, corners = np.unique(cells, return_inverse=True)
    corners = corners.reshape(cells.shape)
    fixed, scalable = nodes.fixed[0, used], nodes.scalable[0, used]
    # The cross product is linear in a few numbers of each line, so one matrix product gives it at every node.
    axes = np.eye(3)[:, None]
    if lines.heading is None:
        terms = np.column_stack([lines.start, np.ones(len(lines))])
        table = np.concatenate([np.cross(axes, scalable), -np.cross(fixed, scalable)[None]])
    else:
        heading = unit(lines.heading)
        terms = np.column_stack([heading, lines.rate[:, None] * heading, np.cross(heading, lines.start)])
        table = np.concatenate([np.cross(fixed, axes), np.cross(scalable, axes), axes + 0 * fixed])
    table = np.ascontiguousarray((table @ _SKEW).T)
    pairs = [np.empty((2, 0), dtype=int)]
    for rows in np.array_split(np.arange(len(lines)), len(lines) * len(used) // _BLOCK + 1):
        positive = (table @ terms[rows].T > 0).view(np.uint8)
        a, b, c, d = (positive[0] | positive[1] << 1 | positive[2] << 2)[corners]
        cell, row = np.divmod(np.flatnonzero(((a ^ b) | (a ^ c) | (a ^ d)) == 7), max(len(rows), 1))
        pairs.append(np.array([rows[row], cell]))
    which, cell = np.concatenate(pairs, axis=1)
    miss, distance, _ = lines[which].miss(fixed[corners[:, cell]], scalable[corners[:, cell]])
    ahead = (distance > 0).any(0)
    which, cell, closeness = which[ahead], cell[ahead], length(miss.mean(0))[ahead]
    order = np.lexsort((closeness, which))
    rank = np.arange(len(order)) - np.searchsorted(which[order], which[order])
    return which[order[rank < _MOST_STARTS]], cell[order[rank < _MOST_STARTS]]
