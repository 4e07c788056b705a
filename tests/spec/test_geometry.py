import math

import numpy as np
import pytest
import shapely
from pytest import approx

from tests.spec.specs import area, fault, moments, rings, section, spec

STEEL = {"concrete": "C30", "profile": "S355"}
SQUARE = [[0, 0], [40, 0], [40, 40], [0, 40]]


@pytest.mark.parametrize(
    ("shape", "expected", "centroid"),
    [
        ({"rectangle": {"width": 25, "height": 80, "at": [5, 7]}}, 2000, [5, 7]),
        ({"rectangle": {"width": 25, "height": 80, "rotate": 30}, "at": [5, 7]}, 2000, [5, 7]),
        ({"circle": {"diameter": 60}}, 900 * math.pi, [0, 0]),
        ({"ring": {"diameter": 60, "thickness": 10}}, 500 * math.pi, [0, 0]),
        ({"ring": {"diameter": 60, "inner_diameter": 40}}, 500 * math.pi, [0, 0]),
        ({"box": {"width": 100, "height": 60, "web": 15, "flange": 10}}, 6000 - 70 * 40, [0, 0]),
        ({"T": {"width": 100, "height": 60, "web": 25, "flange": 12}}, 2400, [0, 9]),
        ({"tee": {"width": 100, "height": 60, "web": 25, "flange": 12, "rotate": 90}}, 2400, [-9, 0]),
        ({"l": {"width": 60, "height": 60, "thickness": 20}}, 2000, [-8, -8]),
        ({"I": {"width": 40, "height": 100, "web": 10, "flange": 10, "bottom_width": 60}}, 1800, [0, -5]),
        ({"Channel": {"width": 300, "height": 400, "thickness": 20}}, 19200, [-52.5, 0]),
        (
            {"double T": {"width": 200, "height": 50, "flange": 5, "web": 10, "spacing": 100}},
            1900,
            [0, 20250 / 1900],
        ),
        ({"polygon": [[0, 0], [0, 60], [30, 0]]}, 900, [10, 20]),
        ({"polygon": SQUARE, "holes": [[[10, 10], [20, 10], [20, 20], [10, 20]]]}, 1500, [61 / 3, 61 / 3]),
        (
            {"circle": {"diameter": 60}, "holes": [{"circle": {"diameter": 20, "at": [12, 0]}}]},
            800 * math.pi,
            [-1.5, 0],
        ),
    ],
)
def test_area_and_centroid(shape, expected, centroid):
    resolved = spec(shape=[shape])
    total = sum(moments(ring) for ring in rings(resolved["section"]))
    assert total == approx([expected, 0, 0], abs=1e-6)
    assert resolved["origin"] == approx(np.array(centroid) / 100, abs=1e-12)


def test_rings_do_not_depend_on_start_winding_units_or_idle_vertices():
    redrawn = [[400, 400], [400, 100], [400, 0], [400, 0], [0, 0], [0, 400], [400, 400]]
    assert section(shape=[{"polygon": redrawn}], units="mm") == section(shape=[{"polygon": SQUARE}])


def test_origin_is_taken_as_given():
    resolved = spec(shape=[{"polygon": SQUARE}], origin=[0, 40])
    assert resolved["origin"] == [0, 0.4]
    assert rings(resolved["section"])[0]["points"] == [[0, -0.4], [0.4, -0.4], [0.4, 0], [0, 0]]


def test_a_later_region_wins():
    profile = {"I": {"width": 20, "height": 30, "web": 1, "flange": 2}, "material": "profile"}
    encased = section(materials=STEEL, shape=[{"rectangle": {"width": 40, "height": 50}}, profile])
    assert area(encased, "profile") == approx(106)
    assert area(encased) == approx(2000 - 106)


def test_a_filled_tube_keeps_its_circles():
    tube = {"ring": {"diameter": 40, "thickness": 1.2}, "material": "profile"}
    for core in (40, 37.6):
        filled = section(materials=STEEL, shape=[{"circle": {"diameter": core}}, tube])
        assert [ring["circle"] for ring in rings(filled)] == [[0, 0, 0.188]]
        assert [ring["circle"] for ring in rings(filled, "profile")] == [[0, 0, 0.2], [0, 0, 0.188]]
        assert area(filled, "profile") == approx(math.pi * (20**2 - 18.8**2))


