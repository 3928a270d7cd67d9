#include "loop.h"

#include <string.h>

enum { BLOCK = 256 };

typedef struct {
    char *next;
    ptrdiff_t stride;
    size_t parts; /* 1 if real, 2 if complex */
    size_t size;  /* of an element, in bytes */
    bool in_double;
} Operand;

static Operand operand_of(char type, void *start, ptrdiff_t stride, bool in_double) {
    const size_t parts = type == 'F' || type == 'D' ? 2 : 1;
    const size_t part_size = type == 'f' || type == 'F' ? sizeof(float) : sizeof(double);
    return (Operand){start, stride, parts, parts * part_size, in_double};
}

static bool needs_buffer(const Operand *operand) {
    return operand->in_double || operand->stride != (ptrdiff_t)operand->size;
}

static char *element(const Operand *operand, size_t i) {
    return operand->next + (ptrdiff_t)i * operand->stride;
}

/* A copy of constant size is one instruction, and any other is a call. */
static void copy_element(void *to, const void *from, size_t size) {
    if (size == 16) {
        memcpy(to, from, 16);
    } else if (size == 8) {
        memcpy(to, from, 8);
    } else {
        memcpy(to, from, 4);
    }
}

static void gather(Operand operand, size_t n, double *buffer) {
    for (size_t i = 0; i < n; i++) {
        const void *from = element(&operand, i);
        if (operand.in_double) {
            for (size_t part = 0; part < operand.parts; part++) {
                buffer[i * operand.parts + part] = (double)((const float *)from)[part];
            }
        } else {
            copy_element((char *)buffer + i * operand.size, from, operand.size);
        }
    }
}

static void scatter(Operand operand, size_t n, const double *buffer) {
    for (size_t i = 0; i < n; i++) {
        void *to = element(&operand, i);
        if (operand.in_double) {
            for (size_t part = 0; part < operand.parts; part++) {
                ((float *)to)[part] = (float)buffer[i * operand.parts + part];
            }
        } else {
            copy_element(to, (const char *)buffer + i * operand.size, operand.size);
        }
    }
}

/* For how many points, at most n, all the parameters keep their bits. */
static size_t constant_run(const Operand *parameters, int count, size_t n) {
    int varying = 0;
    for (int k = 0; k < count; k++) {
        varying += parameters[k].stride != 0;
    }
    for (size_t i = 1; varying > 0 && i < n; i++) {
        for (int k = 0; k < count; k++) {
            if (memcmp(parameters[k].next, element(&parameters[k], i), parameters[k].size) != 0) {
                return i;
            }
        }
    }
    return n;
}

/* Calls the kernel once, on as many of the n points as it can take, and returns their number. */
static size_t run_block(const Loop *loop, const Operand *operands, int inputs, int count,
                        size_t n) {
    Kernel *kernel = loop->kernel;
    int arrays_in = inputs - loop->parameters;
    for (int k = arrays_in; k < inputs && loop->per_point != NULL; k++) {
        if (operands[k].stride != 0) {
            kernel = loop->per_point;
            arrays_in = inputs;
        }
    }
    for (int k = 0; k < count; k++) {
        if ((k < arrays_in || k >= inputs) && needs_buffer(&operands[k]) && n > BLOCK) {
            n = BLOCK;
        }
    }
    n = constant_run(operands + arrays_in, inputs - arrays_in, n);

    double buffers[MAX_OPERANDS][2 * BLOCK];
    void *arrays[MAX_OPERANDS] = {0};
    for (int k = 0; k < count; k++) {
        const bool buffered = needs_buffer(&operands[k]);
        arrays[k] = buffered ? (void *)buffers[k] : (void *)operands[k].next;
        if (buffered && k < inputs) {
            gather(operands[k], k < arrays_in ? n : 1, buffers[k]);
        }
    }
    kernel(n, arrays);
    for (int k = 0; k < count; k++) {
        if (k >= inputs && needs_buffer(&operands[k])) {
            scatter(operands[k], n, buffers[k]);
        }
    }
    return n;
}

void run_loop(const Loop *loop, int inputs, size_t n, char *const *operands,
              const ptrdiff_t *strides) {
    const int count = (int)strlen(loop->types);
    Operand rest[MAX_OPERANDS] = {0};
    for (int k = 0; k < count; k++) {
        rest[k] = operand_of(loop->types[k], operands[k], strides[k], loop->in_double);
    }
    /* In `reduce` and `accumulate`, a point's first input is the result of the point before. */
    const bool chained = inputs == 2 && count == 3 &&
                         (strides[2] == 0 || (n > 1 && element(&rest[0], 1) == operands[2]));
    while (n > 0) {
        const size_t done = run_block(loop, rest, inputs, count, chained ? 1 : n);
        n -= done;
        for (int k = 0; k < count && n > 0; k++) {
            rest[k].next = element(&rest[k], done);
        }
    }
}
