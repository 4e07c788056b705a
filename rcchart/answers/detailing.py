"""What the code asks on top of equilibrium: least and greatest steel, least moments and bar sizes."""

import numpy as np

from rcchart.answers import minimums
from rcchart.answers.bars import commercial_sizes, smallest_size
from rcchart.answers.table import CM2, Texts, join_warnings
from rcchart.arrays import Flags, Floats
from rcchart.codes.base import Detailing
from rcchart.mechanics.strains import strain_extremes
from rcchart.section.model import Section
from rcchart.section.surroundings import rebars_of

COLUMNS = ("as_min_cm2", "as_max_cm2", "my_min_knm", "mz_min_knm", "as_min_moment_cm2", "diameter_mm")

_Notes = list[tuple[Flags, str]]


def apply_code(
    section: Section, rules: Detailing, member: str, loads: Floats, area: Floats, planes: Floats
) -> tuple[dict[str, Floats], Texts]:
    """The code's columns and warnings, for loads that are carried with `area` of scalable bars, in m²."""
    if not section.installed_rate:
        return {}, join_warnings(len(loads), _with_nothing_to_scale(section, rules, member, loads))
    if member == "column":
        least = minimums.least_column_area(section, rules, loads)
        for_moments = minimums.least_moment_rate(section, rules, loads[:, 0]) * section.area_per_rate
        my, mz = minimums.least_moments(section, rules, loads[:, 0]).T
        columns = {"my_min_knm": my, "mz_min_knm": mz, "as_min_moment_cm2": CM2 * for_moments}
        notes = [(for_moments > np.maximum(area, least), "the minimum moments govern")]
        required = np.maximum(np.maximum(area, least), for_moments)
    else:
        least, columns = minimums.least_beam_area(section, rules, loads), {}
        limit = rules.beam_depth_ratio(section.concrete["fck"])
        notes = [(_depth_ratio(section, planes) > limit, f"x/d is above the {limit:g} of a ductile beam")]
        required = np.maximum(area, least)
    greatest = minimums.greatest_area(section, rules, member)
    sizes = commercial_sizes(section, rules, member)
    chosen = smallest_size(section, sizes, loads, required)
    finite, provided = np.isfinite(required), np.array([*(size.area for size in sizes), 0])[chosen]
    notes += [
        (~finite, "no steel meets the code's minimums in this layout"),
        (
            finite & (required > greatest),
            f"the steel is above the code's maximum of {CM2 * greatest:.1f} cm²",
        ),
        (
            (required <= greatest) & (provided > greatest),
            "that diameter takes the steel above the code's maximum",
        ),
        (finite & (chosen == len(sizes)), "no commercial diameter serves in this layout: add bars"),
        *(
            (chosen == k, f"{one.diameter:g} mm bars do not fit: {one.misfit}")
            for k, one in enumerate(sizes)
            if one.misfit
        ),
    ]
    columns |= {
        "as_min_cm2": CM2 * least,
        "as_max_cm2": np.full(len(loads), CM2 * greatest),
        "as_required_cm2": CM2 * required,
        "diameter_mm": np.array([*(size.diameter for size in sizes), np.nan])[chosen],
    }
    return columns, join_warnings(len(loads), notes)


def _with_nothing_to_scale(section: Section, rules: Detailing, member: str, loads: Floats) -> _Notes:
    notes = [
        (
            np.ones(len(loads), dtype=bool),
            "no bar may be scaled, so the code's least and greatest steel are not checked",
        )
    ]
    if member == "column":
        lacking = minimums.least_moment_rate(section, rules, loads[:, 0]) != 0
        notes.append((lacking, "the section may not resist the minimum moments"))
    return notes


def _depth_ratio(section: Section, planes: Floats) -> Floats:
    """x/d, with d at the centroid of the tensioned bars; 1 where none is."""
    bars = rebars_of(section)
    strain = planes[:, :1] + planes[:, 1:] @ bars.at.T
    mean = np.maximum(strain, 0) @ bars.area / ((strain > 0) @ bars.area + 1e-100)
    edge = np.minimum(strain_extremes(section.concretes, planes)[0], 0)
    return -edge / (mean - edge + 1e-100)
