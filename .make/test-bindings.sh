#!/bin/sh
# Uses libfaddeyeva from CMake and from Fortran: first installed, then as a copy of its folder.
# usage: test-bindings.sh BUILD_FOLDER
set -eu
. "$(dirname "$0")/tally.sh"
unset MAKEFLAGS MAKELEVEL PREFIX LIBDIR DESTDIR CFLAGS LDFLAGS
build=$1
library=$PWD/algorithms/libfaddeyeva
tests=$PWD/algorithms/tests/bindings
top="$(cd "$build" && pwd)/bindings test"
rm -rf "$top"
mkdir "$top"

# V and L of w(1 + 2i), from Arb.
w_12_places='0.218492615275 0.092997809393'

# installer ACTION PREFIX LIBDIR; VERSION, SOVERSION and SYSTEM come from the makefile.
installer() {
    BUILD=$build PREFIX=$2 LIBDIR=$3 sh .make/install.sh "$1" libfaddeyeva > /dev/null
}

# configure NAME OPTION...
configure() {
    folder=$top/$1
    shift
    cmake -S "$tests" -B "$folder" "$@"
}

# check_project NAME OPTION...
check_project() {
    succeeds "configuring $1" configure "$@"
    succeeds "building $1" cmake --build "$top/$1" --parallel "$(getconf _NPROCESSORS_ONLN)"
    record "C, $1" "$w_12_places" "$("$top/$1/from_c")"
    record "Fortran, $1" "$w_12_places" "$("$top/$1/from_fortran")"
}

# version_is VERSION accepted|refused
version_is() {
    record "asking for version $1" "$2" "$(configure installed -DWANTED="$1" 2>&1 |
        sed -n 's/.*considered but not accepted.*/refused/p; s/.*Generating done.*/accepted/p')"
}

# CMake 3.25's makefiles cannot compile a Fortran module whose path holds ' or &.
prefix="$top/Zoë and Noël"
installer install "$prefix" "$prefix/lib"
check_project installed -DCMAKE_PREFIX_PATH="$prefix" -DWANTED=
version_is "$VERSION;EXACT" accepted
version_is 0.0.1 accepted
version_is 99 refused
version_is "0.0.1...$VERSION" accepted
version_is "0.0.1...<$VERSION" refused

succeeds "compiling the Fortran test" gfortran -std=f2008 -Wall -Wextra -Werror -O2 -J "$top" \
    "$prefix/include/faddeyeva.f90" "$tests/module_test.f90" "$prefix/lib/libfaddeyeva.a" \
    -o "$top/module_test"
succeeds "the Fortran test" "$top/module_test"
record "the Fortran module's procedures" "$(sort "$build/lib/libfaddeyeva.names")" \
    "$(grep '^ *public ::' "$prefix/include/faddeyeva.f90" | grep -o 'faddeyeva_[a-z0-9_]*' | sort)"

installer uninstall "$prefix" "$prefix/lib"
record "what uninstall leaves" nothing "$(find "$prefix" ! -type d | grep . || echo nothing)"

installer install "$top/R&D's" "$top/R&D's/lib/deeper"
mv "$top/R&D's" "$top/after moving"
check_project moved -Dfaddeyeva_DIR="$top/after moving/lib/deeper/cmake/faddeyeva"

cp -R "$library" "$top/the copy"
check_project copied -DCOPY="$top/the copy" -DBUILD_SHARED_LIBS=ON -DCMAKE_C_FLAGS=-Ofast \
    -DCMAKE_SHARED_LINKER_FLAGS='-Ofast -funsafe-math-optimizations'

# The digest includes subnormal results, so it also changes if the library turns on flush-to-zero.
cc -I. -O2 -c algorithms/tests/flags/digest.c -o "$top/digest.o"
digest_with() {
    cc -o "$top/digest" "$top/digest.o" "$1" -Wl,-rpath,"${1%/*}" -lm && "$top/digest"
}
record "the copy's results under -Ofast" "$(digest_with "$build/lib/libfaddeyeva.a")" \
    "$(digest_with "$top/copied/faddeyeva/libfaddeyeva.so")"

conclude "CMake and Fortran"
