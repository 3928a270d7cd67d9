/* The markup of --label, a small part of TeX's: \alpha, x_1, x_{12}, x^2 and x^{-3}. */
#ifndef IMPLEMENTATIONS_LABEL_MARKUP_H
#define IMPLEMENTATIONS_LABEL_MARKUP_H

#include "harness/implementations/implementation.h"

/* The label as a figure's text: Greek as Unicode, and a mark of support/text.h after each lowered
 * or raised character. Whatever is not markup stays as typed, as in "my_code" or "C:\codes". The
 * caller frees the result. */
char *label_typeset(const char *label);

/* TeX's name for the symbol that `text` begins with, such as "alpha"; or NULL. */
const char *label_symbol_name(const char *text);

/* What a figure calls the implementation. Only a label is read as markup. The caller frees it. */
char *label_of_implementation(const Implementation *implementation);

#endif
