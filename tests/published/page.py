"""`python -m tests.published.page` writes docs/validation.md."""

import inspect
from pathlib import Path

from tests.published.cases import CASES

PAGE = Path(__file__).parents[2] / "docs" / "validation.md"
OPENING = """\
# Validation

Published values beside ours. `python -m tests.published.page` makes this page, and the tests assert every row.
Loads are (N, My, Mz) in kN and kN·m. NBR cases follow the 2014 edition, with CA-50.

The tests also compare the kernel with structuralcodes' exact integrator, to 1e-6 of the largest force, and with
plain slices; check closed forms in service and for composite beams; and design for 10,000 points on the surfaces
of random sections.
"""
FOLDED = 12  # rows, from which a table is folded away


def section(title, case):
    values = list(case())
    digits = 9 if values[0].tolerance < 1e-6 else 3
    rows = [
        f"| {one.what} | {one.published:.{digits}f} | {round(one.ours, digits) + 0:.{digits}f} | {one.tolerance:.2g} |"
        for one in values
    ]
    table = "\n".join(["| | published | ours | tolerance |", "|---|--:|--:|--:|", *rows])
    if len(rows) > FOLDED:
        table = f"<details><summary>The table</summary>\n\n{table}\n\n</details>"
    agreeing = sum(one.agrees for one in values)
    return f"## {title}\n\n{inspect.getdoc(case)}\n\n{agreeing} of {len(values)} agree.\n\n{table}\n"


if __name__ == "__main__":
    PAGE.write_text("\n".join([OPENING, *(section(*item) for item in CASES.items())]), encoding="utf-8")
