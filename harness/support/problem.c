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

__attribute__((format(printf, 1, 0))) static void say(const char *format, va_list arguments) {
    ShortText message;
    vsnprintf(message.text, sizeof message.text, format, arguments);
    progress_clear();
    fputs("fadbench: ", stderr);
    text_write_visible(stderr, message.text);
    fputc('\n', stderr);
}

void warn(const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    say(format, arguments);
    va_end(arguments);
}

void fail(const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    /* Only one thread may call exit; any other that fails meanwhile waits here for the end. */
#pragma omp critical(failing)
    {
        say(format, arguments);
        exit(EXIT_TROUBLE);
    }
    va_end(arguments);
    abort();
}
