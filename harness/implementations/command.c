/* cmd:COMMAND, a shell command that reads lines "x y" and writes lines "re im", or those of
 * these numbers that the function has.
 *
 * It is started afresh for each array and its input is then closed, so it may read everything
 * before it answers, and need never flush. Writing and reading alternate and never block. */
#include "harness/implementations/child.h"
#include "harness/implementations/failing_input.h"
#include "harness/implementations/user_code.h"
#include "harness/points/point_file.h"
#include "harness/points/reader/value_line.h"
#include "harness/support/clock.h"
#include "harness/support/memory.h"
#include "harness/support/number.h"

#include <errno.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

enum { LONGEST_LINE = 4096, BUFFER_SIZE = 65536, LONGEST_INPUT_LINE = 64 };

typedef struct {
    Child child;
    const Function *function;
    const double complex *z;
    double complex *w;
    size_t count, points_sent, results_read;
    char input_text[BUFFER_SIZE], output_text[BUFFER_SIZE + 1];
    size_t input_sent, input_size, output_size;
    bool input_ended, output_ended;
    double last_progress;

    DigitCounts *digits;
    Problem problem;
    bool hung;
    size_t first_suspect; /* the first input that may be the cause; `count` for no search */
} CommandRun;

static double without_signed_nan(double value) {
    return isnan(value) ? fabs(value) : value;
}

static void refill_input(CommandRun *state) {
    state->input_sent = 0;
    state->input_size = 0;
    while (state->points_sent < state->count &&
           state->input_size + LONGEST_INPUT_LINE <= BUFFER_SIZE) {
        const double complex z = state->z[state->points_sent++];
        char *const line = state->input_text + state->input_size;
        const double x = without_signed_nan(creal(z));
        const double y = without_signed_nan(cimag(z));
        state->input_size +=
            (size_t)(state->function->takes_y
                         ? snprintf(line, LONGEST_INPUT_LINE, "%.17g %.17g\n", x, y)
                         : snprintf(line, LONGEST_INPUT_LINE, "%.17g\n", x));
    }
}

static void write_input(CommandRun *state) {
    if (state->input_sent == state->input_size) {
        refill_input(state);
    }
    const size_t unsent = state->input_size - state->input_sent;
    const ssize_t sent = write(state->child.input, state->input_text + state->input_sent, unsent);
    if (sent > 0) {
        state->input_sent += (size_t)sent;
        state->last_progress = clock_seconds();
    } else if (unsent == 0 || (errno != EAGAIN && errno != EINTR)) {
        child_close_input(&state->child);
        state->input_ended = true;
    }
}

static bool take_line(CommandRun *state, const char *line, size_t length) {
    if (strspn(line, " \t\r") == length) {
        return true;
    }
    const size_t number = state->results_read;
    if (number == state->count) {
        return problem_set(&state->problem,
                           "wrote more lines than the %s that it was given: '%.80s'",
                           number_grouped(state->count).text, line);
    }
    if (strlen(line) != length ||
        !value_line_parse(line, point_file_columns(state->function, true), creal(state->z[number]),
                          &state->w[number], state->digits)) {
        return problem_set(&state->problem, "wrote '%.80s' where %s was due, for the input %s",
                           line, state->function->is_complex ? "\"re im\"" : "one real number",
                           failing_input_text(state->function, state->z[number]).text);
    }
    state->results_read++;
    state->last_progress = clock_seconds();
    return true;
}

/* Takes the whole lines that have come, and keeps the start of the next. */
static bool take_lines(CommandRun *state) {
    char *line = state->output_text;
    const char *const end = line + state->output_size;
    for (char *stop = NULL; (stop = memchr(line, '\n', (size_t)(end - line))) != NULL;
         line = stop + 1) {
        *stop = '\0';
        if (!take_line(state, line, (size_t)(stop - line))) {
            return false;
        }
    }
    state->output_size = (size_t)(end - line);
    memmove(state->output_text, line, state->output_size);
    return state->output_size <= LONGEST_LINE ||
           problem_set(&state->problem, "wrote a line of over %d bytes, beginning '%.40s'",
                       LONGEST_LINE, state->output_text);
}

static bool read_output(CommandRun *state) {
    /* A process that the command started may keep the pipe open after the command has exited. */
    const bool has_ended = child_ends_within(&state->child, 0);
    const ssize_t size = read(state->child.output, state->output_text + state->output_size,
                              BUFFER_SIZE - state->output_size);
    if (size > 0) {
        state->output_size += (size_t)size;
        return take_lines(state);
    }
    state->output_ended = size == 0 || has_ended;
    return true;
}

