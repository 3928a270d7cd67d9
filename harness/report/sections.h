/* The parts of the report. Each fills fields of the draft; a file of its own computes each. */
#ifndef REPORT_SECTIONS_H
#define REPORT_SECTIONS_H

#include "harness/report/study.h"

void add_findings(Draft *draft, const Study *study);
void add_advice(Draft *draft, const Study *study);
void add_summary(Draft *draft, const Study *study);

/* The paper's Table 1. */
void add_series_table(Draft *draft);

/* Its Tables 2 and 3. */
void add_point_tables(Draft *draft, const Study *study);

/* Its Tables 4 and 5, and the implementations that they need in the study. */
void add_grid_tables(Draft *draft, const Study *study);
void include_for_grid_tables(ImplementationList *list);

/* Also fills the study's `hunted`, which the findings and the advice need. */
void add_hunt_table(Draft *draft, Study *study);

/* A section for each guest, and one for each built-in method. */
void add_method_sections(Draft *draft, const Study *study);

#endif
