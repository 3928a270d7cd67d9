#!/bin/sh
# Installs from the tarball and from a clone, removes the source, and uses what was installed:
# all in paths with spaces, and in a locale with a decimal comma.
# usage: test-install.sh TARBALL
set -eu
. "$(dirname "$0")/tally.sh"
unset MAKEFLAGS MAKELEVEL BUILD PREFIX LIBDIR DESTDIR MPI
checkout=$PWD
examples=$checkout/docs/examples
tarball=$(realpath "$1")
temporary=$(mktemp -d)
trap 'rm -rf "$temporary"' EXIT
top="$temporary/with a space"
mkdir "$top"
cd "$top"

localedef -i de_DE -f UTF-8 "$temporary/de_DE.UTF-8"
export LOCPATH="$temporary" LC_ALL=de_DE.UTF-8
record "the locale" , "$(locale decimal_point)"

# V and L of w(1 + 2i), from Arb.
w_12_places='0.218492615275 0.092997809393'
w_30_places='0.218492615274890696822398475424 0.092997809392601866047503038059'

build() {
    make -j"$(nproc)" -C "$top/source" "$@"
}

unpack() {
    mkdir source
    tar -xzf "$tarball" -C source --strip-components=1
}

files_in() {
    (cd "$1" && find . ! -type d | LC_ALL=C sort | xargs)
}

# prints VALUES PC_OPTIONS COMPILER_WORD...; pkg-config escapes spaces for a shell to read.
prints() {
    values=$1
    options=$2
    shift 2
    label="$*"
    # shellcheck disable=SC2086 # the options are several words
    eval "set -- \"\$@\" $(pkg-config --cflags --libs $options)"
    rm -f example
    succeeds "$label" "$@" -Wall -Wextra -Wpedantic -Werror -o example
    record "the output of $label" "$values" "$(./example)"
}

check_library() {
    file=$prefix/lib/lib$1.so
    record "the soname of $1" "lib$1.so.0" "$(objdump -p "$file" | awk '/SONAME/ { print $2 }')"
    record "the exports of $1" \
        "$(cc -E -P "$prefix/include/$2" | grep -o 'faddeyeva_[a-z0-9_]*' | sort -u)" \
        "$(nm -D --defined-only -j "$file" | sort)"
    record "names without the prefix in lib$1.a" 0 \
        "$(nm -g --defined-only -j "${file%.so}.a" | grep -c -v -e '^faddeyeva_' -e ':$' -e '^$')"
}

use_prefix() {
    export PKG_CONFIG_PATH="$prefix/lib/pkgconfig" LD_LIBRARY_PATH="$prefix/lib"
}

check_libfaddeyeva() {
    check_library faddeyeva faddeyeva.h
    prints "$w_12_places" faddeyeva cc "$examples/call_w.c"
    prints "$w_12_places" '--static faddeyeva' cc -static "$examples/call_w.c"
    prints "$w_12_places" faddeyeva g++ "$examples/call_w.cpp"
    prints "$w_12_places" faddeyeva clang++ "$examples/call_w.cpp"
    prints "$w_12_places" faddeyeva gfortran -std=f2008 "$prefix/include/faddeyeva.f90" \
        "$examples/call_w.f90"
    record Python "$w_12_places" "$(/usr/bin/python3 "$examples/call_w.py")"
}

check_everything() {
    check_libfaddeyeva
    check_library faddeyeva-mpc faddeyeva_mpc.h
    prints "$w_30_places" faddeyeva-mpc cc "$examples/call_mpc.c"
    prints "$w_30_places" '--static faddeyeva-mpc' cc -static "$examples/call_mpc.c"

    rm -rf 'my report'
    succeeds "the report" "$prefix/bin/fadbench" report --quick --out 'my report'
    links=$(grep -oE '\((figures|tables|results)/[^)]*' 'my report/README.md' | cut -c2-)
    record "files that the report links to but lacks" none \
        "$(for link in ${links:-any}; do [ -s "my report/$link" ] || echo "$link"; done |
            grep . || echo none)"
}

check_man_page() {
    groff -man -ww -Tascii -P-cbou -rLL=200n "$prefix/share/man/man1/fadbench.1" > page 2> warnings
    record "groff's warnings" none "$(grep . warnings || echo none)"
    tr -s ' \n' '  ' < page > words
    commands=$("$prefix/bin/fadbench" 2>&1 | sed 's/.*choose from//; s/, or try.*//; s/,//g')
    for command in ${commands:?}; do
        help=$("$prefix/bin/fadbench" "$command" --help | tr -s ' \n' '  ' |
            sed 's/^usage://; s/ example: / Example: /')
        succeeds "the man page on $command" grep -qF -e "$help" words
    done
}

echo "From the tarball, without git"
unpack
mkdir no-git
ln -s /bin/false no-git/git
prefix="$top/Zoë's prefix"
succeeds install build install PREFIX="$prefix" PATH="$top/no-git:$PATH"
rm -rf source
use_prefix
check_everything
check_man_page

echo "From a clone, through DESTDIR"
git -c advice.detachedHead=false clone -q "file://$checkout" source
prefix="$top/second prefix"
succeeds "staged install" build install PREFIX="$prefix" DESTDIR="$top/the stage"
succeeds "nothing outside DESTDIR" test ! -e "$prefix"
record "changes to the clone" none "$(git -C source status --porcelain | grep . || echo none)"
rm -rf source
cp -a "$top/the stage$prefix" "$prefix"
use_prefix
check_everything

echo "Uninstalling"
unpack
touch "$top/the stage$prefix/lib/libfaddeyeva-other.so"
succeeds uninstall build uninstall PREFIX="$prefix" DESTDIR="$top/the stage"
record "what uninstall leaves" ./lib/libfaddeyeva-other.so "$(files_in "$top/the stage$prefix")"

echo "libfaddeyeva alone, with a compiler that knows no OpenMP and no library but libm"
printf '#!/bin/sh\ncase " $* " in *-fopenmp* | *" -l"[!m]* | *" -lm"[!\\ ]*) exit 1 ;; esac
exec %s "$@"\n' "${CC:-cc}" > "$temporary/plain-cc"
chmod +x "$temporary/plain-cc"
prefix="$top/third prefix"
succeeds install-lib build install-lib PREFIX="$prefix" CC="$temporary/plain-cc"
rm -rf source
use_prefix
check_libfaddeyeva

conclude Installation
