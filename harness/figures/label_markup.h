/* The markup of --label, a small part of TeX's: \alpha, x_1, x_{12}, x^2 and x^{-3}. */
#ifndef FIGURES_LABEL_MARKUP_H
#define FIGURES_LABEL_MARKUP_H

#include "harness/implementations/implementation.h"

/* The label as a figure's text: Greek as Unicode, and a mark of text_metrics.h after each lowered
 * or raised character. Whatever is not markup stays as typed, as in "my_code" or "C:\codes". The
 * caller frees the result. */
char *label_typeset(const char *label);

/* What a figure calls the implementation. Only a label is read as markup. The caller frees it. */
char *label_of_implementation(const Implementation *implementation);

#endif
