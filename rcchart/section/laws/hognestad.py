"""Hognestad's law: a parabola up to ε0 = 2 f′c/Ec, then a straight fall to 0.85 f′c at 3.8 ‰."""

import math

import numpy as np

from rcchart.arrays import Floats
from rcchart.codes import Code
from rcchart.section.laws.base import Law, Piece, peak_stress, stated
from rcchart.spec.resolved import Concrete


def hognestad(concrete: Concrete, code: Code) -> Law:
    peak = peak_stress(concrete, code)
    eps_0, eps_cu = stated(concrete, 2000 * peak / concrete["Ec"], 3.8)
    softens = eps_cu > eps_0
    fall = 0.15 / (eps_cu - eps_0) if softens else 0.0

    def stress(strain: Floats) -> Floats:
        shortening = np.clip(-strain, 0, eps_cu)
        rise = 1 - np.minimum(shortening / eps_0 - 1, 0) ** 2
        return -peak * (rise - fall * np.maximum(shortening - eps_0, 0))

    top = min(eps_0, eps_cu)
    pieces = (
        Piece(-math.inf, -eps_cu, float(stress(np.array(-eps_cu)))),
        Piece(-eps_cu, -top, points=2),
        Piece(-top, 0),
    )
    return Law(stress, pieces, shortening=eps_cu, softens=softens)
