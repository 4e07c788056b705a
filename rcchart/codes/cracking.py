"""Crack-width formulas, on arrays. Stresses in MPa; `ratio` is the steel over the concrete around it."""

import numpy as np

from rcchart.arrays import Floats

NBR_ENVELOPE_REACH = 7.5
"""Acr reaches this many diameters from a bar's axis."""


def nbr_width(
    diameter: Floats, stress: Floats, modulus: Floats, eta1: Floats, fctm: float, ratio: Floats
) -> Floats:
    """NBR 6118's wk, in the diameter's unit."""
    k = diameter * stress / (12.5 * eta1 * modulus)
    return k * np.minimum(3 * stress / fctm, 4 / ratio + 45)


def en_effective_depth(height: Floats, steel_depth: Floats, in_tension: Floats) -> Floats:
    """hc,ef of EN 1992-1-1, 7.3.2, from h, h − d and h − x."""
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


def en_strain(
    stress: Floats, modulus: Floats, ratio: Floats, ecm: float, fctm: float, creep: float
) -> Floats:
    """εsm − εcm of 7.3.4, as a plain number. A concrete with creep stands for a long-term load."""
    kt = 0.4 if creep > 0 else 0.6
    return np.maximum(stress - kt * fctm * (1 / ratio + modulus / ecm), 0.6 * stress) / modulus
