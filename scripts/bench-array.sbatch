#!/bin/sh
#SBATCH --job-name=lariat-bench
#SBATCH --cpus-per-task=2
#SBATCH --hint=nomultithread
#SBATCH --mem=6G
#SBATCH --time=04:00:00
#
# Runs one shard of a campaign in each task of a Slurm job array. See docs/bench.md.
#
#   sbatch --array=1-N scripts/bench-array.sbatch OUTPUT-FOLDER FOLDER... [options of lariat bench]
set -eu

fail() {
  printf 'bench-array: %s\n' "$1" >&2
  exit 2
}

[ $# -ge 2 ] && [ -n "${SLURM_ARRAY_TASK_ID-}" ] ||
  fail "usage: sbatch --array=1-N scripts/bench-array.sbatch OUTPUT-FOLDER FOLDER... [options]"

# SHARDS lets some tasks of an earlier array be submitted again.
if [ -z "${SHARDS-}" ]; then
  SHARDS=$SLURM_ARRAY_TASK_COUNT
  [ "$SLURM_ARRAY_TASK_MIN" = 1 ] && [ "$SLURM_ARRAY_TASK_MAX" = "$SHARDS" ] ||
    fail "give --array=1-N, or set SHARDS=N to run only some of N shards"
fi

# Slurm runs a copy of this script, so the launcher cannot be found beside it.
lariat=${LARIAT:-scripts/lariat}
command -v "$lariat" >/dev/null || fail "submit from Lariat's folder, or set LARIAT to its launcher"

output=$1
shift
mkdir -p -- "$output"
exec "$lariat" bench --shard "$SLURM_ARRAY_TASK_ID/$SHARDS" \
  --csv "$output/shard-$SLURM_ARRAY_TASK_ID-of-$SHARDS.csv" "$@"
