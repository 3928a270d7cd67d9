#!/bin/sh
# Hides some headers, and checks what make says and what `make deps` asks of a stand-in apt-get.
set -eu
. "$(dirname "$0")/tally.sh"
unset MAKEFLAGS MAKELEVEL CC MPI
folder=$(mktemp -d)
trap 'rm -rf "$folder"' EXIT

for header in jansson.h mpc.h omp.h; do
    echo '#include <hidden-by-the-test.h>' > "$folder/$header"
done
printf '#!/bin/sh\necho "apt-get $*"\n' > "$folder/apt-get"
printf '#!/bin/sh\nexec "$@"\n' > "$folder/sudo"
# shellcheck disable=SC2016 # the stand-in expands $1
printf '#!/bin/sh\n[ "$1" = --version ] || exec gcc "$@"\n' > "$folder/clang"
chmod +x "$folder/apt-get" "$folder/sudo" "$folder/clang"
export PATH="$folder:$PATH" CPATH="$folder"

lacking() {
    make -j BUILD="$folder/build" "$@" 2>&1
}

missing='libjansson-dev libmpc-dev'
record "one message names the packages and the cure" \
    "Missing: $missing. Run 'make deps install', or: apt-get install $missing" \
    "$(lacking install PREFIX="$folder/prefix" | grep -v '^make')"
record "Clang needs its OpenMP" "Missing: $missing libomp-dev" \
    "$(lacking CC=clang | sed 's/\..*//;q')"
record "an absent Clang is named" "Missing: clang" "$(lacking CC=clang-0 lib | sed 's/\..*//;q')"
record "deps installs only what is missing" \
    "apt-get install -y -qq --no-install-recommends $missing" \
    "$(lacking deps all | grep '^apt-get install')"
record "libfaddeyeva needs none of them" "Every package is already installed." \
    "$(lacking deps lib CFLAGS=-O0 | grep -v '^CC ')"
conclude Packages
