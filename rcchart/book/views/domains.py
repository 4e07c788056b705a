"""The borders of the strain domains on a brown chart."""

from itertools import pairwise

import numpy as np

from rcchart.arrays import Floats
from rcchart.book.ink.shapes import Pen
from rcchart.book.plot.geometry import nearest
from rcchart.book.plot.model import Mark, Stroke
from rcchart.book.views.model import Panel
from rcchart.charts.model import Curve
from rcchart.mechanics.surface import surface_points
from rcchart.mechanics.ultimate import DOMAINS
from rcchart.section.geometry import cross
from rcchart.section.model import Section

BORDER = Pen("#222222", 0.6, (4, 2))
_NARROWEST = 0.008  # of the chart's size: a narrower domain gets no name


def domains_of(section: Section, panel: Panel) -> tuple[list[Stroke], list[Mark]]:
    """Lines that join each border from curve to curve, and the domains' names along the outermost curve."""
    curves = {curve.value: curve for curve in reversed(panel.chart.drawn)}
    found = [_borders(section, panel, curves[rate]) for rate in sorted(curves)]
    outermost = curves[max(curves)]
    ring, states = _anticlockwise(panel, outermost)
    size = np.ptp(ring, axis=0) + 1e-12
    strokes, marks = [], []
    for side in (1,) if panel.lens.x.from_zero else (1, -1):
        for border in range(1, len(DOMAINS)):
            path = np.array([one[side, border] for one in found if (side, border) in one]).reshape(-1, 2)
            if panel.lens.x.from_zero:
                path = np.column_stack([np.maximum(path[:, 0], 0), path[:, 1]])
            if len(path) > 1:
                strokes.append(Stroke(path, BORDER, guide=True))
        tips = ring[[np.argmin(states), np.argmax(states)]]
        ends = {0: tips[0], **{k: at for (s, k), at in found[-1].items() if s == side}, len(DOMAINS): tips[1]}
        for first, last in pairwise(sorted(ends)):
            if last == first + 1 and np.hypot(*((ends[last] - ends[first]) / size)) > _NARROWEST:
                middle = nearest(ring / size, (ends[first] + ends[last]) / 2 / size) * size
                marks.append(Mark(middle, f"D{DOMAINS[first]}", None))
    marks = [mark for mark in marks if mark.at[0] >= 0 or not panel.lens.x.from_zero]
    return strokes, marks


def _anticlockwise(panel: Panel, curve: Curve) -> tuple[Floats, Floats]:
    ring = panel.lens.project(curve.points)
    way = _way(ring)
    return ring[::way], curve.state[::way]


def _way(ring: Floats) -> int:
    return 1 if cross(ring[:-1], ring[1:]).sum() > 0 else -1


def _borders(section: Section, panel: Panel, curve: Curve) -> dict[tuple[int, int], Floats]:
    """By side (1 on the right, −1 on the left) and border, where the curve's state is that whole number."""
    ring = panel.lens.project(curve.points)
    borders = np.arange(1, len(DOMAINS))
    beyond = curve.state[:, None] >= borders
    at, k = np.nonzero(beyond[:-1] != beyond[1:])
    share = (borders[k] - curve.state[at]) / (curve.state[at + 1] - curve.state[at])
    turn = (curve.angle[at + 1] - curve.angle[at] + 180) % 360 - 180
    # The state does not run evenly along a chord, so the border's own point is computed and laid on it.
    points = surface_points(section, curve.angle[at] + share * turn, borders[k] * 1.0, np.array(curve.omega))
    sides = np.where(beyond[at + 1, k], 1, -1) * _way(ring)
    return {
        (int(side), int(border)): nearest(ring[i : i + 2], point)
        for side, border, i, point in zip(sides, borders[k], at, panel.lens.project(points), strict=True)
    }
