"""`python -m benchmarks [PART...]` prints the table of docs/performance.md, and exits with 1 if a target is missed."""

import compileall
import os
import sys
from pathlib import Path
from tempfile import TemporaryDirectory

# One thread for both libraries, before either is loaded.
os.environ["OPENBLAS_NUM_THREADS"] = "1"

from benchmarks import factory, growth, speed
from benchmarks.workflow_runs import CHECKOUT

PARTS = {
    part.__name__: part
    for part in (
        speed.kernel,
        speed.design,
        speed.book,
        growth.growth,
        factory.default_build,
        factory.catalogue,
        factory.scaling,
    )
}


def main(names: list[str]) -> int | str:
    if unknown := set(names) - set(PARTS):
        return f"No part is called {', '.join(sorted(unknown))}. Choose from {', '.join(PARTS)}."
    compileall.compile_dir(CHECKOUT / "rcchart", quiet=1)  # as pip does on installing
    print("| what | measured | target | met |\n|---|---|---|---|")
    missed = False
    for name in names or PARTS:
        with TemporaryDirectory() as folder:
            for what, measured, target, met in PARTS[name](Path(folder)):
                print(f"| {what} | {measured} | {target} | {'yes' if met else 'no'} |", flush=True)
                missed |= not met
    return int(missed)


sys.exit(main(sys.argv[1:]))
