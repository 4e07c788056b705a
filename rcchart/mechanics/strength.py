"""How far a load can grow, and the least steel that carries it. Loads are (loads, 3) arrays of N, My, Mz."""

import numpy as np

from rcchart.arrays import Flags, Floats, Indices
from rcchart.mechanics.arclength import peak
from rcchart.mechanics.kernel import resultants
from rcchart.mechanics.lines import Lines, Meeting, in_order, merge
from rcchart.mechanics.rays import traced_crossings
from rcchart.mechanics.roots import find_roots
from rcchart.mechanics.starts import all_crossings, may_drop_out, nearest_crossing
from rcchart.mechanics.ultimate import to_ultimate
from rcchart.section.model import Section

ON_SURFACE = 1e-7
"""A load this little past the surface, as a share of its size, is on it."""

_LADDER = np.array([0, 0.02, 0.05, 0.1, 0.2, 0.35, 0.5, 0.75, 1, 1.4, 2, 3, 5, 8, 13, 25, 50, np.inf])
_RUNGS = 6  # tried in one call
_DEEP_INSIDE = 1e6


def capacity(section: Section, start: Floats, heading: Floats, rate: Floats | float) -> Meeting:
    """The factor on `heading`, on top of `start`, at which the section fails; not finite where there is none.

    It is at least 1 just where start + heading is carried: of several ways out of the surface, a carried load
    gets the next one and any other load the last one behind it.
    """
    rates = np.broadcast_to(rate, len(start)).astype(float)
    if section.softens:
        meeting = peak(section, start, heading, rates)
        # Heavy prestress is carried only together with a load, so then the path starts from that load.
        again = np.flatnonzero(meeting.distance == -np.inf)
        onward = peak(section, (start + heading)[again], heading[again], rates[again])
        meeting.fill(again, Meeting(onward.distance + 1, onward.planes))
        return meeting
    found = all_crossings(section, Lines(start, heading, rates))
    found = found[found.distance > ON_SURFACE]
    # Ways in and out must alternate, and end with a way out. Where they do not, Newton has missed one.
    last = np.diff(found.line, append=-1) != 0
    broken = np.where(last, ~found.leaves, found.leaves == np.roll(found.leaves, -1))
    unsure = np.union1d(found.line[broken], np.setdiff1d(np.arange(len(start)), found.line))
    if len(unsure):
        traced = traced_crossings(section, start[unsure], heading[unsure], rates[unsure]).of(unsure)
        found = in_order(found[~np.isin(found.line, unsure)], traced[traced.distance > ON_SURFACE])
    ahead = found.distance >= 1 - ON_SURFACE
    meeting = found[np.flatnonzero(~ahead & found.leaves)[::-1]].first(len(start))
    way_out, way_in = (found[ahead & (found.leaves == leaves)].first(len(start)) for leaves in (True, False))
    carried = (way_out.distance > 0) & ~(way_in.distance < way_out.distance) | (
        way_in.distance <= 1 + ON_SURFACE
    )
    meeting.fill(np.flatnonzero(carried), Meeting(way_out.distance[carried], way_out.planes[carried]))
    return meeting


def margin(section: Section, loads: Floats, rate: Floats | float) -> Meeting:
    """A factor that is at least 1 where the load is carried, and the plane at which it is reached.

    It is measured from the middle of the surface, because zero load can lie on the surface (plain concrete)
    or outside it (heavy prestress).
    """
    rates = np.broadcast_to(rate, len(loads)).astype(float)
    middle = _middle(section, rates)
    meeting = Meeting(np.full(len(loads), _DEEP_INSIDE), np.full(loads.shape, np.nan))
    away = np.flatnonzero(np.abs((loads - middle) / section.scales).max(1) > 1e-12)
    if len(away):
        meeting.fill(away, capacity(section, middle[away], (loads - middle)[away], rates[away]))
    return meeting


def is_carried(section: Section, loads: Floats, rate: Floats | float) -> Flags:
    return margin(section, loads, rate).distance >= 1 - ON_SURFACE


def greatest_rate(section: Section) -> float:
    """The ω at which the bars would have the area of the concrete."""
    return section.concrete_area / section.area_per_rate if section.installed_rate else 0.0


