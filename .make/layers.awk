# Usage: awk -f layers.awk LAYERS FILE...
# Fails if a file includes a header that the list of layers puts above it or beside it.

# The deepest listed folder that holds this path, or "".
function folder_of(path) {
    while (sub(/\/[^\/]*$/, "", path)) {
        if (path in depth) {
            return path
        }
    }
    return ""
}

function complain(message) {
    printf "%s:%d: %s\n", FILENAME, FNR, message
    failed = 1
}

NR == FNR {
    for (i = 1; $1 !~ /^#/ && i <= NF; i++) {
        depth[$i] = FNR
    }
    next
}

FNR == 1 && (own = folder_of(FILENAME)) == "" {
    complain("its folder is not listed in " ARGV[1])
}

own != "" && /^[ \t]*#[ \t]*include/ && match($0, /["<][^">]*/) {
    header = substr($0, RSTART + 1, RLENGTH - 1)
    # A path that begins with ../ is relative to the including file.
    if (header ~ /^\.\.\//) {
        header = FILENAME "/../" header
        while (sub(/[^\/]*[^\/.]\/\.\.\//, "", header)) {
        }
    }
    other = folder_of(header)
    if (other != "" && other != own && depth[other] <= depth[own]) {
        complain(own "/ may not include " header ": see " ARGV[1])
    }
}

END {
    exit failed
}
