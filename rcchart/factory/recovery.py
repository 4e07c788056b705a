"""Clearing up after a build that was killed, so that the next needs no `--unlock`."""

import os
import shutil
import sys
from pathlib import Path

from rcchart.factory.store import STORE


def claim_folder() -> bool:
    """Whether no other build is at work here. If none is, what a dead one left is removed.

    Every run holds a shared lock on one file, which the system releases however the run ends.
    """
    if sys.platform == "win32":
        return False
    import fcntl

    STORE.mkdir(parents=True, exist_ok=True)
    handle = os.open(STORE / "running", os.O_RDWR | os.O_CREAT, 0o666)
    try:
        fcntl.flock(handle, fcntl.LOCK_EX | fcntl.LOCK_NB)
    except BlockingIOError:
        alone = False
    except OSError:  # the file system has no locks
        return False
    else:
        alone = True
        _clear_leftovers()
    fcntl.flock(handle, fcntl.LOCK_SH)
    return alone


def _clear_leftovers() -> None:
    for folder in (Path(".snakemake/locks"), *STORE.glob("warm-*")):
        shutil.rmtree(folder, ignore_errors=True)
    for scratch in Path("results").rglob(".*.part"):
        scratch.unlink(missing_ok=True)
