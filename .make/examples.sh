#!/bin/sh
# Runs the ```sh blocks of each page, as one script for each, in an empty folder.
# usage: examples.sh BUILD_FOLDER PAGE...
set -eu
. "$(dirname "$0")/tally.sh"
source_tree=$PWD
# Debian's Python packages belong to /usr/bin/python3, which another python3 may hide.
PATH=$(cd "$1" && pwd):/usr/bin:$PATH
shift
folder=$(mktemp -d)
trap 'rm -rf "$folder"' EXIT

for page; do
    awk '/^```/ { inside = $0 == "```sh"; next } inside' "$page" > "$folder/script"
    [ -s "$folder/script" ] || continue
    work=$(mktemp -d "$folder/XXXXXX")
    ln -s "$source_tree/docs" "$work/docs"
    succeeds "$page" env -C "$work" sh -eux "$folder/script"
done
conclude "Pages with examples"
