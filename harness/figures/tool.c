#include "harness/figures/tool.h"

#include "harness/support/memory.h"
#include "harness/support/scratch.h"
#include "harness/support/text.h"

#include <errno.h>
#include <signal.h>
#include <spawn.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>

extern char **environ;

/* In the order of their descriptors. */
enum { INPUT, OUTPUT, MESSAGES, DATA, FILE_COUNT };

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

/* Ours, in a UTF-8 locale: in the plain C locale gnuplot starts with a warning. */
static char **tool_environment(void) {
    static char locale[] = "LC_ALL=C.UTF-8";
    size_t count = 0;
    while (environ[count] != NULL) {
        count++;
    }
    char **const entries = allocate(count + 2, sizeof *entries);
    char **end = entries;
    *end++ = locale;
    for (size_t i = 0; i < count; i++) {
        if (strncmp(environ[i], locale, strlen("LC_ALL=")) != 0) {
            *end++ = environ[i];
        }
    }
    *end = NULL;
    return entries;
}

/* Returns 0 or an error number. */
static int run_to_end(const char *const *words, FILE *const *files, int *status) {
    size_t count = 0;
    while (words[count] != NULL) {
        count++;
    }
    /* posix_spawnp leaves its words alone, though its prototype does not say so. */
    char **const arguments =
        memcpy(allocate(count + 1, sizeof *words), words, count * sizeof *words);
    posix_spawn_file_actions_t actions;
    posix_spawn_file_actions_init(&actions);
    for (int i = 0; i < FILE_COUNT; i++) {
        posix_spawn_file_actions_adddup2(&actions, fileno(files[i]), i);
    }
    pid_t child = 0;
    signal(SIGCHLD, SIG_DFL); /* if it came ignored, the exit status would be lost */
    char **const environment = tool_environment();
    int error = posix_spawnp(&child, arguments[0], &actions, NULL, arguments, environment);
    if (error == 0 && waitpid(child, status, 0) < 0) {
        error = errno;
    }
    posix_spawn_file_actions_destroy(&actions);
    free(environment);
    free(arguments);
    return error;
}

/* gnuplot quotes the command first, and gives the cause last. */
static const char *last_line(Bytes text) {
    while (text.size > 0 && strchr("\n\r\t ", text.bytes[text.size - 1]) != NULL) {
        text.bytes[--text.size] = '\0';
    }
    const char *const newline = strrchr(text.bytes, '\n');
    const char *const line = newline != NULL ? newline + 1 : text.bytes;
    return line + strspn(line, " \t");
}

static bool judge(const char *name, int status, Bytes messages, Bytes output, Problem *problem) {
    /* To gnuplot, data that it cannot read is worth only a warning. */
    const char *const warning = strstr(messages.bytes, ": warning: ");
    if (WIFSIGNALED(status)) {
        return problem_set(problem, "%s was stopped: %s", name, strsignal(WTERMSIG(status)));
    }
    if (WEXITSTATUS(status) != 0) {
        const char *const cause = last_line(messages);
        return problem_set(problem, "%s failed with status %d%s%.300s", name, WEXITSTATUS(status),
                           cause[0] != '\0' ? ": " : "", cause);
    }
    if (warning != NULL) {
        return problem_set(problem, "%s failed%.*s", name, (int)strcspn(warning, "\n"), warning);
    }
    return output.size > 0 || problem_set(problem, "%s wrote nothing", name);
}

bool tool_run(const char *const *words, Bytes input, Bytes data, Bytes *output, Problem *problem) {
    /* Opened in this order, none has a descriptor that an earlier one is about to take. */
    FILE *files[FILE_COUNT];
    files[INPUT] = scratch_holding(input);
    files[OUTPUT] = scratch_open();
    files[MESSAGES] = scratch_open();
    files[DATA] = scratch_holding(data);
    int status = 0;
    const int error = run_to_end(words, files, &status);
    *output = content_of(files[OUTPUT]);
    const Bytes messages = content_of(files[MESSAGES]);
    const bool succeeded =
        error == 0
            ? judge(words[0], status, messages, *output, problem)
            : problem_set(problem, "cannot run %s: %s; `make deps` installs what figures need",
                          words[0], strerror(error));
    free(messages.bytes);
    for (int i = 0; i < FILE_COUNT; i++) {
        fclose(files[i]);
    }
    if (!succeeded) {
        free(output->bytes);
        *output = (Bytes){0};
    }
    return succeeded;
}
