#ifndef SUPPORT_SCRATCH_H
#define SUPPORT_SCRATCH_H

#include <stdio.h>

/* A file in $TMPDIR with no name, which therefore vanishes however the program ends. */
FILE *scratch_open(void);

/* Fails if anything written to it was lost. */
void scratch_flush(FILE *scratch);

#endif
