#!/bin/sh
# Holds fadbench to release 1, as docs/compatibility.md describes.
#   test-release1.sh stored FADBENCH      the files that release 1 wrote still open
#   test-release1.sh commands FADBENCH    its commands, options and output fields still work
#   test-release1.sh record FADBENCH      writes the fixtures; FADBENCH must be release 1 itself
set -eu
export LC_ALL=C
mode=$1
fadbench=$(realpath "$2")
fixtures=$PWD/harness/tests/release1
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
trap 'exit 2' HUP INT TERM
cd "$work"

fail() {
    printf 'FAIL release 1: %s\n' "$*" >&2
    exit 1
}

# expect STATUS ARGUMENT... runs fadbench, and leaves its output in the file `out`.
expect() {
    wanted=$1 status=0
    shift
    "$fadbench" "$@" > out 2> err || status=$?
    [ "$status" = "$wanted" ] ||
        fail "fadbench $* gave status $status, not $wanted: $(cat err; head -n 40 out)"
}

# fields LABEL FILE prints the path and type of each JSON field: "bench: results.[].impl string".
fields() {
    jq -r --arg name "$1" '[paths as $path | ($path | map(strings // "[]") | join("."))
        + " " + (getpath($path) | type)] | unique[] | "\($name): \(.)"' "$2"
}

# A CSV header, whole, for output that scripts read by position.
first_line() { sed "s/^/$1: /; q" "$2"; }

# The names in a CSV header, one a line. A name in quotes may hold commas.
columns() { head -n 1 "$1" | grep -oE '("[^"]*")+|[^,]+' | sed "s|^|$1: |"; }

# holds CONDITION MESSAGE asks jq about the last output, with release 1's baseline as $old.
holds() { jq -e --slurpfile old old.json "\$old[0] as \$old | $1" out > /dev/null || fail "$2"; }

build_libraries() {
    mkdir worse
    compile="${CC:-cc} -O2 -std=c11 -ffp-contract=off -shared -fPIC"
    $compile "$fixtures/library.c" -o libw.so
    $compile -DLEVELS=1 "$fixtures/library.c" -o worse/libw.so
}

print_interface() {
    cp "$fixtures/hunt.txt" "$fixtures/values.csv" .
    # shellcheck source=harness/tests/release1/commands.sh
    . "$fixtures/commands.sh" > printed.txt
    sort -u printed.txt > interface.txt
}

test_commands() {
    print_interface
    comm -23 "$fixtures/interface.txt" interface.txt > lost.txt
    [ ! -s lost.txt ] || fail "these are gone or have changed:
$(cat lost.txt)"
}

test_baseline() {
    gzip -dc "$fixtures/baseline.json.gz" > old.json
    cp old.json baseline.json
    # shellcheck disable=SC2046 # one word for each entry
    expect 0 check $(jq -r '.implementations | keys[]' old.json) --baseline baseline.json --json
    # shellcheck disable=SC2016 # $old is jq's
    holds '[.results[].impl] | length == 26 and sort == ($old.implementations | keys)' \
        "not every entry of the baseline was checked"
    expect 0 check hui --built-in --baseline baseline.json --skip all
    expect 1 check lib:worse/libw.so --baseline baseline.json
    cmp -s old.json baseline.json || fail "a check changed the baseline"

    expect 0 check lib:worse/libw.so --baseline baseline.json --update
    expect 0 check lib:worse/libw.so hui --baseline baseline.json
    cp baseline.json out
    # shellcheck disable=SC2016 # $old is jq's
    holds '[., $old | .implementations | del(.["lib:libw.so"])] | .[0] == .[1]' \
        "--update of one entry changed the others"
}

test_points_and_values() {
    expect 0 points --points "$fixtures/hunt.txt"
    { echo x,y; awk '!/^#/ { print $1 "," $2 }' "$fixtures/hunt.txt"; } | cmp -s - out ||
        fail "the saved hunt gave other points"
    cp "$fixtures/values.csv" .
    expect 0 eval file:values.csv
    cmp -s values.csv out || fail "the file of values gave other rows"
    expect 0 check file:values.csv --max-ulp 1
}

record() {
    expect 0 check --built-in --baseline baseline.json --update
    expect 0 check lib:libw.so --baseline baseline.json --update
    gzip -9n < baseline.json > "$fixtures/baseline.json.gz"
    expect 0 hunt hui --budget 2000 --save "$fixtures/hunt.txt"
    expect 0 eval reference --set table2
    cp out "$fixtures/values.csv"
    print_interface
    cp interface.txt "$fixtures"
}

build_libraries
case $mode in
stored) test_baseline; test_points_and_values ;;
commands) test_commands ;;
record) record ;;
*) fail "no mode is named $mode" ;;
esac
echo "release 1, $mode: done"
