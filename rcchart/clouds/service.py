"""The SLS cloud: hypothetical ultimate planes, scaled toward zero in levels, under characteristic strengths."""

from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np

from rcchart.arrays import Floats
from rcchart.clouds.netcdf import ACTIONS, Variable, action_variables, read_netcdf, write_netcdf
from rcchart.clouds.ultimate import grid_variables
from rcchart.mechanics.kernel import resultants
from rcchart.mechanics.surface import starting_angles, starting_states
from rcchart.mechanics.ultimate import ultimate_planes
from rcchart.section.build import build_section
from rcchart.section.model import Section
from rcchart.spec.resolved import Pair, Purple, SectionSpec, Sweep


@dataclass(frozen=True, eq=False)
class ServiceCloud:
    rates: Floats
    levels: Floats
    angles: Floats
    states: Floats
    planes: Floats  # (angles, states, 3), at level 1
    points: Floats  # (rates, levels, angles, states, 3)


def pair_rate(section: Section, pair: Pair) -> float:
    if pair["omega"] == "installed" or not section.installed_rate:
        return section.installed_rate
    return pair["omega"]


def sweep_service(spec: SectionSpec, sweep: Sweep, purple: Purple) -> ServiceCloud:
    """A surface for each level and each pair's own ω, on the rhythm's starting grid; mining does the refining."""
    section = build_section(spec, "sls")
    rates, levels = (
        np.unique([pair_rate(section, pair) for pair in purple["pairs"]]),
        np.array(purple["levels"]),
    )
    angles, states = starting_angles(section, sweep["angle_step"]), starting_states(sweep["states"])
    planes = ultimate_planes(section, angles[:, None], states)
    points = resultants(section, levels[:, None, None, None] * planes, rates[:, None, None, None])
    return ServiceCloud(rates, levels, angles, states, planes, points)


def write_service_cloud(path: str | Path, cloud: ServiceCloud, spec: Mapping[str, Any]) -> None:
    variables = {
        "omega": Variable(("omega",), cloud.rates, "1", "mechanical steel rate As fyk/(Ac fck)"),
        "level": Variable(("level",), cloud.levels, "1", "share of the ultimate strain plane"),
        **grid_variables(cloud.angles, cloud.states, cloud.planes),
        **action_variables(("omega", "level", "angle", "state"), cloud.points),
    }
    write_netcdf(path, variables, spec, limit_state="sls")


def read_service_cloud(path: str | Path) -> ServiceCloud:
    values, _ = read_netcdf(path)
    planes, points = (
        np.stack([values[name] for name in names], axis=-1)
        for names in (("eps_0", "eps_y", "eps_z"), ACTIONS)
    )
    return ServiceCloud(values["omega"], values["level"], values["angle"], values["state"], planes, points)
