/* The font of the figure that is being drawn. fontconfig finds its file, and HarfBuzz reads it. */
#ifndef FIGURES_FONT_H
#define FIGURES_FONT_H

#include <stdio.h>

/* Makes this family the font of the functions below; NULL is DejaVu Sans, which is also the font
 * before the first call. Fails if it is not installed. Call them all from one thread. */
void font_select(const char *family);

/* The family as it is installed. It has only letters, digits, spaces, '-' and '.'. */
const char *font_family(void);

/* The width of the Unicode character, as a fraction of the font size. */
double font_advance(unsigned code);

/* Writes in base64 a TrueType file that has only the characters of this UTF-8 text. */
void font_write_subset(FILE *out, const char *text);

#endif
