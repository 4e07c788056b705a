# Snakemake reads this by itself, so that a bare `snakemake` runs.
cores: all
rerun-incomplete: true
show-failed-logs: true
# The default scheduler starts a solver whenever a job ends, which takes as long as one of these jobs.
scheduler: greedy
# Or it would weigh every waiting job each time, and the time for a section would grow with their number.
scheduler-subsample: 16
