"""Zero contours of a field on a grid that wraps around in its first index, by marching triangles."""

import numpy as np

from rcchart.arrays import Floats


def zero_contours(field: Floats) -> list[tuple[Floats, bool]]:
    """Each contour as its crossings of grid edges, and whether it closes. Contours end where the field is NaN.

    The crossings are (crossings, 2, 2): the indices of the edge's positive end, then of its other end. The first
    index is not wrapped, so it is continuous along a contour. A closed contour repeats its first crossing.
    """
    rows, columns = field.shape
    positive = field > 0
    turned = np.roll(positive, -1, axis=0)
    across = positive != turned
    mixed = across[:, :-1] | across[:, 1:] | (positive[:, :-1] != positive[:, 1:])
    i, j = np.divmod(np.flatnonzero(mixed), columns - 1)
    if not len(i):
        return []
    near, far = i * columns + j, (i + 1) % rows * columns + j
    triangles = np.concatenate([np.stack([near, far, far + 1], 1), np.stack([near, far + 1, near + 1], 1)])
    triangles = triangles[~np.isnan(field.ravel()[triangles]).any(1)]
    first, second = triangles.ravel(), np.roll(triangles, -1, axis=1).ravel()
    signs = positive.ravel()
    # Going round a triangle, the contour comes in by the edge that turns negative and leaves by the other.
    enters, leaves = signs[first] & ~signs[second], ~signs[first] & signs[second]
    entries = (first[enters] * field.size + second[enters]).tolist()
    exits = (second[leaves] * field.size + first[leaves]).tolist()
    onward = dict(zip(entries, exits, strict=True))
    contours = []
    for start in [*sorted(set(entries) - set(exits)), *entries]:
        if start not in onward:
            continue
        chain = [edge := start]
        while (edge := onward.pop(edge, -1)) >= 0:
            chain.append(edge)
        row, column = np.divmod(np.stack(np.divmod(np.array(chain), field.size), axis=1), columns)
        laps = np.cumsum(np.round(np.diff(row.ravel(), prepend=row[0, 0]) / rows)).reshape(row.shape)
        contours.append((np.stack([row - rows * laps, column], axis=-1), chain[0] == chain[-1]))
    return contours
