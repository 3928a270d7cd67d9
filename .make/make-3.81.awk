# Fails on syntax that GNU make gained after 3.81, which is the version that macOS has.
# usage: awk -f make-3.81.awk MAKEFILE...
/^#/ { next }

function refuse(what) {
    print FILENAME ":" FNR ": GNU make 3.81 has no " what
    failed = 1
}

/\$\((file|guile|let|intcmp) / { refuse("such function") }
/^\t/ { next }
/(^|[ :])(private|undefine) / { refuse("private or undefine") }
/^[^=]*(!|::)=/ || /^define [^ ]+ *[:+?]?=/ { refuse("such assignment") }
/^[^=#]*&:/ { refuse("grouped targets") }
/\.(ONESHELL|SHELLFLAGS|RECIPEPREFIX|SHELLSTATUS|EXTRA_PREREQS|WAIT|NOTINTERMEDIATE)/ { refuse("such special name") }

END { exit failed }
