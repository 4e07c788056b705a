"""From config/sections/*.yaml to results/books/. docs/workflow.md says what is rebuilt, and when."""

import sys

from rcchart.factory.project import open_project
from rcchart.factory.warm import start_warm_process

# Every spec is checked here, before any job starts. A job's first input is a file that holds its own
# slice of the spec and a digest of its code; the others are the results that it reads.
project = open_project(config, workflow.is_main_process)

PYTHON = sys.executable
SCRIPT = f"{workflow.basedir}/workflow/scripts/run_job.py"
RUN_JOB = "{PYTHON:q} {SCRIPT:q} {input[0]:q} {output:q} > {log:q} 2>&1"

CLOUD = "results/clouds/{name}/{state}.nc"
CHARTS = "results/charts/{name}/{family}.nc"
PAGES = "results/charts/{name}/{family}.pdf"
BOOK = "results/books/{name}.pdf"
HTML = "results/books/{name}.html"
INDEX = "results/{page}.html"

report: "workflow/report.rst"
wildcard_constraints: state="uls|sls", family="[a-z]+", page="index|catalogue"
localrules: all, catalogue, index

onstart:
    if workflow.local_exec:
        start_warm_process(SCRIPT)
        # The limit on submissions is for clusters, and its timer holds every run open for a last second.
        workflow.scheduler.job_rate_limiter = None
    else:
        project.check_cluster_names()

rule all:
    """The book of every spec in config/sections."""
    input: "results/index.html", lambda _: project.books("index")

rule catalogue:
    """The classic sets of dimensionless charts."""
    input: "results/catalogue.html", lambda _: project.books("catalogue")

rule sweep:
    input: project.inputs(CLOUD)
    output: CLOUD
    log: "results/logs/sweep/{name}/{state}.log"
    threads: 1
    resources: mem_mb=500, runtime=10
    shell: RUN_JOB

rule mine:
    input: project.inputs(CHARTS)
    output: CHARTS
    log: "results/logs/mine/{name}/{family}.log"
    threads: 1
    resources: mem_mb=500, runtime=10
    shell: RUN_JOB

rule render:
    input: project.inputs(PAGES)
    output: PAGES
    log: "results/logs/render/{name}/{family}.log"
    threads: 1
    resources: mem_mb=500, runtime=10
    shell: RUN_JOB

rule bind:
    input: project.inputs(BOOK)
    output: report(BOOK, category="Books", labels={"section": "{name}", "format": "PDF"})
    log: "results/logs/bind/{name}.log"
    threads: 1
    resources: mem_mb=500, runtime=10
    shell: RUN_JOB

rule html:
    input: project.inputs(HTML)
    output: report(HTML, category="Books", labels={"section": "{name}", "format": "HTML"})
    log: "results/logs/html/{name}.log"
    threads: 1
    resources: mem_mb=500, runtime=10
    shell: RUN_JOB

rule index:
    input: project.inputs(INDEX)
    output: INDEX
    log: "results/logs/{page}.log"
    threads: 1
    resources: mem_mb=500, runtime=5
    shell: RUN_JOB
