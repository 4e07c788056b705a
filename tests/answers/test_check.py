import numpy as np
import pytest

import rcchart
from rcchart.mechanics.equilibrium import equilibrium
from rcchart.mechanics.ultimate import level
from tests.samples import rectangle, section_of

STRAND = {"concrete": "C30", "strand": "CP-190 RB"}


def test_the_designed_steel_is_fully_used():
    load = np.array([2250, -450, 140])
    area = rcchart.design(rectangle(), *load).as_cm2
    spec = rectangle(layout=[{"area": area / 4, "points": [[y, z] for y in (-7.5, 7.5) for z in (-35, 35)]}])
    answer = rcchart.check(spec, *np.outer([0, 0.5, 1, 1.001], load).T)
    assert answer.utilisation == pytest.approx([0, 0.5, 1, 1.001])
    assert answer.status.tolist() == ["ok", "ok", "ok", "fails"]
    assert answer.m_rd_knm[2] == pytest.approx(np.hypot(450, 140))
    assert np.isnan(answer.m_rd_knm[0])


def test_there_is_no_resisting_moment_past_the_tip():
    answer = rcchart.check(rectangle(), n=9000, my=10)
    assert answer.status == "fails" and answer.utilisation > 2 and np.isnan(answer.m_rd_knm)


def test_plain_concrete():
    answer = rcchart.check(rectangle(layout=[]), n=[500, -1, 100, 0], my=[100, 0, 41, 0])
    x = 500 / (17 / 21 * 0.85 * 30_000 / 1.4 * 0.25)
    assert answer.m_rd_knm[0] == pytest.approx(500 * (0.4 - 99 / 238 * x))
    assert answer.status.tolist() == ["ok", "fails", "fails", "ok"]
    assert np.isnan(answer.utilisation[1:3]).all()


def test_heavy_prestress_needs_its_load():
    spec = rectangle(materials=STRAND, layout=[{"area": 16, "prestress": 1300, "points": [[0, -35]]}])
    answer = rcchart.check(spec, my=[0, 20, 700, 2000])
    assert answer.status.tolist() == ["fails", "fails", "ok", "fails"]
    assert np.isnan(answer.utilisation[:2]).all() and answer.utilisation[2] < 1 < answer.utilisation[3]


def composite(**concrete):
    """A 200 × 12 cm slab on an I of 50 cm, in kN and cm; the I has 2·20·1.5 + 47·1 = 107 cm²."""
    return {
        "code": "custom",
        "units": "cm",
        "materials": {"slab": {"fck": 30, **concrete}, "girder": {"kind": "steel", "fyk": 345, "Es": 200000}},
        "shape": [
            {"rectangle": {"width": 200, "height": 12, "at": [0, 31]}, "material": "slab"},
            {"I": {"width": 20, "height": 50, "web": 1, "flange": 1.5}, "material": "girder"},
        ],
    }


def test_a_composite_beam_reaches_its_plastic_moment():
    tension = 107 * 24.5
    spec = composite(law="block", alpha=0.85)
    spec["materials"]["girder"]["fyk"] = 245
    block = tension / (0.85 * 3 * 200)
    assert rcchart.check(spec, my=500).m_rd_knm == pytest.approx(tension * (37 - block / 2) / 100)


def test_a_composite_beam_has_its_transformed_section_stresses():
    slab, own = 200 * 6 / 8, (20 * 50**3 - 19 * 47**3) / 12
    spec = composite(Ec=25000)
    spec["shape"][0]["rectangle"] |= {"height": 6, "at": [0, 28]}
    axis = slab * 28 / (slab + 107)
    inertia = own + 107 * axis**2 + slab * (6**2 / 12 + (28 - axis) ** 2)
    answer = rcchart.service(spec, my=300)
    assert answer.x == pytest.approx(31 - axis)
    assert answer.sigma_c == pytest.approx(-300_000 * (31 - axis) / inertia / 8)
    assert answer.sigma_a == answer.sigma_s == pytest.approx(300_000 * (25 + axis) / inertia)


def test_a_filled_tube_is_squashed_at_the_concretes_strain():
    shape = [
        {"circle": {"diameter": 40}, "material": "tube"},
        {"circle": {"diameter": 38}, "material": "core"},
    ]
    spec = rectangle(
        materials={"core": "C30", "tube": {"grade": "S355", "gamma": 1.1}}, shape=shape, layout=[]
    )
    squash = np.pi * (19**2 * 0.85 * 3 / 1.4 + (20**2 - 19**2) * 35.5 / 1.1)
    assert rcchart.check(spec, n=squash / 2).utilisation == pytest.approx(0.5)
    assert rcchart.design(spec, n=[0.99 * squash, 1.01 * squash]).status.tolist() == ["ok", "fails"]


def test_under_heavy_prestress_the_verdict_is_that_of_the_equilibrium_strains():
    spec = rectangle(
        materials=STRAND, layout=[{"area": 8, "prestress": 1300, "points": [[-5, -35], [6, -33]]}]
    )
    section = section_of(spec)
    loads = np.random.default_rng(0).normal([200, 500, 0], [600, 400, 40], (300, 3))
    within = level(section, equilibrium(section, loads, 0)) <= 1
    assert 60 < within.sum() < 240
    assert ((rcchart.check(spec, *loads.T).status == "ok") == within).all()
