# shellcheck shell=sh
# Counts the checks of a test script. Source it, call `record` for each, and end with `conclude`.
passed=0
failed=0

# record NAME EXPECTED GOT
record() {
    if [ -n "$2" ] && [ "$2" = "$3" ]; then
        passed=$((passed + 1))
    else
        failed=$((failed + 1))
        printf 'FAIL %s\nexpected: %s\ngot: %s\n' "$1" "$2" "$3"
    fi
}

# succeeds NAME COMMAND...; shows the end of the command's output if it fails.
succeeds() {
    name=$1
    shift
    if output=$("$@" 2>&1 < /dev/null); then
        record "$name" success success
    else
        record "$name" success "$(echo "$output" | tail -n 30)"
    fi
}

conclude() {
    echo "$1: $passed passed, $failed failed"
    [ "$failed" = 0 ] && [ "$passed" -gt 0 ]
}
