# Snakemake reads this by itself, so that a bare `snakemake` runs.
cores: all
rerun-incomplete: true
show-failed-logs: true
# The default scheduler starts a solver whenever a job ends, which takes as long as one of these jobs.
scheduler: greedy
