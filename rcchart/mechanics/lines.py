"""Lines of loads, and the places where they cross the ultimate surface.

Design and checking are one problem, R(plane, ω) = load. Either the load moves along a line at a fixed ω, or ω
grows under a fixed load. Both are called lines here, and the load factor or ω is the distance along them.
"""

from dataclasses import dataclass, fields

import numpy as np

from rcchart.arrays import Flags, Floats, Indices, dot


@dataclass(frozen=True, eq=False)
class Lines:
    """The loads start + distance·heading, (lines, 3). With no heading, ω grows from `rate` instead."""

    start: Floats
    heading: Floats | None
    rate: Floats

    def __len__(self) -> int:
        return len(self.start)

    def __getitem__(self, which: Indices) -> "Lines":
        return Lines(
            self.start[which], None if self.heading is None else self.heading[which], self.rate[which]
        )

    def transformed(self, matrix: Floats) -> "Lines":
        return Lines(self.start @ matrix, None if self.heading is None else self.heading @ matrix, self.rate)

    def miss(self, fixed: Floats, scalable: Floats) -> tuple[Floats, Floats, Floats]:
        """How near each line comes to a plane's resultants, (..., lines, 3).

        Gives the force left over, the distance there, and the way in which the load moves past the surface.
        """
        gap = fixed + self.rate[:, None] * scalable - self.start
        way = np.broadcast_to(-scalable if self.heading is None else self.heading, gap.shape)
        distance = np.maximum(dot(gap, way) / (dot(way, way) + 1e-200), 0)
        return gap - distance[..., None] * way, distance, way


@dataclass(frozen=True, eq=False)
class Crossings:
    """Any number for each line."""

    line: Indices
    distance: Floats
    planes: Floats
    leaves: Flags  # whether the load goes from inside the surface to outside

    def __getitem__(self, which: Indices | Flags) -> "Crossings":
        return Crossings(self.line[which], self.distance[which], self.planes[which], self.leaves[which])

    def of(self, lines: Indices) -> "Crossings":
        """Renumbered, where these were found for a selection of lines."""
        return Crossings(lines[self.line], self.distance, self.planes, self.leaves)

    def first(self, count: int) -> "Meeting":
        """The crossing that is listed first, for each of so many lines."""
        meeting = Meeting.unknown(count)
        lines, at = np.unique(self.line, return_index=True)
        meeting.fill(lines, Meeting(self.distance[at], self.planes[at]))
        return meeting


def in_order(*found: Crossings) -> Crossings:
    """All of them, line by line and along each line."""
    every = _joined(found)
    return every[np.lexsort((every.distance, every.line))]


def merge(*found: Crossings) -> Crossings:
    """In order, for starts that may have converged to one place: the crossing given first stands for the rest."""
    every = _joined(found)
    order = np.lexsort((every.distance, every.line))
    distance = every.distance[order]
    new = (np.diff(every.line[order], prepend=-1) > 0) | (
        np.diff(distance, prepend=0) > 1e-6 * distance + 1e-8
    )
    return every[np.minimum.reduceat(order, np.flatnonzero(new))] if len(order) else every


def _joined(found: tuple[Crossings, ...]) -> Crossings:
    return Crossings(
        *(np.concatenate([getattr(one, field.name) for one in found]) for field in fields(Crossings))
    )


@dataclass(frozen=True, eq=False)
class Meeting:
    """One crossing for each line; NaN where there is none."""

    distance: Floats
    planes: Floats

    @staticmethod
    def unknown(count: int) -> "Meeting":
        return Meeting(np.full(count, np.nan), np.full((count, 3), np.nan))

    def fill(self, which: Indices, part: "Meeting") -> None:
        self.distance[which], self.planes[which] = part.distance, part.planes
