"""The stress block, which follows the neutral axis and not the strain, and is weaker where it narrows.

Codes take a tenth off where the width narrows toward the compressed edge. Taken literally, that jumps as soon
as the neutral axis of a rectangle tilts, so here it comes in over a tilt of a few per cent of the block's depth.
"""

from collections.abc import Sequence

import numpy as np

from rcchart.arrays import Floats
from rcchart.mechanics.integration import area_below
from rcchart.mechanics.strains import strain_extremes
from rcchart.section.model import Part

# The block narrows where its outer skin is less wide, on average and with holes filled, than the whole of it;
# or, as in a thin shell, where its very edge is less wide than the skin. Areas keep this continuous.
_EDGE, _SKIN = 0.04, 0.2  # shares of the block's depth
_NARROW_EDGE, _NARROW_SKIN = 0.6, 0.9  # the ratios of width at which the reduction is full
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
    edge, skin, whole = (
        sum(area_below(one.filled, rows, depth * share - limit) for one in concretes) / share + _TINY
        for share in (_EDGE, _SKIN, 1)
    )
    narrows = np.maximum((1 - skin / whole) / (1 - _NARROW_SKIN), (1 - edge / skin) / (1 - _NARROW_EDGE))
    # Once the block covers the concrete the reduction fades: under uniform strain no edge is the compressed one.
    return rows, 1 - (1 - narrowing) * np.clip(narrows, 0, 1) * depth / block
