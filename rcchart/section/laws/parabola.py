"""The parabola-rectangle law of NBR 6118 and EN 1992-1-1."""

import math

import numpy as np

from rcchart.arrays import Floats
from rcchart.codes import Code
from rcchart.section.laws.base import Law, Piece, peak_stress
from rcchart.spec.resolved import Concrete


def parabola(peak: float, eps_c2: float, eps_cu: float, exponent: float) -> Law:
    def stress(strain: Floats) -> Floats:
        # In place, since the kernel spends much of its time here.
        rest = np.clip(strain, -eps_c2, 0.0)
        rest += eps_c2
        rest **= exponent
        rest *= peak / eps_c2**exponent
        rest -= peak
        return rest

    curve = Piece(-eps_c2, 0) if exponent == 2 else Piece(-eps_c2, 0, points=10, graded=True)
    return Law(stress, (Piece(-math.inf, -eps_c2, -peak), curve), shortening=eps_cu, pivot=eps_c2)


def parabola_rectangle(concrete: Concrete, code: Code) -> Law:
    return parabola(peak_stress(concrete, code), concrete["eps_c2"], concrete["eps_cu"], concrete["exponent"])
