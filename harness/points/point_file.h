/* Point sets that come from a file. The rows are copied to a temporary file, so memory stays
 * constant, standard input can be read twice, and a bad last line is found before any work. */
#ifndef POINTS_POINT_FILE_H
#define POINTS_POINT_FILE_H

#include "harness/points/point_set.h"
#include "harness/points/reader/value_file.h"

/* `name` is what messages call the stream. */
bool point_file_read(PointSet *set, FILE *in, const char *name, ValueColumns columns,
                     ValueFileFacts *facts, Problem *problem);

/* The same for a path; "-" is standard input. */
bool point_file_load(PointSet *set, const char *path, ValueColumns columns, ValueFileFacts *facts,
                     Problem *problem);

/* The values of w that stood beside the points, in a set read with COLUMNS_POINTS_AND_VALUES. */
void point_file_values(const PointSet *set, uint64_t first, size_t count, double complex *w);

#endif
