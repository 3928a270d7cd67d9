/* cmd:COMMAND, a shell command that reads lines "x y" and writes lines "re im".
 *
 * It is started afresh for each array and its input is then closed, so it may read everything
 * before it answers, and need never flush. Writing and reading alternate and never block. */
#include "harness/implementations/child.h"
#include "harness/implementations/failing_input.h"
#include "harness/implementations/user_code.h"
#include "harness/support/clock.h"
#include "harness/support/memory.h"
#include "harness/support/number.h"
#include "harness/support/text.h"

#include <errno.h>
#include <float.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

/* Fewer results than this may all be short by chance. */
enum { TELLING_COUNT = 16 };
enum { LONGEST_LINE = 4096, BUFFER_SIZE = 65536, LONGEST_QUESTION = 64 };

typedef struct {
    Child child;
    const double complex *z;
    double complex *w;
    size_t count, asked, answered;
    char questions[BUFFER_SIZE], answers[BUFFER_SIZE + 1];
    size_t questions_sent, questions_size, answers_size;
    bool input_ended, output_ended;
    double last_progress;

    size_t most_digits; /* that any answer had */
    Problem problem;
    bool hung;
    size_t first_suspect; /* `count` if the fault says all that can be said */
} Exchange;

static double without_signed_nan(double value) {
    return isnan(value) ? fabs(value) : value;
}

static void refill_questions(Exchange *exchange) {
    exchange->questions_sent = 0;
    exchange->questions_size = 0;
    while (exchange->asked < exchange->count &&
           exchange->questions_size + LONGEST_QUESTION <= BUFFER_SIZE) {
        const double complex z = exchange->z[exchange->asked++];
        exchange->questions_size += (size_t)snprintf(
            exchange->questions + exchange->questions_size, LONGEST_QUESTION, "%.17g %.17g\n",
            without_signed_nan(creal(z)), without_signed_nan(cimag(z)));
    }
}

static void ask(Exchange *exchange) {
    if (exchange->questions_sent == exchange->questions_size) {
        refill_questions(exchange);
    }
    const size_t unsent = exchange->questions_size - exchange->questions_sent;
    const ssize_t sent =
        write(exchange->child.input, exchange->questions + exchange->questions_sent, unsent);
    if (sent > 0) {
        exchange->questions_sent += (size_t)sent;
        exchange->last_progress = clock_seconds();
    } else if (unsent == 0 || (errno != EAGAIN && errno != EINTR)) {
        child_close_input(&exchange->child);
        exchange->input_ended = true;
    }
}

/* The significant digits of the line's longest number. Hexadecimal loses none. */
static size_t most_digits_in(const char *line) {
    size_t most = strpbrk(line, "xX") != NULL ? FULL_DIGITS : 0;
    while ((line = strpbrk(line, "123456789")) != NULL) {
        const size_t length = strspn(line, "0123456789.");
        const size_t digits = length - (memchr(line, '.', length) != NULL);
        most = digits > most ? digits : most;
        line += length;
    }
    return most;
}

static bool take_line(Exchange *exchange, const char *line, size_t length) {
    if (strspn(line, " \t\r") == length) {
        return true;
    }
    const size_t number = exchange->answered;
    if (number == exchange->count) {
        return problem_set(&exchange->problem,
                           "wrote more lines than the %s that it was given: '%.80s'",
                           number_grouped(exchange->count).text, line);
    }
    if (strlen(line) != length || !value_line_parse(line, &exchange->w[number])) {
        return problem_set(&exchange->problem,
                           "wrote '%.80s' where \"re im\" was due, for the input x = %s, y = %s",
                           line, number_exact(creal(exchange->z[number])).text,
                           number_exact(cimag(exchange->z[number])).text);
    }
    const size_t digits = most_digits_in(line);
    exchange->most_digits = digits > exchange->most_digits ? digits : exchange->most_digits;
    exchange->answered++;
    exchange->last_progress = clock_seconds();
    return true;
}

/* Takes the whole lines that have come, and keeps the start of the next. */
static bool take_lines(Exchange *exchange) {
    char *line = exchange->answers;
    const char *const end = line + exchange->answers_size;
    for (char *stop = NULL; (stop = memchr(line, '\n', (size_t)(end - line))) != NULL;
         line = stop + 1) {
        *stop = '\0';
        if (!take_line(exchange, line, (size_t)(stop - line))) {
            return false;
        }
    }
    exchange->answers_size = (size_t)(end - line);
    memmove(exchange->answers, line, exchange->answers_size);
    return exchange->answers_size <= LONGEST_LINE ||
           problem_set(&exchange->problem, "wrote a line of over %d bytes, beginning '%.40s'",
                       LONGEST_LINE, exchange->answers);
}

