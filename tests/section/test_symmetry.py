import pytest

from rcchart.section.symmetry import is_symmetric
from tests.samples import CORNERS, example, rectangle, section_of


@pytest.mark.parametrize(
    ("spec", "expected"),
    [
        (rectangle(), [True, True, True]),
        (example("circular-column"), [True, True, True]),
        (example("t-beam"), [True, False, False]),
        (example("l-column"), [False, False, False]),
        (rectangle(layout=[{"diameter": 20, "points": CORNERS[::3]}]), [False, False, True]),
        (
            rectangle(
                layout=[{"diameter": 20, "points": CORNERS[:2]}, {"diameter": 16, "points": CORNERS[2:]}]
            ),
            [True, False, False],
        ),
        (
            rectangle(
                layout=[
                    {"diameter": 20, "points": CORNERS[::2]},
                    {"diameter": 20, "points": CORNERS[1::2], "fixed": True},
                ]
            ),
            [False, True, False],
        ),
        (rectangle(origin=[1, 0]), [False, True, False]),
    ],
)
def test_mirrors_and_the_half_turn(spec, expected):
    section = section_of(spec)
    assert [
        is_symmetric(section, *flips) for flips in [(True, False), (False, True), (True, True)]
    ] == expected
