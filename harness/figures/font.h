/* DejaVu Sans, the font of every figure. fontconfig finds its file, and HarfBuzz reads it. */
#ifndef FIGURES_FONT_H
#define FIGURES_FONT_H

#include <stdio.h>

/* Fails if the font is not installed, as the functions below do. Call them from one thread. */
void font_load(void);

/* The width of the Unicode character, as a fraction of the font size. */
double font_advance(unsigned code);

/* Writes in base64 a TrueType file that has only the characters of this UTF-8 text. */
void font_write_subset(FILE *out, const char *text);

#endif
