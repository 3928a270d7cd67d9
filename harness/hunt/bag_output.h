/* What a hunt found, for people, for programs, and as a file of points. */
#ifndef HUNT_BAG_OUTPUT_H
#define HUNT_BAG_OUTPUT_H

#include "harness/hunt/hunt.h"
#include "harness/support/json.h"

/* "nonfinite", "re", "im", "scaled", "negative" */
extern const char *const quarry_names[QUARRY_COUNT];

void bag_write_text(FILE *out, const Hunt *hunt, const Bag *bag);
void bag_write_points(FILE *out, const Hunt *hunt, const Bag *bag);

/* Fails unless bag_write_points may write to the path. */
void bag_require_replaceable(const char *path);

/* One entry of "results". */
json_t *bag_json(const Hunt *hunt, const Bag *bag);

/* The document that holds such entries, which it takes over. */
json_t *bag_document(const Hunt *hunt, json_t *results);

#endif
