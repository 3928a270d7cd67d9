/* The ways in which a function in a shared library can be called, and the functions they fit. */
#ifndef IMPLEMENTATIONS_LIBRARY_SIGNATURE_H
#define IMPLEMENTATIONS_LIBRARY_SIGNATURE_H

#include "harness/functions/function.h"

typedef enum {
    ABI_BATCH,
    ABI_C99,
    ABI_SPLIT,
    ABI_FORTRAN,
    ABI_REAL,
    ABI_FORTRAN_REAL,
    ABI_FORTRAN_COMPLEX,
    ABI_FORTRAN_ROW,
    ABI_COUNT
} Abi;

typedef struct {
    const char *name;
    bool is_fortran;    /* its symbol may end with an underscore that the user leaves out */
    bool gives_complex; /* otherwise one real number for each point */
    bool has_order;     /* x and y are arguments of one kind, which order=yx may exchange */
    size_t least_inputs, most_inputs; /* of x; x and y; x, a parameter and y */
} AbiFacts;

extern const AbiFacts abi_facts[ABI_COUNT];

/* All that the worker must know to make a call. */
typedef struct {
    Abi abi;
    bool is_single, is_y_first;
    size_t inputs;    /* as in AbiFacts */
    double parameter; /* the middle one of three inputs */
} Signature;

size_t signature_inputs_of(const Function *function);

/* Sets the problem if the abi or the order does not fit the function. */
bool signature_for(const FunctionSpec *spec, Abi abi, bool is_y_first, Signature *signature,
                   Problem *problem);

#endif
