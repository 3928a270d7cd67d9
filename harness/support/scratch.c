#include "harness/support/scratch.h"

#include "harness/support/problem.h"
#include "harness/support/text.h"

#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

static const char *scratch_folder(void) {
    const char *const folder = getenv("TMPDIR");
    return folder != NULL && folder[0] != '\0' ? folder : "/tmp";
}

static _Noreturn void fail_to_write(void) {
    fail("cannot write a temporary file in '%s': %s; set TMPDIR to another folder",
         scratch_folder(), strerror(errno));
}

FILE *scratch_open(void) {
    char *const path = text_format("%s/fadbench-XXXXXX", scratch_folder());
    const int descriptor = mkstemp(path);
    FILE *const scratch = descriptor < 0 ? NULL : fdopen(descriptor, "w+");
    if (scratch == NULL) {
        fail_to_write();
    }
    fcntl(descriptor, F_SETFD, FD_CLOEXEC);
    unlink(path);
    free(path);
    return scratch;
}

void scratch_flush(FILE *scratch) {
    if (fflush(scratch) != 0 || ferror(scratch)) {
        fail_to_write();
    }
}
