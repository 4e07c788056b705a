"""The purple family: service levels, and the curves of an engineer's checks, for each pair of load and ω."""

import numpy as np

from rcchart.arrays import Floats, Indices
from rcchart.charts.model import Chart, curves_from
from rcchart.charts.service_limits import service_limits
from rcchart.clouds.service import ServiceCloud, pair_rate
from rcchart.mechanics.cutting import axial_cut, trace
from rcchart.mechanics.kernel import resultants
from rcchart.mechanics.surface import starting_angles
from rcchart.mechanics.ultimate import ultimate_planes
from rcchart.section.build import axial_force, build_section
from rcchart.section.model import Section
from rcchart.spec.resolved import Purple, SectionSpec


def mine_purple(spec: SectionSpec, cloud: ServiceCloud, purple: Purple, tolerance: float) -> list[Chart]:
    """The level chart of each pair, then the checks chart of each pair."""
    section, uncracked = build_section(spec, "sls"), build_section(spec, "uncracked")
    pairs = [(axial_force(section, pair["load"]), pair_rate(section, pair)) for pair in purple["pairs"]]
    return [
        *(_levels(section, cloud, load, rate, tolerance) for load, rate in pairs),
        *(_checks(section, uncracked, load, rate, tolerance) for load, rate in pairs),
    ]


def _levels(section: Section, cloud: ServiceCloud, load: float, rate: float, tolerance: float) -> Chart:
    def evaluate(angle: Floats, state: Floats, which: Indices) -> Floats:
        return resultants(section, cloud.levels[which, None] * ultimate_planes(section, angle, state), rate)

    cuts = (axial_cut(grid, load) for grid in cloud.points[np.abs(cloud.rates - rate).argmin()])
    traces = trace(evaluate, cloud.angles, cloud.states, cuts, tolerance)
    labels = [("level", share, rate) for share in cloud.levels.tolist()]
    return Chart("level", curves_from(labels, traces), load, rate)


def _checks(section: Section, uncracked: Section, load: float, rate: float, tolerance: float) -> Chart:
    """Each check is a surface of its own, which stops where the section passes its strain limits."""
    limits = service_limits(section, uncracked, rate)
    angles, states = starting_angles(section, 10), np.linspace(0, 1, 49)

    def evaluate(angle: Floats, state: Floats, which: Indices) -> Floats:
        planes, points = np.empty((2, len(which), 3))
        for k in np.unique(which):
            planes[which == k] = limits[k].planes(angle[which == k], state[which == k])
        for one in (section, uncracked):
            mine = np.array([limit.section is one for limit in limits])[which]
            points[mine] = resultants(one, planes[mine], rate)
        return points

    cuts = []
    for limit in limits:
        planes = limit.planes(np.repeat(angles, len(states)), np.tile(states, len(angles)))
        points = np.where(limit.holds(planes)[:, None], resultants(limit.section, planes, rate), np.nan)
        cuts.append(axial_cut(points.reshape(len(angles), len(states), 3), load))
    labels = [(limit.quantity, limit.value, rate) for limit in limits]
    return Chart("checks", curves_from(labels, trace(evaluate, angles, states, cuts, tolerance)), load, rate)
