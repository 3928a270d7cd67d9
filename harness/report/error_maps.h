/* The report's maps: the errors in V and L side by side, always on one colour scale. */
#ifndef REPORT_ERROR_MAPS_H
#define REPORT_ERROR_MAPS_H

#include "harness/figures/grid.h"
#include "harness/report/study.h"

enum { MAPPED_PARTS = 2 };

PointSet error_maps_window(const Study *study);

/* MAPPED_PARTS grids for each of the sweep's implementations. */
Grid *error_maps_measure(const Sweep *sweep);

/* Draws one implementation's grids as figures/map-STEM.png, and writes the Markdown for it. */
void error_maps_write(const Draft *draft, const Study *study, FILE *out, const char *stem,
                      const char *title, const Grid *grids);

#endif
