#include "harness/figures/tool.h"

#include "harness/support/memory.h"
#include "harness/support/process.h"
#include "harness/support/scratch.h"
#include "harness/support/text.h"

#include <errno.h>
#include <glib.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>

/* In the order of their descriptors. */
enum { INPUT, OUTPUT, MESSAGES, DATA, FILE_COUNT };

struct ToolRun {
    const char *name;
    FILE *files[FILE_COUNT];
    pid_t child;
    int start_error;
};

char *bytes_find_last(Bytes bytes, const char *text) {
    const size_t length = strlen(text);
    for (size_t end = bytes.size; end >= length; end--) {
        if (memcmp(bytes.bytes + end - length, text, length) == 0) {
            return bytes.bytes + end - length;
        }
    }
    return NULL;
}

static FILE *scratch_holding(Bytes content) {
    FILE *const file = scratch_open();
    if (content.size > 0) {
        fwrite(content.bytes, 1, content.size, file);
    }
    scratch_flush(file);
    rewind(file);
    return file;
}

static Bytes content_of(FILE *file) {
    TextBuffer buffer;
    FILE *const out = text_open(&buffer);
    rewind(file);
    char block[4096];
    for (size_t n = 0; (n = fread(block, 1, sizeof block, file)) > 0;) {
        fwrite(block, 1, n, out);
    }
    char *const bytes = text_close(&buffer);
    return (Bytes){bytes, buffer.size};
}

/* Returns 0 or an error number. */
static int start_program(const char *const *words, FILE *const *files, pid_t *child) {
    int descriptors[FILE_COUNT];
    for (int i = 0; i < FILE_COUNT; i++) {
        descriptors[i] = fileno(files[i]);
    }
    /* In the plain C locale gnuplot starts with a warning. */
    char **const environment = g_environ_setenv(g_get_environ(), "LC_ALL", "C.UTF-8", TRUE);
    const int error = process_start(&(ProcessSpec){.program = words[0],
                                                   .arguments = words,
                                                   .descriptors = descriptors,
                                                   .descriptor_count = FILE_COUNT,
                                                   .environment = environment},
                                    child);
    g_strfreev(environment);
    return error;
}

/* gnuplot quotes the command first, and gives the cause last. */
static const char *last_line(char *text) {
    char *const newline = strrchr(g_strchomp(text), '\n');
    return g_strchug(newline != NULL ? newline : text);
}

static bool check_outcome(const char *name, int status, Bytes messages, Bytes output,
                          Problem *problem) {
    /* To gnuplot, data that it cannot read is worth only a warning. */
    const char *const warning = strstr(messages.bytes, ": warning: ");
    if (WIFSIGNALED(status)) {
        return problem_set(problem, "%s was stopped: %s", name, strsignal(WTERMSIG(status)));
    }
    if (WEXITSTATUS(status) != 0) {
        const char *const cause = last_line(messages.bytes);
        return problem_set(problem, "%s failed with status %d%s%.300s", name, WEXITSTATUS(status),
                           cause[0] != '\0' ? ": " : "", cause);
    }
    if (warning != NULL) {
        return problem_set(problem, "%s failed%.*s", name, (int)strcspn(warning, "\n"), warning);
    }
    return output.size > 0 || problem_set(problem, "%s wrote nothing", name);
}

ToolRun *tool_start(const char *const *words, Bytes input, Bytes data) {
    ToolRun *const run = allocate(1, sizeof *run);
    /* Opened in this order, none has a descriptor that an earlier one is about to take. */
    FILE **const files = run->files;
    files[INPUT] = scratch_holding(input);
    files[OUTPUT] = scratch_open();
    files[MESSAGES] = scratch_open();
    files[DATA] = scratch_holding(data);
    run->name = words[0];
    run->start_error = start_program(words, files, &run->child);
    return run;
}

bool tool_finish(ToolRun *run, Bytes *output, Problem *problem) {
    FILE *const *const files = run->files;
    int status = 0;
    const int error =
        run->start_error == 0 && waitpid(run->child, &status, 0) < 0 ? errno : run->start_error;
    *output = content_of(files[OUTPUT]);
    const Bytes messages = content_of(files[MESSAGES]);
    const bool succeeded =
        error == 0
            ? check_outcome(run->name, status, messages, *output, problem)
            : problem_set(problem, "cannot run %s: %s; `make deps` installs what figures need",
                          run->name, strerror(error));
    free(messages.bytes);
    for (int i = 0; i < FILE_COUNT; i++) {
        fclose(files[i]);
    }
    free(run);
    if (!succeeded) {
        free(output->bytes);
        *output = (Bytes){0};
    }
    return succeeded;
}
