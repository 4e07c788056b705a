"""The steel that a load needs."""

from dataclasses import dataclass

import numpy as np

from rcchart.answers.detailing import COLUMNS, apply_code
from rcchart.answers.table import (
    CM2,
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
from rcchart.mechanics.strength import least_rate
from rcchart.mechanics.ultimate import DOMAINS, domain_index
from rcchart.section.build import build_section
from rcchart.spec.resolved import Spec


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
    by_code = {name: np.full(len(loads), np.nan) for name in COLUMNS} | {"as_required_cm2": CM2 * area}
    warnings = np.full(len(loads), "", dtype=object)
    if (rules := section.code.detailing) and ok.any():
        columns, warnings[ok] = apply_code(section, rules, spec["member"], loads[ok], area[ok], planes[ok])
        for name, values in columns.items():
            by_code[name][ok] = values
    return Design(
        status=status,
        reason=reason,
        omega=omega,
        as_cm2=CM2 * area,
        domain=domain,
        above_maximum=by_code["as_required_cm2"] > by_code["as_max_cm2"],
        warnings=warnings,
        **strain_columns(spec, section, planes),
        **by_code,
    )
