"""What a design code supplies. Stresses are in MPa, strains in ‰, lengths in m and forces in kN."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Literal


@dataclass(frozen=True)
class Parabola:
    eps_c2: float
    eps_cu: float
    exponent: float


@dataclass(frozen=True)
class Detailing:
    """Limits on the amount, size and spacing of longitudinal bars. Ratios are of the concrete area."""

    column_ratio: float
    column_force_share: float  # the bars alone yield under no less than this share of Nd
    column_max_ratio: float
    column_diameter: float  # least, mm
    column_diameter_share: float | None  # greatest, as a share of the least side
    beam_ratio: Callable[[float, float], float]  # (fctm, fyk)
    beam_ratio_of_web: bool  # the ratio is of bt·d, and not of the whole area
    beam_moment_factor: float | None  # the least steel resists this times W0·fctm
    beam_max_ratio: float
    beam_depth_ratio: Callable[[float], float]  # fck -> the greatest x/d
    eccentricity: Callable[[float], float]  # depth of the section -> the least eccentricity
    clear_gap: float
    diameters: tuple[float, ...]  # commercial sizes, mm


@dataclass(frozen=True)
class Code:
    """The functions take fck."""

    name: str
    gamma_c: float
    gamma_s: float
    gamma_p: float
    alpha: float
    fck_range: tuple[float, float] | None
    parabola: Callable[[float], Parabola]
    brittleness: Callable[[float], float]  # ηc, on the peak stress of every law
    block_depth: Callable[[float], float]
    block_factor: Callable[[float], float]  # on top of alpha and ηc
    block_narrowing: float  # on the block's stress where the width narrows toward the compressed edge
    modulus: Callable[[float], float]
    tensile_strength: Callable[[float], float]
    steel_modulus: float
    strand_modulus: float
    steel_strain_limit: float | None  # for a tendon, on the strain added to its pre-strain
    crack_rule: Literal["bar", "zone"] | None  # crack width bar by bar, or from the effective tension zone
    detailing: Detailing | None
