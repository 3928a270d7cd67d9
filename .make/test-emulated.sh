#!/bin/sh
# Holds the fast kernel to its promises on processors that this one is not: Arm with NEON, and an
# x86-64 without AVX. It needs an x86-64 host with FMA, whose results NEON must match bit for bit.
# usage: test-emulated.sh BUILD_FOLDER
set -eu
. "$(dirname "$0")/tally.sh"
cd "$1"
arm='qemu-aarch64 ./answer-aarch64'
old='qemu-x86_64 -cpu Nehalem ./answer-x86_64'

digest() {
    ./fadbench eval "$@" | cksum
}

for set in core axis small-x wide; do
    set -- --set "$set" --samples 30000
    for command in "$arm neon" "$old best" "$old point"; do
        succeeds "$command, $set" ./fadbench check "cmd:$command 0" "$@" --max-ulp 4 \
            --fail-on special,symmetry,negative,batch
    done
    expected=$(digest fast:isa=avx2 "$@")
    for path in best neon point portable; do
        record "$arm $path, $set" "$expected" "$(digest "cmd:$arm $path 0" "$@")"
    done
    record "$arm at 1e-6, $set" "$(digest fast:isa=avx2,tol=1e-6 "$@")" \
        "$(digest "cmd:$arm neon 1e-6" "$@")"
done
for command in "$arm neon" "$old best"; do
    succeeds "$command, y < 0" ./fadbench check "cmd:$command 0" --max-ulp 8 \
        --x lin:-30:30 --y lin:-30:0 --samples 30000
done
conclude "Emulated processors"
