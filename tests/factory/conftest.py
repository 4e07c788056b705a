import shutil

import pytest

from benchmarks.workflow_runs import snakemake
from tests.factory.projects import ALL_KINDS, draw_outline, write_config


@pytest.fixture(scope="session")
def first_build(tmp_path_factory):
    """The folder and the run. Modules that use it are in the xdist group "built", so it is made once."""
    folder = write_config(tmp_path_factory.mktemp("built"), ALL_KINDS)
    draw_outline(folder, height=40)
    return folder, snakemake(folder)


@pytest.fixture
def built(first_build):
    """To look at, not to change."""
    return first_build[0]


@pytest.fixture
def project(built, tmp_path):
    """A copy of the built project, with its files' times."""
    return shutil.copytree(built, tmp_path / "project")
