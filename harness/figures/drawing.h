/* Runs gnuplot on finished scripts: one at a time, or several at once in the background. Call these
 * from one thread. */
#ifndef FIGURES_DRAWING_H
#define FIGURES_DRAWING_H

#include "harness/figures/postprocess.h"
#include "harness/figures/tool.h"

#include <stdio.h>

/* Draws the figure and writes it to `out`; unless in the background, before returning. */
void drawing_start(Bytes script, Bytes data, DrawingSettings settings, FILE *out);

/* From now on, up to `most` figures are left drawing. Nothing should be timed meanwhile. With 0, it
 * waits until all are written, which must come before staging_commit. */
void drawing_allow_in_background(size_t most);

#endif
