/* The report's maps: the errors in V and L side by side, always on one colour scale. */
#ifndef REPORT_ERROR_MAPS_H
#define REPORT_ERROR_MAPS_H

#include "harness/figures/grid.h"
#include "harness/report/shared/measurements.h"

enum { MAPPED_PARTS = 2 };

/* The points that the maps cover. */
PointSet error_maps_window(const Measurements *measurements);

/* For each of the sweep's implementations in turn, a grid of its errors in V and one of those in L.
 */
Grid *error_maps_measure(const Sweep *sweep);

/* Draws one implementation's grids as figures/map-STEM.png, and writes the Markdown for it. */
void error_maps_write(const ReportOutput *output, const Measurements *measurements, FILE *out,
                      const char *stem, const char *title, const Grid *grids);

#endif
