#include "harness/implementations/child.h"

#include "harness/support/clock.h"
#include "harness/support/number.h"

#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <signal.h>
#include <spawn.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

extern char **environ;

enum { CLOSED = -1, MOMENT_MILLISECONDS = 20 };

static double time_limit = CHILD_DEFAULT_TIME_LIMIT;

double child_time_limit(void) {
    return time_limit;
}

void child_set_time_limit(double seconds) {
    time_limit = seconds;
}

typedef struct {
    int reading, writing;
} Pipe;

static Pipe open_pipe(void) {
    int ends[2];
    if (pipe(ends) != 0) {
        fail("cannot open a pipe: %s", strerror(errno));
    }
    fcntl(ends[0], F_SETFD, FD_CLOEXEC);
    fcntl(ends[1], F_SETFD, FD_CLOEXEC);
    return (Pipe){ends[0], ends[1]};
}

/* `streams` become its three standard ones, CLOSED meaning /dev/null. Group 0 is a new group. */
static pid_t spawn(const char *program, const char *const *arguments, const int streams[3],
                   pid_t group) {
    posix_spawn_file_actions_t actions;
    posix_spawn_file_actions_init(&actions);
    for (int i = 0; i < 3; i++) {
        if (streams[i] == CLOSED) {
            posix_spawn_file_actions_addopen(&actions, i, "/dev/null", O_RDWR, 0);
        } else if (streams[i] != i) {
            posix_spawn_file_actions_adddup2(&actions, streams[i], i);
        }
    }
    sigset_t ignored_here;
    sigemptyset(&ignored_here);
    sigaddset(&ignored_here, SIGPIPE);
    sigaddset(&ignored_here, SIGXFSZ);
    posix_spawnattr_t attributes;
    posix_spawnattr_init(&attributes);
    posix_spawnattr_setsigdefault(&attributes, &ignored_here);
    posix_spawnattr_setpgroup(&attributes, group);
    posix_spawnattr_setflags(&attributes, POSIX_SPAWN_SETSIGDEF | POSIX_SPAWN_SETPGROUP);

    /* posix_spawn leaves the words alone; its type is older than const. */
    const union {
        const char *const *ours;
        char *const *theirs;
    } words = {arguments};
    pid_t pid = 0;
    const int error = posix_spawn(&pid, program, &actions, &attributes, words.theirs, environ);
    if (error != 0) {
        fail("cannot start %s: %s", program, strerror(error));
    }
    posix_spawnattr_destroy(&attributes);
    posix_spawn_file_actions_destroy(&actions);
    return pid;
}

Child child_start(const char *program, const char *const *arguments, bool quiet) {
    static const char *const guard[] = {"sh", "-c", "read -r line; kill -s KILL 0", NULL};
    signal(SIGCHLD, SIG_DFL); /* if it were ignored, as it may be inherited, no status would come */
    const Pipe lifeline = open_pipe();
    const Pipe input = open_pipe();
    const Pipe output = open_pipe();
    Child child = {.input = input.writing, .output = output.reading, .lifeline = lifeline.writing};
    child.guard = spawn("/bin/sh", guard, (const int[]){lifeline.reading, CLOSED, CLOSED}, 0);
    child.pid = spawn(program, arguments,
                      (const int[]){input.reading, output.writing, quiet ? CLOSED : STDERR_FILENO},
                      child.guard);
    close(lifeline.reading);
    close(input.reading);
    close(output.writing);
    fcntl(child.input, F_SETFL, O_NONBLOCK);
    fcntl(child.output, F_SETFL, O_NONBLOCK);
    return child;
}

void child_close_input(Child *child) {
    if (child->input != CLOSED) {
        close(child->input);
        child->input = CLOSED;
    }
}

void child_wait_for_streams(const Child *child, bool writing) {
    struct pollfd streams[] = {{child->output, POLLIN, 0}, {child->input, POLLOUT, 0}};
    poll(streams, writing ? 2 : 1, MOMENT_MILLISECONDS);
}

bool child_ends_within(Child *child, double seconds) {
    const double deadline = clock_seconds() + seconds;
    while (!child->has_ended) {
        child->has_ended = waitpid(child->pid, &child->status, WNOHANG) == child->pid;
        if (child->has_ended || clock_seconds() >= deadline) {
            break;
        }
        nanosleep(&(struct timespec){.tv_nsec = 200000}, NULL);
    }
    return child->has_ended;
}

bool child_describe_end(const Child *child, Fault *fault) {
    if (WIFSIGNALED(child->status)) {
        const int number = WTERMSIG(child->status);
        return fault_set(fault, "crashed with signal %d (%s)", number, strsignal(number));
    }
    /* A shell reports its command's signal as 128 + the number. */
    const int status = WEXITSTATUS(child->status);
    if (status > 128 && status <= 128 + SIGSYS) {
        return fault_set(fault, "crashed with status %d (%s)", status, strsignal(status - 128));
    }
    return fault_set(fault, "exited with status %d", status);
}

bool child_describe_hang(double seconds, Fault *fault) {
    return fault_set(fault, "hung: it made no progress in %s s (the limit set by --timeout)",
                     number_exact(seconds).text);
}

void child_stop(Child *child) {
    kill(-child->guard, SIGKILL);
    if (!child->has_ended) {
        /* It may have made a group of its own, as timeout(1) does. */
        kill(-child->pid, SIGKILL);
        kill(child->pid, SIGKILL);
        waitpid(child->pid, &child->status, 0);
        child->has_ended = true;
    }
    waitpid(child->guard, NULL, 0);
    child_close_input(child);
    close(child->output);
    close(child->lifeline);
}
