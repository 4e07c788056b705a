import numpy as np
import pytest

from rcchart.mechanics.strains import neutral_axis, strain_extremes
from rcchart.mechanics.ultimate import DOMAINS, domain_index, level, ultimate_planes
from rcchart.section.build import build_section
from tests.samples import example, random_spec, rectangle, section_of

YIELD = 500 / 1.15 / 210


def strains_at(planes, z):
    return planes[:, 0] + planes[:, 2] * z


def test_the_borders_are_those_of_nbr_6118():
    planes = ultimate_planes(section_of(rectangle()), np.zeros(7), np.arange(7.0))
    assert strains_at(planes, 0.4) == pytest.approx([10, 0, -3.5, -3.5, -3.5, -3.5, -2], abs=1e-12)
    assert strains_at(planes, -0.35) == pytest.approx([10, 10, 10, YIELD, 0, -3.5 / 16, -2], abs=1e-12)


@pytest.mark.parametrize(
    ("grade", "eps_c2", "eps_cu"), [("C30", 2, 3.5), ("C70", 2.4159, 2.656), ("C90", 2.6, 2.6)]
)
def test_domain_5_turns_about_pivot_c(grade, eps_c2, eps_cu):
    planes = ultimate_planes(section_of(rectangle(concrete=grade)), np.zeros(5), np.linspace(5, 6, 5))
    assert strains_at(planes, 0.4 - 0.8 * (1 - eps_c2 / eps_cu)) == pytest.approx(-eps_c2, abs=1e-4)


def test_a_plane_gives_back_its_angle_and_domain():
    section = section_of(random_spec(2))
    angle, state = np.linspace(-170, 180, 60), np.tile(np.arange(6) + 0.5, 10)
    planes = ultimate_planes(section, angle, state)
    assert level(section, planes) == pytest.approx(1)
    assert neutral_axis(section, planes)[0] == pytest.approx(angle, abs=1e-5)
    assert [DOMAINS[k] for k in domain_index(section, planes)] == ["1", "2", "3", "4", "4a", "5"] * 10


def test_the_innermost_limit_governs():
    """A brittle plate under the beam stops the plane before the bars do."""
    materials = {"concrete": "C30", "steel": "CA-50", "plate": {"kind": "steel", "law": [[6, 990]]}}
    shape = [
        {"rectangle": {"width": 25, "height": 80}, "material": "concrete"},
        {"rectangle": {"width": 20, "height": 0.2, "at": [0, -40.1]}, "material": "plate"},
    ]
    section = section_of(rectangle(materials=materials, shape=shape))
    planes = ultimate_planes(section, np.zeros(3), np.array([0.5, 1.5, 2.0]))
    assert strain_extremes(section.profiles, planes)[1] == pytest.approx(6)
    assert strain_extremes(section.concretes, planes)[0][2] == pytest.approx(-3.5)


@pytest.mark.parametrize("bond", [1, 0.5])
def test_a_tendon_may_stretch_ten_per_mille_past_its_prestrain(bond):
    spec = rectangle(
        materials={"concrete": "C40", "strand": "CP-190 RB"},
        layout=[{"area": 4, "prestress": 1100, "points": [[0, -30]]}],
    )
    section = build_section(spec["section"], bond=bond)
    plane = ultimate_planes(section, np.zeros(1), np.array([1.5]))
    assert strain_extremes(section.tendons, plane)[1] == pytest.approx(0.9 * 1100 / 200 + 10)


def test_pivot_c_does_not_limit_the_steel_of_a_hogging_girder():
    section = section_of(example("composite-girder"))
    planes = ultimate_planes(section, np.array([180.0]), np.array([2.0]))
    assert strain_extremes(section.profiles, planes)[0] < -10
