"""Finding the points that surfaces have in common with their cutting planes."""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from rcchart.arrays import Flags, Floats, Indices
from rcchart.mechanics.roots import find_roots

OFFSET = 1e-10
"""Of the surface's size. Cuts are this far off their plane, so that a tip or crease lying in it is on one side."""

SPECK = 1e-5
"""Of the surface's size. A smaller curve is a tip that touches the plane."""

_ON_PLANE = 1e-9
# How far to look along a chord's bisector, in chords: first where the curve nearly always is, then everywhere.
_NEAR = (0.03, 0.15, 0.6)
_FAR = np.outer(2 ** np.arange(-10, 6, 0.125), [1, -1]).ravel()

Evaluate = Callable[[Floats, Floats, Indices], Floats]
"""(angles, states, the number of each one's cut) -> (N, My, Mz)"""


@dataclass(frozen=True, eq=False)
class Sheet:
    """The surfaces under some curves, addressed by places: fractional indices into the grid, (places, 2)."""

    evaluate: Evaluate
    angles: Floats
    states: Floats
    owner: Indices  # the cut of each curve
    frames: Floats  # for each curve, scaled to its surface's size
    origins: Floats

    def names(self, places: Floats) -> tuple[Floats, Floats]:
        """Angles and states."""
        count = len(self.angles)
        around = np.append(self.angles, self.angles[0] + 360)
        angle = np.interp(places[:, 0] % count, np.arange(count + 1), around)
        return angle, np.interp(places[:, 1], np.arange(len(self.states)), self.states)

    def points(self, places: Floats, curve: Indices) -> Floats:
        return self.evaluate(*self.names(places), self.owner[curve])

    def coordinates(self, points: Floats, curve: Indices) -> Floats:
        """Height over the plane, then the two drawn coordinates."""
        return np.einsum("kij,kj->ki", self.frames[curve], points - self.origins[curve])

    def height(self, places: Floats, curve: Indices) -> Floats:
        return self.coordinates(self.points(places, curve), curve)[:, 0] - OFFSET

    def settle(
        self, start: Floats, end: Floats, curve: Indices, heights: tuple[Floats, Floats] | None = None
    ) -> Floats:
        """The places on the plane between `start` and `end`, which lie on its two sides."""
        if heights is None:
            first, last = np.split(self.height(np.concatenate([start, end]), np.tile(curve, 2)), 2)
            heights = first, last
        shares = find_roots(
            lambda x, k: self.height(start[k] + x[:, None] * (end[k] - start[k]), curve[k]),
            (np.zeros(len(curve)), np.ones(len(curve))),
            heights,
            close=_ON_PLANE,
            narrow=1e-6,
        )
        return start + shares[:, None] * (end - start)

    def between(self, first: Floats, second: Floats, curve: Indices, widely: Flags) -> tuple[Floats, Flags]:
        """A place of the curve between two others, found on their bisector, and whether there is one.

        Only a search that goes `widely` can find the end of a spike; only the other is sure to shorten the chord.
        """
        middle = (first + second) / 2
        height = self.height(middle, curve)
        # Contours keep the positive side on their left.
        toward = np.sign(height)[:, None] * (second - first)[:, ::-1] * [1, -1]
        end, end_height = middle.copy(), np.zeros(len(curve))
        lost = np.flatnonzero(np.abs(height) > _ON_PLANE)
        for reaches in (*np.array(_NEAR)[:, None], _FAR):
            if len(lost):
                trials = middle[lost, None] + reaches[:, None] * toward[lost, None]
                heights = self.height(trials.reshape(-1, 2), np.repeat(curve[lost], len(reaches))).reshape(
                    len(lost), -1
                )
                across = heights * np.sign(height[lost, None]) < _ON_PLANE
                across &= widely[lost, None] | (np.abs(reaches) <= _NEAR[-1])
                found, nearest = np.flatnonzero(across.any(1)), across.argmax(1)
                end[lost[found]], end_height[lost[found]] = (
                    trials[found, nearest[found]],
                    heights[found, nearest[found]],
                )
                lost = np.delete(lost, found)
        return self.settle(middle, end, curve, (height, end_height)), ~np.isin(np.arange(len(curve)), lost)
