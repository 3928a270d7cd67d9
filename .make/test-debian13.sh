#!/bin/sh
# Runs the README's two commands in a new Debian 13 that has only make. It needs root and 3 GB in
# TMPDIR. DEBIAN_MIRROR replaces debootstrap's own choice of mirror.
# usage: test-debian13.sh TARBALL
set -eu
[ "$(id -u)" = 0 ] || { echo "test-debian13 needs root, for debootstrap and chroot." >&2 && exit 2; }
root=$(mktemp -d)
trap 'rm -rf --one-file-system "$root"' EXIT
trap 'exit 130' INT TERM
chmod 755 "$root"

debootstrap --variant=minbase --include=make trixie "$root" ${DEBIAN_MIRROR:+"$DEBIAN_MIRROR"}
mkdir "$root/source"
tar -xzf "$1" -C "$root/source" --strip-components=1

# What is mounted or started in these namespaces ends with them.
unshare --mount --pid --fork --kill-child --root "$root" --mount-proc --wd /source \
    env -i PATH=/usr/sbin:/usr/bin HOME=/root MAKEFLAGS="-j$(nproc)" \
    sh -exc 'cat /etc/debian_version; make deps accuracy-report; make deps test'
