/* Allocation that fails the command instead of returning NULL. */
#ifndef SUPPORT_MEMORY_H
#define SUPPORT_MEMORY_H

#include <stddef.h>

#define COUNT_OF(array) (sizeof(array) / sizeof((array)[0]))

/* Zeroed. */
void *allocate(size_t count, size_t size) __attribute__((returns_nonnull));

void *reallocate(void *memory, size_t count, size_t size) __attribute__((returns_nonnull));

#endif
