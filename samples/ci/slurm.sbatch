#!/bin/sh
#SBATCH --job-name=boost-test
#SBATCH --time=60

# Tests the CMake project in this folder on a cluster whose nodes see the folder, and have the command.
# Start it with "sh slurm.sbatch [PARTS]". It builds, submits itself as an array and then as the merge, and exits as the merge does.
set -eu

case ${1:-} in
  part)
    exec boost-test -B build --no-build --shard=auto "--durations=$2/durations" "--record=$2/$SLURM_ARRAY_TASK_ID.run"
    ;;
  merge)
    exec boost-test "--merge=$2/*.run" "--reports=$2/reports" "--html=$2/run.html" --record=durations.run
    ;;
esac

boost-test list -B build >/dev/null
# A new folder holds no record of an earlier run, and its copy of the times stays the same for all parts.
run=$(mktemp -d run.XXXXXX)
touch durations.run
cp durations.run "$run/durations"
array=$(sbatch --parsable "--array=1-${1:-4}" "--output=$run/%a.log" "$0" part "$run")
echo "The parts are job $array, and write to $run."
code=0
sbatch --quiet --wait "--dependency=afterany:${array%;*}" "--output=$run/merge.log" "$0" merge "$run" || code=$?
cat "$run/merge.log"
exit "$code"
