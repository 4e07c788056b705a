"""Strains, stresses and cracks under a service load, with the installed bars."""

from dataclasses import dataclass

import numpy as np

from rcchart.answers.table import FAILS, OK, Answer, Texts, join_warnings, readable, strain_columns, verdicts
from rcchart.arrays import Flags, Floats
from rcchart.mechanics.cracks import cracks_of
from rcchart.mechanics.equilibrium import equilibrium
from rcchart.mechanics.strains import cracking_strains, main_steel, own_strains, stress_extremes, yields
from rcchart.mechanics.ultimate import level
from rcchart.section.build import build_section, strength
from rcchart.section.model import Section
from rcchart.spec.resolved import Spec

_HIGH_STRESS = 0.6  # of fck: the highest of the codes' limits in service
_AT_LIMIT = 1 + 1e-4  # so near the plastic limit, the solver's last digits are worth this much level


@dataclass(frozen=True, eq=False)
class Service(Answer):
    """Of the section with no tension in its concrete. Stresses in MPa and strains in ‰, tension positive."""

    sigma_c: Floats
    """In the most compressed concrete."""
    sigma_s: Floats
    """In the most tensioned bar; where there are no bars, in the most tensioned structural steel."""
    sigma_s_min: Floats
    """Likewise in the most compressed."""
    sigma_a: Floats
    """In the most tensioned structural steel."""
    sigma_p: Floats
    """In the most stressed tendon."""
    eps_c: Floats
    eps_s: Floats
    na_angle: Floats
    x: Floats
    """Depth of the neutral axis, in the spec's units."""
    level: Floats
    """The share of the ultimate strain plane, as on the purple charts."""
    cracked: Flags
    """Whether the uncracked section would pass the concrete's tensile strength."""
    wk_mm: Floats
    """0 where this load does not crack the section; NaN where the code has no rule or there are no bars."""
    wk_if_cracked_mm: Floats
    """The width if the section has cracked before, as on the purple charts."""
    warnings: Texts


def service(spec: Spec, loads: Floats) -> Service:
    """`loads` is (rows, 3): N, My and Mz in kN and kN·m."""
    section = build_section(spec["section"], "sls")
    loads, invalid = readable(loads)
    planes = equilibrium(section, loads, section.installed_rate)
    status, reason = verdicts(
        invalid,
        (
            np.isnan(planes[:, 0]),
            FAILS,
            "no equilibrium: the load is more than the materials resist at their characteristic strengths",
        ),
        (level(section, planes) > _AT_LIMIT, FAILS, "no equilibrium within the ultimate strain limits"),
    )
    ok = status == OK
    planes[~ok] = np.nan
    cracked = ok & _cracks(build_section(spec["section"], "uncracked"), loads)
    width = np.full(len(loads), np.nan)
    if cracks := cracks_of(section, section.installed_rate):
        width[ok] = cracks.width(planes[ok])
    sigma_s_min, sigma_s = stress_extremes(main_steel(section), planes)
    shares = [
        -stress_extremes([part], planes)[0] / strength(part.material, "sls") for part in section.concretes
    ]
    notes = [
        (yields([*section.bars, *section.profiles], planes), "steel yields under this service load"),
        (np.max(shares, axis=0) > _HIGH_STRESS, f"the concrete is above {_HIGH_STRESS:g} fck"),
    ]
    return Service(
        status=status,
        reason=reason,
        sigma_c=stress_extremes(section.concretes, planes)[0],
        sigma_s=sigma_s,
        sigma_s_min=sigma_s_min,
        sigma_a=stress_extremes(section.profiles, planes)[1],
        sigma_p=stress_extremes(section.tendons, planes)[1],
        level=level(section, planes),
        cracked=cracked,
        wk_mm=width * cracked,
        wk_if_cracked_mm=width,
        warnings=join_warnings(len(loads), notes),
        **strain_columns(spec, section, planes),
    )


def _cracks(uncracked: Section, loads: Floats) -> Flags:
    planes = equilibrium(uncracked, loads, uncracked.installed_rate)
    limits = zip(uncracked.concretes, cracking_strains(uncracked), strict=True)
    return np.any([own_strains(part, planes)[1] > strain for part, strain in limits], axis=0)
