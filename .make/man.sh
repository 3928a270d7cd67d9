#!/bin/sh
# Usage: man.sh FADBENCH VERSION < fadbench.1.in > fadbench.1
# Replaces the line @COMMANDS@ with each command's own --help, so that the two cannot disagree.
set -eu
fadbench=$1
version=$2

# An option's line is its name, perhaps a value in capitals, and its meaning.
as_roff() {
    sed -E -e 's/\\/\\e/g; s/^[.'\'']/\\\&&/; s/'\''/\\(aq/g; s/`/\\(ga/g; /^$/d' \
        -e 's/^usage: (fadbench [a-z]+)(.*)/\\fB\1\\fR\2\n.PP/' \
        -e 's/^  (-[^ ]+)( [^ a-z]+)? +/.TP\n\\fB\1\\fI\2\\fR\n/' \
        -e 's/^example: (.*)/.PP\nExample:\n.RS\n\1\n.RE/' \
        -e 's/-/\\-/g'
}

describe_commands() {
    overview=$("$fadbench" --help)
    for command in $(echo "$overview" | sed -n 's/^  \([a-z][a-z]*\)  .*/\1/p'); do
        help=$("$fadbench" "$command" --help)
        echo ".SS $command"
        printf '%s\n' "$help" | as_roff
    done
}

sed "s/@VERSION@/$version/" | while IFS= read -r line; do
    if [ "$line" = @COMMANDS@ ]; then describe_commands; else printf '%s\n' "$line"; fi
done
