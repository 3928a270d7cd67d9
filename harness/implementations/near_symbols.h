/* Suggests what a user meant by a symbol that a shared library does not have. */
#ifndef IMPLEMENTATIONS_NEAR_SYMBOLS_H
#define IMPLEMENTATIONS_NEAR_SYMBOLS_H

#include "harness/support/text.h"

/* A clause that lists the library's nearest functions, each with its name in the source if C++ or
 * a Fortran module has changed that. `library` comes from dlopen. */
ShortText near_symbols_text(void *library, const char *wanted);

#endif
