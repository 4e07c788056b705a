import pytest

from tests.published.cases import CASES

COUNTS = [88, 80, 80, 240, 160, 3, 9, 5, 8, 3, 3]


@pytest.mark.parametrize(
    ("case", "count"),
    list(zip(CASES.values(), COUNTS, strict=True)),
    ids=[c.__name__ for c in CASES.values()],
)
def test_every_published_value_is_met(case, count):
    values = list(case())
    assert [value for value in values if not value.agrees] == []
    assert len(values) == count
