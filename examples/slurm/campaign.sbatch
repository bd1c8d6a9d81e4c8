#!/bin/sh
# One campaign as a Slurm job array; each task does one shard. FOLDER must be on a file system that all machines share.
#
#     sbatch --wait --array=1-8 campaign.sbatch CLUSTER RUNS FOLDER [more flags of casca campaign]
#     casca merge FOLDER -o FOLDER
#
# Count the tasks from 0 or 1, with no gaps. Submit the same line again to finish tasks that were cut short.
# CASCA names the command if it is not on PATH.
#SBATCH --job-name=casca-campaign
set -eu

cluster=$1 runs=$2 folder=$3
shift 3
status=0
"${CASCA:-casca}" campaign "$cluster" --runs "$runs" -o "$folder" --jobs "${SLURM_CPUS_PER_TASK:-1}" \
    --shard "$SLURM_ARRAY_TASK_ID/$SLURM_ARRAY_TASK_COUNT" "$@" || status=$?

# A broken promise is a result, which the merge reports; the task has done its work.
[ "$status" -le 1 ] || exit "$status"
