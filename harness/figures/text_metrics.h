/* The size of text in the selected font, in points. Figures are laid out from these sizes, since
 * gnuplot's own margins differ between formats and clip long labels. */
#ifndef FIGURES_TEXT_METRICS_H
#define FIGURES_TEXT_METRICS_H

#include "harness/support/text.h"
#include <stddef.h>

/* In points. Exponents and notes have the small size; only their own exponents are smaller. */
enum { TEXT_SIZE = 9, SMALL_TEXT_SIZE = 8, LINE_HEIGHT = 12 };

/* The sum of the characters' widths, rounded up, without kerning. The text must be valid UTF-8. */
double text_metrics_width(const char *text, double size);

/* Any bytes as text that the font can set: \xNN for what is not printable UTF-8, and <U+NNNN> for
 * a character that it may lack. The caller frees the result. */
char *text_metrics_printable(const char *text);

/* Makes any bytes printable, and breaks them into lines that each end in '\n', after a space or a
 * mark of punctuation where possible. The caller frees the result. */
char *text_metrics_wrap(const char *text, double size, double width);

/* The height of those lines; 0 if `text` is NULL. */
double text_metrics_height(const char *text, double size, double width);

#endif
