import pytest

from rcchart.spec.reader import read_source, read_spec
from tests.spec.specs import COLUMN, fault, positions, problems, write

SERIES = (
    COLUMN
    + """\
vary:
  layout[0].perimeter.distance: [4, 5.50]
  layout:
    two layers: [{diameter: 16, perimeter: {count: [2, 2]}}]
    all faces: [{diameter: 16, perimeter: {count: [3, 3]}}]
  grade:
    até C40: {materials.concrete: C40}
    C70: {materials.concrete: C70, deduct_bars: true}
"""
)


def test_every_combination_is_a_member(tmp_path):
    source = read_source(write(tmp_path / "set.yaml", SERIES))
    assert source.is_series and source.title == "Pilar térreo" and len(source.members) == 8
    assert source.members[0]["name"] == "set_4_two-layers_ate-C40"
    last = source.members[-1]
    assert (last["name"], last["title"]) == ("set_5.5_all-faces_C70", "Pilar térreo, 5.5, all faces, C70")
    assert source.variations[-1] == {
        "layout[0].perimeter.distance": "5.5",
        "layout": "all faces",
        "grade": "C70",
    }
    assert len(last["section"]["bars"]) == 8 and (7, 34.5) in positions(last["section"])
    assert [member["section"]["deduct_bars"] for member in source.members] == [False, True] * 4


def test_a_new_value_changes_no_other_member(tmp_path):
    before = read_source(write(tmp_path / "set.yaml", SERIES)).members
    assert read_source(write(tmp_path / "set.yaml", SERIES.replace("[4, ", "[3, 4, "))).members[4:] == before


def test_one_member_is_chosen_by_name_or_number(tmp_path):
    path = write(tmp_path / "set.yaml", SERIES)
    second = read_source(path).members[1]
    assert all(read_spec(path, member=key) == second for key in (2, "2", second["name"], "4_two-layers_C70"))
    assert "a series of 8 sections" in str(problems(read_spec, path)[0])
    assert "`9` is not one of them" in str(problems(read_spec, path, member=9)[0])


def test_a_range_of_values(tmp_path):
    text = COLUMN + "vary: {'shape[0].rectangle.width': {from: 20, to: 30, step: 5}}"
    assert [member["name"] for member in read_source(write(tmp_path / "w.yaml", text)).members] == [
        "w_20",
        "w_25",
        "w_30",
    ]


def test_a_fault_is_told_once_at_the_value_that_causes_it(tmp_path):
    (problem,) = problems(read_source, write(tmp_path / "set.yaml", SERIES.replace(": C70,", ": C7O,")))
    assert (problem.line, problem.key) == (17, "materials.concrete")
    assert "in set_4_two-layers_C70" in problem.what


def test_a_varied_material_must_be_in_use(tmp_path):
    path = write(tmp_path / "set.yaml", COLUMN + "vary: {materials.stel: [CP-190 RB, CP-210 RB]}")
    assert "nothing is made of `stel`. Write `steel`" in str(problems(read_source, path)[0])


@pytest.mark.parametrize(
    ("vary", "message"),
    [
        ({"grade": ["C30"]}, "`grade` is not a part of a spec"),
        ({"grade": {"a": {"material.concrete": "C30"}}}, "Write `materials`"),
        ({"shape[1].rectangle.width": [20]}, "not an entry of a list of 1"),
        ({"materials.concrete.creep": [2]}, "has no parts"),
        ({"materials.concrete": ["C30", "c30"]}, "give one name"),
        ({"materials.concrete": [{"fck": 30}]}, "its own label"),
        ({"title": ["a"], "b": {"c": {"title": "d"}}}, "also varied by `title`"),
        ({"title": list(range(50)), "member": list(range(50))}, "over the limit"),
    ],
)
def test_faults(vary, message):
    assert message in fault(vary=vary, choose=1)
