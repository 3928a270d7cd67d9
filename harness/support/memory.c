#include "harness/support/memory.h"

#include "harness/support/problem.h"

#include <stdint.h>
#include <stdlib.h>

static void *checked(void *memory) {
    if (memory == NULL) {
        fail("out of memory");
    }
    return memory;
}

void *allocate(size_t count, size_t size) {
    return checked(count == 0 || size == 0 ? calloc(1, 1) : calloc(count, size));
}

void *reallocate(void *memory, size_t count, size_t size) {
    if (size != 0 && count > (SIZE_MAX - 1) / size) {
        fail("out of memory");
    }
    return checked(realloc(memory, count * size + 1));
}
