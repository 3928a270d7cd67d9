#include "harness/support/process.h"

#include <signal.h>
#include <spawn.h>
#include <string.h>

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