def least_rate(section: Section, loads: Floats) -> Meeting:
    """The least ω that carries each load, with its ultimate plane.

    ω is 0, with no plane, where no scalable steel is needed; infinite where none up to `greatest_rate` will do;
    and NaN where the solvers could not tell.
    """
    found, enough = Meeting.unknown(len(loads)), np.full(len(loads), np.nan)
    if section.installed_rate and not section.softens:
        bare = np.zeros(len(loads))
        middle = _middle(section, bare)
        reach = nearest_crossing(section, Lines(middle, loads - middle, bare))
        found.distance[reach.line[reach.leaves & (reach.distance >= 1 - ON_SURFACE)]] = 0
        outside = np.flatnonzero(np.isnan(found.distance))
        entry, enough[outside] = _first_entry(section, loads[outside])
        found.fill(outside, entry)
    left = np.flatnonzero(np.isnan(found.distance))
    if len(left):
        found.fill(left, _bracket(section, loads[left], enough[left]))
    found.distance[found.distance > greatest_rate(section)] = np.inf
    found.planes[(found.distance == 0) | ~np.isfinite(found.distance)] = np.nan
    return found


def _first_entry(section: Section, loads: Floats) -> tuple[Meeting, Floats]:
    """By Newton. Where the first crossing found is a way out, the way in was missed: that rate comes second."""
    lines = Lines(loads, None, np.zeros(len(loads)))
    found = nearest_crossing(section, lines)
    entered = np.isin(np.arange(len(loads)), found.line[~found.leaves])
    again = np.flatnonzero(~entered | may_drop_out(section, loads))
    if len(again):
        found = merge(found, all_crossings(section, lines[again]).of(again))
    entry, exit_ = (found[found.leaves == leaves].first(len(loads)) for leaves in (False, True))
    entry.distance[exit_.distance < entry.distance] = np.nan
    return entry, exit_.distance


def _bracket(section: Section, loads: Floats, enough: Floats) -> Meeting:
    """Climb a ladder of rates to the first that carries each load, and close in on the step below it.

    With unsymmetric bars more steel can carry less, so a load may be carried only between two rungs. Where
    some rate is known to be `enough`, and any more too much, the ladder ends just under it.
    """

    def spare(rate: Floats, which: Indices) -> Floats:
        return np.clip(margin(section, loads[which], rate).distance, 0, 2) - 1

    ladder = np.unique(np.minimum(_LADDER, greatest_rate(section)))
    rates = np.fmin(ladder, enough[:, None] * (1 - 1e-5))
    spares = np.full(rates.shape, -1.0)
    for first in range(0, len(ladder), _RUNGS):
        which, rungs = np.flatnonzero((spares < -ON_SURFACE).all(1)), slice(first, first + _RUNGS)
        if len(which):
            block = rates[which, rungs]
            spares[which, rungs] = spare(block.ravel(), np.repeat(which, block.shape[1])).reshape(block.shape)
    stops = ~(spares < -ON_SURFACE)
    high = np.arange(len(loads)), stops.argmax(1)
    low = high[0], np.maximum(high[1] - 1, 0)
    rate = np.where(np.isnan(spares[high]), np.nan, rates[high])
    rate = np.where(stops.any(1), rate, np.fmin(enough, np.inf))
    which = np.flatnonzero(stops.any(1) & (high[1] > 0) & (spares[high] > 0))
    rate[which] = find_roots(
        lambda x, k: spare(x, which[k]),
        (rates[low][which], rates[high][which]),
        (spares[low][which], spares[high][which]),
        close=ON_SURFACE / 2,
        narrow=1e-6,
    )
    planes = np.full(loads.shape, np.nan)
    which = np.flatnonzero(np.isfinite(rate) & (rate > 0))
    planes[which] = margin(section, loads[which], rate[which]).planes
    return Meeting(rate, planes)


def _middle(section: Section, rates: Floats) -> Floats:
    """Halfway between the tips of each surface."""
    tips = to_ultimate(section, np.array([[[1.0, 0, 0]], [[-1.0, 0, 0]]]))
    return resultants(section, tips, rates).mean(0)
