#!/bin/sh
# People copy libfaddeyeva into their own builds. With any flags it must then give the bits of our
# own build, or refuse to compile and name the flag. This needs a processor with FMA.
# usage: test-flags.sh BUILD_FOLDER
set -eu
. "$(dirname "$0")/tally.sh"
build=$(cd "$1" && pwd)
folder=$build/flags-test
rm -rf "$folder"
mkdir -p "$folder/objects"
cp -R algorithms/libfaddeyeva "$folder/copy"
cc -I. -O2 -c algorithms/tests/flags/digest.c -o "$folder/digest.o"

digest_with() {
    cc -o "$folder/digest" "$folder/digest.o" "$@" -lm && "$folder/digest"
}

compile_copy() {
    (cd "$folder/objects" && printf '%s\n' ../copy/*.c ../copy/*/*.c |
        xargs -n 4 -P "$(getconf _NPROCESSORS_ONLN)" "$@" -c)
}

expected=$(digest_with "$build/lib/libfaddeyeva.a")
record "a subnormal profile" 1.097221e-314 "$(echo "$expected" | tail -n 1)"

for command in 'gcc -O3 -march=native' 'clang -O2 -march=native -ffp-contract=fast -funsafe-math-optimizations'; do
    # shellcheck disable=SC2086 # the command is several words
    compile_copy $command
    record "$command" "$expected" "$(digest_with "$folder"/objects/*.o)"
done

# Every file that holds code must refuse by itself.
for source in "$folder"/copy/*.c "$folder"/copy/*/*.c; do
    if grep -q '^[A-Za-z].*) {$\|^#include "[a-z0-9]*\.h"$' "$source" && ! grep -q 'do not edit\|\.inc"' "$source"; then
        record "-ffast-math in ${source##*/}" 1 "$(gcc -ffast-math -E "$source" 2>&1 > /dev/null | grep -c 'error: #error.*-ffast-math')"
    fi
done
for flag in -Ofast -ffinite-math-only -funsafe-math-optimizations -fno-signed-zeros -fsingle-precision-constant; do
    record "gcc $flag" 1 "$(gcc $flag -E "$folder/copy/erfcx.c" 2>&1 > /dev/null | grep -c "error: #error.*$flag")"
done

# Our own makefile undoes the flag, and the shared library leaves its host's modes alone.
make -s BUILD="$folder/fast" CFLAGS=-Ofast lib > /dev/null
ln -sf libfaddeyeva.so "$folder/fast/lib/libfaddeyeva.so.0"
record "make CFLAGS=-Ofast" "$expected" "$(digest_with "$folder/fast/lib/libfaddeyeva.so" -Wl,-rpath,"$folder/fast/lib")"
conclude "Other builds' flags"
