#!/bin/sh
# Usage: packages.sh check|install PURPOSE...
# Looks for the packages that .make/packages lists for each purpose. "check" names the missing
# ones and fails; "install" installs those and no others.
set -eu

action=$1
shift
purposes=" $* "
compiler=${CC:-cc}

is_present() {
    case $1 in
    compiler) command -v "${compiler%% *}" ;;
    command) command -v "$2" ;;
    # CC and CPPFLAGS may hold several words, so they are not quoted.
    header) echo "#include <$2>" | $compiler ${CPPFLAGS:-} -M -x c - ;;
    font) find /usr/share/fonts /usr/local/share/fonts -name "$2" | grep . ;;
    python) /usr/bin/python3 -c "import $2" ;;
    debian) dpkg-query -W -f '${Status}' "$2" | grep 'ok installed' ;;
    esac >/dev/null 2>&1
}

missing_packages() {
    grep -v '^#' "$(dirname "$0")/packages" | while read -r package purpose probe subject; do
        case $purposes in
        *" $purpose "*) is_present "$probe" "$subject" </dev/null || printf ' %s' "$package" ;;
        esac
    done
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
    echo "Missing:$missing. Run 'make deps${GOALS:+ $GOALS}', or: apt-get install$missing" >&2
    exit 2
elif command -v apt-get >/dev/null 2>&1; then
    echo "Installing:$missing"
    as_root apt-get update -qq
    # One word for each package, so $missing is not quoted.
    as_root env DEBIAN_FRONTEND=noninteractive \
        apt-get install -y -qq --no-install-recommends $missing
else
    echo "There is no apt-get here. Install your system's packages for:$missing" >&2
    exit 2
fi
