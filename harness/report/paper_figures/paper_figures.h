/* The figures of Zaghloul and Ali's paper, redrawn against the reference. */
#ifndef PAPER_FIGURES_PAPER_FIGURES_H
#define PAPER_FIGURES_PAPER_FIGURES_H

#include "harness/report/shared/measurements.h"

/* Draws figures/paper-N.png and fills the field `paper_figures`. */
void add_paper_figures(ReportOutput *output, const Measurements *measurements);

#endif
