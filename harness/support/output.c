#include "harness/support/output.h"

#include "harness/support/problem.h"

#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

void output_reserve_closed_streams(void) {
    /* Input is opened for writing and output for reading, so that using them is still an error. */
    static const int modes[] = {
        [STDIN_FILENO] = O_WRONLY, [STDOUT_FILENO] = O_RDONLY, [STDERR_FILENO] = O_WRONLY};
    for (int stream = STDIN_FILENO; stream <= STDERR_FILENO; stream++) {
        if (fcntl(stream, F_GETFD) < 0 && open("/dev/null", modes[stream]) != stream) {
            fail("a standard stream is closed, and /dev/null cannot take its place");
        }
    }
}

void output_flush(void) {
    if (fflush(stdout) != 0 || ferror(stdout)) {
        if (errno ==
            EPIPE) { /* the reader has all it wants, as `head` does; shells expect this status */
            end_early(128 + SIGPIPE);
        }
        fail("cannot write to standard output: %s", strerror(errno));
    }
}
