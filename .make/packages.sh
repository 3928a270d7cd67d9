#!/bin/sh
# Usage: packages.sh check|install PURPOSE...
# Looks for the packages that .make/packages lists for each purpose. "check" names the missing
# ones and fails; "install" installs those and no others.
set -eu

action=$1
shift
purposes=" $* "
compiler=${CC:-cc}

case "$compiler $($compiler --version 2>&1)" in
*clang*) family=clang ;;
*) family=gcc ;;
esac

# has_header 'NAME...': whether any of them is found.
has_header() {
    for header in $1; do
        # shellcheck disable=SC2086 # CC and CPPFLAGS may hold several words
        ! echo "#include <$header>" | $compiler ${CPPFLAGS:-} -M -x c - || return 0
    done
    return 1
}

has_package() {
    dpkg-query -W -f '${Status}' "$1" | grep 'ok installed'
}

# is_present PACKAGE PROBE SUBJECT
is_present() {
    case $2 in
    compiler) [ "$1" != "$family" ] || command -v "${compiler%% *}" ;;
    command) command -v "$3" ;;
    # Without a working compiler no header can be found, so the package manager is asked.
    header) has_header "$3" || { ! has_header stdio.h && has_package "$1"; } ;;
    clang-header) [ "$family" != clang ] || is_present "$1" header "$3" ;;
    linux-header) [ "$PLATFORM" != linux ] || is_present "$1" header "$3" ;;
    # A program may be there without what it needs, as mpicc is after installing Octave.
    success) sh -c "$3" ;;
    module) pkg-config --exists "$3" ;;
    font) find /usr/share/fonts /usr/local/share/fonts /Library/Fonts ~/Library/Fonts -name "$3" | grep . ;;
    python) /usr/bin/python3 -c "import $3" ;;
    debian) has_package "$1" ;;
    esac >/dev/null 2>&1
}

# debian_name 'FIRST|SECOND'
debian_name() {
    case $1 in
    *\|*) apt-cache show "${1%|*}" 2>/dev/null | grep -q ^Version && echo "${1%|*}" || echo "${1#*|}" ;;
    *) echo "$1" ;;
    esac
}

missing_packages() {
    grep -v '^#' "$(dirname "$0")/packages" | while read -r package purpose probe subject; do
        case $purposes in
        *" $purpose "*) is_present "$package" "$probe" "$subject" </dev/null || debian_name "$package" ;;
        esac
    done | sort -u | while read -r package; do printf ' %s' "$package"; done
}

as_root() {
    if [ "$(id -u)" -eq 0 ]; then
        "$@"
    elif command -v sudo >/dev/null 2>&1; then
        sudo "$@"
    else
        echo "There is no sudo here. As root, run: apt-get install$missing" >&2
        exit 2
    fi
}

missing=$(missing_packages)
if [ -z "$missing" ]; then
    [ "$action" = check ] || echo "Every package is already installed."
elif [ "$action" = check ]; then
    cure="make deps${GOALS:+ $GOALS}"
    [ "$compiler" = cc ] || cure="$cure CC=\"$compiler\""
    echo "Missing:$missing. Run '$cure', or: apt-get install$missing" >&2
    exit 2
elif command -v apt-get >/dev/null 2>&1; then
    as_root apt-get update -qq
    missing=$(missing_packages) # only now does apt know which names this Debian has
    echo "Installing:$missing"
    # shellcheck disable=SC2086 # one word for each package
    as_root env DEBIAN_FRONTEND=noninteractive \
        apt-get install -y -qq --no-install-recommends $missing
else
    echo "There is no apt-get here. Install your system's packages for:$missing" >&2
    exit 2
fi
