/* The two formats of a file of values. */
#ifndef READER_FORMATS_H
#define READER_FORMATS_H

#include "harness/points/reader/input_stream.h"
#include "harness/points/reader/row.h"

/* NumPy's .npy format, versions 1 to 3: one row of the array for each point. */
bool npy_file_read(InputStream *stream, const Reader *reader);

/* `row` is scratch, with room for MAX_COLUMNS. */
bool text_file_read(InputStream *stream, Row *row, const Reader *reader);

#endif
