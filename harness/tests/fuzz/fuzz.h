/* What the libFuzzer targets share. Each NAME_fuzz.c is one target, and `make fuzz` runs them. */
#ifndef TESTS_FUZZ_FUZZ_H
#define TESTS_FUZZ_FUZZ_H

#include "harness/support/memory.h"
#include "harness/support/problem.h"

#include <math.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

/* Unlike assert, no flag can remove it. */
#define HOLDS(property) fuzz_require(property, #property)

static inline void fuzz_require(bool holds, const char *property) {
    if (!holds) {
        fprintf(stderr, "This does not hold: %s\n", property);
        abort();
    }
}

/* The caller frees it. */
static inline char *fuzz_text(const uint8_t *data, size_t size) {
    return memcpy(allocate(size + 1, 1), data, size);
}

/* The caller closes it. */
static inline FILE *fuzz_stream(const void *data, size_t size) {
    FILE *const stream = fmemopen(NULL, size + 1, "w+");
    HOLDS(stream != NULL && fwrite(data, 1, size, stream) == size);
    rewind(stream);
    return stream;
}

/* One of `count` ways to try an input, where trying them all would be too slow. Mutations change an
 * input's size, so each way gets its turn. */
static inline size_t fuzz_turn(size_t size, size_t count) {
    return size % count;
}

/* Whether a parser accepted its text. It must give a reason if it did not, and only then. This
 * clears the reason, for the next parser. */
static inline bool fuzz_accepted(bool accepted, Problem *problem) {
    HOLDS(accepted == (problem->text[0] == '\0'));
    problem->text[0] = '\0';
    return accepted;
}

/* Moves past `prefix` if the text begins with it. */
static inline bool fuzz_skip(const char **text, const char *prefix) {
    const bool is_there = strncmp(*text, prefix, strlen(prefix)) == 0;
    *text += is_there ? strlen(prefix) : 0;
    return is_there;
}

/* It tells zeros apart by their signs, and takes all NaNs as one. */
static inline bool fuzz_is_same(double a, double b) {
    return isnan(a) ? isnan(b) : a == b && !signbit(a) == !signbit(b);
}

#endif
