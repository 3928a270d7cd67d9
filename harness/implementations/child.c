#include "harness/implementations/child.h"

#include "harness/implementations/supervisor.h"
#include "harness/platform/platform.h"
#include "harness/support/clock.h"
#include "harness/support/number.h"
#include "harness/support/process.h"

#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <signal.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

enum { CLOSED = -1, SIGNALLED = 128, POLL_MILLISECONDS = 20 };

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

/* It has a process group of its own, so that Ctrl-C cannot end it before it has cleaned up. */
static pid_t start_supervisor(const char *const *arguments, int input, int output, bool quiet) {
    const int descriptors[] = {input, output,
                               quiet ? open("/dev/null", O_WRONLY | O_CLOEXEC) : CLOSED};
    pid_t pid = 0;
    const int error = process_start(&(ProcessSpec){.program = platform_own_executable(),
                                                   .arguments = arguments,
                                                   .descriptors = descriptors,
                                                   .descriptor_count = quiet ? 3 : 2,
                                                   .in_own_group = true},
                                    &pid);
    if (error != 0) {
        fail("cannot start a process: %s", strerror(error));
    }
    if (quiet) {
        close(descriptors[STDERR_FILENO]);
    }
    return pid;
}

Child child_start(const char *program, const char *option, const char *argument, bool quiet) {
    const Pipe input = open_pipe();
    const Pipe output = open_pipe();
    const NumberText our_pid = number_exact(getpid());
    const char *const words[] = {"fadbench", SUPERVISOR_WORD, our_pid.text, program,
                                 option,     argument,        NULL};
    const Child child = {.supervisor =
                             start_supervisor(words, input.reading, output.writing, quiet),
                         .input = input.writing,
                         .output = output.reading};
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
    poll(streams, writing ? 2 : 1, POLL_MILLISECONDS);
}

bool child_ends_within(Child *child, double seconds) {
    const double deadline = clock_seconds() + seconds;
    while (!child->has_ended) {
        int status = 0;
        child->has_ended = waitpid(child->supervisor, &status, WNOHANG) == child->supervisor;
        child->status = WIFSIGNALED(status) ? SIGNALLED + WTERMSIG(status) : WEXITSTATUS(status);
        if (child->has_ended || clock_seconds() >= deadline) {
            break;
        }
        nanosleep(&(struct timespec){.tv_nsec = 200000}, NULL);
    }
    return child->has_ended;
}

bool child_describe_end(const Child *child, Problem *problem) {
    const int number = child->status - SIGNALLED;
    if (number > 0 && number <= SIGSYS) {
        return problem_set(problem, "crashed with signal %d (%s)", number, strsignal(number));
    }
    return problem_set(problem, "exited with status %d", child->status);
}

bool child_describe_hang(double seconds, Problem *problem) {
    return problem_set(problem, "hung: it made no progress in %s s (the limit set by --timeout)",
                       number_exact(seconds).text);
}

void child_stop(Child *child) {
    if (!child->has_ended) {
        kill(child->supervisor, SIGTERM);
        waitpid(child->supervisor, NULL, 0);
        child->has_ended = true;
    }
    child_close_input(child);
    close(child->output);
}
