"""The least and greatest steel that a code allows, as areas in m² of the scalable bars."""

import numpy as np

from rcchart.arrays import Flags, Floats, dot, unit
from rcchart.codes.base import Detailing
from rcchart.mechanics.integration import area_below
from rcchart.mechanics.kernel import stress_integrals
from rcchart.mechanics.strength import least_rate
from rcchart.section.geometry import strain_range
from rcchart.section.model import Section
from rcchart.section.surroundings import rebars_of
from rcchart.section.symmetry import is_symmetric

_ELLIPSE_STEP = 5  # degrees
_AXIAL_STEP = 0.025  # in ν


def greatest_area(section: Section, rules: Detailing, member: str) -> float:
    """Fixed bars count toward the limits."""
    ratio = rules.column_max_ratio if member == "column" else rules.beam_max_ratio
    return max(ratio * section.concrete_area - rebars_of(section).areas(0).sum(), 0.0)


def least_column_area(section: Section, rules: Detailing, loads: Floats) -> Floats:
    yield_force = section.force / section.area_per_rate  # kN for each m² of the bars
    area = np.maximum(
        rules.column_force_share * loads[:, 0] / yield_force, rules.column_ratio * section.concrete_area
    )
    return np.maximum(area - rebars_of(section).areas(0).sum(), 0)


def least_beam_area(section: Section, rules: Detailing, loads: Floats) -> Floats:
    """For the direction of each load's moment, or sagging where it has none.

    The ratio applies to the bars on the tensioned side of the centroid; the others come along in proportion.
    """
    moments = np.where(loads[:, 1:].any(1, keepdims=True), unit(loads[:, 1:]), [1.0, 0.0])
    moments, row = np.unique(np.column_stack([np.zeros(len(loads)), moments]), axis=0, return_inverse=True)
    stresses = stress_integrals(moments) @ np.linalg.inv(section.moments)  # kPa on the gross section
    bars, fctm = rebars_of(section), section.concrete["fct"]
    tensioned = stresses[:, :1] + stresses[:, 1:] @ bars.at.T > 0
    tensioned[~(tensioned & bars.scalable).any(1)] = True
    ratio = rules.beam_ratio(fctm, min(steel["fyk"] for steel in bars.steel))
    basis = _web_area(section, stresses, tensioned) if rules.beam_ratio_of_web else section.concrete_area
    missing = np.maximum(ratio * basis - tensioned @ bars.areas(0), 0)
    area = missing * section.steel_area / (tensioned @ (bars.area * bars.scalable))
    if rules.beam_moment_factor:
        cracking = 1000 * fctm / strain_range(section.hull, stresses)[1]
        rate = least_rate(section, rules.beam_moment_factor * cracking[:, None] * moments).distance
        area = np.maximum(area, rate * section.area_per_rate)
    return area[row]


def _web_area(section: Section, stresses: Floats, tensioned: Flags) -> Floats:
    """bt·d: the mean width of the gross section's tension zone, times the depth of the tensioned bars."""
    bars = rebars_of(section)
    least, greatest = strain_range(section.hull, stresses)
    weights = tensioned * bars.area
    at_bars = stresses[:, 0] + dot(stresses[:, 1:], weights @ bars.at) / weights.sum(1)
    in_tension = sum(area_below(part.boundary, -stresses.T, 0 * least) for part in section.concretes)
    return in_tension * (at_bars - least) / greatest


def least_moments(section: Section, rules: Detailing, n: Floats) -> Floats:
    """M1d,min about y and about z, (loads, 2); zero without compression."""
    width, height = section.size
    return np.outer(np.maximum(n, 0), [rules.eccentricity(height), rules.eccentricity(width)])


def least_moment_rate(section: Section, rules: Detailing, n: Floats) -> Floats:
    """The ω whose contour at each N encloses the ellipse of the least moments, about the centroid.

    It depends on N alone and bends upward, so it is solved at fixed steps of ν and joined by chords, which
    lie on the safe side. A table then costs no more than a few dozen loads.
    """
    position = np.maximum(n, 0) / (section.force * _AXIAL_STEP)
    knots = np.unique([np.floor(position), np.ceil(position)])
    forces = knots * section.force * _AXIAL_STEP
    quarter = is_symmetric(section, True, False) and is_symmetric(section, False, True)
    turn = np.radians(np.arange(0, 91 if quarter else 360, _ELLIPSE_STEP))
    ellipses = least_moments(section, rules, forces)[:, None] * np.column_stack([np.cos(turn), np.sin(turn)])
    loads = np.column_stack([np.repeat(forces, len(turn)), ellipses.reshape(-1, 2)])
    loads[:, 1:] += loads[:, :1] * section.centroid[::-1] * [1, -1]
    rates = least_rate(section, loads).distance.reshape(len(knots), -1).max(1)
    return np.interp(position, knots, rates)
