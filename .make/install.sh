#!/bin/sh
# Usage: install.sh install|uninstall PART...
# Both actions walk the one list at the end. install.mk supplies the variables in capitals.
set -eu

action=$1
shift
for folder in "$PREFIX" "$LIBDIR"; do
    case $folder in
    /* | '') ;;
    *) echo "PREFIX and LIBDIR must be absolute paths, and '$folder' is not." >&2 && exit 2 ;;
    esac
done

# place PATH COMMAND...: clears PATH and, when installing, runs COMMAND with it as the last word.
place() {
    path=${DESTDIR:-}$1
    shift
    if [ "$action" = install ]; then
        printf 'Installing %s\n' "$path"
        mkdir -p -- "${path%/*}"
        rm -f -- "$path"
        "$@" "$path"
    elif [ -e "$path" ] || [ -L "$path" ]; then
        printf 'Removing %s\n' "$path"
        rm -- "$path"
    fi
}

# write_pc TEMPLATE PATH
write_pc() {
    {
        printf 'prefix=%s\nlibdir=%s\n' "$PREFIX" "$LIBDIR" | sed 's/[[:blank:]"#'\''\\]/\\&/g'
        sed "s/@VERSION@/$VERSION/" "$1"
    } > "$2"
}

# write_cmake TEMPLATE PATH
write_cmake() {
    sed -e "s/@VERSION@/$VERSION/; s/@SOVERSION@/$SOVERSION/; s/@SYSTEM@/$SYSTEM/" \
        -e "s|@PREFIX@|$(sed_literal "$PREFIX")|; s|@LIBDIR@|$(sed_literal "$LIBDIR")|" "$1" > "$2"
}

sed_literal() {
    printf '%s\n' "$1" | sed 's/[&|\\]/\\&/g'
}

# copy_dylib SOURCE PATH; programs will look for the library where it says that it is.
copy_dylib() {
    install -m 644 "$1" "$2"
    install_name_tool -id "$LIBDIR/${2##*/}" "$2"
}

# library NAME HEADER
library() {
    file=$LIBDIR/lib$1
    place "$PREFIX/include/${2##*/}" install -m 644 "$2"
    place "$file.a" install -m 644 "$BUILD/lib/lib$1.a"
    case $SYSTEM in
    elf)
        place "$file.so.$VERSION" install -m 644 "$BUILD/lib/lib$1.so"
        place "$file.so.$SOVERSION" ln -s "lib$1.so.$VERSION"
        place "$file.so" ln -s "lib$1.so.$SOVERSION"
        ;;
    apple)
        place "$file.$SOVERSION.dylib" copy_dylib "$BUILD/lib/lib$1.dylib"
        place "$file.dylib" ln -s "lib$1.$SOVERSION.dylib"
        ;;
    windows)
        place "$PREFIX/bin/lib$1.dll" install -m 755 "$BUILD/lib/lib$1.dll"
        place "$file.dll.a" install -m 644 "$BUILD/lib/lib$1.dll.a"
        ;;
    esac
    place "$LIBDIR/pkgconfig/$1.pc" write_pc ".make/$1.pc.in"
}

umask 022
for part; do
    case $part in
    libfaddeyeva)
        source=algorithms/libfaddeyeva
        library faddeyeva "$source/faddeyeva.h"
        place "$PREFIX/include/faddeyeva.f90" install -m 644 "$source/fortran/faddeyeva.f90"
        for name in faddeyeva-config.cmake faddeyeva-config-version.cmake; do
            place "$LIBDIR/cmake/faddeyeva/$name" write_cmake "$source/cmake/$name.in"
        done
        ;;
    libfaddeyeva-mpc) library faddeyeva-mpc reference/faddeyeva_mpc.h ;;
    fadbench)
        place "$PREFIX/bin/fadbench" install -m 755 "$BUILD/fadbench"
        place "$PREFIX/share/man/man1/fadbench.1" install -m 644 "$BUILD/fadbench.1"
        ;;
    esac
done

# The loader finds the system's libraries through a cache.
case $(id -u):${DESTDIR:-}:$LIBDIR in
0::/usr/*) [ ! -f /etc/ld.so.cache ] || /sbin/ldconfig ;;
esac
