/* The figures of error against time, and their tables. */
#ifndef REPORT_FRONTIER_H
#define REPORT_FRONTIER_H

#include "harness/choice/choice.h"
#include "harness/report/shared/measurements.h"

/* A part of the plane, and each compared implementation's error and time there. */
typedef struct {
    const char *key, *title;
    Rating *ratings;
} AdviceDomain;

/* Draws error against time. An implementation is on the frontier if no other is clearly faster and
 * as accurate. This sorts `domain->ratings` in place. */
void draw_frontier(ReportOutput *output, const Measurements *measurements,
                   const AdviceDomain *domain);

#endif
