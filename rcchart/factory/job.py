"""A job, and running one. A job's file holds all that its output depends on, but for other results."""

import gc
import json
import os
import sys
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from importlib import import_module
from pathlib import Path
from typing import Any

from rcchart.errors import InputError
from rcchart.files import replacing

STAGES = "rcchart.factory.stages"


@dataclass(frozen=True)
class Job:
    task: str  # "module.function" in STAGES
    output: str
    arguments: Mapping[str, Any]  # plain JSON values
    inputs: Sequence[str] = ()  # the outputs of other jobs that it reads


def run_job(job_file: str | Path, output: str | Path) -> None:
    # Imports make many objects and no garbage; at the usual threshold they are scanned again and again.
    gc.set_threshold(100_000)
    job = json.loads(Path(job_file).read_bytes())
    module, function = job["task"].split(".")
    try:
        with replacing(output) as scratch:
            getattr(import_module(f"{STAGES}.{module}"), function)(scratch, **job["arguments"])
            # A job that has outlived a killed build must not overwrite the work of the next.
            if not os.path.exists(job_file):
                sys.exit("The spec changed while this job ran. Build again.")
    except InputError as error:
        sys.exit(str(error))
    print(f"{job['task']}: {os.path.getsize(output):,} bytes")
