"""What one build leaves, and what its jobs load."""

import re
import sys
from pathlib import Path
from urllib.parse import unquote

import pytest

from benchmarks.workflow_runs import probed, snakemake
from rcchart.factory.code import PACKAGE, task_files
from tests.factory.projects import AWKWARD_RESULT, pages, results

pytestmark = pytest.mark.xdist_group("built")


def test_the_result_files_are_those_of_the_rhythm(built):
    families = ("pink", "red", "brown", "purple")
    assert {path for path in results(built) if "post" in path} == {
        *(f"clouds/post/{state}.nc" for state in ("uls", "sls")),
        *(f"charts/post/{family}.{kind}" for family in families for kind in ("nc", "pdf")),
        *(f"books/post.{kind}" for kind in ("pdf", "html")),
    }


def test_a_series_is_one_book_of_all_its_members(built):
    assert {path for path in results(built) if path.startswith("books/grades")} == {"books/grades.pdf"}
    book = pages(built / "results/books/grades.pdf")
    for grade in ("C30", "C50"):
        (own,) = pages(built / f"results/charts/grades/grades_{grade}/pink.pdf")
        assert grade in own and any(own.strip() in page for page in book)


def test_the_index_pictures_each_section_and_links_every_book(built):
    index = (built / "results/index.html").read_text(encoding="utf-8")
    links = {unquote(link) for link in re.findall(r'<a href="([^"]*)"', index)}
    assert links == {path for path in results(built) if path.startswith("books/")}
    assert f"books/{AWKWARD_RESULT}.pdf" in links
    assert index.count("<svg") == 4
    assert "&lt;script&gt;P1" in index and "<script>" not in index


def test_each_job_has_a_log(first_build):
    folder, run = first_build
    assert len(list(folder.glob("results/logs/**/*.log"))) == len(run.jobs) == len(results(folder))


def test_a_job_run_alone_gives_the_same_bytes_from_the_code_of_its_digest(first_build, tmp_path):
    """Alone is how it runs on a cluster. The build forked it from the warm process."""
    folder, run = first_build
    assert all("rcchart.factory.warm" in job["modules"] for job in run.jobs) == (sys.platform == "linux")
    by_task = {Path(job["argv"][1]).name.split("-")[0]: job["argv"] for job in run.jobs}
    assert len(by_task) == 11
    runner = {PACKAGE / name for name in ("factory/job.py", "errors.py", "files.py")}
    for task, (script, job_file, output) in by_task.items():
        (process,) = probed([script, job_file, str(tmp_path / task)], folder).processes
        assert (tmp_path / task).read_bytes() == (folder / output).read_bytes(), task
        loaded = {Path(file) for name, file in process["modules"].items() if name.startswith("rcchart.")}
        assert loaded - runner <= task_files(task), task
        assert not {"pydantic", "xarray", "scipy", "matplotlib"} & set(process["modules"]), task


def test_a_failed_job_shows_its_error_and_leaves_no_output(project):
    (project / "results/charts/post/pink.nc").write_text("not NetCDF")
    run = snakemake(project, "results/charts/post/pink.pdf", check=False)
    assert run.status == 1 and "OSError" in run.text
    assert not (project / "results/charts/post/pink.pdf").exists()


def test_the_report_holds_the_books(project):
    snakemake(project, "--report", "report.html")
    report = (project / "report.html").read_text(encoding="utf-8")
    assert "post.pdf" in report and "grades.pdf" in report
