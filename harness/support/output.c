#include "harness/support/output.h"

#include "harness/support/fault.h"

#include <errno.h>
#include <stdio.h>
#include <string.h>

void output_flush(void) {
    if (fflush(stdout) != 0 || ferror(stdout)) {
        fail("cannot write to standard output: %s", strerror(errno));
    }
}
