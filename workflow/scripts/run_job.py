"""Usage: run_job.py JOB_FILE OUTPUT"""

import sys
from pathlib import Path

if __name__ == "__main__":
    # As Snakemake does for the Snakefile, so that both import the same rcchart.
    sys.path[0] = str(Path(__file__).parents[2])
    from rcchart.factory.job import run_job

    run_job(*map(Path, sys.argv[1:]))
