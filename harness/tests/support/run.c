#include "harness/tests/support/run.h"

#include "harness/support/memory.h"
#include "harness/support/text.h"

#include <criterion/criterion.h>
#include <libgen.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

static const char *source_tree = ".";
static char *folder;
static char **kept_texts;
static size_t kept_count;
static json_t *kept_documents;

static char *keep(char *text) {
    kept_texts = reallocate(kept_texts, kept_count + 1, sizeof *kept_texts);
    kept_texts[kept_count++] = text;
    return text;
}

static char *absolute(const char *path) {
    char *const resolved = realpath(path, NULL);
    cr_assert_not_null(resolved, "cannot find %s", path);
    return keep(resolved);
}

bool is_plain_posix(void) {
    const char *const platform = getenv("FADBENCH_PLATFORM");
    return platform != NULL && strcmp(platform, "posix") == 0;
}

void run_setup(void) {
    const char *const program = getenv("FADBENCH");
    const char *const program_folder = dirname(absolute(program ? program : "build/fadbench"));
    setenv("PATH", keep(text_format("%s:%s", program_folder, getenv("PATH"))), 1);
    source_tree = absolute(".");
    setenv("SOURCE", source_tree, 1);
    setenv("LC_ALL", "C.UTF-8", 1); /* mawk reads and writes numbers as the locale says */
    const char *const temporary = getenv("TMPDIR");
    folder = keep(text_format("%s/fadbench-test-XXXXXX", temporary ? temporary : "/tmp"));
    cr_assert(mkdtemp(folder) != NULL && chdir(folder) == 0);
    kept_documents = json_array();
}

static char *read_stream(FILE *in) {
    TextBuffer buffer;
    FILE *const out = text_open(&buffer);
    rewind(in);
    char bytes[4096];
    for (size_t size = 0; (size = fread(bytes, 1, sizeof bytes, in)) > 0;) {
        fwrite(bytes, 1, size, out);
    }
    fclose(in);
    return keep(text_close(&buffer));
}

static Outcome run_line(const char *line) {
    FILE *const out = tmpfile();
    FILE *const err = tmpfile();
    cr_assert(out != NULL && err != NULL);
    const pid_t child = fork();
    cr_assert_geq(child, 0);
    if (child == 0) {
        signal(SIGINT, SIG_DFL);
        signal(SIGPIPE, SIG_DFL);
        dup2(fileno(out), STDOUT_FILENO);
        dup2(fileno(err), STDERR_FILENO);
        if (freopen("/dev/null", "r", stdin) != NULL) {
            execl("/bin/sh", "sh", "-c", line, (char *)NULL);
        }
        _exit(127);
    }
    int status = 0;
    cr_assert_eq(waitpid(child, &status, 0), child);
    return (Outcome){WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status),
                     read_stream(out), read_stream(err)};
}

void run_teardown(void) {
    cr_assert_eq(chdir(source_tree), 0);
    run("rm -rf %s", keep(text_shell_word(folder)));
    json_decref(kept_documents);
    while (kept_count > 0) {
        free(kept_texts[--kept_count]);
    }
    free(kept_texts);
    kept_texts = NULL;
}

Outcome run(const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    const char *const line = keep(text_format_list(format, arguments));
    va_end(arguments);
    return run_line(line);
}

static const char *output_of(const char *line) {
    const Outcome outcome = run_line(line);
    cr_assert_eq(outcome.status, 0, "`%s` ended with %d: %.900s%.900s", line, outcome.status,
                 outcome.out, outcome.err);
    return outcome.out;
}

const char *run_output(const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    const char *const line = keep(text_format_list(format, arguments));
    va_end(arguments);
    return output_of(line);
}

json_t *run_json(const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    const char *const line = keep(text_format_list(format, arguments));
    va_end(arguments);
    json_error_t error;
    json_t *const document = json_loads(output_of(line), 0, &error);
    cr_assert_not_null(document, "`%s` printed bad JSON: %s", line, error.text);
    json_array_append_new(kept_documents, document);
    return document;
}

void expect_refusal(const char *command, const char *fragment) {
    const Outcome outcome = run_line(command);
    cr_expect_eq(outcome.status, EXIT_TROUBLE, "`%s` ended with %d", command, outcome.status);
    cr_expect_str_empty(outcome.out, "`%s` printed %.200s", command, outcome.out);
    const char *const line_end = strchr(outcome.err, '\n');
    cr_expect(line_end != NULL && line_end[1] == '\0' && strstr(outcome.err, fragment) != NULL,
              "`%s` should say \"%s\" in one line, but said: %s", command, fragment, outcome.err);
}

void write_file(const char *path, const char *text) {
    FILE *const out = fopen(path, "w");
    cr_assert(out != NULL && fputs(text, out) >= 0 && fclose(out) == 0, "cannot write %s", path);
}

const char *read_file(const char *path) {
    FILE *const in = fopen(path, "r");
    cr_assert_not_null(in, "cannot read %s", path);
    return read_stream(in);
}

json_t *json_at(json_t *document, const char *path) {
    char *rest = NULL;
    for (char *step = strtok_r(keep(text_copy(path)), "/", &rest); step != NULL;
         step = strtok_r(NULL, "/", &rest)) {
        document = json_is_array(document) ? json_array_get(document, strtoul(step, NULL, 10))
                                           : json_object_get(document, step);
        cr_assert_not_null(document, "the JSON has no %s", path);
    }
    return document;
}

double json_number_at(json_t *document, const char *path) {
    const json_t *const value = json_at(document, path);
    cr_assert(json_is_number(value), "%s is not a number", path);
    return json_number_value(value);
}
