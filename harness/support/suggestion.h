#ifndef SUPPORT_SUGGESTION_H
#define SUPPORT_SUGGESTION_H

#include "harness/support/text.h"

/* "choose from a, b, c", followed by "; did you mean b?" if `typed` looks like a slip for one. */
ShortText choices_for(const char *typed, const NameList *choices);

#endif
