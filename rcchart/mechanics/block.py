"""The stress block, which follows the neutral axis and not the strain, and is weaker where it narrows.

Codes take a tenth off where the width narrows toward the compressed edge. Taken literally, that jumps as soon
as the neutral axis of a rectangle tilts, so here it comes in over a tilt of a few per cent of the block's depth.
"""

from collections.abc import Sequence

import numpy as np

from rcchart.arrays import Floats
from rcchart.mechanics.integration import area_below, axes_of
from rcchart.mechanics.strains import strain_extremes
from rcchart.section.model import Part

# Two signs of narrowing, each as the outer share of the block that is compared with the whole, and the ratio at
# which the reduction is full. The mean width finds a gentle taper; the span finds a ring, whose hole hides it.
_SKIN, _NARROW_SKIN = 0.2, 0.9
_EDGE, _NARROW_EDGE = 0.02, 0.45
_TINY = 1e-200


def as_the_law_sees(part: Part, concretes: Sequence[Part], rows: Floats) -> tuple[Floats, Floats | float]:
    """The planes, (3, planes), to hand to the part's law, and a factor on its stress. Only a block changes them.

    There is one block for all the concretes, measured from the most compressed edge among them.
    """
    narrowing = part.law.block_narrowing
    if narrowing is None:
        return rows, 1.0
    limit = part.law.shortening
    least, greatest = strain_extremes(concretes, rows.T)
    scale = limit / np.maximum(-least, 1e-12)
    rows = rows * scale
    if narrowing == 1:
        return rows, 1.0
    block = limit + part.law.pieces[0].high
    depth = np.minimum((greatest - least) * scale, block)
    skin, whole = (
        sum(area_below(one.boundary, rows, depth * share - limit) for one in concretes)
        for share in (_SKIN, 1)
    )
    edge, span = (_span_below(concretes, rows, depth * share - limit) for share in (_EDGE, 1))
    narrows = np.maximum(
        (1 - skin / np.maximum(_SKIN * whole, _TINY)) / (1 - _NARROW_SKIN),
        (_NARROW_SKIN - edge / np.maximum(span, _TINY)) / (_NARROW_SKIN - _NARROW_EDGE),
    )
    # Once the block covers the concrete the reduction fades: under uniform strain no edge is the compressed one.
    return rows, 1 - (1 - narrowing) * np.clip(narrows, 0, 1) * depth / block


def _span_below(parts: Sequence[Part], rows: Floats, strain: Floats) -> Floats:
    """From side to side, along the neutral axis, of the area where each plane stays under its `strain`."""
    curvature, along, across = axes_of(rows)
    level = (strain - rows[0]) / np.maximum(curvature, 1e-100)
    sides = [np.full((1, len(level)), np.nan)]
    for boundary in (part.boundary for part in parts):
        room, du = level - boundary.starts @ along, boundary.steps @ along
        v, dv = boundary.starts @ across, boundary.steps @ across
        crosses = (room >= 0) != (room >= du)
        sides += [np.where(room >= 0, v, np.nan), v + dv * room / np.where(crosses, du, np.nan)]
        centres, radius = boundary.circles[:, :2], boundary.circles[:, 2:3]
        squared = radius**2 - np.minimum(level - centres @ along, 0) ** 2
        half = np.sqrt(np.where(squared >= 0, squared, np.nan))
        sides += [centres @ across - half, centres @ across + half]
    every = np.concatenate(sides)
    return np.nan_to_num(np.fmax.reduce(every) - np.fmin.reduce(every))
