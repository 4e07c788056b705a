"""The concrete around each bar, for crack widths and for whether bars fit. Lengths in m."""

from dataclasses import dataclass
from functools import lru_cache

import numpy as np
import shapely

from rcchart.arrays import Flags, Floats, Indices, length
from rcchart.section.geometry import Boundary, boundary_of
from rcchart.section.model import Section
from rcchart.spec.resolved import Ring, Steel


@dataclass(frozen=True, eq=False)
class Rebars:
    """Every bar but the tendons, one to a row."""

    at: Floats
    area: Floats  # as installed
    scalable: Flags
    steel: tuple[Steel, ...]
    depth: Floats  # from the axis to the nearest face of the concrete

    def areas(self, factor: float) -> Floats:
        """With the scalable bars at `factor` times their installed area."""
        return self.area * np.where(self.scalable, factor, 1.0)

    def diameters(self, factor: float) -> Floats:
        return np.sqrt(4 / np.pi * self.areas(factor))

    def neighbours(self, within: Floats | float) -> tuple[Indices, Indices, Floats]:
        """Pairs of bars no further apart than this, each pair both ways round, and their distances."""
        points = shapely.points(self.at)
        pairs = shapely.STRtree(points).query(points, "dwithin", within)
        first, second = pairs[:, pairs[0] != pairs[1]]
        return first, second, length(self.at[first] - self.at[second])


@lru_cache(maxsize=4)
def concrete_shape(section: Section) -> shapely.Geometry:
    rings = [shapely.Polygon(ring["points"]) for part in section.concretes for ring in part.rings]
    shape = shapely.Polygon()
    # From the largest ring inward, so that an island in a hole is put back.
    for ring in sorted(rings, key=lambda ring: (-ring.area, ring.exterior.is_ccw)):
        shape = shape | ring if ring.exterior.is_ccw else shape - ring
    return shape


@lru_cache(maxsize=4)
def rebars_of(section: Section) -> Rebars:
    groups = section.rebars
    at = np.concatenate([np.empty((0, 2)), *(group.at for group in groups)])
    return Rebars(
        at=at,
        area=np.array([area for group in groups for area in group.area]),
        scalable=np.array([group.scalable for group in groups for _ in group.area], dtype=bool),
        steel=tuple(g.material for g in groups for _ in g.area if g.material["kind"] == "rebar"),
        depth=shapely.distance(concrete_shape(section).boundary, shapely.points(at)),
    )


def thickness(section: Section) -> float:
    """The least side of a column: the smaller of its outer sizes and of the largest circle within its concrete."""
    return min(*section.size, 2 * shapely.maximum_inscribed_circle(concrete_shape(section)).length)


def thinnest_direction(section: Section) -> Floats:
    """The unit vector across the section's least depth, by its second moments; z where they are alike."""
    inertia = section.moments[1:, 1:] - np.outer(section.moments[0, 1:], section.centroid)
    return np.linalg.eigh(inertia + np.diag([1e-6 * inertia[0, 0], 0]))[1][:, 0]


def spacing_along_faces(section: Section) -> Floats:
    """From each bar to the next one along a face; at most six times its depth; 0 if alone."""
    bars = rebars_of(section)
    first, second, distance = bars.neighbours(6 * bars.depth)
    halfway = shapely.points((bars.at[first] + bars.at[second]) / 2)
    alongside = shapely.distance(concrete_shape(section).boundary, halfway) < 1.25 * bars.depth[first]
    spacing = 6 * bars.depth * (len(bars.at) > 1)
    np.minimum.at(spacing, first[alongside], distance[alongside])
    return spacing


def bar_cells(section: Section, reach: Floats) -> list[Boundary]:
    """The concrete that is nearer to each bar than to any other, out to its `reach`, measured from its axis."""
    at, concrete = rebars_of(section).at, concrete_shape(section)
    zones = frame = concrete.envelope.buffer(max(section.size))
    if len(at) > 1:
        zones = shapely.get_parts(
            shapely.voronoi_polygons(shapely.multipoints(at), extend_to=frame, ordered=True)
        )
    squares = shapely.box(*(at.T - reach), *(at.T + reach))
    cells = shapely.orient_polygons(shapely.intersection(shapely.intersection(squares, zones), concrete))
    rings = (shapely.get_rings(shapely.get_parts(cell)) for cell in cells)
    return [
        boundary_of(
            [Ring(points=(shapely.get_coordinates(ring)[:-1] - centre).tolist(), circle=None) for ring in own]
        )
        for centre, own in zip(at, rings, strict=True)
    ]
