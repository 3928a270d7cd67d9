#include "harness/implementations/supervisor.h"

#include "harness/platform/platform.h"
#include "harness/support/problem.h"

#include <errno.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

enum { SIGNALLED = 128, NOT_STARTED = 127 };

/* Most are in the child's process group. Those that left it become our children when their parents
 * are killed, so this repeats until we have none. */
static void kill_descendants(pid_t child) {
    kill(-child, SIGKILL);
    for (pid_t ended = 0; (ended = waitpid(-1, NULL, WNOHANG)) >= 0;) {
        if (ended == 0) {
            if (!platform_kill_adopted()) {
                fail("cannot list the processes: %s", strerror(errno));
            }
            nanosleep(&(struct timespec){.tv_nsec = 200000}, NULL);
        }
    }
}

static pid_t start(char *const *words, const sigset_t *usual_mask) {
    const pid_t child = fork();
    if (child < 0) {
        fail("cannot start %s: %s", words[0], strerror(errno));
    }
    if (child == 0) {
        signal(SIGPIPE, SIG_DFL);
        signal(SIGXFSZ, SIG_DFL);
        sigprocmask(SIG_SETMASK, usual_mask, NULL);
        setpgid(0, 0); /* so that its `kill 0` does not reach the supervisor */
        execv(words[0], words);
        warn("cannot start %s: %s", words[0], strerror(errno));
        _exit(NOT_STARTED);
    }
    setpgid(child, child); /* here too, since we may want to kill the group before it has run */
    return child;
}

/* Until the child ends, the parent ends, or SIGTERM comes. */
static int wait_for(pid_t child, pid_t parent, const sigset_t *awaited) {
    int number = 0;
    while (getppid() == parent && sigwait(awaited, &number) == 0 && number != SIGTERM) {
        int status = 0;
        for (pid_t ended = 0; (ended = waitpid(-1, &status, WNOHANG)) > 0;) {
            if (ended == child) {
                return WIFSIGNALED(status) ? SIGNALLED + WTERMSIG(status) : WEXITSTATUS(status);
            }
        }
    }
    return SIGNALLED + SIGTERM;
}

static void do_nothing(int number) {
    (void)number;
}

int supervisor_run(char *const *words) {
    sigset_t awaited;
    sigset_t usual;
    sigemptyset(&awaited);
    sigaddset(&awaited, SIGCHLD);
    sigaddset(&awaited, SIGTERM);
    sigaddset(&awaited, SIGALRM);
    sigprocmask(SIG_BLOCK, &awaited, &usual);
    /* POSIX may discard a signal that is ignored, even while it is blocked. SIGCHLD is by default.
     */
    signal(SIGCHLD, do_nothing);
    signal(SIGTERM, SIG_DFL);
    signal(SIGALRM, SIG_DFL);
    platform_adopt_orphans();
    platform_alarm_when_parent_ends();
    const pid_t parent = (pid_t)strtol(words[0], NULL, 10);
    if (getppid() != parent) {
        return NOT_STARTED; /* the parent ended before we asked to be told */
    }
    const pid_t child = start(words + 1, &usual);
    close(STDIN_FILENO);
    close(STDOUT_FILENO);
    const int status = wait_for(child, parent, &awaited);
    kill_descendants(child);
    return status;
}
