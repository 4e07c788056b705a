"""Crack widths in mm, for any direction of the neutral axis."""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from rcchart.arrays import Floats, Indices, dot, unit
from rcchart.codes.cracking import NBR_ENVELOPE_REACH, EnCrack, NbrCrack, en_effective_depth, en_spacing
from rcchart.mechanics.integration import area_below
from rcchart.mechanics.strains import strain_extremes
from rcchart.section.geometry import cross
from rcchart.section.model import Section
from rcchart.section.surroundings import bar_cells, rebars_of, spacing_along_faces, thinnest_direction

_TINY = 1e-12
_TIE = 100.0  # 1/m
_BLOCK = 200_000  # bars × planes at a time

_Measure = Callable[[NbrCrack | EnCrack, Floats], Floats]
"""Something of a bar's formula and stress that grows with its crack."""
_Worst = Callable[[Floats, _Measure], Floats]
"""For each plane, the greatest such measure among the bars."""


@dataclass(frozen=True, eq=False)
class Cracks:
    _worst: _Worst
    _bars: int

    def width(self, planes: Floats) -> Floats:
        """The widest crack of each plane."""
        return self._in_blocks(planes, lambda crack, stress: crack.width(stress))

    def usage(self, planes: Floats, width: float) -> Floats:
        """What to divide each plane by for its widest crack to be `width`."""
        return self._in_blocks(planes, lambda crack, stress: stress / crack.stress(width))

    def _in_blocks(self, planes: Floats, measure: _Measure) -> Floats:
        blocks = np.array_split(planes, len(planes) * self._bars // _BLOCK + 1)
        return np.concatenate([self._worst(block, measure) for block in blocks])


@dataclass(frozen=True, eq=False)
class _Steel:
    """Columns, (bars, 1), at the steel rate in hand. Lengths in m."""

    at: Floats  # (bars, 2)
    area: Floats
    diameter: Floats
    modulus: Floats
    eta1: Floats

    def strains(self, planes: Floats) -> Floats:
        return planes[:, 0] + self.at @ planes[:, 1:].T


def cracks_of(section: Section, rate: float) -> Cracks | None:
    """None where the code has no rule, or there are no bars for it to work on."""
    bars = rebars_of(section)
    factor = max(rate / (section.installed_rate or 1.0), _TINY)
    if section.code.crack_rule is None or not (bars.areas(factor) > _TINY).any():
        return None
    steel = _Steel(
        bars.at,
        bars.areas(factor)[:, None],
        bars.diameters(factor)[:, None],
        np.array([[one["Es"]] for one in bars.steel]),
        np.array([[one["eta1"]] for one in bars.steel]),
    )
    rule = {"bar": _bar_by_bar, "zone": _by_zone}[section.code.crack_rule]
    return Cracks(rule(section, steel), len(bars.at))


def _bar_by_bar(section: Section, steel: _Steel) -> _Worst:
    """NBR 6118. A bar's Acr is the tensioned part of its own cell, within a square turned with the neutral axis."""
    reach = NBR_ENVELOPE_REACH * steel.diameter[:, 0]
    cells = bar_cells(section, 1.5 * reach)
    starts, steps = np.zeros((2, len(cells), max(len(cell.starts) for cell in cells), 2))
    for k, cell in enumerate(cells):
        starts[k, : len(cell.starts)], steps[k, : len(cell.starts)] = cell.starts, cell.steps
    most = np.minimum(cross(starts, steps).sum(1) / 2, 4 * reach**2)[:, None]

    def crack(bars: Indices, envelope: Floats) -> NbrCrack:
        ratio = steel.area[bars, 0] / (envelope + _TINY)
        return NbrCrack(
            1000 * steel.diameter[bars, 0],
            steel.modulus[bars, 0],
            steel.eta1[bars, 0],
            section.concrete["fct"],
            ratio,
        )

    def worst(planes: Floats, measure: _Measure) -> Floats:
        strain, along = np.maximum(steel.strains(planes), 0), _gradient_direction(planes)
        stress, curvature = strain * steel.modulus / 1000, np.hypot(*planes[:, 1:].T) + _TINY

        def exact(bars: Indices, k: Indices) -> Floats:
            envelope = _area_in_square(
                starts[bars], steps[bars], reach[bars], strain[bars, k] / curvature[k], along[k]
            )
            return measure(crack(bars, envelope), stress[bars, k])

        # The whole cell bounds each bar's crack, so only the few that could beat the likeliest are clipped.
        bound = measure(crack(np.arange(len(reach))[:, None], most), stress)
        greatest = exact(bound.argmax(0), np.arange(len(planes)))
        bars, k = np.nonzero(bound > greatest)
        np.maximum.at(greatest, k, exact(bars, k))
        return greatest

    return worst


def _area_in_square(starts: Floats, steps: Floats, reach: Floats, to_axis: Floats, along: Floats) -> Floats:
    """−∮ v du for each row, with u kept between the neutral axis and `reach`, and v within ±`reach`."""
    along, reach = along[:, None], reach[:, None]
    u, du, v, dv = dot(along, starts), dot(along, steps), cross(along, starts), cross(along, steps)
    du = np.where(du == 0, _TINY, du)
    ends = np.clip([u, u + du], -np.minimum(to_axis[:, None], reach), reach)
    first, last = v + dv * np.clip((ends - u) / du, 0, 1)
    low, high = np.clip([first, last], -reach, reach)
    # The mean of the clipped v: the parts of the edge before, within and beyond the square.
    total = low * (low - first) + (low + high) / 2 * (high - low) + high * (last - high)
    level = np.abs(last - first) < 1e-9
    return -((ends[1] - ends[0]) * np.where(level, low, total / np.where(level, 1, last - first))).sum(1)


def _by_zone(section: Section, steel: _Steel) -> _Worst:
    """EN 1992-1-1. Ac,eff is the concrete within hc,ef of the most tensioned fibre, measured along the gradient."""
    cover = np.maximum(rebars_of(section).depth[:, None] - steel.diameter / 2, 0)
    thinnest = thinnest_direction(section)
    spacing, concrete = spacing_along_faces(section)[:, None], section.concrete

    def worst(planes: Floats, measure: _Measure) -> Floats:
        strain = np.maximum(steel.strains(planes), 0)
        least, greatest = strain_extremes(section.concretes, planes)
        # In a tie the gradient says little, and the zone lies along the broad face.
        lean = np.copysign(_TIE * np.maximum(least, 0), planes[:, 1:] @ thinnest + 1e-9 * np.abs(least))
        inward = np.column_stack(
            [np.zeros(len(planes)), -_gradient_direction(planes + np.outer(lean, [0, *thinnest]))]
        )
        face, far_face = strain_extremes(section.concretes, inward)
        height, depth = far_face - face, steel.strains(inward) - face
        in_tension = height * np.maximum(greatest, _TINY) / (greatest - least + _TINY)
        outermost = depth.min(0)
        # d is that of the force in the bars of the tensioned half.
        half = np.clip(0.5 + (np.maximum(height / 2, outermost) - depth) / steel.diameter, 0, 1)
        force = steel.area * half * (strain + _TINY)
        zone = en_effective_depth(height, (force * depth).sum(0) / force.sum(0), in_tension)
        area = sum(area_below(part.boundary, inward.T, face + zone) for part in section.concretes)
        # A bar counts by the share of its diameter inside the zone, and the outermost ones always do.
        border = np.maximum(zone, outermost + steel.diameter / 2)
        share = np.clip(0.5 + (border - depth) / steel.diameter, 0, 1)
        counted = steel.area * share
        ratio, diameter = counted.sum(0) / (area + _TINY), counted.sum(0) / (counted / steel.diameter).sum(0)
        evenness = np.maximum(least, 0) / np.maximum(greatest, _TINY)
        apart = en_spacing(
            cover, diameter, spacing, steel.eta1, evenness, ratio, np.minimum(in_tension, height)
        )
        crack = EnCrack(
            1000 * apart, steel.modulus, concrete["Ec"], concrete["fct"], concrete["creep"], ratio
        )
        # The crack is that of the outer layer: bars more than a diameter behind it have no cover to speak of.
        outer = np.clip(2 - 2 * (depth - outermost) / steel.diameter, 0, 1)
        return measure(crack, outer * strain * steel.modulus / 1000).max(0)

    return worst


def _gradient_direction(planes: Floats) -> Floats:
    """(planes, 2); along z where the strain is uniform."""
    return unit(planes[:, 1:] + np.outer(1e-6 * np.abs(planes[:, 0]) + _TINY, [0, 1]))
