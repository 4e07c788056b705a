"""The rectangular stress block."""

import math

import numpy as np

from rcchart.arrays import Floats
from rcchart.codes import Code
from rcchart.section.laws.base import Law, Piece, peak_stress
from rcchart.spec.resolved import Concrete

# A deducted bar enters the block over this share of x, as a real bar does, and not all at once.
_ENTRY = 0.05


def block(concrete: Concrete, code: Code) -> Law:
    peak = peak_stress(concrete, code) * code.block_factor(concrete["fck"])
    eps_cu = concrete["eps_cu"]
    border = -(1 - concrete["depth"]) * eps_cu

    def stress(strain: Floats) -> Floats:
        return -peak * np.clip(0.5 + (border - strain) / (_ENTRY * eps_cu), 0, 1)

    return Law(
        stress,
        (Piece(-math.inf, border, -peak),),
        shortening=eps_cu,
        pivot=concrete["eps_c2"],
        block_narrowing=code.block_narrowing,
    )
