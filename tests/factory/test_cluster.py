import pytest

from benchmarks.workflow_runs import CHECKOUT, snakemake
from tests.factory.projects import ALL_KINDS, results, write_config

SUBMIT = """\
echo "$1 $2 $3" >> submitted.txt
sh "$4" >> cluster.log 2>&1 &
echo $!
"""


@pytest.mark.xdist_group("built")
def test_the_cluster_profile_builds_the_same_book_through_a_submit_command(built, tmp_path):
    """All of the SLURM profile but its executor."""
    folder = write_config(tmp_path, {"sections/grades.yaml": ALL_KINDS["sections/grades.yaml"]})
    (folder / "submit.sh").write_text(SUBMIT)
    snakemake(
        folder,
        *("--profile", str(CHECKOUT / "profiles" / "slurm"), "--executor", "cluster-generic"),
        *("--cluster-generic-submit-cmd", "sh submit.sh {threads} {resources.mem_mb} {resources.runtime}"),
        *("--seconds-between-status-checks", "1"),
    )
    submitted = [line.split() for line in (folder / "submitted.txt").read_text().splitlines()]
    assert len(submitted) == 2  # both members' charts as one group, then the book
    assert all(int(value) > 0 for resources in submitted for value in resources)
    assert results(folder)["books/grades.pdf"] == results(built)["books/grades.pdf"]
