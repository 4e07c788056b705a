"""EN 1992-1-1:2004, with its recommended values."""

import math

from rcchart.codes import concrete
from rcchart.codes.base import Code, Detailing


def modulus(fck: float) -> float:
    """Ecm, table 3.1."""
    return 22000 * ((fck + 8) / 10) ** 0.3


def tensile_strength(fck: float) -> float:
    """fctm, table 3.1."""
    return 0.3 * fck ** (2 / 3) if fck <= 50 else 2.12 * math.log(1 + (fck + 8) / 10)


EN_2004 = Code(
    name="EN 1992-1-1:2004",
    gamma_c=1.5,
    gamma_s=1.15,
    gamma_p=1.0,
    alpha=1.0,
    fck_range=(12, 90),
    parabola=concrete.parabola,
    brittleness=concrete.no_reduction,
    block_depth=concrete.block_depth,
    block_factor=concrete.block_factor,
    block_narrowing=0.9,
    modulus=modulus,
    tensile_strength=tensile_strength,
    steel_modulus=200_000,
    strand_modulus=195_000,
    steel_strain_limit=None,
    crack_rule="zone",
    detailing=Detailing(
        column_ratio=0.002,
        column_force_share=0.10,
        column_max_ratio=0.04,
        column_diameter=8,
        column_diameter_share=None,
        beam_ratio=lambda fctm, fyk: max(0.26 * fctm / fyk, 0.0013),
        beam_ratio_of_web=True,
        beam_moment_factor=None,
        beam_max_ratio=0.04,
        beam_depth_ratio=concrete.depth_ratio,
        eccentricity=lambda depth: max(depth / 30, 0.02),
        clear_gap=0.02,
        diameters=(6, 8, 10, 12, 14, 16, 20, 25, 28, 32, 40),
    ),
)
