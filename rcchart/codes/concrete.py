"""Concrete formulas that NBR 6118 and EN 1992-1-1 have in common. Each takes fck in MPa."""

from rcchart.codes.base import Parabola


def parabola(fck: float) -> Parabola:
    if fck <= 50:
        return Parabola(2.0, 3.5, 2.0)
    reserve = ((90 - fck) / 100) ** 4
    eps_cu = 2.6 + 35 * reserve
    # At C90 the formula puts εc2 just above εcu.
    return Parabola(min(2.0 + 0.085 * (fck - 50) ** 0.53, eps_cu), eps_cu, 1.4 + 23.4 * reserve)


def block_depth(fck: float) -> float:
    return 0.8 - max(fck - 50, 0) / 400


def block_factor(fck: float) -> float:
    return 1 - max(fck - 50, 0) / 200


def no_reduction(fck: float) -> float:
    return 1.0


def depth_ratio(fck: float) -> float:
    """The greatest x/d of a ductile beam."""
    return 0.45 if fck <= 50 else 0.35
