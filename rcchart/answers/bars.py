"""From an area of steel to bars that can be bought and placed."""

from dataclasses import dataclass

import numpy as np

from rcchart.arrays import Floats, Indices
from rcchart.codes.base import Detailing
from rcchart.mechanics.starts import may_drop_out
from rcchart.mechanics.strength import is_carried
from rcchart.section.model import Section
from rcchart.section.surroundings import rebars_of, thickness


@dataclass(frozen=True)
class Size:
    """The layout with its largest scalable bars at a commercial diameter, and the others in proportion."""

    diameter: float  # mm
    area: float  # m², of all the scalable bars
    misfit: str  # why it cannot be placed, or empty


def commercial_sizes(section: Section, rules: Detailing, member: str) -> list[Size]:
    bars = rebars_of(section)
    largest = bars.diameters(1)[bars.scalable].max()
    is_column = member == "column"
    thickest = np.inf
    if is_column and rules.column_diameter_share:
        thickest = 1000 * rules.column_diameter_share * thickness(section)
    widest = max(max(rules.diameters) / 1000, bars.diameters(1).max())
    first, second, distance = bars.neighbours(2 * widest + rules.clear_gap)
    sizes = []
    for diameter in rules.diameters:
        factor = (diameter / 1000 / largest) ** 2
        across = bars.diameters(factor)
        if is_column and 1000 * across[bars.scalable].min() < rules.column_diameter - 1e-6:
            continue
        needed = np.maximum(np.maximum(across[first], across[second]), rules.clear_gap)
        needed += (across[first] + across[second]) / 2
        misfit = ""
        if (bars.depth < across / 2).any():
            misfit = "they would stand out of the concrete"
        elif (distance < needed - 1e-9).any():
            misfit = f"the clear gap would be under {1000 * rules.clear_gap:g} mm or one diameter"
        elif diameter > thickest * 1.001:
            misfit = f"this column takes at most {thickest:.3g} mm"
        sizes.append(Size(diameter, factor * section.steel_area, misfit))
    return sizes


def smallest_size(section: Section, sizes: list[Size], loads: Floats, area: Floats) -> Indices:
    """The place in `sizes` of the first that has the area and carries the load; `len(sizes)` where none does."""
    areas = np.array([size.area for size in sizes])
    chosen = np.searchsorted(areas, area * (1 - 1e-9))
    # With unsymmetric bars, rounding the area up can move a load out of the surface again.
    doubtful = np.flatnonzero(may_drop_out(section, loads))
    while len(doubtful := doubtful[chosen[doubtful] < len(sizes)]):
        doubtful = doubtful[
            ~is_carried(section, loads[doubtful], areas[chosen[doubtful]] / section.area_per_rate)
        ]
        chosen[doubtful] += 1
    return chosen