/* Adds the count of lines read to the problem. The cause is among the inputs from `suspect` on. */
static bool note_early_end(CommandRun *state, size_t suspect) {
    const Problem cause = state->problem;
    state->first_suspect = suspect;
    return problem_set(&state->problem, "%.200s after %s of %s lines", cause.text,
                       number_grouped(state->results_read).text, number_grouped(state->count).text);
}

static bool exchange_all(CommandRun *state, double time_limit) {
    Child *const child = &state->child;
    while (!state->output_ended && clock_seconds() - state->last_progress < time_limit) {
        child_wait_for_streams(child, !state->input_ended);
        if (!state->input_ended) {
            write_input(state);
        }
        if (!read_output(state)) {
            return false;
        }
    }
    child_close_input(child);
    if (!state->output_ended || !child_ends_within(child, time_limit)) {
        state->hung = true;
        child_describe_hang(time_limit, &state->problem);
        return note_early_end(state, state->results_read);
    }
    if (child->status != 0) {
        child_describe_end(child, &state->problem);
        return note_early_end(state, state->results_read);
    }
    state->output_text[state->output_size] = '\0'; /* a last line need not end with a newline */
    if (!take_line(state, state->output_text, state->output_size)) {
        return false;
    }
    /* A missing line may belong to any input, so all are suspects. */
    return state->results_read == state->count ||
           problem_set(&state->problem, "wrote too few lines: it ended") ||
           note_early_end(state, 0);
}

typedef struct {
    bool succeeded;
    Problem problem;
    bool hung;
    size_t first_suspect;
} CommandOutcome;

typedef struct {
    const char *name;
    const FunctionSpec *spec;
    DigitCounts *digits; /* of all that it has written */
} UserCommand;

static CommandOutcome run(const UserCommand *command, size_t n, const double complex *z,
                          double complex *w, double time_limit, bool quiet) {
    CommandRun *const state = allocate(1, sizeof *state);
    state->child = child_start("/bin/sh", "-c", command->name + strlen(command_kind.prefix), quiet);
    state->function = command->spec->function;
    state->digits = command->digits;
    state->z = z;
    state->w = w;
    state->count = n;
    state->first_suspect = n;
    state->last_progress = clock_seconds();
    const bool succeeded = exchange_all(state, time_limit);
    child_stop(&state->child);
    const CommandOutcome outcome = {succeeded, state->problem, state->hung, state->first_suspect};
    free(state);
    return outcome;
}

static bool succeeds(const void *command, size_t n, const double complex *z, double time_limit) {
    double complex *const w = allocate(n, sizeof *w);
    const bool succeeded = run(command, n, z, w, time_limit, true).succeeded;
    free(w);
    return succeeded;
}

static void run_or_fail(const UserCommand *command, size_t n, const double complex *z,
                        double complex *w) {
    const CommandOutcome outcome = run(command, n, z, w, child_time_limit(), false);
    if (!outcome.succeeded) {
        failing_input_report(&(UserCodeFailure){
            command->name, outcome.problem.text, outcome.hung, z + outcome.first_suspect,
            n - outcome.first_suspect, succeeds, command, command->spec});
    }
    precision_round_all(command->spec->precision, n, w);
}

static int evaluate(void *command, uint64_t first, size_t n, const double complex *z,
                    double complex *w) {
    (void)first;
    run_or_fail(command, n, z, w);
    return 0;
}

/* Each pass starts the program anew, so there is nothing to settle. */
static PassTimes time_runs(const void *command, size_t n, const double complex *z,
                           double complex *w, TimingPlan plan) {
    (void)plan;
    const double start = clock_seconds();
    run_or_fail(command, n, z, w);
    const double seconds = clock_seconds() - start;
    return (PassTimes){seconds, seconds};
}

static void *open_command(const char *name, const FunctionSpec *function, Problem *problem) {
    const char *const command = name + strlen(command_kind.prefix);
    if (command[strspn(command, " \t")] == '\0') {
        problem_set(problem, "cmd: needs a command, as in 'cmd:python3 wofz.py'");
        return NULL;
    }
    UserCommand *const opened = allocate(1, sizeof *opened);
    *opened = (UserCommand){name, function, allocate(1, sizeof(DigitCounts))};
    return opened;
}

static void close_command(void *command) {
    free(((UserCommand *)command)->digits);
    free(command);
}

static ValueFileFacts printed_digits(const void *command) {
    ValueFileFacts facts = {0};
    digits_conclude(((const UserCommand *)command)->digits, &facts);
    return facts;
}

const UserCodeKind command_kind = {
    .prefix = "cmd:",
    .form = "cmd:COMMAND",
    .description = "a shell command that reads lines \"x y\" and writes lines \"re im\"",
    .open = open_command,
    .close = close_command,
    .printed_digits = printed_digits,
    .evaluate = evaluate,
    .time = time_runs,
    .timing_note = "the time includes starting the command and passing the numbers as text",
};
