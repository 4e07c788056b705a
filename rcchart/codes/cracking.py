"""Crack-width formulas, on arrays. Stresses in MPa and widths in mm; `ratio` is steel over the concrete around it."""

from dataclasses import dataclass

import numpy as np

from rcchart.arrays import Floats

NBR_ENVELOPE_REACH = 7.5
"""Acr reaches this many diameters from a bar's axis."""


@dataclass(frozen=True, eq=False)
class NbrCrack:
    """NBR 6118's wk: the lesser of a term in σs² and one in σs."""

    diameter: Floats  # mm
    modulus: Floats
    eta1: Floats
    fctm: float
    ratio: Floats

    def _terms(self) -> tuple[Floats, Floats]:
        k = self.diameter / (12.5 * self.eta1 * self.modulus)
        return 3 * k / self.fctm, k * (4 / self.ratio + 45)

    def width(self, stress: Floats) -> Floats:
        square, linear = self._terms()
        return np.minimum(square * stress**2, linear * stress)

    def stress(self, width: float) -> Floats:
        square, linear = self._terms()
        return np.maximum(np.sqrt(width / square), width / linear)


@dataclass(frozen=True, eq=False)
class EnCrack:
    """EN 1992-1-1, 7.3.4. A concrete with creep stands for a long-term load."""

    spacing: Floats  # sr,max in mm
    modulus: Floats
    ecm: float
    fctm: float
    creep: float
    ratio: Floats

    def _stiffening(self) -> Floats:
        return (0.4 if self.creep > 0 else 0.6) * self.fctm * (1 / self.ratio + self.modulus / self.ecm)

    def width(self, stress: Floats) -> Floats:
        return self.spacing * np.maximum(stress - self._stiffening(), 0.6 * stress) / self.modulus

    def stress(self, width: float) -> Floats:
        mean = width * self.modulus / self.spacing
        return np.minimum(mean + self._stiffening(), mean / 0.6)


def en_effective_depth(height: Floats, steel_depth: Floats, in_tension: Floats) -> Floats:
    """hc,ef of 7.3.2, from h, h − d and h − x."""
    return np.minimum(np.minimum(2.5 * steel_depth, in_tension / 3), height / 2)


def en_spacing(
    cover: Floats,
    diameter: Floats,
    bar_spacing: Floats,
    eta1: Floats,
    evenness: Floats,
    ratio: Floats,
    in_tension: Floats,
) -> Floats:
    """sr,max of 7.3.4. `evenness` is the lesser tensile strain of the section over the greater."""
    k1, k2 = np.where(eta1 > 2, 0.8, 1.6), (1 + evenness) / 2
    close = 3.4 * cover + 0.425 * k1 * k2 * diameter / ratio
    return np.where(bar_spacing > 5 * (cover + diameter / 2), 1.3 * in_tension, close)
