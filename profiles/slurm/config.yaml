# snakemake --profile profiles/slurm; it needs snakemake-executor-plugin-slurm. See docs/workflow.md.
executor: slurm
jobs: 100
latency-wait: 60
# Jobs take seconds, less than a queue's wait, so many are submitted as one.
groups: {sweep: charts, mine: charts, render: charts}
group-components: {charts: 4}
# default-resources: {slurm_account: NAME, slurm_partition: NAME}
