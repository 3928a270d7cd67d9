#!/bin/sh
# Holds two local ranks to the output of a build without MPI.
# usage: test-mpi.sh PLAIN_BUILD_FOLDER MPI_BUILD_FOLDER
set -eu
. "$(dirname "$0")/tally.sh"
plain=$1
spread=$2
export OMPI_ALLOW_RUN_AS_ROOT=1 OMPI_ALLOW_RUN_AS_ROOT_CONFIRM=1
on_two_ranks() {
    (cd "$spread" && mpirun -n 2 --oversubscribe --mca btl self,vader ./fadbench "$@" < /dev/null)
}

compare() {
    expected=$(cd "$plain" && ./fadbench "$@")
    record "$*" "$expected" "$(on_two_ranks "$@")"
}

compare accuracy alg916 hui --set wide --samples 600000 --json
compare accuracy alg680 --set table2
compare accuracy cmd:cat --set lower --samples 5000 --json
compare accuracy fast --function real-erfc --precision single --set wide --json
compare hunt alg916:variant=2011 --budget 500000 --json

# The ranks must share the points, and not each take them all.
counts=$(mktemp)
trap 'rm -f "$counts"' EXIT
# The command answers rightly, since wrong results would bring further calls in search of a hint.
answer="'$(cd "$plain" && pwd)/fadbench' eval fast --points - | sed 1d | cut -d, -f3,4"
on_two_ranks accuracy "cmd:awk '1; END { print NR >> \"$counts\" }' | $answer" \
    --set core --samples 2048 > /dev/null
record "points of each rank" "1024 1024" "$(xargs < "$counts")"

conclude MPI
