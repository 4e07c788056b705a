"""From strain planes to resultants: the one kernel behind every cloud, curve and answer."""

import numpy as np

from rcchart.arrays import Floats
from rcchart.mechanics.block import as_the_law_sees
from rcchart.mechanics.integration import integrate
from rcchart.section.model import Section

_CHUNK = 12_000  # edges × planes at a time: the working arrays then stay in the processor's cache
_SIGNS = 1000 * np.array([[-1.0, 0, 0], [0, 0, -1], [0, 1, 0]])  # ∫σ (1, y, z) dA in MN -> (N, My, Mz)


def split_resultants(section: Section, planes: Floats) -> tuple[Floats, Floats]:
    """(N, My, Mz) of planes, (..., 3), as the part that ω leaves alone and the part for ω = 1."""
    flat = planes.reshape(-1, 3)
    fixed, scalable = np.zeros((2, 3, len(flat)))
    widest = max(len(part.boundary.starts) + 4 * len(part.boundary.circles) for part in section.parts)
    count = max(_CHUNK // max([widest, *(len(bars.at) // 4 for bars in section.bars)]), 16)
    for start in range(0, len(flat), count):
        chunk = slice(start, start + count)
        rows = np.ascontiguousarray(flat[chunk].T)
        seen = {part: as_the_law_sees(part, section.concretes, rows) for part in section.parts}
        for part, (own, factor) in seen.items():
            fixed[:, chunk] += factor * integrate(part.boundary, part.law, own)
        for bars in section.bars:
            basis = np.column_stack([np.ones(len(bars.at)), bars.at])
            strain = (bars.bond * basis) @ rows
            stress = bars.law.stress(strain + bars.prestrain if bars.prestrain else strain)
            if bars.displaces is not None:
                own, factor = seen[bars.displaces]
                stress = stress - factor * bars.displaces.law.stress(basis @ own)
            (scalable if bars.scalable else fixed)[:, chunk] += (basis.T * bars.area) @ stress
    per_rate = _SIGNS.T / (section.installed_rate or 1.0)
    return (fixed.T @ _SIGNS.T).reshape(planes.shape), (scalable.T @ per_rate).reshape(planes.shape)


def resultants(section: Section, planes: Floats, rate: Floats | float) -> Floats:
    """(N, My, Mz) of planes, (..., 3), at a steel rate that broadcasts against (...)."""
    fixed, scalable = split_resultants(section, planes)
    return fixed + np.asarray(rate)[..., None] * scalable


def stress_integrals(loads: Floats) -> Floats:
    """∫σ (1, y, z) dA in kN and kN·m: (N, My, Mz) in the order and signs that do work on a strain plane."""
    return loads @ _SIGNS / 1000
