#!/bin/sh
# Builds libfaddeyeva for other systems with warnings as errors, installs it, and checks it on the
# true values: with musl, and with MinGW under Wine. For macOS it can only be linked and inspected.
# usage: test-systems.sh BUILD_FOLDER
set -eu
. "$(dirname "$0")/tally.sh"
top=$(mkdir -p "$1/systems" && cd "$1/systems" && pwd)
build=$1/systems

# install_for SYSTEM VARIABLE=VALUE...
install_for() {
    system=$1
    shift
    prefix=$top/$system/prefix
    rm -rf "$prefix"
    ${MAKE:-make} -s BUILD="$build/$system" WERROR=-Werror PREFIX="$prefix" LIBDIR="$prefix/lib" \
        DESTDIR= "$@" install-lib > /dev/null
    public_names=$(sort "$top/$system/lib/libfaddeyeva.names")
}

# compile_vectors COMPILER PROGRAM LINKER_WORD...
compile_vectors() {
    compiler=$1
    shift
    "$compiler" -I. -O2 -std=c11 algorithms/tests/systems/vectors.c reference/tests/support/rows.c \
        -o "$@" -lm
}

install_for musl CC=musl-gcc
compile_vectors musl-gcc "$prefix/static" -static "$prefix/lib/libfaddeyeva.a"
compile_vectors musl-gcc "$prefix/shared" -L"$prefix/lib" -Wl,-rpath,"$prefix/lib" -lfaddeyeva
succeeds "musl, static" "$prefix/static"
succeeds "musl, shared" "$prefix/shared"

mingw=x86_64-w64-mingw32
install_for mingw CC=$mingw-gcc AR=$mingw-ar
compile_vectors $mingw-gcc "$prefix/static.exe" "$prefix/lib/libfaddeyeva.a"
compile_vectors $mingw-gcc "$prefix/bin/shared.exe" -L"$prefix/lib" -lfaddeyeva
WINEPREFIX=$(mktemp -d)
trap 'wineserver --kill || true; rm -rf "$WINEPREFIX"' EXIT
export WINEPREFIX WINEDEBUG=-all,err+module WINEDLLOVERRIDES='mscoree,mshtml='
succeeds "MinGW, static" wine "$prefix/static.exe"
succeeds "MinGW, DLL" wine "$prefix/bin/shared.exe"
record "the DLL's exports" "$public_names" \
    "$($mingw-objdump -p "$prefix/bin/libfaddeyeva.dll" | sed -n 's/^.*\] \(faddeyeva_\)/\1/p' | sort)"
record "calls of exp, and of the functions that mingw.h replaces" exp \
    "$($mingw-nm -u "$prefix/lib/libfaddeyeva.a" | grep -Eow 'exp|sin|cos|sincos|fmaf?' | sort -u)"

# LLVM's linker takes the flags of Apple's. There is no SDK, so musl lends its headers, and calls to
# the system's library are left open.
tools=$top/apple-tools
mkdir -p "$tools"
ln -sf "$(llvm-config --bindir)/llvm-install-name-tool" "$tools/install_name_tool"
PATH=$tools:$PATH
install_for apple CC='clang --target=arm64-apple-macos11' AR=llvm-ar CFLAGS=-O1 \
    CPPFLAGS="-nostdlibinc -isystem /usr/include/$(uname -m)-linux-musl" \
    LDFLAGS='-fuse-ld=lld -nostdlib -undefined dynamic_lookup' NEEDED=
dylib=$prefix/lib/libfaddeyeva.dylib
record "the dylib's own name" "$prefix/lib/libfaddeyeva.0.dylib" \
    "$(llvm-objdump --macho --dylib-id "$dylib" | tail -n 1)"
record "the dylib's exports" "$public_names" \
    "$(llvm-nm -gj --defined-only "$dylib" | sed 's/^_//' | sort)"

conclude "Other systems"