def test_a_cut_circle_is_faceted_closely_and_sparingly():
    cover = {"rectangle": {"width": 60, "height": 30, "at": [0, -15]}, "material": "profile"}
    resolved = section(materials=STEEL, shape=[{"circle": {"diameter": 60}}, cover], origin=[0, 0])
    (half,) = rings(resolved)
    assert half["circle"] is None and len(half["points"]) < 60
    assert area(resolved) == approx(450 * math.pi, rel=1e-9)
    points = shapely.get_coordinates(shapely.LinearRing(half["points"]).segmentize(0.001))
    assert np.abs(np.hypot(*points[points[:, 1] > 0].T) - 0.3).max() < 2e-4 * 0.6


def test_regions_that_meet_in_rounded_numbers_become_one():
    web = {"rectangle": {"width": 0.2, "height": 0.6, "at": [0, 0.1 + 0.2]}}
    flange = {"rectangle": {"width": 0.9, "height": 0.1, "at": [0, 0.65]}}
    tee = {"T": {"width": 0.9, "height": 0.7, "web": 0.2, "flange": 0.1}}
    assert section(units="m", shape=[web, flange]) == section(units="m", shape=[tee])


def test_a_slanted_joint_leaves_no_sliver():
    whole = {"polygon": [[0, 0], [70, 0], [0, 30]]}
    tip = {"polygon": [[70 / 3, 0], [70, 0], [70 / 3, 20]], "material": "profile"}
    assert [len(ring["points"]) for ring in rings(section(materials=STEEL, shape=[whole, tip]))] == [4]


@pytest.mark.parametrize(("units", "width", "height"), [("cm", 10, 10), ("m", 30, 1.2), ("mm", 200, 6000)])
def test_real_sizes_pass(units, width, height):
    assert spec(units=units, shape=[{"rectangle": {"width": width, "height": height}}])["units"] == units


@pytest.mark.parametrize(
    ("keys", "message"),
    [
        (
            {"shape": [{"polygon": [[0, 0], [40, 40], [40, 0], [0, 40]]}]},
            "crosses or touches itself at [20, 20]",
        ),
        ({"shape": [{"polygon": [[0, 0], [20, 0], [40, 0]]}]}, "encloses no area"),
        ({"shape": [{"polygon": SQUARE, "holes": [[[30, 30], [50, 30], [50, 50]]]}]}, "a hole is outside"),
        ({"shape": [{"polygon": SQUARE, "at": [1, 1]}]}, "has its own coordinates"),
        ({"shape": [{"polygon": SQUARE, "circle": {"diameter": 9}}]}, "has both"),
        (
            {"shape": [{"T": {"width": 20, "height": 60, "web": 25, "flange": 12}}]},
            "shape[0].T.web: 25 leaves no",
        ),
        ({"shape": [{"polygon": SQUARE, "material": "concret"}]}, "Write `concrete`"),
        ({"shape": [{"polygon": SQUARE, "material": "steel"}]}, "cannot fill a region"),
        ({"materials": {"a": "C30", "b": "C40"}}, "Add `material`: a or b"),
        ({"materials": STEEL}, "Add `material`: concrete or profile"),
        ({"materials": STEEL, "shape": [{"polygon": SQUARE, "material": "profile"}]}, "has no concrete"),
        (
            {"materials": STEEL, "shape": [{"polygon": SQUARE, "material": "profile"}, {"polygon": SQUARE}]},
            "cover all",
        ),
        ({"units": "m"}, "Write `units: cm`"),
        ({"units": "mm"}, "Write `units: cm`"),
        ({"shape": [{"rectangle": {"width": 0.25, "height": 0.8}}]}, "Write `units: m`"),
        (
            {
                "shape": [{"rectangle": {"width": 250, "height": 800}}],
                "layout": [{"diameter": 20, "perimeter": {"distance": 50, "count": 10}}],
            },
            "units: in cm the section has 20 m²",
        ),
        ({"units": None}, "units: is missing"),
    ],
)
def test_faults(keys, message):
    assert message in fault(**keys)
