"""Turning, mirroring, moving or scaling a section, or changing its units or its file format, changes nothing."""

from copy import deepcopy

import ezdxf
import numpy as np
import pytest

import rcchart
from rcchart.clouds.ultimate import sweep_ultimate
from tests.samples import random_mapping, section_of

TURN = np.array([[np.cos(0.7), -np.sin(0.7)], [np.sin(0.7), np.cos(0.7)]])
# The map of the drawing, its shift, its units, and the true scale.
CHANGES = {
    "turned": (TURN, [0, 0], "cm", 1),
    "mirrored": (np.diag([-1, 1]), [0, 0], "cm", 1),
    "moved": (np.eye(2), [1234.5, -678.9], "cm", 1),
    "in mm": (10 * np.eye(2), [0, 0], "mm", 1),
    "in m": (0.01 * np.eye(2), [0, 0], "m", 1),
    "scaled": (1.5 * np.eye(2), [0, 0], "cm", 1.5),
}


@pytest.mark.parametrize("change", CHANGES)
@pytest.mark.parametrize(
    ("seed", "law"), [(2, "parabola-rectangle"), (8, "parabola-rectangle"), (20, "block")]
)
def test_answers_do_not_change(seed, law, change):
    matrix, shift, units, scale = CHANGES[change]
    before = random_mapping(seed, law)
    after = deepcopy(before) | {"units": units}

    def moved(points):
        return (np.array(points) @ matrix.T + shift).tolist()

    (region,) = after["shape"]
    region |= {"polygon": moved(region["polygon"]), "holes": [moved(hole) for hole in region["holes"]]}
    for bar in after["layout"]:
        bar |= {"points": moved(bar["points"]), "diameter": scale * bar["diameter"]}
    before, after = rcchart.load_spec(before), rcchart.load_spec(after)
    n, my, mz = (
        np.random.default_rng(seed).normal([0.3, 0, 0], [0.3, 0.08, 0.08], (12, 3))
        * section_of(before).scales
    ).T
    along_y, along_z = matrix / np.sqrt(abs(np.linalg.det(matrix))) @ [-mz, my] * scale**3
    loads = np.array([n, my, mz]), np.array([n * scale**2, along_z, -along_y])
    for job, share, fields in [
        (rcchart.design, 1, {"omega": 1}),
        (rcchart.check, 1, {"utilisation": 1, "m_rd_knm": scale**3}),
        (rcchart.service, 0.1, {"sigma_c": 1, "sigma_s": 1, "level": 1, "wk_if_cracked_mm": scale}),
    ]:
        first, second = job(before, *(share * loads[0])), job(after, *(share * loads[1]))
        for field, factor in fields.items():
            expected = factor * getattr(first, field)
            assert np.isfinite(expected).sum() >= 4
            assert getattr(second, field) == pytest.approx(expected, rel=1e-5, abs=1e-7, nan_ok=True), field


def test_polygon_mesh_and_drawing_give_the_same_cloud(tmp_path):
    outline = [[0, 0], [60, 0], [60, 20], [20, 20], [20, 50], [0, 50]]
    bars = [[4, 4], [56, 4], [56, 16], [16, 46], [4, 46]]
    drawing = ezdxf.new(units=5)
    drawing.modelspace().add_lwpolyline(outline[::-1], close=True, dxfattribs={"layer": "concrete"})
    for at in bars:
        drawing.modelspace().add_circle(at, 0.8, dxfattribs={"layer": "steel"})
    drawing.saveas(tmp_path / "l.dxf")
    mesh = {
        "nodes": dict(enumerate([*outline, [20, 0], [0, 20]], 1)),
        "elements": [[1, 7, 4, 8], [7, 2, 3, 4], [8, 4, 5, 6]],
    }
    common = {"units": "cm", "materials": {"concrete": "C30", "steel": "CA-50"}}
    layout = [{"diameter": 16, "points": bars}]
    clouds = []
    for keys in (
        {"shape": [{"polygon": outline}], "layout": layout},
        {"shape": [{"mesh": mesh}], "layout": layout},
        {"shape": [{"dxf": str(tmp_path / "l.dxf")}]},
    ):
        spec = rcchart.load_spec(common | keys)
        clouds.append(sweep_ultimate(section_of(spec), spec["rhythm"]["sweep"]).points)
    np.testing.assert_allclose(clouds[1], clouds[0], atol=1e-8)
    np.testing.assert_allclose(clouds[2], clouds[0], atol=1e-8)
