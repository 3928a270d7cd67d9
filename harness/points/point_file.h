/* Point sets that come from a file. The rows are copied to a temporary file, so memory stays
 * constant, standard input can be read twice, and a bad last line is found before any work. */
#ifndef POINTS_POINT_FILE_H
#define POINTS_POINT_FILE_H

#include "harness/points/point_set.h"
#include "harness/points/reader/value_file.h"

/* The columns of the function's inputs, and perhaps of its result. */
ValueColumns point_file_columns(const Function *function, bool with_result);

/* `name` is what messages call the stream. */
bool point_file_read(PointSet *set, FILE *in, const char *name, ValueColumns columns,
                     ValueFileFacts *facts, Problem *problem);

/* The same for a path; "-" is standard input. */
bool point_file_load(PointSet *set, const char *path, ValueColumns columns, ValueFileFacts *facts,
                     Problem *problem);

/* The values that stood beside the points, in a set that was read with them. */
void point_file_values(const PointSet *set, uint64_t first, size_t count, double complex *w);

#endif
