"""No code: partial factors of 1, no reductions and no detailing. Stiffnesses default to EN 1992-1-1's."""

from dataclasses import replace

from rcchart.codes import concrete
from rcchart.codes.base import Parabola
from rcchart.codes.en1992 import EN_2004

CUSTOM = replace(
    EN_2004,
    name="custom",
    gamma_c=1.0,
    gamma_s=1.0,
    fck_range=None,
    parabola=lambda fck: Parabola(2.0, 3.5, 2.0),
    block_depth=lambda fck: 0.8,
    block_factor=concrete.no_reduction,
    block_narrowing=1.0,
    crack_rule=None,
    detailing=None,
)
