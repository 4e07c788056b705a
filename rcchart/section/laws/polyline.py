"""Laws made of straight lines: steel, strand, linear concrete and a user's points."""

import math
from collections.abc import Sequence
from dataclasses import replace
from itertools import pairwise

import numpy as np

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
    return Law(
        lambda strain: np.interp(strain, strains, stresses),
        pieces,
        softens=bool((np.diff(stresses) < 0).any()),
    )


def elastic_plastic(strength: float, modulus: float) -> Law:
    slope = modulus / 1000
    corner = strength / slope
    return replace(
        polyline([(-corner, -strength), (corner, strength)]),
        stress=lambda strain: np.clip(slope * strain, -strength, strength),  # quicker than interpolating
        yield_strain=corner,
    )


def hardening(proof: float, strength: float, modulus: float, eps_u: float) -> Law:
    """Elastic up to the proof stress, then straight to the strength at `eps_u`."""
    corner = 1000 * proof / modulus
    points = [(-eps_u, -strength), (-corner, -proof), (corner, proof), (eps_u, strength)]
    return replace(polyline(points), yield_strain=corner, shortening=eps_u, elongation=eps_u)
