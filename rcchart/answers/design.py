"""The steel that a load needs."""

from dataclasses import dataclass

import numpy as np

from rcchart.answers import minimums
from rcchart.answers.bars import commercial_sizes, smallest_size
from rcchart.answers.table import (
    FAILS,
    NOT_CONVERGED,
    OK,
    UNSOLVED,
    Answer,
    Texts,
    readable,
    strain_columns,
    verdicts,
)
from rcchart.arrays import Flags, Floats
from rcchart.codes.base import Detailing
from rcchart.mechanics.strains import strain_extremes
from rcchart.mechanics.strength import least_rate
from rcchart.mechanics.ultimate import DOMAINS, domain_index
from rcchart.section.build import build_section
from rcchart.section.model import Section
from rcchart.spec.resolved import Spec

_CM2 = 1e4


@dataclass(frozen=True, eq=False)
class Design(Answer):
    """Areas are of all the scalable bars together. Where ω is 0 the load reaches no ultimate state to report."""

    omega: Floats
    as_cm2: Floats
    """What equilibrium needs, before the code's minimums."""
    eps_c: Floats
    """‰, in the most compressed concrete."""
    eps_s: Floats
    """‰, in the most tensioned bar."""
    na_angle: Floats
    """Degrees from +y toward +z, with the compressed side on the left; NaN under uniform strain."""
    x: Floats
    """Depth of the neutral axis, in the spec's units."""
    domain: Texts
    as_min_cm2: Floats
    as_max_cm2: Floats
    my_min_knm: Floats
    """With `mz_min_knm`, a column's least first-order moments."""
    mz_min_knm: Floats
    as_min_moment_cm2: Floats
    """The steel that resists those moments."""
    as_required_cm2: Floats
    """The greatest of `as_cm2` and the two minimums."""
    above_maximum: Flags
    diameter_mm: Floats
    """The smallest commercial size that serves, for the layout's largest scalable bars."""
    warnings: Texts


def design(spec: Spec, loads: Floats) -> Design:
    """`loads` is (rows, 3): N, My and Mz in kN and kN·m."""
    section = build_section(spec["section"])
    loads, invalid = readable(loads)
    found = least_rate(section, loads)
    hopeless = (
        "no steel carries this load in this layout, not even bars with the whole area of the concrete"
        if section.installed_rate
        else "the section does not carry this load, and it has no bars that may be scaled"
    )
    status, reason = verdicts(
        invalid,
        (np.isinf(found.distance), FAILS, hopeless),
        (np.isnan(found.distance), UNSOLVED, NOT_CONVERGED),
    )
    ok = status == OK
    omega, planes = np.where(ok, found.distance, np.nan), np.where(ok[:, None], found.planes, np.nan)
    area = omega * section.area_per_rate
    domain = np.where(
        np.isnan(planes[:, 0]), "", np.array(DOMAINS, dtype=object)[domain_index(section, planes)]
    )
    by_code = {name: np.full(len(loads), np.nan) for name in _BY_CODE}
    by_code["as_required_cm2"] = _CM2 * area
    warnings = np.full(len(loads), "", dtype=object)
    if (rules := section.code.detailing) and section.installed_rate and ok.any():
        columns, warnings[ok] = _apply_code(section, rules, spec["member"], loads[ok], area[ok], planes[ok])
        for name, values in columns.items():
            by_code[name][ok] = values
    return Design(
        status=status,
        reason=reason,
        omega=omega,
        as_cm2=_CM2 * area,
        domain=domain,
        above_maximum=by_code["as_required_cm2"] > by_code["as_max_cm2"],
        warnings=warnings,
        **strain_columns(spec, section, planes),
        **by_code,
    )


_BY_CODE = ("as_min_cm2", "as_max_cm2", "my_min_knm", "mz_min_knm", "as_min_moment_cm2", "diameter_mm")


def _apply_code(
    section: Section, rules: Detailing, member: str, loads: Floats, area: Floats, planes: Floats
) -> tuple[dict[str, Floats], Texts]:
    """The code's columns and warnings, for loads that are carried."""
    notes: list[tuple[Flags, str]] = []
    if member == "column":
        least = minimums.least_column_area(section, rules, loads)
        for_moments = minimums.least_moment_area(section, rules, loads[:, 0])
        my, mz = minimums.least_moments(section, rules, loads[:, 0]).T
        columns = {"my_min_knm": my, "mz_min_knm": mz, "as_min_moment_cm2": _CM2 * for_moments}
        notes.append((for_moments > np.maximum(area, least), "the minimum moments govern"))
        required = np.maximum(np.maximum(area, least), for_moments)
    else:
        least, columns = minimums.least_beam_area(section, rules, loads), {}
        limit = rules.beam_depth_ratio(section.concrete["fck"])
        notes.append((_depth_ratio(section, planes) > limit, f"x/d is above the {limit:g} of a ductile beam"))
        required = np.maximum(area, least)
    greatest = minimums.greatest_area(section, rules, member)
    sizes = commercial_sizes(section, rules, member)
    chosen = smallest_size(section, sizes, loads, required)
    finite = np.isfinite(required)
    provided = np.array([*(size.area for size in sizes), 0])[chosen]
    notes += [
        (~finite, "no steel meets the code's minimums in this layout"),
        (
            finite & (required > greatest),
            f"the steel is above the code's maximum of {_CM2 * greatest:.1f} cm²",
        ),
        (
            (required <= greatest) & (provided > greatest),
            "that diameter takes the steel above the code's maximum",
        ),
        (finite & (chosen == len(sizes)), "no commercial diameter serves in this layout: add bars"),
        *(
            (chosen == k, f"{size.diameter:g} mm bars do not fit: {size.misfit}")
            for k, size in enumerate(sizes)
            if size.misfit
        ),
    ]
    warnings = np.full(len(loads), "", dtype=object)
    for rows, note in notes:
        warnings[rows] = [f"{earlier}; {note}" if earlier else note for earlier in warnings[rows]]
    return {
        **columns,
        "as_min_cm2": _CM2 * least,
        "as_max_cm2": np.full(len(loads), _CM2 * greatest),
        "as_required_cm2": _CM2 * required,
        "diameter_mm": np.array([*(size.diameter for size in sizes), np.nan])[chosen],
    }, warnings


def _depth_ratio(section: Section, planes: Floats) -> Floats:
    """x/d, with d at the centroid of the tensioned bars; 1 where none is."""
    at = np.concatenate([bars.at for bars in section.rebars])
    area = np.concatenate([bars.area for bars in section.rebars])
    strain = planes[:, :1] + planes[:, 1:] @ at.T
    mean = np.maximum(strain, 0) @ area / ((strain > 0) @ area + 1e-100)
    edge = np.minimum(strain_extremes(section.concretes, planes)[0], 0)
    return -edge / (mean - edge + 1e-100)
