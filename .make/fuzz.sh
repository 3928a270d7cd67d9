#!/bin/sh
# Runs each fuzzer from its seeds: the lines of seeds/NAME.txt, with the escapes of printf's %b.
# An input that fails is left in the build folder; give its path to the fuzzer to replay it.
# usage: fuzz.sh BUILD_FOLDER LIBFUZZER_FLAG...
set -eu
. "$(dirname "$0")/tally.sh"
build=$1
shift

for source in harness/tests/fuzz/*_fuzz.c; do
    target=$(basename "$source" _fuzz.c)
    corpus=$build/corpus-$target
    rm -rf "$corpus"
    mkdir "$corpus"
    count=0
    while IFS= read -r seed; do
        count=$((count + 1))
        printf %b "$seed" > "$corpus/seed-$count"
    done < "harness/tests/fuzz/seeds/$target.txt"
    [ "$target" != value_file ] || cp harness/tests/data/user-files/* "$corpus"
    succeeds "$target" "$build/fuzz-$target" -verbosity=0 -timeout=20 \
        -artifact_prefix="$build/$target-" "$@" "$corpus"
done
conclude Fuzzers
