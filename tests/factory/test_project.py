"""Bad projects are refused before any job starts, and new ones are sound."""

import json

import jsonschema
import pytest
import yaml

from benchmarks.workflow_runs import snakemake
from rcchart.errors import InputError
from rcchart.factory.launch import build
from rcchart.factory.project import open_project
from rcchart.factory.starter import init_project
from tests.factory.projects import COARSE, section, write_config


def test_every_files_faults_come_at_once(tmp_path):
    files = {
        "config.yaml": "paper: B5\n",
        "sections/a.yaml": section().replace("units: cm\n", ""),
        "sections/b.yaml": section(more="titel: B\n"),
        "sections/good.yaml": section(),
    }
    run = snakemake(write_config(tmp_path, files), check=False)
    assert run.status == 2
    assert all(fault in run.text for fault in ("config.yaml:1: paper", "a.yaml", "b.yaml:6: titel"))
    assert "Traceback" not in run.text and not (tmp_path / "results").exists()


@pytest.mark.parametrize(
    ("files", "overrides", "message"),
    [
        ({}, {}, "holds no section"),
        ({"sections/a.yaml": section(), "sections/a.yml": section()}, {}, "same name as a.yaml"),
        ({"sections/a.yaml": section()}, {"paper": "B5"}, "--config: paper"),
        ({"sections/a, b.yaml": section()}, {}, "a cluster job cannot"),
    ],
)
def test_refusals(files, overrides, message, tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(write_config(tmp_path, files))
    with pytest.raises(SystemExit) as refusal:
        project = open_project(overrides, is_main_process=True)
        project.books("index")
        project.check_cluster_names()
    assert refusal.value.code == 2 and message in capsys.readouterr().err


def test_a_rhythm_that_appears_is_seen_by_a_run_but_not_by_its_cluster_jobs(tmp_path, monkeypatch):
    monkeypatch.chdir(write_config(tmp_path, {"sections/a.yaml": section(rhythm="standard")}))
    monkeypatch.setattr("rcchart.factory.store.CLOCK_TICK", -1)  # or so new a spec would be read again anyway

    def has_brown(is_main_process):
        return "results/charts/a/brown.nc" in open_project({}, is_main_process).sections.inputs

    assert has_brown(is_main_process=True)
    write_config(tmp_path, {"rhythms/standard.yaml": f"{{{COARSE}}}"})
    assert has_brown(is_main_process=False)
    assert not has_brown(is_main_process=True)


def test_each_starter_file_names_a_schema_that_it_meets(tmp_path):
    specs = [path for path in init_project(tmp_path) if path.suffix == ".yaml"]
    assert len(specs) == 3
    for path in specs:
        text = path.read_text(encoding="utf-8")
        schema = path.parent / text.splitlines()[0].partition("$schema=")[2]
        jsonschema.validate(yaml.safe_load(text), json.loads(schema.read_text()))


def test_init_overwrites_nothing(tmp_path):
    write_config(tmp_path, {"sections/column.yaml": "mine"})
    with pytest.raises(InputError, match="already exists"):
        init_project(tmp_path)
    assert [path.read_text() for path in tmp_path.rglob("*.*")] == ["mine"]


def test_build_needs_a_folder(tmp_path):
    with pytest.raises(InputError, match="no such folder"):
        build(tmp_path / "absent", [])
