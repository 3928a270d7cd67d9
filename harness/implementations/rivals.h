/* The other libraries that have functions related to w, and whether they are installed. */
#ifndef IMPLEMENTATIONS_RIVALS_H
#define IMPLEMENTATIONS_RIVALS_H

#include "harness/functions/function.h"

enum { RIVAL_COUNT = 4 };

typedef struct {
    const char *name;
    bool is_installed;
    ShortText place;   /* the start of an IMPL, such as lib:libcerf.so.1 */
    ShortText version; /* or the name of the file that was loaded */
} Rival;

void rivals_find(Rival *rivals);

/* Whether `name` is that of a rival that may stand as an IMPL, which `libcerf` may. */
bool rival_is_named(const char *name);

/* The IMPL that such a name stands for. Fails if there is none for this function and precision. */
ShortText rival_named(const char *name, const FunctionSpec *spec);

/* The IMPL of the rival's routine for the function; empty if it has none or is not installed. */
ShortText rival_routine(const Rival *rival, const Function *function);

#endif
