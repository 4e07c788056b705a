"""The concrete around each bar, for crack widths and for whether bars fit. Lengths in m."""

from dataclasses import dataclass
from functools import lru_cache

import numpy as np
import shapely

from rcchart.arrays import Flags, Floats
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
    gaps: Floats  # (bars, bars) between axes, infinite on the diagonal

    def areas(self, factor: float) -> Floats:
        """With the scalable bars at `factor` times their installed area."""
        return self.area * np.where(self.scalable, factor, 1.0)

    def diameters(self, factor: float) -> Floats:
        return np.sqrt(4 / np.pi * self.areas(factor))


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
    gaps = np.hypot(at[:, :1] - at[:, 0], at[:, 1:] - at[:, 1])
    np.fill_diagonal(gaps, np.inf)
    return Rebars(
        at=at,
        area=np.array([area for group in groups for area in group.area]),
        scalable=np.array([group.scalable for group in groups for _ in group.area], dtype=bool),
        steel=tuple(g.material for g in groups for _ in g.area if g.material["kind"] == "rebar"),
        depth=shapely.distance(concrete_shape(section).boundary, shapely.points(at)),
        gaps=gaps,
    )


def thickness(section: Section) -> float:
    """The least side of a column: the smaller of its outer sizes and of the largest circle within its concrete."""
    return min(*section.size, 2 * shapely.maximum_inscribed_circle(concrete_shape(section)).length)


def spacing_along_faces(section: Section) -> Floats:
    """From each bar to the next one along a face; failing that, to the nearest; 0 for a lone bar."""
    bars = rebars_of(section)
    near = np.argsort(bars.gaps, axis=1)[:, : min(8, len(bars.at) - 1)]
    gaps = np.take_along_axis(bars.gaps, near, axis=1)
    halfway = shapely.points((bars.at[:, None] + bars.at[near]) / 2)
    alongside = shapely.distance(concrete_shape(section).boundary, halfway) < 1.25 * bars.depth[:, None]
    spacing = np.where(alongside | ~alongside.any(1, keepdims=True), gaps, np.inf).min(1, initial=np.inf)
    return np.where(np.isfinite(spacing), spacing, 0.0)


def bar_cells(section: Section, reach: Floats) -> list[Boundary]:
    """For each bar, the concrete that is nearer to it than to any other, out to `reach`, measured from its axis."""
    at, concrete = rebars_of(section).at, concrete_shape(section)
    frame = concrete.envelope.buffer(max(section.size))
    zones = [frame]
    if len(at) > 1:
        zones = shapely.get_parts(
            shapely.voronoi_polygons(shapely.multipoints(at), extend_to=frame, ordered=True)
        )
    cells = []
    for centre, radius, zone in zip(at, reach, zones, strict=True):
        cell = shapely.orient_polygons(concrete & zone & shapely.box(*(centre - radius), *(centre + radius)))
        outlines = (shapely.get_coordinates(ring)[:-1] for ring in shapely.get_rings(shapely.get_parts(cell)))
        cells.append(
            boundary_of([Ring(points=(points - centre).tolist(), circle=None) for points in outlines])
        )
    return cells
