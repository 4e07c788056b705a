"""Many bracketed roots at once. SciPy has this too, but importing it takes longer than a whole design."""

from collections.abc import Callable

import numpy as np

from rcchart.arrays import Floats, Indices


def find_roots(
    function: Callable[[Floats, Indices], Floats],
    ends: tuple[Floats, Floats],
    values: tuple[Floats, Floats],
    close: float,
    narrow: float,
) -> Floats:
    """Chandrupatla's method, opened with a secant step. `values` are those at the `ends`, of opposite signs.

    `function(x, which)` evaluates the problems numbered `which`. Each ends once its value is within `close` of
    zero or its bracket is under `narrow`, so a jump across zero is found too. A NaN value gives a NaN root.
    """
    (a, b), (fa, fb) = ends, values
    roots = np.where(np.abs(fa) <= np.abs(fb), a, b).astype(float)
    which: Indices = np.flatnonzero(np.minimum(np.abs(fa), np.abs(fb)) > close)
    a, b, fa, fb = a[which], b[which], fa[which], fb[which]
    share = fa / (fa - fb)
    while len(which):
        least = np.minimum(0.5 * narrow / np.maximum(np.abs(b - a), narrow), 0.5)
        x = a + np.clip(share, least, 1 - least) * (b - a)
        fx = function(x, which)
        same = np.sign(fx) == np.sign(fa)
        c, fc = np.where(same, a, b), np.where(same, fa, fb)
        b, fb = np.where(same, b, a), np.where(same, fb, fa)
        a, fa = x, fx
        roots[which] = np.where(np.isnan(fa), np.nan, np.where(np.abs(fa) <= np.abs(fb), a, b))
        with np.errstate(divide="ignore", invalid="ignore"):
            xi, phi = (a - b) / (c - b), (fa - fb) / (fc - fb)
            quadratic = fa / (fb - fa) * fc / (fb - fc) + (c - a) / (b - a) * fa / (fc - fa) * fb / (fc - fb)
            share = np.where((phi**2 < xi) & ((1 - phi) ** 2 < 1 - xi), quadratic, 0.5)
        going = (np.abs(fa) > close) & (np.abs(b - a) > narrow)
        which, a, b, fa, fb, share = which[going], a[going], b[going], fa[going], fb[going], share[going]
    return roots
