"""ABNT NBR 6118, editions of 2014 and 2023."""

import math
from dataclasses import replace

from rcchart.codes import concrete, en1992
from rcchart.codes.base import Code, Detailing


def brittleness(fck: float) -> float:
    """ηc of the 2023 edition."""
    return min((40 / fck) ** (1 / 3), 1.0)


def modulus(fck: float) -> float:
    """Ecs, with granite aggregate."""
    initial = 5600 * math.sqrt(fck) if fck <= 50 else 21500 * (fck / 10 + 1.25) ** (1 / 3)
    return min(1.0, 0.8 + 0.2 * fck / 80) * initial


def tensile_strength_2014(fck: float) -> float:
    return 0.3 * fck ** (2 / 3) if fck <= 50 else 2.12 * math.log(1 + 0.11 * fck)


NBR_2023 = Code(
    name="NBR 6118:2023",
    gamma_c=1.4,
    gamma_s=1.15,
    gamma_p=0.9,
    alpha=0.85,
    fck_range=(15, 90),
    parabola=concrete.parabola,
    brittleness=brittleness,
    block_depth=concrete.block_depth,
    block_factor=concrete.block_factor,
    block_narrowing=0.9,
    modulus=modulus,
    tensile_strength=en1992.tensile_strength,
    steel_modulus=210_000,
    strand_modulus=200_000,
    steel_strain_limit=10.0,
    crack_rule="bar",
    detailing=Detailing(
        column_ratio=0.004,
        column_force_share=0.15,
        column_max_ratio=0.08,
        column_diameter=10,
        column_diameter_share=1 / 8,
        beam_ratio=lambda fctm, fyk: 0.0015,
        beam_ratio_of_web=False,
        beam_moment_factor=0.8 * 1.3,
        beam_max_ratio=0.04,
        beam_depth_ratio=concrete.depth_ratio,
        eccentricity=lambda depth: 0.015 + 0.03 * depth,
        clear_gap=0.02,
        diameters=(6.3, 8, 10, 12.5, 16, 20, 22, 25, 32, 40),
    ),
)

NBR_2014 = replace(
    NBR_2023,
    name="NBR 6118:2014",
    brittleness=concrete.no_reduction,
    tensile_strength=tensile_strength_2014,
)
