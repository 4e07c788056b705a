"""Crack widths in mm, for any direction of the neutral axis."""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from rcchart.arrays import Floats, unit
from rcchart.codes import cracking
from rcchart.mechanics.kernel import area_below
from rcchart.mechanics.strains import strain_extremes
from rcchart.section.geometry import Boundary
from rcchart.section.model import Section
from rcchart.section.surroundings import bar_cells, rebars_of, spacing_along_faces
from rcchart.spec.resolved import Concrete

Widths = Callable[[Floats], Callable[[Floats | float], Floats]]
"""Planes -> (a factor on each plane -> its widest crack). The areas depend only on where the neutral axis
lies, so they are worked out once for all factors."""

_TINY = 1e-12


@dataclass(frozen=True, eq=False)
class _Steel:
    """Columns, (bars, 1), at the steel rate in hand."""

    at: Floats  # (bars, 2)
    area: Floats
    diameter: Floats
    modulus: Floats
    eta1: Floats

    def strains(self, planes: Floats) -> Floats:
        return planes[:, 0] + self.at @ planes[:, 1:].T


def crack_widths(section: Section, rate: float) -> Widths | None:
    """None where the code has no rule, or there are no bars for it to work on."""
    bars = rebars_of(section)
    factor = rate / (section.installed_rate or 1.0)
    if section.code.crack_rule is None or not bars.areas(factor).any():
        return None
    steel = _Steel(
        bars.at,
        bars.areas(factor)[:, None],
        bars.diameters(factor)[:, None],
        np.array([[one["Es"]] for one in bars.steel]),
        np.array([[one["eta1"]] for one in bars.steel]),
    )
    return {"bar": _bar_by_bar, "zone": _by_zone}[section.code.crack_rule](section, section.concrete, steel)


def _bar_by_bar(section: Section, concrete: Concrete, steel: _Steel) -> Widths:
    """NBR 6118. A bar's Acr is its own cell, within a square that is turned with the neutral axis, in tension."""
    reach = cracking.NBR_ENVELOPE_REACH * steel.diameter[:, 0]
    cells = bar_cells(section, 1.5 * reach + _TINY)

    def widths(planes: Floats) -> Callable[[Floats | float], Floats]:
        strain, along = np.maximum(steel.strains(planes), 0), _gradient_direction(planes)
        to_axis = strain / (np.hypot(*planes[:, 1:].T) + _TINY)
        envelope = np.array([_area_in_square(*one, along) for one in zip(cells, reach, to_axis, strict=True)])
        stress, ratio = strain * steel.modulus / 1000, (steel.area + _TINY) / (envelope + _TINY)
        return lambda factor: cracking.nbr_width(
            1000 * steel.diameter, factor * stress, steel.modulus, steel.eta1, concrete["fct"], ratio
        ).max(0)

    return widths


def _area_in_square(cell: Boundary, reach: float, to_axis: Floats, along: Floats) -> Floats:
    """−∮ v du, with u along the gradient kept between the neutral axis and `reach`, and v within ±`reach`."""
    across = np.array([-along[1], along[0]])
    u, du, v, dv = cell.starts @ along, cell.steps @ along, cell.starts @ across, cell.steps @ across
    du = np.where(du == 0, _TINY, du)
    ends = [np.clip(end, -np.minimum(to_axis, reach), reach) for end in (u, u + du)]
    first, last = (v + dv * np.clip((end - u) / du, 0, 1) for end in ends)
    low, high = np.clip(first, -reach, reach), np.clip(last, -reach, reach)
    # The mean of the clipped v: the parts of the edge before, within and beyond the square.
    total = low * (low - first) + (low + high) / 2 * (high - low) + high * (last - high)
    level = np.abs(last - first) < 1e-9
    return -((ends[1] - ends[0]) * np.where(level, low, total / np.where(level, 1, last - first))).sum(0)


def _by_zone(section: Section, concrete: Concrete, steel: _Steel) -> Widths:
    """EN 1992-1-1. Ac,eff is the concrete within hc,ef of the most tensioned fibre, measured along the gradient."""
    cover = np.maximum(rebars_of(section).depth[:, None] - steel.diameter / 2, 0)
    spacing = spacing_along_faces(section)[:, None]

    def widths(planes: Floats) -> Callable[[Floats | float], Floats]:
        strain = np.maximum(steel.strains(planes), 0)
        downward = np.vstack([np.zeros(len(planes)), -_gradient_direction(planes)])
        face, far_face = strain_extremes(section.concretes, downward.T)
        height, depth = far_face - face, steel.strains(downward.T) - face
        least, greatest = strain_extremes(section.concretes, planes)
        in_tension = height * np.maximum(greatest, 0) / (greatest - least + _TINY)
        outermost = depth.min(0)
        # d is that of the force in the bars of the tensioned half.
        half = np.clip(0.5 + (np.maximum(height / 2, outermost) - depth) / (steel.diameter + _TINY), 0, 1)
        force = steel.area * half * (strain + _TINY) + _TINY**2
        zone = cracking.en_effective_depth(height, (force * depth).sum(0) / force.sum(0), in_tension)
        area = sum(area_below(part.boundary, downward, face + zone) for part in section.concretes)
        # A bar counts by the share of its diameter inside the zone, and the outermost ones always do.
        border = np.maximum(zone, outermost + steel.diameter / 2)
        counted = steel.area * np.clip(0.5 + (border - depth) / (steel.diameter + _TINY), 0, 1)
        ratio = (counted.sum(0) + _TINY) / (area + _TINY)
        diameter = counted.sum(0) / ((counted / (steel.diameter + _TINY)).sum(0) + _TINY)
        evenness = np.maximum(least, 0) / np.maximum(greatest, _TINY)
        apart = cracking.en_spacing(
            cover, diameter, spacing, steel.eta1, evenness, ratio, np.minimum(in_tension, height)
        )
        stress = strain * steel.modulus / 1000 * (steel.area > 0)
        return lambda factor: (
            1000
            * apart
            * cracking.en_strain(
                factor * stress, steel.modulus, ratio, concrete["Ec"], concrete["fct"], concrete["creep"]
            )
        ).max(0)

    return widths


def _gradient_direction(planes: Floats) -> Floats:
    """(2, planes); along z where the strain is uniform."""
    return unit(planes[:, 1:] + np.outer(1e-6 * np.abs(planes[:, 0]) + _TINY, [0, 1])).T
