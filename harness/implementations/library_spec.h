/* Reads lib:PATH[,symbol=NAME][,abi=KIND][,order=yx]. */
#ifndef IMPLEMENTATIONS_LIBRARY_SPEC_H
#define IMPLEMENTATIONS_LIBRARY_SPEC_H

#include "harness/implementations/library_signature.h"

typedef struct {
    char *path; /* the caller frees it; the symbol lives in the same memory */
    const char *symbol;
    Abi abi;
    bool is_y_first;
} LibrarySpec;

/* `text` follows the prefix. The path may hold commas. The function decides only the default abi.
 */
bool library_spec_parse(const char *text, const Function *function, LibrarySpec *spec,
                        Problem *problem);

#endif
