#include "harness/support/process.h"

#include "harness/support/memory.h"
#include "harness/support/scratch.h"
#include "harness/support/text.h"

#include <errno.h>
#include <signal.h>
#include <spawn.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

extern char **environ;

int process_start(const ProcessSpec *spec, pid_t *pid) {
    /* We may have been started with SIGCHLD ignored, which would discard the exit status. */
    signal(SIGCHLD, SIG_DFL);
    posix_spawn_file_actions_t actions;
    posix_spawn_file_actions_init(&actions);
    for (size_t i = 0; i < spec->descriptor_count; i++) {
        posix_spawn_file_actions_adddup2(&actions, spec->descriptors[i], (int)i);
    }
    posix_spawnattr_t attributes;
    posix_spawnattr_init(&attributes);
    posix_spawnattr_setflags(&attributes, spec->in_own_group ? POSIX_SPAWN_SETPGROUP : 0);
    /* posix_spawnp does not change the arguments, though its prototype lacks the const. */
    char *const *arguments = NULL;
    memcpy(&arguments, &spec->arguments, sizeof arguments);
    const int error = posix_spawnp(pid, spec->program, &actions, &attributes, arguments,
                                   spec->environment != NULL ? spec->environment : environ);
    posix_spawnattr_destroy(&attributes);
    posix_spawn_file_actions_destroy(&actions);
    return error;
}

static char *read_and_close(FILE *scratch) {
    TextBuffer buffer;
    FILE *const out = text_open(&buffer);
    char bytes[4096];
    ssize_t count = 0;
    for (off_t at = 0; (count = pread(fileno(scratch), bytes, sizeof bytes, at)) > 0; at += count) {
        fwrite(bytes, 1, (size_t)count, out);
    }
    fclose(scratch);
    return text_close(&buffer);
}

static int wait_for(pid_t pid) {
    enum { SIGNALLED = 128 };
    int status = 0;
    while (waitpid(pid, &status, 0) < 0) {
        if (errno != EINTR) {
            fail("cannot wait for a program: %s", strerror(errno));
        }
    }
    return WIFSIGNALED(status) ? SIGNALLED + WTERMSIG(status) : WEXITSTATUS(status);
}

ProcessResult process_run(const char *program, const char *const *arguments, FILE *input) {
    enum { NOT_STARTED = 127 };
    FILE *const in = input != NULL ? input : scratch_open();
    FILE *const out = scratch_open();
    FILE *const err = scratch_open();
    scratch_flush(in);
    lseek(fileno(in), 0, SEEK_SET);
    const int descriptors[] = {fileno(in), fileno(out), fileno(err)};
    const ProcessSpec spec = {.program = program,
                              .arguments = arguments,
                              .descriptors = descriptors,
                              .descriptor_count = COUNT_OF(descriptors)};
    pid_t pid = 0;
    const int status = process_start(&spec, &pid) == 0 ? wait_for(pid) : NOT_STARTED;
    if (input == NULL) {
        fclose(in);
    }
    return (ProcessResult){status, read_and_close(out), read_and_close(err)};
}

void process_result_free(const ProcessResult *result) {
    free(result->out);
    free(result->err);
}
