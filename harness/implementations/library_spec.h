/* Reads lib:PATH[,symbol=NAME][,abi=KIND]. */
#ifndef IMPLEMENTATIONS_LIBRARY_SPEC_H
#define IMPLEMENTATIONS_LIBRARY_SPEC_H

#include "harness/support/problem.h"

typedef enum { ABI_BATCH, ABI_C99, ABI_SPLIT, ABI_FORTRAN, ABI_COUNT } Abi;

typedef struct {
    char *path; /* the caller frees it; the symbol lives in the same memory */
    const char *symbol;
    Abi abi;
} LibrarySpec;

/* `text` follows the prefix. The path may hold commas. */
bool library_spec_parse(const char *text, LibrarySpec *spec, Problem *problem);

#endif
