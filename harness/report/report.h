/* The report of `fadbench report`: pages in Markdown and HTML, with their tables and figures. */
#ifndef REPORT_REPORT_H
#define REPORT_REPORT_H

#include "harness/report/shared/measurements.h"

/* Measures what measurements_open has opened, and writes the report in `folder` and folder/results;
 * with NULL, in reports/ and results/. Earlier files are replaced only once all the new ones are
 * complete. Returns the folder of the pages, which the caller frees. */
char *report_write(Measurements *measurements, const char *folder);

#endif
