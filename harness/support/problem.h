/* Messages for the user: each is one line on standard error. A parser returns the reason for a
 * refusal to its caller as a Problem; any other code that cannot go on calls `fail`. */
#ifndef SUPPORT_PROBLEM_H
#define SUPPORT_PROBLEM_H

#include <stdbool.h>

#define PRINTF_LIKE(format_index) __attribute__((format(printf, format_index, (format_index) + 1)))

enum { EXIT_CHECK_FAILED = 1, EXIT_TROUBLE = 2 };

typedef struct {
    char text[2048];
} Problem;

/* Returns false, so that a parser can `return problem_set(...)`. */
bool problem_set(Problem *problem, const char *format, ...) PRINTF_LIKE(2);

void warn(const char *format, ...) PRINTF_LIKE(1);

/* Prints the message and exits with EXIT_TROUBLE. */
_Noreturn void fail(const char *format, ...) PRINTF_LIKE(1);

/* Until it is called with NULL, `fail` ends its message with this text, which is not copied. */
void fail_set_advice(const char *text);

/* Fails with the problem's text unless `succeeded`. */
static inline void require(bool succeeded, const Problem *problem) {
    if (!succeeded) {
        fail("%s", problem->text);
    }
}

/* Ends the program in the middle of its work, as `fail` does, but with no message. */
_Noreturn void end_early(int status);

#endif
