"""A plain slice integration, which shares no code with the kernel."""

import numpy as np
import shapely


def slice_resultants(outline, stress, plane, count=4000):
    """(N, My, Mz) in kN of a shapely outline in m, from thin strips parallel to the neutral axis."""
    curvature = np.hypot(*plane[1:])
    along = plane[1:] / curvature
    across = np.array([-along[1], along[0]])
    u = shapely.get_coordinates(outline) @ along
    width = np.ptp(u) / count
    middles = u.min() + width * (np.arange(count) + 0.5)
    strips = shapely.intersection(
        outline, shapely.linestrings(middles[:, None, None] * along + np.array([-99, 99])[:, None] * across)
    )
    y, z = shapely.get_coordinates(shapely.centroid(strips)).T
    force = 1000 * stress(plane[0] + curvature * middles) * shapely.length(strips) * width
    return np.array([-force.sum(), -force @ z, force @ y])
