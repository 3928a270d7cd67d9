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

/* It tells zeros apart by their signs, and takes all NaNs as one. */
static inline bool fuzz_is_same(double a, double b) {
    return isnan(a) ? isnan(b) : a == b && !signbit(a) == !signbit(b);
}

#endif
