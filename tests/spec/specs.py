"""A plain spec to vary, and ways to measure what it resolves to."""

import math
from pathlib import Path

import numpy as np
import pytest

from rcchart.errors import InputError
from rcchart.spec.reader import parse_spec

ROOT = Path(__file__).parents[2]
COLUMN = """\
title: Pilar térreo
units: cm
materials:
  concrete: C30
  steel: CA-50
shape:
  - rectangle: {width: 25, height: 80}
layout:
  - {diameter: 12.5, points: [[-7.5, -35], [7.5, -35], [-7.5, 35], [7.5, 35]]}
"""
PLAIN = {
    "units": "cm",
    "materials": {"concrete": "C30", "steel": "CA-50"},
    "shape": [{"rectangle": {"width": 25, "height": 80}}],
}


def spec(folder=Path("."), choose=None, **keys):
    return parse_spec(PLAIN | keys, folder=folder, member=choose)


def section(**keys):
    return spec(**keys)["section"]


def problems(action, *arguments, **keys):
    with pytest.raises(InputError) as caught:
        action(*arguments, **keys)
    return caught.value.problems


def fault(**keys):
    """The message of a spec's only problem."""
    (problem,) = problems(spec, **keys)
    return str(problem)


def write(path, text, encoding="utf-8"):
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_bytes(text.encode(encoding))
    return path


def rings(resolved, material="concrete"):
    return next(region["rings"] for region in resolved["regions"] if region["material"] == material)


def moments(ring):
    """Signed area and its first moments, in cm, with circles taken exactly."""
    points = 100 * np.array(ring["points"])
    after = np.roll(points, -1, axis=0)
    cross = points[:, 0] * after[:, 1] - points[:, 1] * after[:, 0]
    if ring["circle"]:
        y, z, radius = 100 * np.array(ring["circle"])
        return math.copysign(math.pi * radius**2, cross.sum()) * np.array([1, y, z])
    return np.array([cross.sum() / 2, *(cross @ (points + after) / 6)])


def area(resolved, material="concrete"):
    """cm²"""
    return sum(moments(ring)[0] for ring in rings(resolved, material))


def positions(resolved):
    """Of the bars, in cm."""
    return {tuple(np.round(100 * np.array(bar["at"]), 6).tolist()) for bar in resolved["bars"]}
