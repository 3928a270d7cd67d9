#include "harness/support/problem.h"

#include "harness/support/progress.h"
#include "harness/support/text.h"

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>

bool problem_set(Problem *problem, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(problem->text, sizeof problem->text, format, arguments);
    va_end(arguments);
    return false;
}

static bool is_ending_early;

#ifdef __SANITIZE_ADDRESS__
#include <sanitizer/lsan_interface.h>

/* An early end frees nothing, by design. Whether LeakSanitizer would still find a pointer to each
 * block then depends on what the compiler left in registers. */
int __lsan_is_turned_off(void) {
    return is_ending_early;
}
#endif

void end_early(int status) {
    is_ending_early = true;
    exit(status);
}

static const char *advice;

void fail_set_advice(const char *text) {
    advice = text;
}

__attribute__((format(printf, 1, 0))) static void say(const char *format, va_list arguments,
                                                      const char *ending) {
    ShortText message;
    vsnprintf(message.text, sizeof message.text, format, arguments);
    progress_clear();
    fputs("fadbench: ", stderr);
    text_write_visible(stderr, message.text);
    fprintf(stderr, "%s\n", ending);
}

void warn(const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    say(format, arguments, "");
    va_end(arguments);
}

void fail(const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    /* Only one thread may call exit; any other that fails meanwhile waits here for the end. */
#pragma omp critical(failing)
    {
        say(format, arguments, advice != NULL ? advice : "");
        end_early(EXIT_TROUBLE);
    }
    va_end(arguments);
    abort();
}
