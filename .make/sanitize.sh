#!/bin/sh
# Runs a command, and fails if it does or if a sanitizer reports on any process below it. Reports go
# to files, since a test may never see the status or messages of a worker or of part of a pipeline.
# usage: sanitize.sh COMMAND...
set -eu
reports=$(mktemp -d)
trap 'rm -rf "$reports"' EXIT

# Tests crash users' libraries on purpose, and expect the signal itself.
export ASAN_OPTIONS="log_path='$reports/report':handle_segv=0:detect_stack_use_after_return=1"
export UBSAN_OPTIONS="log_path='$reports/report':print_stacktrace=1"

status=0
"$@" || status=$?
count=$(find "$reports" -type f | wc -l)
find "$reports" -type f -exec cat {} +
echo "Sanitizer reports: $count"
[ "$status" = 0 ] && [ "$count" = 0 ]
