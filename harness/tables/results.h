/* Summaries and timings as tables and as JSON. docs/commands.md lists the fields. */
#ifndef TABLES_RESULTS_H
#define TABLES_RESULTS_H

#include "harness/errors/summary.h"
#include "harness/support/json.h"
#include "harness/tables/table.h"
#include "harness/timing/bench.h"

enum { RESULTS_FORMAT = 1 };

/* {"format", "origin"}: how every document of results begins. `points` may be NULL. */
json_t *results_document(const PointSet *points);

/* One entry of "results". */
json_t *results_tally_json(const Implementation *implementation, const Tally *tally);

json_t *results_accuracy_json(const Sweep *sweep, const Summary *summaries);

/* A row for each implementation and measure, and a row of counts for each implementation. */
Table results_errors_table(const Sweep *sweep, const Summary *summaries);
Table results_counts_table(const Sweep *sweep, const Summary *summaries);

json_t *results_bench_json(const Bench *bench);
Table results_bench_table(const Bench *bench);

#endif
