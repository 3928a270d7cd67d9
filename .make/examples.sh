#!/bin/sh
# Runs the ```sh blocks of each page, as one script for each, in an empty folder.
# usage: examples.sh BUILD_FOLDER PAGE...
set -eu
source_tree=$PWD
# Debian's Python packages belong to /usr/bin/python3, which another python3 may hide.
PATH=$(cd "$1" && pwd):/usr/bin:$PATH
shift
folder=$(mktemp -d)
trap 'rm -rf "$folder"' EXIT

passed=0
failed=0
for page; do
    awk '/^```/ { inside = $0 == "```sh"; next } inside' "$page" > "$folder/script"
    [ -s "$folder/script" ] || continue
    work=$(mktemp -d "$folder/XXXXXX")
    ln -s "$source_tree/docs" "$work/docs"
    if (cd "$work" && sh -eux "$folder/script") > "$folder/log" 2>&1 < /dev/null; then
        passed=$((passed + 1))
    else
        failed=$((failed + 1))
        echo "An example in $page failed:"
        tail -n 30 "$folder/log"
    fi
done
echo "Pages with examples: $passed passed, $failed failed"
[ "$failed" = 0 ] && [ "$passed" -gt 0 ]
