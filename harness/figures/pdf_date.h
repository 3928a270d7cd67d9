#ifndef FIGURES_PDF_DATE_H
#define FIGURES_PDF_DATE_H

#include "harness/figures/tool.h"

#include <stdio.h>

/* Writes a PDF that cairo made without its date, so that equal data give equal files. It may change
 * the bytes of `pdf`. One that is not laid out as expected keeps its date. */
void pdf_write_without_date(FILE *out, Bytes pdf);

#endif
