"""Laws made of straight lines: steel, strand, linear concrete and a user's points."""

import math
from collections.abc import Sequence
from dataclasses import replace
from itertools import pairwise

import numpy as np

from rcchart.arrays import Floats
from rcchart.section.laws.base import Law, Piece


def polyline(points: Sequence[Sequence[float]]) -> Law:
    """The law through (strain, stress) points in rising strain, level beyond both ends."""
    strains, stresses = np.array(points, dtype=float).T
    corners = [(-math.inf, stresses[0]), *zip(strains, stresses, strict=True), (math.inf, stresses[-1])]
    pieces = tuple(
        Piece(low, high, first) if first == last else Piece(low, high, points=2)
        for (low, first), (high, last) in pairwise(corners)
        if first or last
    )

    def stress(strain: Floats) -> Floats:
        if len(points) > 2:
            return np.interp(strain, strains, stresses)
        # One slope, as in plain steel and linear concrete, is several times quicker without interpolation.
        # Every law runs through zero.
        slope = (stresses[1] - stresses[0]) / (strains[1] - strains[0])
        return slope * np.clip(strain, strains[0], strains[1])

    return Law(
        stress,
        pieces,
        softens=bool((np.diff(stresses) < 0).any()),
    )


def elastic_plastic(strength: float, modulus: float) -> Law:
    corner = 1000 * strength / modulus
    return replace(polyline([(-corner, -strength), (corner, strength)]), yield_strain=corner)


def hardening(proof: float, strength: float, modulus: float, eps_u: float) -> Law:
    """Elastic up to the proof stress, then straight to the strength at `eps_u`."""
    corner = 1000 * proof / modulus
    points = [(-eps_u, -strength), (-corner, -proof), (corner, proof), (eps_u, strength)]
    return replace(polyline(points), yield_strain=corner, shortening=eps_u, elongation=eps_u)
