"""Running the workflow on a project's folder, from an installed package or from a checkout."""

import subprocess
import sys
from collections.abc import Sequence
from pathlib import Path

from rcchart.errors import InputError, Problem


def snakefile() -> Path:
    """A wheel carries the workflow in this package; a checkout has it at its root."""
    bundled = Path(__file__).parent / "bundle" / "Snakefile"
    return bundled if bundled.exists() else Path(__file__).parents[2] / "Snakefile"


def build(folder: Path, arguments: Sequence[str]) -> int:
    """Run Snakemake in `folder` with these further options and targets, and give its exit status."""
    if not folder.is_dir():
        raise InputError(Problem(str(folder), "there is no such folder", "Start one with `rcchart init`"))
    where = ["--snakefile", str(snakefile()), "--directory", str(folder.absolute())]
    # -P: a checkout that happens to be the current folder must not stand in for this package.
    with subprocess.Popen([sys.executable, "-P", "-m", "snakemake", *where, *arguments]) as process:
        try:
            return process.wait()
        except KeyboardInterrupt:  # Snakemake has had it too, and needs a moment to stop its jobs
            return process.wait() or 130
