"""The strain planes at which a section in service just meets each of an engineer's checks."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np

from rcchart.arrays import Flags, Floats
from rcchart.mechanics.cracks import Cracks, cracks_of
from rcchart.mechanics.roots import find_roots
from rcchart.mechanics.strains import cracking_strains, own_strains, yields
from rcchart.mechanics.ultimate import depth_planes, level
from rcchart.section.build import strength
from rcchart.section.model import Bars, Part, Section

STEEL_STRESSES = range(100, 501, 50)  # MPa; those under the yield stress are drawn
CONCRETE_STRESSES = (0.3, 0.45, 0.6)  # of fck
CRACK_WIDTHS = (0.2, 0.3, 0.4)  # mm

_MOST_BENDING = 300.0  # ‰ from edge to edge, at state 1
_SLIGHT_STRAIN = 0.3  # ‰


@dataclass(frozen=True, eq=False)
class ServiceLimit:
    """`planes(angle, state)` keeps the quantity at its value, from uniform strain at state 0 to sharp bending at 1."""

    quantity: str
    value: float
    section: Section
    planes: Callable[[Floats, Floats], Floats]

    def holds(self, planes: Floats) -> Flags:
        """Within the strain limits, and for a crack width also with elastic bars."""
        within = level(self.section, planes) <= 1
        if self.quantity == "crack_width":
            within &= ~yields(self.section.rebars, planes)
        return within


def service_limits(cracked: Section, uncracked: Section, rate: float) -> list[ServiceLimit]:
    limits = []
    bars = [group for group in cracked.rebars if rate > 0 or not group.scalable]
    for quantity, steel in (("bar_stress", bars), ("steel_stress", cracked.profiles)):
        weakest = min((strength(item.material, "sls") for item in steel), default=0)
        limits += [
            ServiceLimit(
                quantity, stress, cracked, _pinned(cracked, steel, [_strain_at(one, stress) for one in steel])
            )
            for stress in STEEL_STRESSES
            if stress < weakest
        ]
    parts = cracked.concretes
    for share in CONCRETE_STRESSES:
        strains = [_strain_at(part, -share * strength(part.material, "sls")) for part in parts]
        limits.append(ServiceLimit("concrete_stress", share, cracked, _pinned(cracked, parts, strains)))
    limits.append(ServiceLimit("decompression", 0, cracked, _pinned(cracked, parts, [0.0] * len(parts))))
    strains = cracking_strains(uncracked)
    limits.append(ServiceLimit("cracking", 0, uncracked, _pinned(uncracked, parts, strains)))
    if cracks := cracks_of(cracked, rate):
        limits += [
            ServiceLimit("crack_width", width, cracked, _at_width(cracked, cracks, width))
            for width in CRACK_WIDTHS
        ]
    return limits


def _pinned(
    section: Section, items: Sequence[Part | Bars], strains: Sequence[float]
) -> Callable[[Floats, Floats], Floats]:
    """Planes that bring one of the items to its strain and none past it."""
    compressed = strains[0] < 0

    def planes(angle: Floats, state: Floats) -> Floats:
        # The fourth power spends most states on the slight curvatures of service.
        bending = depth_planes(section, angle) * (_MOST_BENDING * state**4)[:, None]
        shifts = [
            strain - own_strains(item, bending)[not compressed]
            for item, strain in zip(items, strains, strict=True)
        ]
        bending[:, 0] += np.max(shifts, axis=0) if compressed else np.min(shifts, axis=0)
        return bending

    return planes


def _at_width(section: Section, cracks: Cracks, width: float) -> Callable[[Floats, Floats], Floats]:
    slight = _pinned(section, section.rebars, [_SLIGHT_STRAIN] * len(section.rebars))

    def planes(angle: Floats, state: Floats) -> Floats:
        base = slight(angle, state)
        return base / cracks.usage(base, width)[:, None]

    return planes


def _strain_at(item: Part | Bars, stress: float) -> float:
    ends = np.zeros(1), np.array([np.copysign(100.0, stress)])
    values = item.law.stress(ends[0]) - stress, item.law.stress(ends[1]) - stress
    return float(
        find_roots(lambda strain, _: item.law.stress(strain) - stress, ends, values, 1e-11, 1e-13)[0]
    )
