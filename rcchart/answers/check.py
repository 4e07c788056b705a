"""Whether the installed bars carry a load."""

from dataclasses import dataclass

import numpy as np

from rcchart.answers.table import CM2, FAILS, NOT_CONVERGED, UNSOLVED, Answer, readable, verdicts
from rcchart.arrays import Flags, Floats, length
from rcchart.mechanics.strength import ON_SURFACE, capacity, is_carried
from rcchart.section.build import build_section
from rcchart.section.model import Section
from rcchart.spec.resolved import Spec


@dataclass(frozen=True, eq=False)
class Check(Answer):
    utilisation: Floats
    """1/λ, where λ scales N, My and Mz together to failure; NaN where no share of the load is carried."""
    m_rd_knm: Floats
    """The resisting moment at the same N, in the direction of the load's moment; NaN where there is none."""
    omega: Floats
    """As installed, like `as_cm2`."""
    as_cm2: Floats


def check(spec: Spec, loads: Floats) -> Check:
    """`loads` is (rows, 3): N, My and Mz in kN and kN·m."""
    section = build_section(spec["section"])
    loads, invalid = readable(loads)
    loaded = np.abs(loads / section.scales).max(1) > 1e-12
    factor = _factors(section, loads, loaded, start=np.zeros_like(loads))
    stands_unloaded = is_carried(section, np.zeros((1, 3)), section.installed_rate)[0]
    factor[~loaded] = np.inf if stands_unloaded else 0
    if not stands_unloaded:
        # The rays then start outside the surface, and a way out ahead proves nothing if the way in was missed.
        passing = np.flatnonzero(factor >= 1 - ON_SURFACE)
        factor[passing[~is_carried(section, loads[passing], section.installed_rate)]] = 0
    moments = loads * [0, 1, 1]
    bent = np.abs(moments / section.scales).max(1) > 1e-12
    resisted = _factors(section, moments, bent, start=loads - moments)
    status, reason = verdicts(
        invalid,
        (np.isnan(factor) & section.softens, UNSOLVED, NOT_CONVERGED),
        (~(factor > 0), FAILS, "the section carries neither this load nor any share of it"),
        (factor < 1 - ON_SURFACE, FAILS, "the load is more than the section resists"),
    )
    return Check(
        status=status,
        reason=reason,
        utilisation=1 / np.where((factor > 0) & ~invalid, factor, np.nan),
        m_rd_knm=np.where(resisted > 0, resisted, np.nan) * length(moments),
        omega=np.full(len(loads), section.installed_rate),
        as_cm2=np.full(len(loads), CM2 * section.steel_area),
    )


def _factors(section: Section, heading: Floats, rows: Flags, start: Floats) -> Floats:
    factor = np.full(len(heading), np.nan)
    if rows.any():
        factor[rows] = capacity(section, start[rows], heading[rows], section.installed_rate).distance
    return factor
