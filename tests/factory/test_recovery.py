"""Builds that are killed, and builds that overlap."""

import json
import signal
from pathlib import Path

import pytest

from benchmarks.workflow_runs import snakemake
from rcchart.factory.job import run_job
from rcchart.factory.recovery import claim_folder
from rcchart.factory.stages import index
from tests.factory.projects import POST, results, write_config

KILL_WHILE_WRITING = """\
import os, signal, sys

def hook(event, arguments):
    if event == "os.rename" and "brown.pdf" in str(arguments[0]):
        os.truncate(arguments[0], 100)
        os.killpg(os.getpgid(0), signal.SIGKILL)

sys.addaudithook(hook)
"""


@pytest.mark.xdist_group("built")
def test_a_killed_build_is_completed_to_the_same_bytes(built, tmp_path):
    """The bytes are those of another build, made earlier and in another folder."""
    folder = write_config(tmp_path / "elsewhere", POST)
    (tmp_path / "sitecustomize.py").write_text(KILL_WHILE_WRITING)
    assert snakemake(folder, hook=tmp_path, check=False).status == -signal.SIGKILL
    assert list(folder.glob(".snakemake/locks/*")) and list(folder.glob("results/**/*.part"))
    whole = {path: content for path, content in results(built).items() if "post" in path}

    def differing():
        left = results(folder)
        return {path for path in left.keys() | whole.keys() if left.get(path) != whole.get(path)} - {
            "index.html"
        }

    assert not any((folder / "results" / path).exists() for path in differing() if not path.endswith(".part"))
    snakemake(folder)
    assert not differing()


def test_the_files_of_a_live_build_are_left_alone(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    assert claim_folder()
    files = [Path(".snakemake/locks/0.output.lock"), Path("results/.index.html.1.part")]
    for path in files:
        path.parent.mkdir()
        path.touch()
    assert not claim_folder()
    assert all(path.exists() for path in files)


def test_a_job_whose_plan_was_replaced_writes_nothing(tmp_path, monkeypatch):
    job_file, output = tmp_path / "job.json", tmp_path / "index.html"
    job_file.write_text(json.dumps({"task": "index.cards", "arguments": {}}))
    output.write_text("newer")

    def outlived(scratch):
        scratch.write_text("older")
        job_file.unlink()

    monkeypatch.setattr(index, "cards", outlived)
    with pytest.raises(SystemExit, match="changed while"):
        run_job(job_file, output)
    assert output.read_text() == "newer"
