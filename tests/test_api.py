import subprocess
import sys

import numpy as np
import pytest

import rcchart
from rcchart.answers import table
from tests.samples import EXAMPLES, rectangle


def test_answers_have_the_shape_of_the_loads():
    spec = rectangle()
    answer = rcchart.design(spec, n=np.array([[0], [2000]]), my=[300, 400, 500])
    assert answer.omega.shape == answer.status.shape == (2, 3)
    one = rcchart.design(spec, n=2000, my=500)
    assert (type(one.omega), type(one.status)) == (float, str)
    assert one.omega == pytest.approx(answer.omega[1, 2])


@pytest.mark.parametrize("job", [rcchart.design, rcchart.check, rcchart.service])
def test_a_bad_row_does_not_stop_the_others(job, monkeypatch):
    monkeypatch.setattr(table, "_BATCH", 20)
    n = np.linspace(0, 1000, 45)
    expected = job(rectangle(), n, 50).records()
    n[[3, 30]] = np.nan, np.inf
    records = job(rectangle(), n, 50).records()
    assert [k for k, record in enumerate(records) if record["status"] == "invalid"] == [3, 30]
    assert records[31] == pytest.approx(expected[31])
    assert job(rectangle(), n=[]).status.shape == (0,)


def test_a_spec_may_be_a_path_or_read_once():
    assert (
        rcchart.check(str(EXAMPLES[0]), 500).utilisation
        == rcchart.check(rcchart.load_spec(EXAMPLES[0]), 500).utilisation
    )


@pytest.mark.parametrize(
    "arguments",
    [("no such file.yaml",), ({"units": "cm"},), (rectangle(), [1, 2], [1, 2, 3]), (rectangle(), "ten")],
)
def test_bad_input_is_one_kind_of_error(arguments):
    with pytest.raises(rcchart.InputError):
        rcchart.design(*arguments)


def test_moment_curvature_starts_at_the_cracked_stiffness_and_ends_at_the_resistance():
    spec = rectangle()
    steps = rcchart.path(spec, n=500, my=100, fixed_n=True)
    assert (steps.n == 500).all() and (np.diff(steps.curvature) > 0).all()
    assert steps.my[steps.peak] == pytest.approx(rcchart.check(spec, 500, 100).m_rd_knm, rel=1e-5)
    assert steps.curvature[-1] == pytest.approx((steps.eps_s[-1] - steps.eps_c[-1]) / 750)


def test_importing_the_package_loads_nothing_heavy():
    code = "import sys, rcchart.cli; sys.exit(bool({'numpy', 'pydantic'} & set(sys.modules)))"
    assert subprocess.run([sys.executable, "-c", code], check=False).returncode == 0
