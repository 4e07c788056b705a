"""EN 1992-1-1:2004, with its recommended values."""

import math

from rcchart.codes import concrete
from rcchart.codes.base import Code, Detailing

COVER_FACTOR = 3.4  # k3
BAR_FACTOR = 0.425  # k4
WIDE_SPACING = 5.0  # times (c + φ/2): bars further apart no longer control the crack spacing
WIDE_CRACK_SPACING = 1.3  # times (h − x)
LEAST_STRAIN_SHARE = 0.6


def modulus(fck: float) -> float:
    """Ecm, table 3.1."""
    return 22000 * ((fck + 8) / 10) ** 0.3


def tensile_strength(fck: float) -> float:
    """fctm, table 3.1."""
    return 0.3 * fck ** (2 / 3) if fck <= 50 else 2.12 * math.log(1 + (fck + 8) / 10)


def duration_factor(creep: float) -> float:
    """kt of 7.3.4. A concrete with creep stands for a long-term load."""
    return 0.4 if creep > 0 else 0.6


def bond_factor(eta1: float) -> float:
    """k1 of 7.3.4: ribbed bars, or any other."""
    return 0.8 if eta1 > 2 else 1.6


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
        beam_moment_factor=None,
        beam_max_ratio=0.04,
        beam_depth_ratio=concrete.depth_ratio,
        eccentricity=lambda depth: max(depth / 30, 0.02),
        clear_gap=0.02,
        diameters=(6, 8, 10, 12, 14, 16, 20, 25, 28, 32, 40),
    ),
)