static bool hear(Exchange *exchange) {
    /* Something that it started may hold the pipe open, so its own end counts as the end too. */
    const bool has_ended = child_ends_within(&exchange->child, 0);
    const ssize_t size = read(exchange->child.output, exchange->answers + exchange->answers_size,
                              BUFFER_SIZE - exchange->answers_size);
    if (size > 0) {
        exchange->answers_size += (size_t)size;
        return take_lines(exchange);
    }
    exchange->output_ended = size == 0 || has_ended;
    return true;
}

/* Adds how far it got to the fault, and puts the inputs from `suspect` on under suspicion. */
static bool cut_short(Exchange *exchange, size_t suspect) {
    const Problem cause = exchange->problem;
    exchange->first_suspect = suspect;
    return problem_set(&exchange->problem, "%.200s after %s of %s lines", cause.text,
                       number_grouped(exchange->answered).text,
                       number_grouped(exchange->count).text);
}

static bool converse(Exchange *exchange, double time_limit) {
    Child *const child = &exchange->child;
    while (!exchange->output_ended && clock_seconds() - exchange->last_progress < time_limit) {
        child_wait_for_streams(child, !exchange->input_ended);
        if (!exchange->input_ended) {
            ask(exchange);
        }
        if (!hear(exchange)) {
            return false;
        }
    }
    child_close_input(child);
    if (!exchange->output_ended || !child_ends_within(child, time_limit)) {
        exchange->hung = true;
        child_describe_hang(time_limit, &exchange->problem);
        return cut_short(exchange, exchange->answered);
    }
    if (child->status != 0) {
        child_describe_end(child, &exchange->problem);
        return cut_short(exchange, exchange->answered);
    }
    exchange->answers[exchange->answers_size] = '\0'; /* a last line need not end with a newline */
    if (!take_line(exchange, exchange->answers, exchange->answers_size)) {
        return false;
    }
    /* It may have passed over any of the inputs. */
    return exchange->answered == exchange->count ||
           problem_set(&exchange->problem, "wrote too few lines: it ended") ||
           cut_short(exchange, 0);
}

typedef struct {
    bool succeeded;
    Problem problem;
    bool hung;
    size_t first_suspect, most_digits;
} Ending;

static Ending run(const char *name, size_t n, const double complex *z, double complex *w,
                  double time_limit, bool quiet) {
    Exchange *const exchange = allocate(1, sizeof *exchange);
    exchange->child = child_start("/bin/sh", "-c", name + strlen(command_kind.prefix), quiet);
    exchange->z = z;
    exchange->w = w;
    exchange->count = n;
    exchange->first_suspect = n;
    exchange->last_progress = clock_seconds();
    const bool succeeded = converse(exchange, time_limit);
    child_stop(&exchange->child);
    const Ending ending = {succeeded, exchange->problem, exchange->hung, exchange->first_suspect,
                           exchange->most_digits};
    free(exchange);
    return ending;
}

static bool survives(const void *name, size_t n, const double complex *z, double time_limit) {
    double complex *const w = allocate(n, sizeof *w);
    const bool succeeded = run(name, n, z, w, time_limit, true).succeeded;
    free(w);
    return succeeded;
}

static void run_or_fail(const char *name, size_t n, const double complex *z, double complex *w) {
    const Ending ending = run(name, n, z, w, child_time_limit(), false);
    if (!ending.succeeded) {
        failing_input_report(&(UserCodeFailure){name, ending.problem.text, ending.hung,
                                                z + ending.first_suspect, n - ending.first_suspect,
                                                survives, name});
    }
    static bool has_warned = false;
    if (ending.most_digits < DBL_DIG && n >= TELLING_COUNT && !has_warned) {
        has_warned = true;
        warn("note: %.300s wrote at most %zu digits, so some of its error may come from printing; "
             "write 17",
             name, ending.most_digits);
    }
}

static int evaluate(void *name, uint64_t first, size_t n, const double complex *z,
                    double complex *w) {
    (void)first;
    run_or_fail(name, n, z, w);
    return 0;
}

static double time_runs(const void *name, size_t n, const double complex *z, double complex *w,
                        unsigned repeats) {
    const double start = clock_seconds();
    for (unsigned i = 0; i < repeats; i++) {
        run_or_fail(name, n, z, w);
    }
    return clock_seconds() - start;
}

static void *open_command(const char *name, Problem *problem) {
    const char *const command = name + strlen(command_kind.prefix);
    if (command[strspn(command, " \t")] == '\0') {
        problem_set(problem, "cmd: needs a command, as in 'cmd:python3 wofz.py'");
        return NULL;
    }
    return text_copy(name);
}

const UserCodeKind command_kind = {
    .prefix = "cmd:",
    .form = "cmd:COMMAND",
    .description = "a shell command that reads lines \"x y\" and writes lines \"re im\"",
    .open = open_command,
    .close = free,
    .evaluate = evaluate,
    .time = time_runs,
    .timing_note = "the time includes starting the command and passing the numbers as text",
};
