"""Each formula at a few grades, against values worked out apart from the package."""

from dataclasses import astuple

import pytest
from pytest import approx

from rcchart.codes import CODES, cracking

NBR, OLD, EN, CUSTOM = (
    CODES[name] for name in ("NBR 6118:2023", "NBR 6118:2014", "EN 1992-1-1:2004", "custom")
)


@pytest.mark.parametrize("code", [NBR, OLD, EN], ids=lambda code: code.name)
@pytest.mark.parametrize(
    ("fck", "parabola", "block"),
    [
        (20, (2, 3.5, 2), (0.8, 1)),
        (50, (2, 3.5, 2), (0.8, 1)),
        (60, (2.288, 2.8835, 1.58954), (0.775, 0.95)),
        (70, (2.416, 2.656, 1.43744), (0.75, 0.9)),
        (90, (2.6, 2.6, 1.4), (0.7, 0.8)),
    ],
)
def test_parabola_and_block(code, fck, parabola, block):
    assert astuple(code.parabola(fck)) == approx(parabola, abs=2e-4)
    assert (code.block_depth(fck), code.block_factor(fck)) == approx(block)


def test_only_the_2023_edition_reduces_strong_concrete():
    assert [NBR.brittleness(fck) for fck in (30, 40, 50, 90)] == approx([1, 1, 0.92832, 0.76314], abs=1e-5)
    assert OLD.brittleness(90) == EN.brittleness(90) == 1


@pytest.mark.parametrize(
    ("code", "fck", "modulus", "tensile"),
    [
        (NBR, 25, 24150, 2.565),
        (NBR, 90, 46703, 5.045),
        (OLD, 90, 46703, 5.064),
        (EN, 30, 32837, 2.896),
        (EN, 60, 39100, 4.355),
    ],
)
def test_modulus_and_tensile_strength(code, fck, modulus, tensile):
    assert code.modulus(fck) == approx(modulus, abs=1)
    assert code.tensile_strength(fck) == approx(tensile, abs=1e-3)


def test_partial_factors():
    factors = [(code.gamma_c, code.gamma_s, code.gamma_p, code.alpha) for code in (NBR, EN, CUSTOM)]
    assert factors == [(1.4, 1.15, 0.9, 0.85), (1.5, 1.15, 1, 1), (1, 1, 1, 1)]


def test_custom_has_no_rule_of_its_own():
    assert astuple(CUSTOM.parabola(120)) == (2, 3.5, 2)
    assert CUSTOM.block_factor(90) == CUSTOM.block_narrowing == 1
    assert CUSTOM.detailing is CUSTOM.crack_rule is CUSTOM.steel_strain_limit is None


def test_detailing():
    assert NBR.detailing.eccentricity(0.8) == approx(0.039)
    assert [NBR.detailing.beam_depth_ratio(fck) for fck in (50, 55)] == [0.45, 0.35]
    assert [EN.detailing.eccentricity(depth) for depth in (0.3, 0.9)] == approx([0.02, 0.03])
    assert [EN.detailing.beam_ratio(fctm, 500) for fctm in (2.2, 2.9)] == approx([0.0013, 0.001508])


@pytest.mark.parametrize(("ratio", "width"), [(0.05, 0.1058), (0.01, 0.2189)])
def test_nbr_crack_width_is_the_lesser_of_its_two_formulas(ratio, width):
    assert cracking.NbrCrack(20, 210_000, 2.25, 2.9, ratio).width(250) == approx(width, abs=1e-4)


def test_en_crack_width():
    """The European Concrete Platform's worked example 7.3."""
    in_tension = 600 - 237.8
    ratio = 2712 / (400 * cracking.en_effective_depth(600, 52, in_tension))
    spacing = cracking.en_spacing(40, 24, 59, 2.25, 0, ratio, in_tension)
    assert cracking.EnCrack(spacing, 200_000, 200_000 / 15, 2.9, 0, ratio).width(234) == approx(
        0.184, abs=1e-3
    )
    assert cracking.en_spacing(40, 24, 300, 2.25, 0, ratio, in_tension) == approx(1.3 * in_tension)
