/* Runs a function of contiguous arrays over the operands of a ufunc, whatever their strides. */
#ifndef FADDEYEVA_PYTHON_LOOP_H
#define FADDEYEVA_PYTHON_LOOP_H

#include <stdbool.h>
#include <stddef.h>

enum { MAX_OPERANDS = 7 };

/* The operands are the inputs and then the results. */
typedef void Kernel(size_t n, void *const *operands);

typedef struct {
    const char *types; /* NumPy's letter for each operand: f, d, F or D */
    Kernel *kernel;
    bool in_double; /* the operands are floats, but the kernel takes doubles */
    int parameters; /* of how many inputs, the last, the kernel reads one value for all n points */
    Kernel *per_point; /* if not null, takes an array of each parameter too */
} Loop;

void run_loop(const Loop *loop, int inputs, size_t n, char *const *operands,
              const ptrdiff_t *strides);

#endif
