"""Plans kept between runs, so that a run with nothing to do reads no spec.

A job's file is named by a digest of its content and is the first input of its job. So a job reruns exactly
when that content changes, whether or not Snakemake still has its own record of the last run.
"""

import json
import os
import time
from collections.abc import Callable, Sequence
from dataclasses import asdict, dataclass
from functools import cache
from pathlib import Path
from typing import Any

from rcchart.factory.code import digest, file_digest, task_digest
from rcchart.factory.job import Job
from rcchart.files import replacing

STORE = Path(".snakemake/rcchart")
RECORD = "plan.json"
CLOCK_TICK = 0.05  # seconds by which a file's time may trail the clock


@dataclass(frozen=True)
class Draft:
    """A plan before it is stored."""

    jobs: Sequence[Job] = ()
    files: Sequence[Path] = ()  # whose content, or appearance, would change it
    summary: Any = None  # plain JSON values, for other plans to build on


@dataclass(frozen=True)
class Plan:
    key: str
    files: dict[str, str | None]  # path -> digest
    inputs: dict[str, list[str]]  # output -> its job file, then the results that it reads
    summary: Any


@dataclass(frozen=True)
class Store:
    code: str  # a digest of the package
    alone: bool  # no other build is at work in this folder
    trusting: bool  # in a job on a cluster, which follows the plan of the run that submitted it

    def plan(self, subject: str, given: Any, draft: Callable[[], Draft]) -> Plan:
        """The stored plan, or a new one if the code, `given` or one of its files has changed."""
        folder, key = STORE / digest(subject), digest([self.code, given])
        plan = _read(folder)
        if plan and self.trusting:
            return plan
        if not (plan and plan.key == key and _is_current(plan)):
            plan = _write(self, folder, key, draft)
        if self.alone:
            # If the spec goes back to what it was, its job file must be newer than the results.
            for name in set(os.listdir(folder)) - {
                RECORD,
                *(Path(job).name for job, *_ in plan.inputs.values()),
            }:
                (folder / name).unlink()
        return plan


def _read(folder: Path) -> Plan | None:
    try:
        return Plan(**json.loads((folder / RECORD).read_bytes()))
    except (OSError, ValueError, TypeError):
        return None


def _is_current(plan: Plan) -> bool:
    unchanged = all(file_digest(path) == known for path, known in plan.files.items())
    return unchanged and all(os.path.exists(job) for job, *_ in plan.inputs.values())


def _write(store: Store, folder: Path, key: str, draft: Callable[[], Draft]) -> Plan:
    start = time.time() - CLOCK_TICK
    made = draft()
    files = {str(path): file_digest(path) for path in made.files}
    # A file that was saved meanwhile may not be the one that was read, so the next run plans again.
    settled = all(os.path.getmtime(path) < start for path, known in files.items() if known)
    inputs = {job.output: [_write_job(store, folder, job), *job.inputs] for job in made.jobs}
    plan = Plan(key if settled else "", files, inputs, made.summary)
    _write_json(folder / RECORD, asdict(plan))
    return plan


def _write_job(store: Store, folder: Path, job: Job) -> str:
    content = {"task": job.task, "code": _code_of(store, job.task), "arguments": job.arguments}
    path = folder / f"{job.task}-{digest(content)}.json"
    if not path.exists():
        _write_json(path, content)
    return path.as_posix()


@cache
def _code_of(store: Store, task: str) -> str:
    """Stored too: following a task's imports takes longer than reading a spec."""
    return store.plan(f"code {task}", None, lambda: Draft(summary=task_digest(task))).summary


def _write_json(path: Path, value: Any) -> None:
    with replacing(path) as scratch:
        scratch.write_text(json.dumps(value, sort_keys=True))
