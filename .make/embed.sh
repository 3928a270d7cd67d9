#!/bin/sh
# Usage: embed.sh FILE... > assets.c
# Writes the table that harness/support/asset.h declares.
set -eu

echo '#include "harness/support/asset.h"'
echo 'const Asset all_assets[] = {'
for file in "$@"; do
    echo "{\"${file#harness/}\", (const unsigned char[]){"
    od -An -v -tu1 "$file" | sed 's/[0-9][0-9]*/&,/g'
    echo '0}},'
done
echo '{0}};'
