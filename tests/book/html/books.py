"""HTML books for the tests."""

import tempfile
from functools import cache
from pathlib import Path

import numpy as np

from rcchart.book.html.page import write_html
from rcchart.charts.model import Chart, Curve, write_charts
from tests.book.shelf import mined
from tests.samples import section_of

_SCRATCH = tempfile.TemporaryDirectory()


def written(spec, charts, language="en"):
    folder = Path(tempfile.mkdtemp(dir=_SCRATCH.name))
    for family, some in charts.items():
        write_charts(folder / f"{family}.nc", family, some, {})
    families = {family: folder / f"{family}.nc" for family in charts}
    write_html(folder / "book.html", spec, {"paper": "A4", "language": language}, families)
    return folder / "book.html"


@cache
def shelved(name, language="en"):
    """With all its charts."""
    return written(*mined(name), language)


def unmined(spec, rates=(0.5,), service_rate=None):
    """A book whose charts hold no curve: enough for the solver, and for the chart of any N."""
    nothing = np.empty((0, 3)), np.empty(0), np.empty(0), np.nan
    pink = Chart("omega", tuple(Curve("omega", rate, rate, *nothing) for rate in rates), load=0.0)
    rate = section_of(spec, "sls").installed_rate if service_rate is None else service_rate
    purple = Chart("level", (Curve("level", 1.0, rate, *nothing),), load=0.0, rate=rate)
    return written(spec, {"pink": [pink], "purple": [purple]})
