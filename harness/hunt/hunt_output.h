/* What a hunt found, for people, for programs, and as a file of points. */
#ifndef HUNT_HUNT_OUTPUT_H
#define HUNT_HUNT_OUTPUT_H

#include "harness/hunt/hunt.h"
#include "harness/support/json.h"

void hunt_result_write_text(FILE *out, const Hunt *hunt, const HuntResult *result);
void hunt_result_write_points(FILE *out, const Hunt *hunt, const HuntResult *result);

/* Fails unless hunt_result_write_points may write to the path. */
void hunt_result_require_replaceable(const char *path);

/* One entry of "results". */
json_t *hunt_result_json(const Hunt *hunt, const HuntResult *result);

/* The document that holds such entries, which it takes over. */
json_t *hunt_result_document(const Hunt *hunt, json_t *results);

#endif
